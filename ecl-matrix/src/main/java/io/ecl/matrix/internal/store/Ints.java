package io.ecl.matrix.internal.store;

import java.io.Serializable;
import java.util.Arrays;

/** Rows of a few ints each. They lie in pages, so that growing never needs room for all of them twice. */
public final class Ints implements Serializable {
    private static final long serialVersionUID = 1L;
    static final int PAGE_BITS = 13;
    static final int IN_PAGE = (1 << PAGE_BITS) - 1;

    private final int width;
    private int[][] pages;
    private int size;

    public Ints(int width) {
        this(width, 4);
    }

    /** With room for about so many rows. */
    public Ints(int width, int capacity) {
        this.width = width;
        pages = new int[][] {
            new int[Math.min(IN_PAGE + 1, Integer.highestOneBit(Math.max(1, 2 * capacity - 1))) * width]
        };
    }

    public int size() {
        return size;
    }

    /** Adds a row of zeros, and gives its number. */
    public int add() {
        int page = size >>> PAGE_BITS;
        if (page == pages.length) {
            pages = Arrays.copyOf(pages, page + 1);
            pages[page] = new int[width << PAGE_BITS];
        } else if (page == 0 && size * width == pages[0].length) {
            pages[0] = Arrays.copyOf(pages[0], 2 * size * width);
        }
        size = Math.incrementExact(size);
        return size - 1;
    }

    /** Adds so many rows, whose fields follow each other in an array. */
    public void addAll(int[] fields, int rows) {
        for (int done = 0; done < rows; ) {
            int row = add();
            int[] page = pages[row >>> PAGE_BITS];
            int at = (row & IN_PAGE) * width;
            int count = Math.min(rows - done, (page.length - at) / width);
            System.arraycopy(fields, done * width, page, at, count * width);
            size = Math.addExact(row, count);
            done += count;
        }
    }

    /** Adds all the rows of others as wide. */
    void addAll(Ints other) {
        for (int first = 0; first < other.size; first += IN_PAGE + 1) {
            addAll(other.pages[first >>> PAGE_BITS], Math.min(IN_PAGE + 1, other.size - first));
        }
    }

    public int get(int row, int field) {
        return pages[row >>> PAGE_BITS][(row & IN_PAGE) * width + field];
    }

    public void set(int row, int field, int value) {
        pages[row >>> PAGE_BITS][(row & IN_PAGE) * width + field] = value;
    }

    /** Two fields, from that one on. */
    public long getLong(int row, int field) {
        int[] page = pages[row >>> PAGE_BITS];
        int at = (row & IN_PAGE) * width + field;
        return (long) page[at] << 32 | Integer.toUnsignedLong(page[at + 1]);
    }

    public void setLong(int row, int field, long value) {
        set(row, field, (int) (value >>> 32));
        set(row, field + 1, (int) value);
    }

    /** The rows so far. They are shared, and adding to these changes none of them. */
    Ints soFar() {
        Ints rows = new Ints(width);
        rows.pages = pages.clone();
        rows.size = size;
        return rows;
    }
}
