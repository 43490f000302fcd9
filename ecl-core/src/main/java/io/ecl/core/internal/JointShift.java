package io.ecl.core.internal;

import io.ecl.core.PdCurve;

/** An adjustment that shifts a curve for all scenarios at once, when they share much of the work. */
public interface JointShift {
    /**
     * The conditional PDs that {@code Adjustment.shift} would give, for each of the valuation's scenarios in order. Only
     * the first {@code years} need be right, all have the same length, and the last of each holds from then on.
     */
    double[][] shift(PdCurve curve, int years);

    /**
     * The same for the first so many flat curves, to the last bit: a column for each scenario and year. Columns that are
     * equal may be one array, and may be the one given.
     */
    double[][][] shift(double[] flat, int count);
}
