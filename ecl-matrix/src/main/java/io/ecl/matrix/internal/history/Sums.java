package io.ecl.matrix.internal.history;

import java.math.BigDecimal;
import java.util.Arrays;

/** Exact sums, each with the most decimals of its terms. Packed terms are added in a long for as long as they fit. */
final class Sums {
    // Below this, adding a packed amount cannot overflow.
    private static final long ROOM = 1L << 62;

    private final long[] digits;
    private final int[] scales;
    private final BigDecimal[] rest;

    Sums(int size) {
        digits = new long[size];
        scales = new int[size];
        rest = new BigDecimal[size];
        Arrays.fill(rest, BigDecimal.ZERO);
    }

    void add(int at, BigDecimal amount) {
        rest[at] = rest[at].add(amount);
    }

    /** Adds the digits of a packed amount, of either sign, which has so many decimals. */
    void add(int at, long term, int scale) {
        long scaled = term;
        int decimals = scale;
        for (; decimals < scales[at] && Math.abs(scaled) < ROOM / 100; decimals++) {
            scaled *= 10;
        }
        if (decimals != scales[at] || Math.abs(digits[at]) >= ROOM) {
            rest[at] = get(at);
            digits[at] = 0;
            scales[at] = decimals;
        }
        digits[at] += scaled;
    }

    BigDecimal get(int at) {
        return rest[at].add(BigDecimal.valueOf(digits[at], scales[at]));
    }
}
