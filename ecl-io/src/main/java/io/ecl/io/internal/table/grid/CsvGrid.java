package io.ecl.io.internal.table.grid;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import io.ecl.core.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Delimited text, with its separator detected. */
final class CsvGrid implements Grid {
    // A noncharacter is read after the file as a row of its own. Only a quote left open can swallow it.
    private static final char END = '\uFFFF';
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])");

    private final Origin origin;
    private final TextFile file;
    private final char separator;
    private final boolean declaresSeparator;

    CsvGrid(Origin origin, TextFile file) {
        this.origin = origin;
        this.file = file;
        Matcher declared = DECLARED.matcher(file.start());
        declaresSeparator = declared.lookingAt();
        separator = declaresSeparator ? declared.group(1).charAt(0) : separator(file.start());
    }

    // The separator that most lines hold equally often. Commas lose a tie, since they may be decimal marks.
    private static char separator(String sample) {
        String unquoted = sample.indexOf('"') < 0 ? sample : sample.replaceAll("\"[^\"]*\"", "");
        List<String> lines = unquoted.lines().limit(200).toList();
        char best = ',';
        int bestLines = 0;
        for (char candidate : new char[] {'\t', ';', '|', ','}) {
            Map<Integer, Integer> linesByCount = new HashMap<>();
            int agreeing = 0;
            for (String line : lines) {
                int count = 0;
                for (int at = line.indexOf(candidate); at >= 0; at = line.indexOf(candidate, at + 1)) {
                    count++;
                }
                agreeing = count == 0 ? agreeing : Math.max(agreeing, linesByCount.merge(count, 1, Integer::sum));
            }
            if (agreeing > bestLines) {
                best = candidate;
                bestLines = agreeing;
            }
        }
        return best;
    }

    @Override
    public char separator() {
        return separator;
    }

    @Override
    public Cursor open() {
        return open(PlainLines.suits(file.charset(), separator) ? PlainLines.CHUNK : 0);
    }

    /** Splits plain lines in chunks of so many bytes; with 0 the library reads every row. */
    Cursor open(int chunk) {
        try {
            return new Pass(file.bytes(), chunk);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads one row ahead, so as to know the last. */
    private final class Pass extends AbstractBaseCsvCallbackHandler<Cells> implements Cursor {
        private final RowBuilder cells = new RowBuilder();
        private final InputStream bytes;
        private @Nullable PlainLines plain;
        private @Nullable Ended text;
        private Iterator<Cells> records = Collections.emptyIterator();
        private @Nullable Cells ahead;
        private boolean started;
        private int widest;

        Pass(InputStream bytes, int chunk) throws IOException {
            this.bytes = bytes;
            if (chunk > 0) {
                plain = new PlainLines(bytes, file.charset(), separator, chunk);
            } else {
                parse(file.text(bytes), 0);
            }
        }

        private void parse(Reader rest, long linesBefore) {
            text = new Ended(rest, linesBefore);
            records = CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .trimWhitespacesAroundQuotes(separator != '\t' && file.mayPadQuotes())
                    .build(this, text)
                    .iterator();
        }

        @Override
        public @Nullable Cells next() {
            if (!started) {
                started = true;
                ahead = read();
            }
            while (ahead != null) {
                Cells row = ahead;
                ahead = read();
                if (!row.isBlank() && !(declaresSeparator && row.line() == 1)) {
                    return ahead == null && text != null && !text.endsLine() ? row.unfinished() : row;
                }
            }
            return null;
        }

        private @Nullable Cells read() {
            if (plain != null) {
                try {
                    Cells row = plain.next();
                    if (row != null) {
                        widest = Math.max(widest, row.size());
                        return row;
                    }
                } catch (IOException e) {
                    throw origin.problem("it cannot be read past line " + plain.lines() + " (" + e.getMessage()
                            + "); check the file, and run again");
                }
                if (!plain.isAtEnd()) {
                    parse(new InputStreamReader(plain.rest(), file.charset()), plain.lines());
                }
                plain = null;
            }
            try {
                Cells row = records.hasNext() ? records.next() : null;
                return row == null || (row.size() == 1 && row.initial(0) == END) ? null : row;
            } catch (CsvParseException e) {
                if (e.getCause() instanceof InvalidInputException unclosed) {
                    throw unclosed;
                }
                Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
                throw origin.problem(e.getMessage() + " (" + cause.getMessage() + "); close every quote, and keep to "
                        + MAX_COLUMNS + " columns and " + MAX_CELL + " characters a cell");
            }
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            if (quoted && length > 0 && (buffer[offset + length - 1] == END || holdsRows(buffer, offset, length))) {
                throw origin.problem("line " + getStartingLineNumber() + ", column " + (index + 1)
                        + ": a quote opens before '"
                        + new String(buffer, offset, Math.min(length, 40))
                                .lines()
                                .findFirst()
                                .orElse("")
                        + "' and is not closed, so what follows would fall into that cell; export the file again");
            }
            if (index >= MAX_COLUMNS || length > MAX_CELL) {
                throw new CsvParseException(index >= MAX_COLUMNS ? "too many columns" : "a cell is too long");
            }
            cells.add(buffer, offset, length);
        }

        // A later stray quote closes the first, and the cell between them holds whole rows. Prose and addresses
        // have a space after each comma.
        private boolean holdsRows(char[] buffer, int offset, int length) {
            int breaks = 0;
            int separators = 0;
            int last = offset + length - 1;
            for (int i = offset; i <= last; i++) {
                char c = buffer[i];
                breaks += c == '\n' || (c == '\r' && (i == last || buffer[i + 1] != '\n')) ? 1 : 0;
                separators += c == separator && (i == last || buffer[i + 1] != ' ') ? 1 : 0;
            }
            return breaks > 0 && widest > 2 && separators >= breaks * (widest - 1);
        }

        @Override
        protected Cells buildRecord() {
            Cells row = cells.build(getStartingLineNumber());
            widest = Math.max(widest, row.size());
            return row;
        }

        @Override
        public void close() {
            try {
                bytes.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** An empty line for each that has been read, so that the count is right; the text; and {@link #END} on a line of its own. */
    private static final class Ended extends Reader {
        private final Reader in;
        private char last = '\n';
        private int added;
        private long empty;

        Ended(Reader in, long linesBefore) {
            empty = linesBefore;
            this.in = in;
        }

        boolean endsLine() {
            return last == '\n' || last == '\r';
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (empty > 0) {
                int count = (int) Math.min(empty, length);
                Arrays.fill(buffer, offset, offset + count, '\n');
                empty -= count;
                return count;
            }
            int read = added == 0 ? in.read(buffer, offset, length) : -1;
            if (read > 0) {
                last = buffer[offset + read - 1];
            } else if (read < 0 && added < 2) {
                buffer[offset] = added++ == 0 ? '\n' : END;
                return 1;
            }
            return read;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
