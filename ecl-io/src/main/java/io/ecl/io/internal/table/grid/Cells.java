package io.ecl.io.internal.table.grid;

import io.ecl.io.internal.table.cell.Numbers;
import io.ecl.io.internal.table.cell.Placeholders;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * One row of a file, as UTF-8 with one byte between cells. Many rows may share the arrays, and a number can be read without
 * first becoming a string.
 */
public final class Cells {
    /**
     * What a file shows of a row besides its text.
     *
     * @param typed a workbook's numbers
     * @param merged cells that repeat a merged cell above
     * @param indent of the first cell that is not empty
     * @param unfinished the last row of a text file, with no line end
     */
    record Look(BitSet typed, BitSet merged, int indent, boolean hidden, boolean unfinished) {
        static final BitSet NONE = new BitSet();
        static final Look PLAIN = new Look(NONE, NONE, 0, false, false);

        static Look indented(int indent) {
            return indent == 0 ? PLAIN : new Look(NONE, NONE, indent, false, false);
        }
    }

    // It reaches at least eight bytes beyond the row.
    final byte[] text;
    private final long line;
    // From first on: the place before the first cell, and then where each cell ends.
    private final int[] bounds;
    private final int first;
    private final int size;
    private final Look look;

    Cells(long line, byte[] text, int[] bounds, int first, int size, Look look) {
        this.line = line;
        this.text = text;
        this.bounds = bounds;
        this.first = first;
        this.size = size;
        this.look = look;
    }

    public long line() {
        return line;
    }

    public int size() {
        return size;
    }

    /** Whether the cell is a workbook's number, which has no decimal mark to doubt. */
    public boolean isTyped(int column) {
        return column >= 0 && look.typed.get(column);
    }

    /** Whether the cell only repeats a merged cell above it. */
    public boolean isMerged(int column) {
        return column >= 0 && look.merged.get(column);
    }

    /** How far the first cell that is not empty is indented. */
    public int indent() {
        return look.indent;
    }

    /** Whether a workbook hides the row, by hand or by a filter. */
    public boolean isHidden() {
        return look.hidden;
    }

    /** Whether a text file ends in this row, with no line end. */
    public boolean isUnfinished() {
        return look.unfinished;
    }

    public String get(int column) {
        if (isEmpty(column)) {
            return "";
        } else if (isAscii(column)) {
            return new String(text, start(column), length(column), StandardCharsets.ISO_8859_1);
        }
        // The same name must match across files from different systems.
        return Normalizer.normalize(decoded(column), Normalizer.Form.NFC)
                .replace('\u00A0', ' ')
                .strip();
    }

    /** The cell's first character; 0 if it is empty. */
    public char initial(int column) {
        byte initial = isEmpty(column) ? 0 : text[start(column)];
        return initial >= 0 ? (char) initial : decoded(column).charAt(0);
    }

    public boolean isEmpty(int column) {
        return length(column) == 0;
    }

    /** In bytes. */
    public int length(int column) {
        return column < 0 || column >= size ? 0 : end(column) - start(column);
    }

    /** Whether the cell's bytes are just the characters of {@link #get}. */
    public boolean isAscii(int column) {
        long all = 0;
        if (!isEmpty(column)) {
            for (int at = start(column), end = end(column); at < end; at += Long.BYTES) {
                all |= Octets.upTo(text, at, end);
            }
        }
        return (all & Octets.HIGH) == 0;
    }

    /** Copies the bytes of a cell that is not empty. */
    public void copy(int column, byte[] into, int at) {
        System.arraycopy(text, start(column), into, at, length(column));
    }

    /** Whether the cell starts and ends with a digit, and so has no sign, currency or unit. */
    public boolean isNumeral(int column) {
        return !isEmpty(column) && isDigit(text[start(column)]) && isDigit(text[end(column) - 1]);
    }

    /** As {@link Numbers#packed}. */
    public long packed(int column, char mark) {
        if (column < 0 || column >= size) {
            return Numbers.NOT_PLAIN;
        }
        int from = start(column);
        int to = end(column);
        long small = to > from && to - from <= Long.BYTES ? Octets.number(text, from, to, mark) : Numbers.NOT_PLAIN;
        return small != Numbers.NOT_PLAIN ? small : Numbers.packed(text, from, to, mark);
    }

    /** Whether the cell is ASCII, and starts with a digit or a letter with which no placeholder or error starts. */
    public boolean isOrdinary(int column) {
        int length = length(column);
        int initial = length == 0 ? 0 : text[start(column)];
        return initial > 0
                && !Placeholders.mayStartWith((char) initial)
                && !(initial == 'E' && length == "Err:000".length())
                && isAscii(column);
    }

    /** How many cells are not empty. */
    public int count() {
        int count = 0;
        int at = first;
        for (int last = first + size; at != last; at++) {
            count += (bounds[at] + 1 - bounds[at + 1]) >>> 31;
        }
        return count;
    }

    /** The cells that are not empty. */
    public List<String> filled() {
        List<String> filled = new ArrayList<>(size);
        for (int column = 0; column < size; column++) {
            if (!isEmpty(column)) {
                filled.add(get(column));
            }
        }
        return filled;
    }

    /** Equal for rows with the same text. */
    public int fingerprint() {
        long hash = 0;
        for (int column = 0; column < size; column++) {
            int at = start(column);
            int end = end(column);
            if (at < end) {
                for (; end - at > Long.BYTES; at += Long.BYTES) {
                    hash = Octets.mix(hash, Octets.at(text, at));
                }
                hash = Octets.mix(hash, Octets.at(text, at) << ((at - end) * Byte.SIZE));
            }
        }
        return (int) hash;
    }

    /** This row with other text in one cell. */
    public Cells with(int column, String cell) {
        return with(column, cell, look);
    }

    /** This row under a merged cell. */
    Cells under(Cells top, int column) {
        BitSet typed = (BitSet) look.typed.clone();
        BitSet merged = (BitSet) look.merged.clone();
        typed.set(column, top.isTyped(column));
        merged.set(column);
        return with(column, top.get(column), new Look(typed, merged, look.indent, look.hidden, false));
    }

    Cells unfinished() {
        return new Cells(line, text, bounds, first, size, new Look(Look.NONE, Look.NONE, look.indent, false, true));
    }

    boolean isBlank() {
        return bounds[first + size] - bounds[first] == size;
    }

    int start(int column) {
        return bounds[first + column] + 1;
    }

    private int end(int column) {
        return bounds[first + column + 1];
    }

    private String decoded(int column) {
        return new String(text, start(column), length(column), StandardCharsets.UTF_8);
    }

    private Cells with(int column, String cell, Look newLook) {
        RowBuilder row = new RowBuilder();
        for (int i = 0; i < Math.max(size, column + 1); i++) {
            if (i == column) {
                row.keep(cell);
            } else {
                row.keep(this, i);
            }
        }
        return row.build(line, newLook);
    }

    private static boolean isDigit(byte b) {
        return b >= '0' && b <= '9';
    }
}
