package io.ecl.core.internal.run;

import io.ecl.core.InvalidInputException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds repeated ids exactly. They are packed as bytes, because ten million strings would not fit a small heap. Ids
 * that came in ascending order cannot repeat. Others are compared at the end, a shard at a time, because one large
 * hash table would miss the cache on every id. A very large set is read several times, for a few shards each time.
 */
public final class IdSet {
    private static final int PAGE = 1 << 16;
    private static final int SHARDS = 256;
    private static final int LONGEST = 1000;
    private static final int IDS_AT_ONCE = 1 << 24;

    // Each id is its length plus one, in two bytes, and then its text. Zeros end a page.
    private final List<byte[]> pages = new ArrayList<>();
    private byte[] page = new byte[0];
    private int used;
    private long count;
    private @Nullable String first;
    private @Nullable String last;
    private boolean ascending = true;

    public void add(String id) {
        if (id.length() > LONGEST) {
            throw new InvalidInputException("the id starting '" + id.substring(0, 40) + "' is too long; use at most "
                    + LONGEST + " characters");
        }
        follow(id, id);
        count++;
        byte[] bytes = id.getBytes(StandardCharsets.UTF_8);
        makeRoom(bytes.length + 2);
        page[used] = (byte) ((bytes.length + 1) >>> 8);
        page[used + 1] = (byte) (bytes.length + 1);
        System.arraycopy(bytes, 0, page, used + 2, bytes.length);
        used += bytes.length + 2;
    }

    public void addAll(IdSet later) {
        if (later.first != null && later.last != null) {
            follow(later.first, later.last);
        }
        ascending &= later.ascending;
        count += later.count;
        for (int number = 0; number < later.pages.size(); number++) {
            byte[] ids = later.pages.get(number);
            if (number == later.pages.size() - 1 && used + later.used + 2 <= page.length) {
                copy(ids, 0, later.used);
            } else {
                for (int at = 0; length(ids, at) >= 0; at += length(ids, at) + 2) {
                    copy(ids, at, length(ids, at) + 2);
                }
            }
        }
    }

    private void copy(byte[] ids, int from, int length) {
        makeRoom(length);
        System.arraycopy(ids, from, page, used, length);
        used += length;
    }

    private void follow(String from, String to) {
        if (last == null) {
            first = from;
        } else if (ascending) {
            ascending = from.length() == last.length() ? from.compareTo(last) > 0 : from.length() > last.length();
        }
        last = to;
    }

    private void makeRoom(int length) {
        if (used + length + 2 > page.length) {
            if (pages.size() == PAGE) {
                throw new InvalidInputException("the ids of one portfolio pass 4 GiB; split it");
            }
            // Most sets hold one batch, and need little room.
            page = new byte[pages.isEmpty() ? PAGE / 4 : PAGE];
            pages.add(page);
            used = 0;
        }
    }

    public void forEachRepeated(Consumer<String> action) {
        forEachRepeated(IDS_AT_ONCE, action);
    }

    void forEachRepeated(int idsAtOnce, Consumer<String> action) {
        if (ascending) {
            return;
        }
        int step = (int) Math.max(1, Math.min(SHARDS, SHARDS * (long) idsAtOnce / count));
        for (int from = 0; from < SHARDS; from += step) {
            findRepeatedAmong(from, Math.min(step, SHARDS - from), action);
        }
    }

    private void findRepeatedAmong(int firstShard, int shardCount, Consumer<String> action) {
        // An entry holds an id's hash above its position in the pages.
        long[][] shards = new long[shardCount][(int) (count / SHARDS * 21 / 20)];
        int[] sizes = new int[shardCount];
        for (int number = 0; number < pages.size(); number++) {
            byte[] ids = pages.get(number);
            for (int at = 0; length(ids, at) >= 0; at += length(ids, at) + 2) {
                long hash = hash(ids, at + 2, length(ids, at));
                int shard = (int) (hash >>> 24) & (SHARDS - 1);
                shard -= firstShard;
                if (shard < 0 || shard >= shardCount) {
                    continue;
                }
                if (sizes[shard] == shards[shard].length) {
                    shards[shard] = Arrays.copyOf(shards[shard], 4 + sizes[shard] * 3 / 2);
                }
                shards[shard][sizes[shard]++] = (hash >>> 32 << 32) | ((long) number << 16) | at;
            }
        }
        for (int shard = 0; shard < shardCount; shard++) {
            findRepeated(shards[shard], sizes[shard], action);
        }
    }

    private void findRepeated(long[] entries, int size, Consumer<String> action) {
        int[] slots = new int[Integer.highestOneBit(size) * 4]; // an entry's index plus one, or 0
        for (int i = 0; i < size; i++) {
            int at = (int) (entries[i] >>> 32) & (slots.length - 1);
            while (slots[at] != 0 && !same(entries[slots[at] - 1], entries[i])) {
                at = (at + 1) & (slots.length - 1);
            }
            if (slots[at] != 0) {
                action.accept(id(entries[i]));
            }
            slots[at] = i + 1;
        }
    }

    private boolean same(long entry, long other) {
        return entry >>> 32 == other >>> 32 && id(entry).equals(id(other));
    }

    private String id(long entry) {
        byte[] ids = pages.get((int) entry >>> 16);
        int at = (int) entry & (PAGE - 1);
        return new String(ids, at + 2, length(ids, at), StandardCharsets.UTF_8);
    }

    private static int length(byte[] ids, int at) {
        return (((ids[at] & 0xFF) << 8) | (ids[at + 1] & 0xFF)) - 1;
    }

    public static long hash(byte[] ids, int from, int length) {
        long hash = 0;
        for (int i = from; i < from + length; i++) {
            hash = (Long.rotateLeft(hash, 23) ^ ids[i]) * 0x9E3779B97F4A7C15L;
        }
        return hash;
    }
}
