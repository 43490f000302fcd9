package io.ecl.fli.internal.shift;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Smooth functions of a PD, tabulated as polynomials on short stretches of it. A stretch is fitted when it is first needed,
 * and is used only if it then agrees with the functions. It depends on nothing else, so results are the same in any order.
 */
final class PdPolynomials {
    /** The relative error that a stretch may have where it is checked. */
    private static final double TOLERANCE = 5e-14;

    private static final int TERMS = 8;
    // A double's exponent and first four bits number the stretch, so there are 16 to each doubling, from 2^-24 to 1.
    private static final int PLACE_BITS = 48;
    private static final long FIRST = Double.doubleToRawLongBits(0x1p-24) >> PLACE_BITS;
    private static final int STRETCHES = 24 * 16;
    private static final double[] CHECKED = {-1, -0.7, 0, 0.4, 1};
    private static final Stretch UNFIT = new Stretch(0, 0, new double[0]);

    /** Threads may race to fit one, as they get the same, and its fields are final. */
    static final class Stretch {
        private final double centre;
        private final double scale;
        private final double[] terms;

        private Stretch(double centre, double scale, double[] terms) {
            this.centre = centre;
            this.scale = scale;
            this.terms = terms;
        }

        double value(int function, double pd) {
            double t = (pd - centre) * scale;
            double t2 = t * t;
            double[] c = terms;
            int at = function * TERMS;
            return c[at]
                    + c[at + 1] * t
                    + t2 * (c[at + 2] + c[at + 3] * t)
                    + t2 * t2 * (c[at + 4] + c[at + 5] * t + t2 * (c[at + 6] + c[at + 7] * t));
        }
    }

    private final DoubleFunction<double[]> functions;
    private final @Nullable Stretch[] stretches = new Stretch[STRETCHES];

    /** From what gives the value of each function at a PD. */
    PdPolynomials(DoubleFunction<double[]> functions) {
        this.functions = functions;
    }

    /** Null where the functions must be worked out. */
    @SuppressWarnings("ReferenceEquality") // the marker itself
    @Nullable
    Stretch around(double pd) {
        long number = (Double.doubleToRawLongBits(pd) >> PLACE_BITS) - FIRST;
        if (number < 0 || number >= STRETCHES) {
            return null;
        }
        Stretch stretch = stretches[(int) number];
        if (stretch == null) {
            stretch = fit(start(number), start(number + 1));
            stretches[(int) number] = stretch;
        }
        return stretch == UNFIT ? null : stretch;
    }

    private static double start(long number) {
        return Double.longBitsToDouble((FIRST + number) << PLACE_BITS);
    }

    private Stretch fit(double from, double to) {
        double centre = (from + to) / 2;
        double half = (to - from) / 2;
        double[] nodes = new double[TERMS];
        double[][] values = new double[TERMS][];
        for (int k = 0; k < TERMS; k++) {
            double pd = centre + half * StrictMath.cos(Math.PI * (k + 0.5) / TERMS); // Chebyshev's points
            nodes[k] = (pd - centre) / half;
            values[k] = functions.apply(pd);
        }
        double[] terms = new double[values[0].length * TERMS];
        for (int function = 0; function < values[0].length; function++) {
            for (int k = 0; k < TERMS; k++) {
                terms[function * TERMS + k] = values[k][function];
            }
            interpolate(nodes, terms, function * TERMS);
        }
        Stretch stretch = new Stretch(centre, 1 / half, terms);
        for (double t : CHECKED) {
            double[] exact = functions.apply(centre + half * t);
            for (int function = 0; function < exact.length; function++) {
                double error = Math.abs(stretch.value(function, centre + half * t) - exact[function]);
                // Near 100% it is the chance of survival that must be right.
                if (!(error < TOLERANCE * Math.min(exact[function], 1 - exact[function]))) {
                    return UNFIT;
                }
            }
        }
        return stretch;
    }

    // Björck and Pereyra: the values become Newton's divided differences, and then the coefficients of the powers.
    private static void interpolate(double[] nodes, double[] c, int at) {
        for (int k = 1; k < TERMS; k++) {
            for (int i = TERMS - 1; i >= k; i--) {
                c[at + i] = (c[at + i] - c[at + i - 1]) / (nodes[i] - nodes[i - k]);
            }
        }
        for (int k = TERMS - 2; k >= 0; k--) {
            for (int i = k; i < TERMS - 1; i++) {
                c[at + i] -= nodes[k] * c[at + i + 1];
            }
        }
    }
}
