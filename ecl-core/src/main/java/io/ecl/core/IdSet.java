package io.ecl.core;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Finds repeated ids exactly. They are packed as bytes, because ten million strings would not fit a small heap, and
 * compared at the end a shard at a time, because one large hash table would miss the cache on every id.
 */
final class IdSet {
    private static final int PAGE = 1 << 16;
    private static final int SHARDS = 256;
    private static final int LONGEST = 1000;
    private final List<byte[]> pages = new ArrayList<>();
    private int used = PAGE;
    // An entry holds an id's hash above its position in the pages.
    private final long[][] shards = new long[SHARDS][0];
    private final int[] sizes = new int[SHARDS];

    void addAll(List<Line> lines) {
        for (int i = 0; i < lines.size(); i++) {
            String id = lines.get(i).id();
            if (id.length() > LONGEST) {
                throw new InvalidInputException("the id starting '" + id.substring(0, 40) + "' is too long; use at most " + LONGEST + " characters");
            }
        }
        for (int i = 0; i < lines.size(); i++) {
            add(lines.get(i).id().getBytes(StandardCharsets.UTF_8));
        }
    }

    private void add(byte[] bytes) {
        long hash = 0;
        for (byte b : bytes) {
            hash = (Long.rotateLeft(hash, 23) ^ b) * 0x9E3779B97F4A7C15L;
        }
        int shard = (int) (hash >>> 24) & (SHARDS - 1);
        if (sizes[shard] == shards[shard].length) {
            shards[shard] = Arrays.copyOf(shards[shard], 4 + sizes[shard] * 3 / 2);
        }
        shards[shard][sizes[shard]++] = (hash >>> 32 << 32) | Integer.toUnsignedLong(store(bytes));
    }

    void forEachRepeated(Consumer<String> action) {
        for (int shard = 0; shard < SHARDS; shard++) {
            long[] entries = shards[shard];
            int[] slots = new int[Integer.highestOneBit(sizes[shard]) * 4]; // an entry's index plus one, or 0
            for (int i = 0; i < sizes[shard]; i++) {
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
    }

    private boolean same(long entry, long other) {
        return entry >>> 32 == other >>> 32 && id(entry).equals(id(other));
    }

    private String id(long entry) {
        byte[] page = pages.get((int) entry >>> 16);
        int start = (int) entry & (PAGE - 1);
        return new String(
                page, start + 2, ((page[start] & 0xFF) << 8) | (page[start + 1] & 0xFF), StandardCharsets.UTF_8);
    }

    private int store(byte[] id) {
        if (used + id.length + 2 > PAGE) {
            if (pages.size() == PAGE) {
                throw new InvalidInputException("the ids of one portfolio pass 4 GiB; split it");
            }
            pages.add(new byte[PAGE]);
            used = 0;
        }
        byte[] page = pages.get(pages.size() - 1);
        int position = ((pages.size() - 1) << 16) | used;
        page[used] = (byte) (id.length >>> 8);
        page[used + 1] = (byte) id.length;
        System.arraycopy(id, 0, page, used + 2, id.length);
        used += id.length + 2;
        return position;
    }
}
