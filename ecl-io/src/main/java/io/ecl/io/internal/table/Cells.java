package io.ecl.io.internal.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One row of a file. Its cells share one array, so that a number can be read without first becoming a string. */
final class Cells {
    private static final BitSet UNTYPED = new BitSet();

    private final long line;
    private final char[] text;
    private final int[] ends;
    private final BitSet typed;

    private Cells(long line, char[] text, int[] ends, BitSet typed) {
        this.line = line;
        this.text = text;
        this.ends = ends;
        this.typed = typed;
    }

    long line() {
        return line;
    }

    int size() {
        return ends.length;
    }

    /** Whether the cell is a workbook's number, which has no decimal mark to doubt. */
    boolean isTyped(int column) {
        return column >= 0 && typed.get(column);
    }

    String get(int column) {
        if (column < 0 || column >= ends.length) {
            return "";
        }
        int start = start(column);
        int all = 0;
        for (int i = start; i < ends[column]; i++) {
            all |= text[i];
        }
        String cell = new String(text, start, ends[column] - start);
        // The same name must match across files from different systems.
        return all < 0x80
                ? cell
                : Normalizer.normalize(cell, Normalizer.Form.NFC)
                        .replace('\u00A0', ' ')
                        .strip();
    }

    /** The cell's first character; 0 if it is empty. */
    char initial(int column) {
        return isEmpty(column) ? '\0' : text[start(column)];
    }

    boolean isEmpty(int column) {
        return column < 0 || column >= ends.length || start(column) == ends[column];
    }

    /** As {@link Numbers#plain}. */
    @Nullable
    BigDecimal plain(int column) {
        return isEmpty(column) ? null : Numbers.plain(text, start(column), ends[column]);
    }

    List<String> filled() {
        return IntStream.range(0, size())
                .filter(i -> !isEmpty(i))
                .mapToObj(this::get)
                .toList();
    }

    boolean isBlank() {
        return text.length == 0;
    }

    private int start(int column) {
        return column == 0 ? 0 : ends[column - 1];
    }

    /** Gathers trimmed cells into one row after another. */
    static final class Builder {
        private char[] text = new char[256];
        private int[] ends = new int[32];
        private int length;
        private int size;

        void add(char[] source, int offset, int count) {
            int from = offset;
            int to = offset + count;
            while (from < to && isSpace(source[from])) {
                from++;
            }
            while (from < to && isSpace(source[to - 1])) {
                to--;
            }
            if (length + to - from > text.length || size == ends.length) {
                text = Arrays.copyOf(text, Math.max(text.length, 2 * (length + to - from)));
                ends = Arrays.copyOf(ends, Math.max(ends.length, 2 * size));
            }
            System.arraycopy(source, from, text, length, to - from);
            length += to - from;
            ends[size++] = length;
        }

        Cells build(long line) {
            return build(line, UNTYPED);
        }

        Cells build(long line, BitSet typed) {
            Cells cells = new Cells(line, Arrays.copyOf(text, length), Arrays.copyOf(ends, size), typed);
            length = 0;
            size = 0;
            return cells;
        }

        private static boolean isSpace(char c) {
            return (c <= ' ' || c >= '\u00A0') && (c == '\u00A0' || Character.isWhitespace(c));
        }
    }
}
