package io.ecl.matrix.internal.store;

import static io.ecl.matrix.internal.store.Ints.IN_PAGE;
import static io.ecl.matrix.internal.store.Ints.PAGE_BITS;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;

/** A list of short texts, with no object for each. A character takes one byte if it is ASCII, and otherwise three. */
public final class Texts {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private final Ints ends;
    private byte[][] pages;
    private boolean rising = true;
    private int end;

    @SuppressWarnings("UnusedVariable") // written, so that the compiler keeps the reading
    private int fetched;

    public Texts() {
        this(2);
    }

    /** With room for so many of a usual length. */
    public Texts(int capacity) {
        ends = new Ints(1, capacity);
        pages = new byte[][] {new byte[16 * capacity]};
    }

    public static Texts of(String text) {
        Texts one = new Texts();
        one.add(text);
        return one;
    }

    public int size() {
        return ends.size();
    }

    public void add(CharSequence text) {
        int length = text.length();
        byte[] page = room(3 * length);
        int at = end;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (c >= 0x80) {
                page[at++] = (byte) (0x80 | c >> 14);
                page[at++] = (byte) (c >> 7 & 0x7F);
            }
            page[at++] = (byte) (c & 0x7F);
        }
        close(at);
    }

    /** Adds so many ASCII bytes, which {@code source} writes into an array from a position on. */
    public void addAscii(int length, ObjIntConsumer<byte[]> source) {
        byte[] page = room(length);
        source.accept(page, end);
        close(end + length);
    }

    /** Adds one text of another list. */
    public void add(Texts other, int index) {
        int from = other.start(index);
        int length = other.end(index) - from;
        byte[] page = room(length);
        System.arraycopy(other.page(index), from, page, end, length);
        close(end + length);
    }

    /** Adds all of another list. */
    public void addAll(Texts other) {
        boolean stillRising = risesInto(other);
        for (int index = 0; index < other.size(); ) {
            int count = Math.min(other.size() - index, IN_PAGE + 1 - Math.max(size() & IN_PAGE, index & IN_PAGE));
            int from = other.start(index);
            int length = other.end(index + count - 1) - from;
            byte[] page = room(length);
            System.arraycopy(other.page(index), from, page, end, length);
            int[] moved = new int[count];
            for (int i = 0; i < count; i++) {
                moved[i] = other.end(index + i) + end - from;
            }
            ends.addAll(moved, count);
            end += length;
            index += count;
        }
        rising = stillRising;
    }

    /** Whether each text comes after the one before it. */
    public boolean isRising() {
        return rising;
    }

    /** Whether that would hold if all of another list were added. */
    public boolean risesInto(Texts other) {
        return rising && other.rising && (size() == 0 || other.size() == 0 || compare(size() - 1, other, 0) < 0);
    }

    public String get(int index) {
        byte[] page = page(index);
        int to = end(index);
        StringBuilder text = new StringBuilder();
        for (int at = start(index); at < to; ) {
            int first = page[at++];
            text.append((char) (first >= 0 ? first : (first & 3) << 14 | page[at++] << 7 | page[at++]));
        }
        return text.toString();
    }

    /** Orders one of these and one of another list as {@link String#compareTo} does. */
    public int compare(int index, Texts other, int otherIndex) {
        byte[] one = page(index);
        byte[] two = other.page(otherIndex);
        int from = start(index);
        int otherFrom = other.start(otherIndex);
        int length = end(index) - from;
        int otherLength = other.end(otherIndex) - otherFrom;
        for (int at = 0; at < Math.min(length, otherLength); at += Long.BYTES) {
            int order = Long.compareUnsigned(
                    word(one, from + at, length - at), word(two, otherFrom + at, otherLength - at));
            if (order != 0) {
                return order;
            }
        }
        return length - otherLength;
    }

    /** Reads the first so many of those texts, which brings them into the cache together. Positions below 0 are passed over. */
    public void fetch(int[] indexes, int count) {
        int sum = 0;
        for (int i = 0; i < count; i++) {
            sum += indexes[i] < 0 ? 0 : page(indexes[i])[end(indexes[i])];
        }
        fetched = sum;
    }

    public int hash(int index) {
        byte[] page = page(index);
        long hash = 0;
        for (int at = start(index), to = end(index); at < to; at += Long.BYTES) {
            hash = (hash ^ word(page, at, to - at)) * GOLDEN;
            hash = (hash ^ hash >>> 32) * GOLDEN;
            hash ^= hash >>> 32;
        }
        return (int) ((hash * GOLDEN) >>> 32);
    }

    /** Eight bytes, with zeros in the place of any beyond those that are left. */
    private static long word(byte[] page, int at, int left) {
        return (long) WORDS.get(page, at) & (-1L << (Byte.SIZE * Math.max(0, Long.BYTES - left)));
    }

    // A page reaches eight bytes beyond its last text.
    private byte[] room(int length) {
        int page = size() >>> PAGE_BITS;
        if (page == pages.length) {
            pages = Arrays.copyOf(pages, page + 1);
            // The next texts are probably as long as the last.
            pages[page] = new byte[end + end / 32 + Long.BYTES];
            if (pages[page - 1].length > pages[page].length + pages[page].length / 8) {
                pages[page - 1] = Arrays.copyOf(pages[page - 1], end + Long.BYTES);
            }
            end = 0;
        }
        if (end + length + Long.BYTES > pages[page].length) {
            pages[page] = Arrays.copyOf(pages[page], 2 * (end + length) + Long.BYTES);
        }
        return pages[page];
    }

    private void close(int at) {
        end = at;
        int index = ends.add();
        ends.set(index, 0, at);
        rising = rising && (index == 0 || compare(index - 1, this, index) < 0);
    }

    private byte[] page(int index) {
        return pages[index >>> PAGE_BITS];
    }

    private int start(int index) {
        return (index & IN_PAGE) == 0 ? 0 : end(index - 1);
    }

    private int end(int index) {
        return ends.get(index, 0);
    }
}
