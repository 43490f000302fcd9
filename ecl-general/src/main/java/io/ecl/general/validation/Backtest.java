package io.ecl.general.validation;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Rate;
import io.ecl.core.internal.Problems;
import io.ecl.general.internal.estimation.Weights;
import java.io.Serializable;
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
    private final double[] weights;
    private final double goods;
    private final double bads;

    private Backtest(double[] predicted, boolean[] defaulted, double[] weights) {
        this.predicted = predicted;
        this.defaulted = defaulted;
        this.weights = weights;
        goods = rows().filter(row -> !defaulted[row])
                .mapToDouble(row -> weights[row])
                .sum();
        bads = rows().filter(row -> defaulted[row])
                .mapToDouble(row -> weights[row])
                .sum();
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
        return new Backtest(predicted.clone(), defaulted.clone(), Weights.ones(predicted.length));
    }

    /** Says how many observations each row counts for in every test; by default 1. */
    public Backtest withWeights(double... weights) {
        return new Backtest(predicted, defaulted, Weights.checked(weights, predicted.length));
    }

    private IntStream rows() {
        return IntStream.range(0, predicted.length);
    }

    /** The goods and the bads at each PD, from the lowest. */
    private double[][] ranked() {
        requireBothOutcomes();
        double[] sorted = Arrays.stream(predicted).map(pd -> pd + 0.0).sorted().toArray();
        double[][] counts = new double[2][sorted.length];
        // Equal PDs are found at the same place.
        rows().forEach(row ->
                counts[defaulted[row] ? 1 : 0][Arrays.binarySearch(sorted, predicted[row] + 0.0)] += weights[row]);
        return counts;
    }

    /** The chance that a default has a higher PD than a non-default; a tie counts half. */
    public double auc() {
        double[][] counts = ranked();
        double pairs = 0;
        double below = 0;
        for (int at = 0; at < predicted.length; at++) {
            pairs += counts[1][at] * (below + counts[0][at] / 2);
            below += counts[0][at];
        }
        return pairs / goods / bads;
    }

    /** 2 × AUC − 1. */
    public double gini() {
        return 2 * auc() - 1;
    }

    /** Kolmogorov–Smirnov: the widest gap between the PD distributions of defaults and non-defaults. */
    public double ks() {
        double[][] counts = ranked();
        double widest = 0;
        double good = 0;
        double bad = 0;
        for (int at = 0; at < predicted.length; at++) {
            good += counts[0][at];
            bad += counts[1][at];
            widest = Math.max(widest, Math.abs(good / goods - bad / bads));
        }
        return widest;
    }

    /** The mean squared difference between PD and outcome. */
    public double brier() {
        return rows().mapToDouble(row -> weights[row] * Math.pow(predicted[row] - (defaulted[row] ? 1 : 0), 2))
                        .sum()
                / (goods + bads);
    }

    /**
     * Predicted against observed for a grade or a period. The counts are sums of weights.
     *
     * @param predicted the mean PD
     */
    public record Comparison(String name, double observations, double defaults, Rate predicted)
            implements Serializable {
        /** The defaults that the PDs predict. */
        public double expected() {
            return observations * predicted.fraction();
        }

        /** The default rate. */
        public Rate observed() {
            return Rate.of(defaults / observations);
        }

        /** The exact one-sided binomial test: the chance of this many independent defaults or more if the PD is right. */
        public double pValue() {
            return defaults == 0
                    ? 1
                    : Beta.regularizedBeta(predicted.fraction(), defaults, observations - defaults + 1);
        }
    }

    /** Compares by each row's label, such as its grade or period, in the labels' sort order. */
    public List<Comparison> compare(List<String> labels) {
        if (labels.size() != predicted.length) {
            throw new InvalidInputException(
                    "there are " + labels.size() + " labels for " + predicted.length + " rows; give one a row");
        }
        List<String> names = List.copyOf(labels);
        Map<String, List<Integer>> groups =
                rows().boxed().collect(Collectors.groupingBy(names::get, TreeMap::new, Collectors.toList()));
        return groups.entrySet().stream()
                .map(group -> comparison(group.getKey(), group.getValue()))
                .toList();
    }

    /** Compares by tenths of the rows, named 01 (the lowest PDs) to 10. Equal PDs stay together. */
    public List<Comparison> compareByDecile() {
        double[] cuts = PopulationStability.deciles(predicted);
        List<String> names = IntStream.rangeClosed(1, cuts.length + 1)
                .mapToObj(band -> String.format(Locale.ROOT, "%02d", band))
                .toList();
        return compare(Arrays.stream(predicted)
                .mapToObj(pd -> names.get(PopulationStability.band(cuts, pd)))
                .toList());
    }

    private Comparison comparison(String name, List<Integer> rows) {
        double observations = rows.stream().mapToDouble(row -> weights[row]).sum();
        return new Comparison(
                name,
                observations,
                rows.stream()
                        .filter(row -> defaulted[row])
                        .mapToDouble(row -> weights[row])
                        .sum(),
                Rate.of(rows.stream()
                                .mapToDouble(row -> weights[row] * predicted[row])
                                .sum()
                        / observations));
    }

    /**
     * A comparison in whole observations.
     *
     * @deprecated it cannot hold weights; use {@link Comparison}
     */
    @Deprecated
    public record Group(String name, int observations, int defaults, Rate predicted) {
        private static Group of(Comparison exact) {
            return new Group(
                    exact.name(),
                    (int) Math.round(exact.observations()),
                    (int) Math.round(exact.defaults()),
                    exact.predicted());
        }

        /** The default rate. */
        public Rate observed() {
            return new Comparison(name, observations, defaults, predicted).observed();
        }

        /** As {@link Comparison#pValue}. */
        public double pValue() {
            return new Comparison(name, observations, defaults, predicted).pValue();
        }
    }

    /**
     * Compares by each row's label.
     *
     * @deprecated it rounds weights; use {@link #compare}
     */
    @Deprecated
    public List<Group> by(List<String> labels) {
        return compare(labels).stream().map(Group::of).toList();
    }

    /**
     * Compares by tenths of the rows.
     *
     * @deprecated it rounds weights; use {@link #compareByDecile}
     */
    @Deprecated
    public List<Group> byDecile() {
        return compareByDecile().stream().map(Group::of).toList();
    }

    private void requireBothOutcomes() {
        if (goods == 0 || bads == 0) {
            throw new InvalidInputException("the outcomes hold " + (bads == 0 ? "no defaults" : "only defaults")
                    + ", so ranking cannot be tested; use a longer history");
        }
    }
}
