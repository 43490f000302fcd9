package io.ecl.general.estimation;

import io.ecl.core.Finding;
import io.ecl.core.InvalidInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How well one variable tells goods from bads.
 *
 * @param informationValue Σ (share of goods − share of bads) × weight of evidence
 */
public record Screening(String variable, List<Bin> bins, double informationValue, List<Finding> findings) {
    /** The usual number of bins. */
    public static final int DECILES = 10;

    /** A category or a range, with ln(share of goods / share of bads). */
    public record Bin(String label, int goods, int bads, double weightOfEvidence) {}

    /** Copies the lists. */
    public Screening {
        bins = List.copyOf(bins);
        findings = List.copyOf(findings);
    }

    /** Screens a variable, a numeric one in deciles. */
    public static Screening of(Sample sample, String variable) {
        return of(sample, variable, DECILES);
    }

    /**
     * Screens a variable. A numeric one with more distinct values than {@code maxBins} is cut at its quantiles, with
     * equal values kept together. Missing values are one more bin. A bin with no goods or no bads counts half an
     * observation more of each, with a finding.
     */
    public static Screening of(Sample sample, String variable, int maxBins) {
        if (maxBins < 2) {
            throw new InvalidInputException("the number of bins is " + maxBins + "; give 2 or more");
        }
        sample.requireBothOutcomes();
        Column column = sample.column(variable);
        Column binned = column.isNumeric() ? bin(column.values, maxBins) : column;
        boolean[] outcomes = sample.outcomes();
        int[] goods = new int[binned.categories.size()];
        int[] bads = new int[goods.length];
        for (int row = 0; row < outcomes.length; row++) {
            int[] counts = outcomes[row] ? bads : goods;
            counts[(int) binned.values[row]]++;
        }
        int allBads = sample.events();
        List<Bin> bins = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        double information = 0;
        for (int b = 0; b < goods.length; b++) {
            if (goods[b] + bads[b] == 0) {
                continue;
            }
            String label = binned.categories.get(b);
            double padding = goods[b] == 0 || bads[b] == 0 ? 0.5 : 0;
            if (padding > 0) {
                findings.add(Finding.of(
                        "one-sided-bin",
                        variable,
                        "bin " + label + " has " + goods[b] + " goods and " + bads[b]
                                + " bads; 0.5 was added to each"));
            }
            double goodShare = (goods[b] + padding) / (outcomes.length - allBads);
            double badShare = (bads[b] + padding) / allBads;
            double weight = Math.log(goodShare / badShare);
            bins.add(new Bin(label, goods[b], bads[b], weight));
            information += (goodShare - badShare) * weight;
        }
        return new Screening(variable, bins, information, findings);
    }

    private static Column bin(double[] values, int maxBins) {
        double[] sorted = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .map(value -> value + 0.0)
                .sorted()
                .toArray();
        double[] distinct = Arrays.stream(sorted).distinct().limit(maxBins + 1L).toArray();
        double[] tops = distinct.length <= maxBins
                ? distinct
                : IntStream.rangeClosed(1, maxBins)
                        .mapToDouble(k -> sorted[(int) (((long) k * sorted.length - 1) / maxBins)])
                        .distinct()
                        .toArray();
        List<String> labels = new ArrayList<>();
        for (int b = 0; b < tops.length; b++) {
            labels.add((b == 0 ? "" : "over " + plain(tops[b - 1]) + " ") + "up to " + plain(tops[b]));
        }
        labels.add(Sample.MISSING);
        // Adding 0.0 turns a negative zero, which sorts apart, into zero. NaN sorts last, into the missing bin.
        return new Column(
                Arrays.stream(values)
                        .map(value -> {
                            int at = Arrays.binarySearch(tops, value + 0.0);
                            return at >= 0 ? at : -at - 1;
                        })
                        .toArray(),
                labels);
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
