package io.ecl.general.internal.loss;

/** A year's PD spread evenly over its months. For a usual PD the binomial series is as exact as Math.pow, and several times faster. */
final class Hazard {
    private static final double USUAL = 0.1;
    // Constants, and not an array, so that the compiler needs no loads.
    private static final double B0 = 1.0 / 12;
    private static final double B1 = B0 * (1 - B0) / 2;
    private static final double B2 = B1 * (2 - B0) / 3;
    private static final double B3 = B2 * (3 - B0) / 4;
    private static final double B4 = B3 * (4 - B0) / 5;
    private static final double B5 = B4 * (5 - B0) / 6;
    private static final double B6 = B5 * (6 - B0) / 7;
    private static final double B7 = B6 * (7 - B0) / 8;
    private static final double B8 = B7 * (8 - B0) / 9;
    private static final double B9 = B8 * (9 - B0) / 10;
    private static final double B10 = B9 * (10 - B0) / 11;
    private static final double B11 = B10 * (11 - B0) / 12;
    private static final double B12 = B11 * (12 - B0) / 13;
    private static final double B13 = B12 * (13 - B0) / 14;

    private Hazard() {}

    /** (1 - pd)^(1/12). */
    static double survival(double pd) {
        return pd > USUAL ? Math.pow(1 - pd, 1.0 / 12) : 1 - series(pd);
    }

    /** 1 less that, with all its digits. */
    static double monthly(double pd) {
        return pd > USUAL ? 1 - survival(pd) : series(pd);
    }

    /** {@link #monthly} of the first so many. Each loop is short enough to become vector instructions. */
    static void monthly(double[] pds, double[] hazards, int count) {
        for (int i = 0; i < count; i++) {
            hazards[i] = laterTerms(pds[i]);
        }
        for (int i = 0; i < count; i++) {
            hazards[i] = firstTerms(pds[i], hazards[i]);
        }
        for (int i = 0; i < count; i++) {
            if (pds[i] > USUAL) {
                hazards[i] = monthly(pds[i]);
            }
        }
    }

    private static double series(double pd) {
        return firstTerms(pd, laterTerms(pd));
    }

    // In pairs, so that the multiplications do not all wait for each other.
    private static double firstTerms(double pd, double later) {
        double p2 = pd * pd;
        double p4 = p2 * p2;
        double first = B0 + pd * B1 + p2 * (B2 + pd * B3);
        double second = B4 + pd * B5 + p2 * (B6 + pd * B7);
        return pd * (first + p4 * (second + p4 * later));
    }

    private static double laterTerms(double pd) {
        double p2 = pd * pd;
        return B8 + pd * B9 + p2 * (B10 + pd * B11) + p2 * p2 * (B12 + pd * B13);
    }
}
