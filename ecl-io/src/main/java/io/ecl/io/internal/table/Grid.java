package io.ecl.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.stream.Stream;

/** A file's rows, which can be streamed any number of times. */
interface Grid {
    int MAX_COLUMNS = 2000;
    int MAX_CELL = 32_767;

    /** The rows that are not blank; the caller closes the stream. */
    Stream<Cells> rows();

    /** Whether commas part the cells, which makes a decimal comma unlikely. */
    boolean commaSeparated();

    static Grid open(TableSource source) {
        try (InputStream in = Files.newInputStream(source.path())) {
            byte[] start = in.readNBytes(1 << 16);
            String magic = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
            return switch (magic) {
                case "504b0304" -> new XlsxGrid(source);
                case "d0cf11e0" ->
                    throw source.problem(
                            "this is an old .xls or a password-protected workbook; save it as .xlsx without a password, or as CSV");
                default -> new CsvGrid(source, start);
            };
        } catch (IOException e) {
            throw source.problem("this cannot be read as a table; give a CSV or XLSX file");
        }
    }
}
