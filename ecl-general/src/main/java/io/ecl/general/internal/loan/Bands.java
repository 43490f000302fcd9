package io.ecl.general.internal.loan;

import java.util.List;

/** The bands that unrated loans are shown in. A profile and a backtest share them, so one can be read beside the other. */
public final class Bands {
    private static final double[] PD_LIMITS = {0.0025, 0.0075, 0.025, 0.1};
    static final List<String> PD_NAMES =
            List.of("PD under 0.25%", "PD 0.25% to 0.75%", "PD 0.75% to 2.5%", "PD 2.5% to 10%", "PD 10% or more");

    private Bands() {}

    public static String ofPd(double pd12m) {
        return PD_NAMES.get(indexOfPd(pd12m));
    }

    static int indexOfPd(double pd12m) {
        return index(PD_LIMITS, pd12m);
    }

    /** How many of the limits the value reaches. */
    static int index(double[] limits, double value) {
        int band = limits.length;
        for (double limit : limits) {
            // By its sign bit, since no processor can predict a loan's band.
            band -= (int) (Double.doubleToRawLongBits(value - limit) >>> 63);
        }
        return band;
    }
}
