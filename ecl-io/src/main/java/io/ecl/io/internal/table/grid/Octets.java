package io.ecl.io.internal.table.grid;

import io.ecl.io.internal.table.cell.Numbers;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at eight bytes at once. A test sets the high bit of each byte that passes. */
final class Octets {
    static final long EACH = 0x0101010101010101L;
    static final long HIGH = 0x8080808080808080L;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Octets() {}

    /** The first byte is the lowest. */
    static long at(byte[] bytes, int from) {
        return (long) LONGS.get(bytes, from);
    }

    /** The same, with zeros from {@code to} on. The array must reach eight bytes beyond that. */
    static long upTo(byte[] bytes, int from, int to) {
        int count = to - from;
        return count >= Long.BYTES ? at(bytes, from) : count <= 0 ? 0 : at(bytes, from) & ~(-1L << (count * 8));
    }

    static long equal(long octet, int ascii) {
        long other = octet ^ (ascii * EACH);
        return ~(((other & ~HIGH) + ~HIGH) | other) & HIGH;
    }

    /** The bytes below that character, and those that are not ASCII. */
    static long belowOrForeign(long octet, int ascii) {
        return (~((octet | HIGH) - ascii * EACH) | octet) & HIGH;
    }

    /** A test's outcome as eight bits. */
    static long bits(long passed) {
        return ((passed >>> 7) * 0x0102040810204080L) >>> 56;
    }

    /** As {@link Numbers#packed} for one to eight bytes, with no branch on their number. It takes no minus. */
    static long number(byte[] bytes, int from, int to, char mark) {
        // The last byte highest, and zeros before the first.
        int spare = (from - to) * Byte.SIZE & (Long.SIZE - 1);
        long text = at(bytes, from) << spare;
        long marks = equal(text, mark);
        long digits = text ^ (('0' * EACH) << spare);
        int scale = 0;
        if (marks != 0) {
            int point = Long.numberOfTrailingZeros(marks) - (Byte.SIZE - 1);
            scale = Long.BYTES - 1 - point / Byte.SIZE;
            if (point == spare || scale == 0) {
                return Numbers.NOT_PLAIN;
            }
            digits = (digits & -1L << (point + Byte.SIZE)) | (digits & ~(-1L << point)) << Byte.SIZE;
        }
        if ((((digits + 0x76 * EACH) | digits) & HIGH) != 0) {
            return Numbers.NOT_PLAIN;
        }
        long pairs = (digits * 10 + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
        long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
        return Numbers.pack((fours * 10_000 + (fours >>> 32)) & 0xFFFFFFFFL, scale);
    }

    static long mix(long hash, long octet) {
        long mixed = (hash ^ octet) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 32);
    }
}
