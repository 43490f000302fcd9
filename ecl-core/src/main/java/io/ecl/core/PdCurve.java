package io.ecl.core;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A PD term structure: each year's PD given survival to its start. The last year's holds from then on. */
public final class PdCurve implements Serializable {
    private static final long serialVersionUID = 1L;
    private final double[] annual;

    private PdCurve(double[] annual) {
        this.annual = annual;
    }

    /** The same PD every year. */
    public static PdCurve flat(Rate pd12m) {
        return checked(new double[] {pd12m.fraction()});
    }

    /** From the conditional PDs of years 1, 2 and so on, as fractions. */
    public static PdCurve ofConditional(double... annual) {
        return checked(annual.clone());
    }

    private static PdCurve checked(double[] copy) {
        if (copy.length == 0) {
            throw new InvalidInputException("a PD curve is empty; give at least the first year's PD");
        }
        for (double pd : copy) {
            if (!(pd >= 0 && pd <= 1)) {
                throw new InvalidInputException("a PD is " + pd + "; give a fraction from 0 to 1");
            }
        }
        return new PdCurve(copy);
    }

    /** How many years were given. */
    public int years() {
        return annual.length;
    }

    /** The conditional PD of a year, counted from 0. */
    public double conditional(int year) {
        return annual[Math.min(year, annual.length - 1)];
    }

    /** The probability of default within so many months, at a constant hazard within each year. */
    public double cumulative(double months) {
        double logSurvival = 0;
        for (int year = 0; year * 12.0 < months; year++) {
            logSurvival += Math.min(1, months / 12 - year) * Math.log1p(-conditional(year));
        }
        return 0 - Math.expm1(logSurvival);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PdCurve curve && Arrays.equals(annual, curve.annual);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(annual);
    }

    @Override
    public String toString() {
        return "PdCurve" + Arrays.toString(annual);
    }
}
