package io.ecl.general.validation;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Rate;
import io.ecl.core.internal.Problems;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;

/** Predicted probabilities beside the outcomes that followed, for the regular review of IFRS 9.B5.5.52. */
public final class Backtest {
    private final double[] predicted;
    private final boolean[] defaulted;
    private final double[] goods;
    private final double[] bads;

    private Backtest(double[] predicted, boolean[] defaulted) {
        this.predicted = predicted;
        this.defaulted = defaulted;
        goods = sorted(false);
        bads = sorted(true);
    }

    /** One PD, as a fraction, and one outcome a row. */
    public static Backtest of(double[] predicted, boolean[] defaulted) {
        if (predicted.length != defaulted.length || predicted.length == 0) {
            throw new InvalidInputException("there are " + predicted.length + " PDs and " + defaulted.length
                    + " outcomes; give one of each a row");
        }
        Problems problems = new Problems();
        for (int row = 0; row < predicted.length; row++) {
            if (!(predicted[row] >= 0 && predicted[row] <= 1)) {
                problems.add("the PD of row " + (row + 1) + " is " + predicted[row] + "; give a fraction from 0 to 1");
            }
        }
        problems.throwIfAny();
        return new Backtest(predicted.clone(), defaulted.clone());
    }

    private double[] sorted(boolean outcome) {
        return IntStream.range(0, predicted.length)
                .filter(row -> defaulted[row] == outcome)
                .mapToDouble(row -> predicted[row])
                .sorted()
                .toArray();
    }

    /** The chance that a default has a higher PD than a non-default; a tie counts half. */
    public double auc() {
        requireBothOutcomes();
        double pairs = 0;
        int below = 0;
        int upTo = 0;
        for (double bad : bads) {
            while (below < goods.length && goods[below] < bad) {
                below++;
            }
            upTo = countUpTo(goods, bad, upTo);
            pairs += ((double) below + upTo) / 2;
        }
        return pairs / goods.length / bads.length;
    }

    /** 2 × AUC − 1. */
    public double gini() {
        return 2 * auc() - 1;
    }

    /** Kolmogorov–Smirnov: the widest gap between the PD distributions of defaults and non-defaults. */
    public double ks() {
        requireBothOutcomes();
        double widest = 0;
        int good = 0;
        int bad = 0;
        while (good < goods.length && bad < bads.length) {
            double cut = Math.min(goods[good], bads[bad]);
            good = countUpTo(goods, cut, good);
            bad = countUpTo(bads, cut, bad);
            widest = Math.max(widest, Math.abs((double) good / goods.length - (double) bad / bads.length));
        }
        return widest;
    }

    private static int countUpTo(double[] sorted, double cut, int known) {
        int count = known;
        while (count < sorted.length && sorted[count] <= cut) {
            count++;
        }
        return count;
    }

    /** The mean squared difference between PD and outcome. */
    public double brier() {
        return (Arrays.stream(goods).map(pd -> pd * pd).sum()
                        + Arrays.stream(bads).map(pd -> (1 - pd) * (1 - pd)).sum())
                / predicted.length;
    }

    /**
     * Predicted against observed for a grade or a period.
     *
     * @param predicted the mean PD
     */
    public record Group(String name, int observations, int defaults, Rate predicted) {
        /** The default rate. */
        public Rate observed() {
            return Rate.of((double) defaults / observations);
        }

        /** The exact one-sided binomial test: the chance of this many independent defaults or more if the PD is right. */
        public double pValue() {
            return defaults == 0
                    ? 1
                    : Beta.regularizedBeta(predicted.fraction(), defaults, observations - defaults + 1.0);
        }
    }

    /** Compares by each row's label, such as its grade or period, in the labels' sort order. */
    public List<Group> by(List<String> labels) {
        if (labels.size() != predicted.length) {
            throw new InvalidInputException(
                    "there are " + labels.size() + " labels for " + predicted.length + " rows; give one a row");
        }
        List<String> names = List.copyOf(labels);
        Map<String, List<Integer>> groups = IntStream.range(0, predicted.length)
                .boxed()
                .collect(Collectors.groupingBy(names::get, TreeMap::new, Collectors.toList()));
        return groups.entrySet().stream()
                .map(group -> group(group.getKey(), group.getValue()))
                .toList();
    }

    /** Compares by tenths of the rows, named 01 (the lowest PDs) to 10. Equal PDs stay together. */
    public List<Group> byDecile() {
        double[] cuts = PopulationStability.deciles(predicted);
        List<String> names = IntStream.rangeClosed(1, cuts.length + 1)
                .mapToObj(band -> String.format(Locale.ROOT, "%02d", band))
                .toList();
        return by(Arrays.stream(predicted)
                .mapToObj(pd -> names.get(PopulationStability.band(cuts, pd)))
                .toList());
    }

    private Group group(String name, List<Integer> rows) {
        return new Group(
                name,
                rows.size(),
                (int) rows.stream().filter(row -> defaulted[row]).count(),
                Rate.of(rows.stream().mapToDouble(row -> predicted[row]).sum() / rows.size()));
    }

    private void requireBothOutcomes() {
        if (goods.length == 0 || bads.length == 0) {
            throw new InvalidInputException("the outcomes hold " + (bads.length == 0 ? "no defaults" : "only defaults")
                    + ", so ranking cannot be tested; use a longer history");
        }
    }
}
