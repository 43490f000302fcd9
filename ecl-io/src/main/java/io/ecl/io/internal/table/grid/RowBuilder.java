package io.ecl.io.internal.table.grid;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;

/** Gathers trimmed cells into one row after another. */
final class RowBuilder {
    private byte[] text = new byte[256];
    private int[] bounds = {-1, 0};
    private int length;
    private int size;
    private int indent;

    void add(String cell) {
        add(cell.toCharArray(), 0, cell.length());
    }

    void add(char[] source, int offset, int count) {
        int from = offset;
        int to = offset + count;
        while (from < to && isSpace(source[from])) {
            from++;
        }
        while (from < to && isSpace(source[to - 1])) {
            to--;
        }
        begin(from - offset, to - from);
        int all = 0;
        for (int i = from; i < to; i++) {
            all |= source[i];
            text[length + i - from] = (byte) source[i];
        }
        if (all < 0x80) {
            end(to - from);
        } else {
            byte[] encoded = new String(source, from, to - from).getBytes(StandardCharsets.UTF_8);
            put(encoded, 0, encoded.length, from - offset);
        }
    }

    /** Adds bytes of a character set that has ASCII as its own. */
    void add(byte[] source, int start, int stop, Charset charset) {
        int from = start;
        int to = stop;
        while (from < to && source[from] == ' ') {
            from++;
        }
        while (from < to && source[to - 1] == ' ') {
            to--;
        }
        for (int i = from; i < to; i++) {
            if (source[i] < ' ') {
                add(new String(source, start, stop - start, charset));
                return;
            }
        }
        put(source, from, to - from, from - start);
    }

    /** Adds a cell as it is, untrimmed. */
    void keep(String cell) {
        byte[] encoded = cell.getBytes(StandardCharsets.UTF_8);
        put(encoded, 0, encoded.length, 0);
    }

    void keep(Cells row, int column) {
        put(row.text, row.isEmpty(column) ? 0 : row.start(column), row.length(column), 0);
    }

    private void put(byte[] source, int from, int count, int spaces) {
        begin(spaces, count);
        System.arraycopy(source, from, text, length, count);
        end(count);
    }

    private void begin(int spaces, int count) {
        if (isBlank()) {
            indent = spaces;
        }
        if (length + count >= text.length) {
            text = Arrays.copyOf(text, 2 * (length + count));
        }
        if (size + 1 == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
    }

    private void end(int count) {
        bounds[++size] = length + count;
        length += count + 1;
    }

    int size() {
        return size;
    }

    boolean isBlank() {
        return length == size;
    }

    Cells build(long line) {
        return build(line, Cells.Look.indented(indent));
    }

    Cells build(long line, BitSet typed, int styledIndent, boolean hidden) {
        return build(line, new Cells.Look(typed, Cells.Look.NONE, indent + styledIndent, hidden, false));
    }

    Cells build(long line, Cells.Look look) {
        Cells cells = new Cells(
                line, Arrays.copyOf(text, length + Long.BYTES), Arrays.copyOf(bounds, size + 1), 0, size, look);
        length = 0;
        size = 0;
        return cells;
    }

    private static boolean isSpace(char c) {
        return (c <= ' ' || c >= '\u00A0') && (c == '\u00A0' || Character.isWhitespace(c));
    }
}
