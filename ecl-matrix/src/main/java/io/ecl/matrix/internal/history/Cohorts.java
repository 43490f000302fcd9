package io.ecl.matrix.internal.history;

import io.ecl.matrix.Buckets;
import io.ecl.matrix.ledger.BlendedLgd;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Defaults by the month in which they occurred, and what was later recovered or written off. Month -1 is out of range. */
public final class Cohorts {
    private static final class Cohort {
        double defaulted;
        double writtenOff;
        final double[] recoveredByLag;

        Cohort(int lags) {
            recoveredByLag = new double[lags];
        }

        double open() {
            return Math.max(
                    0, defaulted - writtenOff - Arrays.stream(recoveredByLag).sum());
        }
    }

    private final Months months;
    private final SortedMap<Integer, Cohort> cohorts = new TreeMap<>();
    private final Workouts workouts;
    private double[] claims = new double[16];
    private int claimCount;
    // A customer's defaults come together, so only the last one's years need be found again.
    private final Map<Integer, Integer> claimOfYear = new HashMap<>();
    private String claimant = "";

    public Cohorts(Months months, Buckets buckets) {
        this.months = months;
        workouts = new Workouts(months, buckets);
    }

    /** The same defaults as the run-off follows them. */
    public Workouts workouts() {
        return workouts;
    }

    void defaulted(String customer, int month, BigDecimal amount) {
        if (month >= 0 && amount.signum() > 0) {
            cohorts.computeIfAbsent(month, m -> new Cohort(months.size() - m)).defaulted += amount.doubleValue();
            int claim = claim(customer, months.get(month).getYear());
            claims[claim] += amount.doubleValue();
        }
    }

    private int claim(String customer, int year) {
        if (!customer.equals(claimant)) {
            claimant = customer;
            claimOfYear.clear();
        }
        if (claimCount == claims.length) {
            claims = Arrays.copyOf(claims, 2 * claimCount);
        }
        return claimOfYear.computeIfAbsent(year, unused -> claimCount++);
    }

    void cleared(int defaultMonth, int month, BigDecimal recovered, BigDecimal writtenOff) {
        Cohort cohort = cohorts.get(defaultMonth);
        if (cohort != null && month >= 0) {
            cohort.recoveredByLag[month - defaultMonth] += recovered.doubleValue();
            cohort.writtenOff += writtenOff.doubleValue();
        }
    }

    public double defaulted() {
        return cohorts.values().stream().mapToDouble(cohort -> cohort.defaulted).sum();
    }

    /** What each customer defaulted on in each calendar year. */
    public Collection<Double> claims() {
        return Arrays.stream(claims, 0, claimCount).boxed().toList();
    }

    /** Net of what was recovered afterwards. */
    public double writtenOff() {
        return cohorts.values().stream()
                .mapToDouble(cohort -> cohort.writtenOff)
                .sum();
    }

    /** What is still open, having defaulted before the last {@code n} months began. */
    public double openForMoreThan(int n) {
        return cohorts.headMap(months.size() - n).values().stream()
                .mapToDouble(Cohort::open)
                .sum();
    }

    /** Cumulative recoveries by default month and months since. */
    public List<BlendedLgd.Cohort> triangle() {
        return cohorts.entrySet().stream()
                .map(cohort -> new BlendedLgd.Cohort(
                        months.get(cohort.getKey()),
                        cohort.getValue().defaulted,
                        cohort.getValue().writtenOff,
                        Arrays.stream(cumulative(cohort.getValue())).boxed().toList()))
                .toList();
    }

    /** Recoveries so far and to come, by volume-weighted development factors. No month recovers more than it has open. */
    public double ultimateRecoveries() {
        double[] before = new double[months.size()];
        double[] after = new double[months.size()];
        for (Cohort cohort : cohorts.values()) {
            double[] row = cumulative(cohort);
            for (int lag = 1; lag < row.length; lag++) {
                before[lag] += row[lag - 1];
                after[lag] += row[lag];
            }
        }
        double total = 0;
        for (Cohort cohort : cohorts.values()) {
            double[] row = cumulative(cohort);
            double soFar = row[row.length - 1];
            double ultimate = soFar;
            for (int lag = row.length; lag < months.size(); lag++) {
                ultimate *= before[lag] > 0 ? after[lag] / before[lag] : 1;
            }
            total += Math.min(ultimate, soFar + cohort.open());
        }
        return total;
    }

    private static double[] cumulative(Cohort cohort) {
        double[] row = cohort.recoveredByLag.clone();
        for (int lag = 1; lag < row.length; lag++) {
            row[lag] += row[lag - 1];
        }
        return row;
    }
}
