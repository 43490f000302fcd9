package io.ecl.matrix.internal.history;

import static java.math.BigDecimal.ZERO;

import io.ecl.matrix.Buckets;
import io.ecl.matrix.internal.store.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Amounts by month-end and bucket. It stores only the changes from one month to the next, so an amount that stays open for
 * years costs no more to add than one that stays a month.
 */
public final class Grid {
    private final Months months;
    private final int[] bounds;
    private final Sums changes;

    public Grid(Months months, Buckets buckets) {
        this.months = months;
        bounds = buckets.upperBounds().stream().mapToInt(Integer::intValue).toArray();
        changes = new Sums((months.size() + 1) * buckets.size());
    }

    /** Adds an amount that is open from one day until, but not on, another. */
    void add(int due, long from, long until, BigDecimal amount) {
        if (amount.signum() != 0) {
            add(due, from, until, 0, amount);
        }
    }

    /** The same for a packed amount that fits. */
    void add(int due, long from, long until, long amount) {
        add(due, from, until, amount, null);
    }

    private void add(int due, long from, long until, long packed, @Nullable BigDecimal amount) {
        int enters = months.endingFrom(from);
        int closes = months.endingFrom(until);
        for (int k = 0; enters < closes; k++) {
            int leaves = k < bounds.length ? Math.min(closes, months.endingFrom(1L + due + bounds[k])) : closes;
            if (enters < leaves) {
                if (amount == null) {
                    changes.add(cell(enters, k), Decimals.digits(packed), Decimals.scale(packed));
                    changes.add(cell(leaves, k), -Decimals.digits(packed), Decimals.scale(packed));
                } else {
                    span(k, enters, leaves, amount);
                }
                enters = leaves;
            }
        }
    }

    /** Adds an amount to one bucket at one month-end. */
    void put(int month, int bucket, BigDecimal amount) {
        span(bucket, month, month + 1, amount);
    }

    private void span(int bucket, int enters, int leaves, BigDecimal amount) {
        changes.add(cell(enters, bucket), amount);
        changes.add(cell(leaves, bucket), amount.negate());
    }

    private int cell(int month, int bucket) {
        return month * (bounds.length + 1) + bucket;
    }

    /** One row a month, one amount a bucket. */
    public List<List<BigDecimal>> rows() {
        List<List<BigDecimal>> rows = new ArrayList<>();
        BigDecimal[] running = new BigDecimal[bounds.length + 1];
        Arrays.fill(running, ZERO);
        for (int m = 0; m < months.size(); m++) {
            for (int k = 0; k < running.length; k++) {
                running[k] = running[k].add(changes.get(cell(m, k)));
            }
            rows.add(List.of(running));
        }
        return rows;
    }
}
