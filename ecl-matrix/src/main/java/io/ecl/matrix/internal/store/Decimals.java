package io.ecl.matrix.internal.store;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;

/**
 * Packs an amount's digits and scale into one long. An amount that does not fit is kept
 * here as it is, and its long says where.
 */
public final class Decimals implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int DIGITS = 17;
    private static final long TOO_LARGE = 100_000_000_000_000_000L;
    private static final int SCALE_BITS = 5;
    private static final int WIDE = (1 << SCALE_BITS) - 1;

    private final ArrayList<BigDecimal> wide = new ArrayList<>(0);

    public long pack(long digits, int scale) {
        return scale >= 0 && scale <= DIGITS && digits > -TOO_LARGE && digits < TOO_LARGE
                ? digits << SCALE_BITS | scale
                : keep(BigDecimal.valueOf(digits, scale));
    }

    public long pack(BigDecimal amount) {
        return amount.precision() <= DIGITS
                ? pack(amount.scaleByPowerOfTen(amount.scale()).longValue(), amount.scale())
                : keep(amount);
    }

    private long keep(BigDecimal amount) {
        wide.add(amount);
        return (wide.size() - 1L) << SCALE_BITS | WIDE;
    }

    public BigDecimal unpack(long amount) {
        return fits(amount) ? BigDecimal.valueOf(digits(amount), scale(amount)) : wide.get((int) digits(amount));
    }

    /** Whether it needs no {@code Decimals} to be read. */
    public static boolean fits(long amount) {
        return scale(amount) != WIDE;
    }

    public int signum(long amount) {
        return fits(amount) ? Long.signum(digits(amount)) : unpack(amount).signum();
    }

    public static long digits(long amount) {
        return amount >> SCALE_BITS;
    }

    public static int scale(long amount) {
        return (int) amount & WIDE;
    }

    /** Whether every amount so far {@linkplain #fits fits}. */
    boolean isEmpty() {
        return wide.isEmpty();
    }

    Decimals copy() {
        Decimals copy = new Decimals();
        copy.wide.addAll(wide);
        return copy;
    }
}
