package io.ecl.io.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Delimited text, with its encoding and separator detected. */
final class CsvGrid implements Grid {
    private static final long MAX_BYTES = 16L << 30;
    private static final BitSet UNTYPED = new BitSet();
    private final TableSource source;
    private final Charset charset;
    private final char separator;
    private final boolean declaresSeparator;

    CsvGrid(TableSource source, byte[] start) throws IOException {
        this.source = source;
        if (Files.size(source.path()) > MAX_BYTES) {
            throw source.problem("a text table may have at most 16 GiB; split it into portfolios");
        }
        charset = charset(source, start);
        String sample = new String(start, charset).replace("\uFEFF", "");
        if (sample.indexOf('\0') >= 0) {
            throw source.problem("this is not text; give a CSV or XLSX file");
        }
        Matcher declared =
                java.util.regex.Pattern.compile("(?i)\"?sep=([^\"\\r\\n])").matcher(sample);
        declaresSeparator = declared.lookingAt();
        separator = declaresSeparator ? declared.group(1).charAt(0) : separator(sample);
    }

    private static Charset charset(TableSource source, byte[] start) throws IOException {
        String given = source.encoding();
        if (given != null) {
            try {
                return Charset.forName(given);
            } catch (IllegalArgumentException e) {
                throw source.problem("the encoding '" + given + "' is not known; write it like UTF-8 or windows-1250");
            }
        }
        if (start.length >= 2 && ((start[0] == -1 && start[1] == -2) || start[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (start.length >= 2 && ((start[0] == -2 && start[1] == -1) || start[0] == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        try (Reader reader = Files.newBufferedReader(source.path())) {
            reader.transferTo(Writer.nullWriter());
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException e) {
            source.notes().accept("not UTF-8, so read as windows-1252; set 'encoding' if names look wrong");
            return Charset.forName("windows-1252");
        }
    }

    // The separator that most lines hold equally often. Commas lose a tie, since they may be decimal marks.
    private static char separator(String sample) {
        List<String> lines =
                sample.replaceAll("\"[^\"]*\"", "").lines().limit(200).toList();
        char best = ',';
        long bestLines = 0;
        for (char candidate : new char[] {'\t', ';', '|', ','}) {
            long agreeing = lines.stream()
                    .map(line -> line.chars().filter(c -> c == candidate).count())
                    .filter(count -> count > 0)
                    .collect(Collectors.groupingBy(count -> count, Collectors.counting()))
                    .values()
                    .stream()
                    .max(Long::compare)
                    .orElse(0L);
            if (agreeing > bestLines) {
                best = candidate;
                bestLines = agreeing;
            }
        }
        return best;
    }

    @Override
    public boolean commaSeparated() {
        return separator == ',';
    }

    @Override
    public Stream<Cells> rows() {
        CsvReader<CsvRecord> csv = open();
        Iterator<CsvRecord> records = csv.iterator();
        Spliterator<Cells> rows = new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED) {
            @Override
            public boolean tryAdvance(Consumer<? super Cells> action) {
                for (CsvRecord record = next(records); record != null; record = next(records)) {
                    Cells cells = new Cells(record.getStartingLineNumber(), record.getFields(), UNTYPED);
                    if (!cells.isBlank() && !(declaresSeparator && cells.line() == 1)) {
                        action.accept(cells);
                        return true;
                    }
                }
                return false;
            }
        };
        return StreamSupport.stream(rows, false).onClose(() -> {
            try {
                csv.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private @Nullable CsvRecord next(Iterator<CsvRecord> records) {
        try {
            return records.hasNext() ? records.next() : null;
        } catch (CsvParseException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw source.problem(e.getMessage() + " (" + cause.getMessage() + "); close every quote, and keep to "
                    + MAX_COLUMNS + " columns and " + MAX_CELL + " characters a cell");
        }
    }

    private CsvReader<CsvRecord> open() {
        try {
            PushbackReader reader =
                    new PushbackReader(new InputStreamReader(Files.newInputStream(source.path()), charset));
            int first = reader.read();
            if (first >= 0 && first != '\uFEFF') {
                reader.unread(first);
            }
            return CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .trimWhitespacesAroundQuotes(separator != '\t')
                    .build(
                            CsvRecordHandler.of(
                                    limits -> limits.maxFields(MAX_COLUMNS).maxFieldSize(MAX_CELL)),
                            reader);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
