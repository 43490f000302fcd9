package io.ecl.io.internal.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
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
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Delimited text, with its encoding and separator detected. */
final class CsvGrid implements Grid {
    private static final long MAX_BYTES = 16L << 30;

    private final TableSource source;
    private final Charset charset;
    private final char separator;
    private final boolean declaresSeparator;
    private final boolean paddedQuotes;

    CsvGrid(TableSource source, byte[] start) throws IOException {
        this.source = source;
        if (Files.size(source.path()) > MAX_BYTES) {
            throw source.problem("a text table may have at most 16 GiB; split it into portfolios");
        }
        ByteScan scan = ByteScan.of(source.path());
        charset = charset(source, start, scan.ascii());
        String sample = new String(start, charset).replace("\uFEFF", "");
        if (sample.indexOf('\0') >= 0) {
            throw source.problem("this is not text; give a CSV or XLSX file");
        }
        Matcher declared =
                java.util.regex.Pattern.compile("(?i)\"?sep=([^\"\\r\\n])").matcher(sample);
        declaresSeparator = declared.lookingAt();
        separator = declaresSeparator ? declared.group(1).charAt(0) : separator(sample);
        paddedQuotes =
                separator != '\t' && (scan.paddedQuotes() || !charset.canEncode() || "\"".getBytes(charset).length > 1);
    }

    private static Charset charset(TableSource source, byte[] start, boolean ascii) throws IOException {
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
        if (ascii) {
            return StandardCharsets.US_ASCII;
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
    public Cursor open() {
        CsvReader<Cells> csv = reader();
        Iterator<Cells> records = csv.iterator();
        return new Cursor() {
            @Override
            public @Nullable Cells next() {
                Cells row = read(records);
                while (row != null && (row.isBlank() || (declaresSeparator && row.line() == 1))) {
                    row = read(records);
                }
                return row;
            }

            @Override
            public void close() {
                try {
                    csv.close();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
    }

    private @Nullable Cells read(Iterator<Cells> records) {
        try {
            return records.hasNext() ? records.next() : null;
        } catch (CsvParseException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw source.problem(e.getMessage() + " (" + cause.getMessage() + "); close every quote, and keep to "
                    + MAX_COLUMNS + " columns and " + MAX_CELL + " characters a cell");
        }
    }

    private CsvReader<Cells> reader() {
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
                    .trimWhitespacesAroundQuotes(paddedQuotes)
                    .build(new Handler(), reader);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class Handler extends AbstractBaseCsvCallbackHandler<Cells> {
        private final Cells.Builder cells = new Cells.Builder();

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            if (index >= MAX_COLUMNS || length > MAX_CELL) {
                throw new CsvParseException(index >= MAX_COLUMNS ? "too many columns" : "a cell is too long");
            }
            cells.add(buffer, offset, length);
        }

        @Override
        protected Cells buildRecord() {
            return cells.build(getStartingLineNumber());
        }
    }
}
