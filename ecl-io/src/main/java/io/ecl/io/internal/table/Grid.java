package io.ecl.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file's rows, which can be read any number of times. */
interface Grid {
    int MAX_COLUMNS = 2000;
    int MAX_CELL = 32_767;

    /** One pass over the rows that are not blank. */
    interface Cursor extends AutoCloseable {
        /** The next row; null after the last. */
        @Nullable
        Cells next();

        @Override
        default void close() {}
    }

    Cursor open();

    /** The same rows; the caller closes the stream. */
    default Stream<Cells> rows() {
        Cursor cursor = open();
        return Stream.generate(() -> Optional.ofNullable(cursor.next()))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .onClose(cursor::close);
    }

    /** Whether commas part the cells, which makes a decimal comma unlikely. */
    boolean commaSeparated();

    static Grid of(TableSource source) {
        try (InputStream in = Files.newInputStream(source.path())) {
            byte[] start = in.readNBytes(1 << 16);
            String magic = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
            return switch (magic) {
                case "504b0304" -> new XlsxGrid(source);
                case "d0cf11e0" ->
                    throw source.problem(
                            "this is an old .xls or a password-protected workbook; save it as .xlsx without a password, or as CSV");
                default -> {
                    if (source.sheet() != null) {
                        throw source.problem("this is a text file, so it has no sheet '" + source.sheet()
                                + "'; remove 'sheet', or name the workbook");
                    }
                    yield new CsvGrid(source, start);
                }
            };
        } catch (IOException e) {
            throw source.problem("this cannot be read as a table; give a CSV or XLSX file");
        }
    }
}
