package io.ecl.io.internal.table.grid;

import java.time.LocalDate;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;

/**
 * A {@link CellMemo} of a column's dates. One of at most ten digits, hyphens, points and slashes fits a long together with
 * its day, so a ledger's days take one read each from a table that stays in the cache.
 */
public final class DayMemo {
    /** What a cell gives that has not been learnt. */
    public static final int UNKNOWN = Integer.MIN_VALUE;

    private static final int LONGEST = 10;
    private static final int DAY_BITS = 24;
    private static final int SLOT_BITS = 13;
    private static final int TRIES = 4;
    // From the character after this one, fifteen fit four bits each, and leave 0 for none.
    private static final char BEFORE = ',';

    private final CellMemo<LocalDate> dates = new CellMemo<>(15);
    private @Nullable AtomicLongArray known;

    /** Days from 1970-01-01. Only a pattern of the job's can give a year beyond an int's days. */
    public static int epochDay(LocalDate date) {
        return (int) Math.max(-Integer.MAX_VALUE, Math.min(Integer.MAX_VALUE, date.toEpochDay()));
    }

    /** Null if the cell is empty or has not been learnt. */
    public @Nullable LocalDate date(Cells row, int column) {
        return dates.get(row, column);
    }

    public int day(Cells row, int column) {
        AtomicLongArray all = known;
        long key = all == null ? 0 : key(row, column);
        for (int i = 0; all != null && key != 0 && i < TRIES; i++) {
            long entry = all.getOpaque(slot(key, i));
            if (entry >>> DAY_BITS == key) {
                return ((int) entry << (Integer.SIZE - DAY_BITS)) >> (Integer.SIZE - DAY_BITS);
            }
        }
        LocalDate date = dates.get(row, column);
        return date == null ? UNKNOWN : epochDay(date);
    }

    /** Learns the cell, if there is room. */
    public void put(Cells row, int column, LocalDate date) {
        dates.put(row, column, date);
        int day = epochDay(date);
        long key = key(row, column);
        if (key == 0 || Math.abs((long) day) >= 1 << (DAY_BITS - 1)) {
            return;
        }
        AtomicLongArray all = known == null ? new AtomicLongArray(1 << SLOT_BITS) : known;
        known = all;
        long entry = key << DAY_BITS | (day & ((1 << DAY_BITS) - 1));
        int i = 0;
        while (i < TRIES && !all.compareAndSet(slot(key, i), 0, entry)) {
            i++;
        }
    }

    private static int slot(long key, int attempt) {
        return ((int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS)) + attempt) & ((1 << SLOT_BITS) - 1);
    }

    /** Four bits for each character; 0 if the cell is empty or of another kind. */
    private static long key(Cells row, int column) {
        int length = row.length(column);
        if (length == 0 || length > LONGEST) {
            return 0;
        }
        int from = row.start(column);
        long first = nibbles(row.text, from, length);
        long last = length > Long.BYTES ? nibbles(row.text, from + Long.BYTES, length - Long.BYTES) : 0;
        return (first | last) < 0 ? 0 : first | last << Integer.SIZE;
    }

    // Of up to eight characters; below zero if any is out of range. Two take only the lowest byte.
    private static long nibbles(byte[] text, int from, int count) {
        long each = count >= Long.BYTES ? Octets.EACH : Octets.EACH & ~(-1L << (count * Byte.SIZE));
        long octet = Octets.at(text, from) & each * 0xFF;
        long codes = octet - each * BEFORE;
        if (((codes | (codes - each)) & 0xF0F0F0F0F0F0F0F0L) != 0) {
            return -1;
        }
        long pairs = (codes | codes >>> 4) & 0x00FF00FF00FF00FFL;
        long quads = (pairs | pairs >>> 8) & 0x0000FFFF0000FFFFL;
        return (quads | quads >>> 16) & 0xFFFFFFFFL;
    }
}
