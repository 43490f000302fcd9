package io.ecl.general.internal.hindsight;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/**
 * A few bits for each id. An id is kept as 124 bits of its SHA-256, so that ten million of any length fit a small heap
 * and none is taken for another. The table is in shards, so that growing never needs twice the room.
 */
final class IdMarks {
    private static final int SHARDS = 1024;
    private static final long MARKS = 0xF;

    // Two longs a slot. The marks are the low bits of the second, and never all clear in a used slot.
    private final long[][] shards = new long[SHARDS][4];
    private final int[] sizes = new int[SHARDS];
    private final MessageDigest digest;

    IdMarks() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Adds marks from 1 to 15, and returns those that the id had. */
    int mark(String id, int marks) {
        ByteBuffer hash = ByteBuffer.wrap(digest.digest(id.getBytes(StandardCharsets.UTF_8)));
        long high = hash.getLong();
        long low = hash.getLong() & ~MARKS;
        int shard = (int) (high >>> 32) & (SHARDS - 1);
        long[] slots = shards[shard];
        int at = slot(slots, high, low);
        int had = (int) (slots[at + 1] & MARKS);
        slots[at] = high;
        slots[at + 1] = low | had | marks;
        if (had == 0 && ++sizes[shard] * 8L > slots.length * 3L) {
            shards[shard] = doubled(slots);
        }
        return had;
    }

    private static int slot(long[] slots, long high, long low) {
        int at = (int) high & (slots.length - 2);
        while (slots[at + 1] != 0 && (slots[at] != high || (slots[at + 1] & ~MARKS) != low)) {
            at = (at + 2) & (slots.length - 1);
        }
        return at;
    }

    private static long[] doubled(long[] slots) {
        long[] larger = new long[2 * slots.length];
        for (int from = 0; from < slots.length; from += 2) {
            if (slots[from + 1] != 0) {
                System.arraycopy(slots, from, larger, slot(larger, slots[from], slots[from + 1] & ~MARKS), 2);
            }
        }
        return larger;
    }
}
