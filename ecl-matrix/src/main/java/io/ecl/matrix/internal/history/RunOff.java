package io.ecl.matrix.internal.history;

import io.ecl.core.FindingCode;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.matrix.SegmentContext;
import io.ecl.matrix.internal.book.Amounts;
import io.ecl.matrix.internal.history.Workouts.Step;
import io.ecl.matrix.ledger.RunOffLgd;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The LGD of an amount at each step of its default: V[a] = (r[a] + (1 - r[a] - w[a]) × V[a+1]) / (1 + d)^(1/12). */
public final class RunOff {
    private static final double MOST_UNRESOLVED = 0.05;
    private static final double MOST_GUESSED = 0.1;

    private final Workouts workouts;
    private final int defaultDays;
    private final List<Step> steps;
    private final double[] values;

    public RunOff(Workouts workouts, int defaultDays, Rate discountRate) {
        this.workouts = workouts;
        this.defaultDays = defaultDays;
        steps = workouts.steps();
        values = new double[steps.size() + 1];
        double month = Math.pow(1 + discountRate.fraction(), 1.0 / 12);
        for (int a = steps.size() - 1; a >= 0; a--) {
            Step step = steps.get(a);
            double value = step.recovered() / step.open() + stays(step) * values[a + 1];
            values[a] = Math.max(0, Math.min(1, value)) / month;
        }
    }

    private static double stays(Step step) {
        return Math.max(0, 1 - (step.recovered() + step.writtenOff()) / step.open());
    }

    public int defaultDays() {
        return defaultDays;
    }

    /** For an amount whose next step this is. Nothing is recovered past the oldest step observed. */
    public double lgd(int step) {
        return 1 - values[Math.min(step, steps.size())];
    }

    /** The LGD at default before the gate, and from there on the mean over the bucket's amounts. */
    public double lgdOfBucket(int bucket) {
        int past = bucket == 0 ? -1 : workouts.buckets().upperBounds().get(bucket - 1) + 1 - defaultDays;
        if (past < 0) {
            return lgd(0);
        }
        double open = 0;
        double lost = 0;
        for (Map.Entry<Integer, double[]> age : workouts.stock().entrySet()) {
            open += age.getValue()[bucket];
            lost += age.getValue()[bucket] * lgd(age.getKey());
        }
        return open > 0 ? Math.min(1, lost / open) : lgd(1 + past / 30);
    }

    /** What had defaulted before the last so many months began. */
    public double openForMoreThan(int months) {
        return workouts.stock().tailMap(months + 1).values().stream()
                .flatMapToDouble(Arrays::stream)
                .sum();
    }

    /** Whether any default was seen to end. A list of open items shows none. */
    public boolean hasOutcomes() {
        return steps.stream().anyMatch(step -> stays(step) < 1);
    }

    /** Each step that was observed, and each later one that has a balance. */
    public List<RunOffLgd.Month> table() {
        Set<Integer> rows = new TreeSet<>(workouts.stock().keySet());
        IntStream.range(0, steps.size()).forEach(rows::add);
        return rows.stream()
                .map(a -> {
                    Step step = a < steps.size() ? steps.get(a) : new Step(0, 0, 0);
                    double whole = step.open() > 0 ? step.open() : 1;
                    double[] stock = workouts.stock()
                            .getOrDefault(a, new double[workouts.buckets().size()]);
                    return new RunOffLgd.Month(
                            a,
                            step.open(),
                            Rate.of(step.recovered() / whole),
                            Rate.of(step.writtenOff() / whole),
                            Rate.of(lgd(a)),
                            Arrays.stream(stock).sum(),
                            Arrays.stream(stock).boxed().toList());
                })
                .toList();
    }

    /** Raises what the history leaves in doubt. */
    public void check(SegmentContext context) {
        Money gross = Amounts.gross(context);
        double unresolved = steps.stream().mapToDouble(RunOff::stays).reduce(1, (a, b) -> a * b);
        if (unresolved > MOST_UNRESOLVED) {
            context.raise(FindingCode.RUN_OFF_INCOMPLETE
                    .at(
                            "",
                            percent(unresolved) + " of a default is still open after the " + steps.size()
                                    + " month(s) that could be followed, and counts as lost")
                    .withGross(gross));
        }
        double recovered = steps.stream().mapToDouble(Step::recovered).sum();
        if (recovered > 0 && steps.stream().allMatch(step -> step.writtenOff() == 0)) {
            context.raise(FindingCode.NO_WRITE_OFFS
                    .at("", "the history shows no write-off, so every default that left the books counts as recovered")
                    .withGross(gross));
        }
        if (workouts.guessed() > MOST_GUESSED * recovered) {
            context.raise(FindingCode.AGE_OF_DEFAULTS_UNKNOWN
                    .at(
                            "",
                            "for " + percent(workouts.guessed() / recovered)
                                    + " of the recoveries the ageing does not show which of a customer's defaults was paid, and the latest is taken")
                    .withGross(gross));
        }
    }

    private static String percent(double share) {
        return Math.round(100 * share) + "%";
    }
}
