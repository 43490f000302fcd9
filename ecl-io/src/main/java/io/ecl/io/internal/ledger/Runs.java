package io.ecl.io.internal.ledger;

import io.ecl.matrix.internal.store.Ints;

/** A number for each row, of which only the changes are kept. It is 0 until it first changes. */
final class Runs {
    // The row, and the number from there on.
    private final Ints changes = new Ints(2);
    private int last;

    /** Rows must not go back. */
    void set(int row, int value) {
        if (value != last) {
            int change = changes.add();
            changes.set(change, 0, row);
            changes.set(change, 1, value);
            last = value;
        }
    }

    int get(int row) {
        int after = 0;
        for (int high = changes.size(); after < high; ) {
            int middle = (after + high) >>> 1;
            if (changes.get(middle, 0) <= row) {
                after = middle + 1;
            } else {
                high = middle;
            }
        }
        return after == 0 ? 0 : changes.get(after - 1, 1);
    }
}
