package io.ecl.io.internal.table.grid;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Splits a file's bytes into rows, for as long as each row is one whole line and any quotes enclose whole cells. Most
 * rows are not copied: they point into the chunk that was read. The CSV library takes over at the first other row.
 */
final class PlainLines {
    static final int CHUNK = 1 << 16;
    private static final int STRIDE = Long.SIZE;

    private final InputStream in;
    private final Charset charset;
    private final boolean utf8;
    private final byte separator;
    private final int chunk;
    private final RowBuilder builder = new RowBuilder();
    private byte[] bytes = new byte[0];
    // The chunk's bytes end at filled, and its whole lines at limit. The next row begins at start.
    private int filled;
    private int limit;
    private int start;
    // A bit for each byte of the stride at base that may end a cell or need care, and has not been dealt with.
    private int base;
    private long marks;
    private int[] bounds = new int[0];
    private int used;
    private long line;

    PlainLines(InputStream in, Charset charset, char separator, int chunk) {
        this.in = in;
        this.charset = charset;
        this.separator = (byte) separator;
        this.chunk = chunk;
        utf8 = charset.equals(StandardCharsets.UTF_8);
    }

    /** Whether a byte below 128 is always that ASCII character, and the separator is one. */
    static boolean suits(Charset charset, char separator) {
        return (separator == '\t' || (separator > '"' && separator < 0x7F))
                && charset.name().matches("UTF-8|US-ASCII|ISO-8859-\\d+|windows-125\\d");
    }

    /** How many lines have been passed. */
    long lines() {
        return line;
    }

    /** Whether {@link #next} has given null because nothing is left. */
    boolean isAtEnd() {
        return start == filled;
    }

    /** What is left once {@link #next} has given null. */
    InputStream rest() {
        return new SequenceInputStream(new ByteArrayInputStream(bytes, start, filled - start), in);
    }

    /** The next line that is not empty; null at the end, or at a row that is not plain. */
    @Nullable
    Cells next() throws IOException {
        while (start < limit || fill()) {
            if (bytes[start] != '\n' && bytes[start] != '\r') {
                return split();
            }
            pass(start);
        }
        return null;
    }

    private @Nullable Cells split() {
        if (used + Grid.MAX_COLUMNS + STRIDE >= bounds.length) {
            bounds = new int[chunk / 4 + 2 * Grid.MAX_COLUMNS];
            used = 0;
        }
        byte[] text = bytes;
        int[] ends = bounds;
        int last = used;
        ends[last] = start - 1;
        boolean tidy = true;
        long pending = marks;
        int at;
        while (true) {
            while (pending == 0) {
                base += STRIDE;
                pending = marks(text, base);
                if (last - used >= Grid.MAX_COLUMNS) {
                    return null;
                }
            }
            at = base + Long.numberOfTrailingZeros(pending);
            pending &= pending - 1;
            byte b = text[at];
            if (b == separator) {
                ends[++last] = at;
            } else if (at >= start && (b == '\n' || b == '\r')) {
                break;
            } else if (at >= start) {
                tidy &= isInner(at, ends[last]);
            }
        }
        marks = pending;
        ends[++last] = at;
        Cells row = last - used > Grid.MAX_COLUMNS || at - start > Grid.MAX_CELL
                ? null
                : tidy ? new Cells(line + 1, text, ends, used, last - used, Cells.Look.PLAIN) : tidied(at);
        if (row != null) {
            used = tidy ? last + 1 : used;
            pass(at);
        }
        return row;
    }

    private void pass(int lineEnd) {
        line++;
        start = bytes[lineEnd] == '\r' && bytes[lineEnd + 1] == '\n' ? lineEnd + 2 : lineEnd + 1;
    }

    private long marks(byte[] text, int from) {
        long all = 0;
        for (int i = 0; i < STRIDE; i += Long.BYTES) {
            long octet = Octets.at(text, from + i);
            all |= Octets.bits(Octets.equal(octet, separator) | Octets.belowOrForeign(octet, '"' + 1)) << i;
        }
        return all;
    }

    // A space or a letter of another alphabet needs no care amid a cell.
    private boolean isInner(int at, int before) {
        byte b = bytes[at];
        byte next = bytes[at + 1];
        return b != '"' && (b >= 0 || utf8) && at > before + 1 && next != separator && next != '\n' && next != '\r';
    }

    // Without its quotes and padding; null if a quote does anything but enclose a cell or stand doubled in one.
    private @Nullable Cells tidied(int end) {
        for (int from = start; from <= end; ) {
            boolean quoted = bytes[from] == '"';
            boolean doubled = false;
            int to = quoted ? from + 1 : from;
            for (; to < end && (quoted || bytes[to] != separator); to++) {
                if (bytes[to] == '"') {
                    if (!quoted || bytes[to + 1] != '"') {
                        break;
                    }
                    doubled = true;
                    to++;
                }
            }
            int after = quoted ? to + 1 : to;
            if (after > end || (after < end && bytes[after] != separator)) {
                return null;
            } else if (doubled) {
                builder.add(new String(bytes, from + 1, to - from - 1, charset).replace("\"\"", "\""));
            } else {
                builder.add(bytes, quoted ? from + 1 : from, to, charset);
            }
            from = after + 1;
        }
        return builder.build(line + 1);
    }

    // A fresh array each time, as rows of the last may still be in use on other threads.
    private boolean fill() throws IOException {
        int kept = filled - start;
        byte[] fresh = new byte[kept + chunk + STRIDE + Long.BYTES];
        System.arraycopy(bytes, start, fresh, 0, kept);
        filled = kept + in.readNBytes(fresh, kept, chunk);
        bytes = fresh;
        boolean marked = line == 0 && utf8 && Arrays.equals(fresh, 0, 3, new byte[] {-17, -69, -65}, 0, 3);
        start = marked ? 3 : 0;
        limit = filled;
        // A return at the very end may be half of a line end.
        while (limit > start && fresh[limit - 1] != '\n' && (fresh[limit - 1] != '\r' || limit == filled)) {
            limit--;
        }
        base = -STRIDE;
        marks = 0;
        return limit > start;
    }
}
