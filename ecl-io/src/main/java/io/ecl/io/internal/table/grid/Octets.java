package io.ecl.io.internal.table.grid;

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

    static long mix(long hash, long octet) {
        long mixed = (hash ^ octet) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 32);
    }
}
