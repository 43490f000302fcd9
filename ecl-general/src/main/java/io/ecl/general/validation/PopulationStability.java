package io.ecl.general.validation;

import io.ecl.core.InvalidInputException;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The population stability index: Σ (actual share − expected share) × ln(actual share / expected share). */
public final class PopulationStability {
    private static final int BANDS = 10;

    private PopulationStability() {}

    /** From the counts in each band. A band that is empty on one side only counts half an observation there. */
    public static double ofCounts(long[] expected, long[] actual) {
        double expectedTotal = (double) Arrays.stream(expected).sum();
        double actualTotal = (double) Arrays.stream(actual).sum();
        if (expected.length != actual.length
                || expectedTotal == 0
                || actualTotal == 0
                || Stream.of(expected, actual).flatMapToLong(Arrays::stream).anyMatch(count -> count < 0)) {
            throw new InvalidInputException("the counts are " + Arrays.toString(expected) + " and "
                    + Arrays.toString(actual) + "; give two populations over the same bands");
        }
        return IntStream.range(0, expected.length)
                .filter(band -> expected[band] + actual[band] > 0)
                .mapToDouble(band -> {
                    double before = Math.max(0.5, (double) expected[band]) / expectedTotal;
                    double after = Math.max(0.5, (double) actual[band]) / actualTotal;
                    return (after - before) * Math.log(after / before);
                })
                .sum();
    }

    /** From scores or PDs, banded at the deciles of the expected population. */
    public static double ofScores(double[] expected, double[] actual) {
        if (expected.length == 0
                || Stream.of(expected, actual).flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN)) {
            throw new InvalidInputException("a population is empty or has a missing score; give a score for every row");
        }
        double[] cuts = deciles(expected);
        return ofCounts(counts(cuts, expected), counts(cuts, actual));
    }

    static double[] deciles(double[] scores) {
        double[] sorted = Arrays.stream(scores).sorted().toArray();
        return IntStream.range(1, BANDS)
                .mapToDouble(k -> sorted[(int) (((long) k * sorted.length - 1) / BANDS)])
                .toArray();
    }

    static int band(double[] cuts, double score) {
        int band = 0;
        while (band < cuts.length && score > cuts[band]) {
            band++;
        }
        return band;
    }

    private static long[] counts(double[] cuts, double[] scores) {
        long[] counts = new long[BANDS];
        for (double score : scores) {
            counts[band(cuts, score)]++;
        }
        return counts;
    }
}
