package io.ecl.examples.bench;

import io.ecl.general.estimation.LogisticFit;
import io.ecl.general.estimation.Sample;
import java.util.Locale;
import java.util.SplittableRandom;

/** Times a logistic fit on a million made-up rows and 10 variables. The first run includes JIT compilation. */
public final class LogisticFitBenchmark {
    private static final int ROWS = 1_000_000;
    private static final int VARIABLES = 10;

    private LogisticFitBenchmark() {}

    /** Prints three timings. */
    public static void main(String[] args) {
        Sample sample = sample();
        for (int run = 1; run <= 3; run++) {
            long start = System.nanoTime();
            LogisticFit fit = LogisticFit.of(sample);
            System.out.printf(
                    Locale.ROOT,
                    "run %d: %.2f s, intercept %.3f (true -3)%n",
                    run,
                    (System.nanoTime() - start) / 1e9,
                    fit.model().intercept());
        }
    }

    private static Sample sample() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] columns = new double[VARIABLES][ROWS];
        boolean[] defaulted = new boolean[ROWS];
        for (int row = 0; row < ROWS; row++) {
            double logOdds = -3;
            for (int j = 0; j < VARIABLES; j++) {
                columns[j][row] = random.nextGaussian();
                logOdds += 0.1 * (j - 4) * columns[j][row];
            }
            defaulted[row] = random.nextDouble() < 1 / (1 + Math.exp(-logOdds));
        }
        Sample sample = Sample.of(defaulted);
        for (int j = 0; j < VARIABLES; j++) {
            sample = sample.withNumeric("x" + j, columns[j]);
        }
        return sample;
    }
}
