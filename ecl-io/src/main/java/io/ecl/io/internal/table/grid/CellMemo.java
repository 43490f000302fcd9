package io.ecl.io.internal.table.grid;

import org.jspecify.annotations.Nullable;

/**
 * What the short cells that a column repeats were read as, found by their bytes. It forgets nothing and stops learning
 * when it is full. Threads may share it: an entry is immutable, and one that a race loses is only worked out again.
 */
public final class CellMemo<T> {
    private static final int LONGEST = 3 * Long.BYTES;
    private static final int TRIES = 4;

    private record Known<T>(long first, long second, long third, int length, T value) {}

    private final int slots;
    private @Nullable Known<T> @Nullable [] known;

    /** With room for at most 2 to that power. */
    public CellMemo(int bits) {
        slots = 1 << bits;
    }

    /** Null if the cell is empty or has not been learnt. */
    public @Nullable T get(Cells row, int column) {
        return find(row, column, null);
    }

    /** Learns the cell, if there is room. */
    public void put(Cells row, int column, T value) {
        if (known == null) {
            @SuppressWarnings("unchecked") // only put fills it
            @Nullable
            Known<T>[] empty = (Known<T>[]) new Known<?>[slots];
            known = empty;
        }
        find(row, column, value);
    }

    private @Nullable T find(Cells row, int column, @Nullable T learnt) {
        @Nullable Known<T>[] all = known;
        int length = row.length(column);
        if (all == null || length == 0 || length > LONGEST) {
            return null;
        }
        int from = row.start(column);
        long first = Octets.upTo(row.text, from, from + length);
        long second = Octets.upTo(row.text, from + Long.BYTES, from + length);
        long third = Octets.upTo(row.text, from + 2 * Long.BYTES, from + length);
        int hash = (int) (Octets.mix(Octets.mix(third, first), second) >>> 40);
        for (int i = 0; i < TRIES; i++) {
            int slot = (hash + i) & (all.length - 1);
            Known<T> entry = all[slot];
            if (entry == null) {
                if (learnt != null) {
                    all[slot] = new Known<>(first, second, third, length, learnt);
                }
                return null;
            } else if (entry.first == first
                    && entry.second == second
                    && entry.third == third
                    && entry.length == length) {
                return entry.value;
            }
        }
        return null;
    }
}
