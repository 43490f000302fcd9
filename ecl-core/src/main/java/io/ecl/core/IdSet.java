package io.ecl.core;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An exact set of ids, packed as bytes because ten million strings would not fit a small heap. */
final class IdSet {
    private static final int PAGE = 1 << 16;
    private static final int LONGEST = 1000;
    private final List<byte[]> pages = new ArrayList<>();
    private int used = PAGE;
    // Each slot holds an id's hash above its position in the pages; 0 is free.
    private long[] slots = new long[64];
    private int size;

    /** False if the id was there already. */
    boolean add(String id) {
        if (id.length() > LONGEST) {
            throw new InvalidInputException("the id starting '" + id.substring(0, 40) + "' is too long; use at most " + LONGEST + " characters");
        }
        byte[] bytes = id.getBytes(StandardCharsets.UTF_8);
        int hash = (id.hashCode() * 0x9E3779B9) | 1;
        int at = home(hash);
        for (; slots[at] != 0; at = (at + 1) & (slots.length - 1)) {
            if ((int) (slots[at] >>> 32) == hash && holds((int) slots[at], bytes)) {
                return false;
            }
        }
        slots[at] = ((long) hash << 32) | Integer.toUnsignedLong(store(bytes));
        if (++size > slots.length / 4 * 3) {
            grow();
        }
        return true;
    }

    private int home(int hash) {
        return hash >>> (Integer.numberOfLeadingZeros(slots.length) + 1);
    }

    private boolean holds(int position, byte[] id) {
        byte[] page = pages.get(position >>> 16);
        int start = (position & (PAGE - 1)) + 2;
        int length = ((page[start - 2] & 0xFF) << 8) | (page[start - 1] & 0xFF);
        return Arrays.equals(page, start, start + length, id, 0, id.length);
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

    private void grow() {
        long[] old = slots;
        slots = new long[old.length * 2];
        for (long slot : old) {
            if (slot != 0) {
                int at = home((int) (slot >>> 32));
                while (slots[at] != 0) {
                    at = (at + 1) & (slots.length - 1);
                }
                slots[at] = slot;
            }
        }
    }
}
