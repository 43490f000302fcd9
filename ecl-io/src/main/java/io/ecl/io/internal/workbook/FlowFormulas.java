package io.ecl.io.internal.workbook;

import static io.ecl.io.internal.workbook.Expr.ONE;
import static io.ecl.io.internal.workbook.Expr.ZERO;
import static io.ecl.io.internal.workbook.Format.AMOUNT;
import static io.ecl.io.internal.workbook.Format.NUMBER;
import static io.ecl.io.internal.workbook.Format.RATE;

import io.ecl.matrix.AgeingHistory;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.FlowRates;
import io.ecl.matrix.FlowWorkings;
import io.ecl.matrix.LossRates;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Flow rates as formulas, from the ageing history to each bucket's historical loss rate. */
final class FlowFormulas {
    private final Sheet sheet;
    private final FlowWorkings flows;
    private final Buckets buckets;
    private final Lgds lgds;
    private final int steps;
    // Each has a row for each step of the history, and in it a cell for each flow on the way to default.
    private final List<List<Expr>> arrived = new ArrayList<>();
    private final List<List<Expr>> source = new ArrayList<>();
    private final List<List<Expr>> flow = new ArrayList<>();
    private final List<List<Expr>> monthly = new ArrayList<>();
    private final List<Expr> stepLgds = new ArrayList<>();
    private List<Expr> carried;
    private Expr creditSteps = ONE;

    /** The balances at the two ends of a step, and what left the last bucket in it. */
    private record Step(List<Expr> before, List<Expr> now, Expr writeOffs, Expr collections) {}

    FlowFormulas(Sheet sheet, FlowWorkings flows, Buckets buckets, Lgds lgds) {
        this.sheet = sheet;
        this.flows = flows;
        this.buckets = buckets;
        this.lgds = lgds;
        steps = flows.defaultBucket();
        carried = Collections.nCopies(steps + 1, ZERO);
    }

    RatesSheet.Rates write(LossRates figures, LocalDate date) {
        flows.history().ifPresent(this::history);
        sheet.header("Bucket", buckets.labels());
        Row flowRow = sheet.row("Average flow into the next bucket");
        Range averages = new Range(each(k -> flows.history().isEmpty()
                ? flowRow.input(flows.averageFlows().get(k))
                : flowRow.formula(average(k).share(), RATE)));
        Row pdRow = sheet.row("Probability of default");
        Row lgdRow = sheet.row("Loss given default");
        Row rateRow = sheet.total("Historical loss rate");
        List<Expr> pds = new ArrayList<>();
        List<Expr> rates = new ArrayList<>();
        Expr mean = stepLgds.isEmpty()
                ? lgdRow.reaching(flows.lgd(), lgds.of(0, date))
                : lgdRow.formula(new Range(stepLgds).average(), RATE);
        for (int k = 0; k < buckets.size(); k++) {
            Expr pd = pdRow.reaching(
                    figures.pds().get(k), k < steps ? averages.part(k, steps).product() : ONE);
            Expr lgd = k >= steps && !flows.lgdByBucket().isEmpty()
                    ? lgdRow.reaching(flows.lgdByBucket().get(k), lgds.of(k, date))
                    : k == 0 ? mean : lgdRow.formula(mean, RATE);
            pds.add(pd);
            rates.add(rateRow.reaching(
                    figures.rates().get(k),
                    k < steps && byMonth() ? Range.down(monthly, k).average().share() : pd.times(lgd)));
        }
        return new RatesSheet.Rates(pds, rates);
    }

    private void history(AgeingHistory history) {
        sheet.header("Flow rates", "");
        Expr discount = sheet.row("Discount rate").input(flows.settings().discountRate());
        creditSteps = sheet.row((history.stepMonths() == 1 ? "Months" : "Periods") + " of sales in " + buckets.label(0))
                .input(flows.creditSteps(), NUMBER);
        sheet.header("Ageing at", columns());
        List<Expr> before = List.of();
        for (AgeingHistory.Snapshot snapshot : history.snapshots()) {
            Row row = sheet.row(snapshot.date().toString());
            List<Expr> now = snapshot.balances().stream().map(row::input).toList();
            if (!before.isEmpty()) {
                Step step = new Step(
                        before,
                        now,
                        row.input(snapshot.writeOffs()),
                        row.input(Objects.requireNonNullElse(snapshot.collections(), BigDecimal.ZERO)));
                stepLgds.add(row.reaching(flows.steps().get(stepLgds.size()).lgd(), lgds.of(0, snapshot.date())));
                step(row, step, discount, history.stepMonths());
            }
            before = now;
        }
    }

    private boolean byMonth() {
        return flows.settings().averaging() == FlowRates.Averaging.MONTHLY_LOSS_RATES;
    }

    private List<String> columns() {
        List<String> columns = new ArrayList<>(buckets.labels());
        columns.addAll(List.of("Write-offs", "Collections", "Loss given default"));
        for (String group : List.of("Time value in ", "Arrived in ", "Could reach ", "Flow into ")) {
            buckets.labels().subList(1, steps + 1).forEach(label -> columns.add(group + label));
        }
        buckets.labels().subList(0, byMonth() ? steps : 0).forEach(label -> columns.add("Loss rate of " + label));
        return columns;
    }

    // Flow k leads from bucket k to the next.
    private void step(Row row, Step step, Expr discount, int months) {
        List<Expr> earlier = carried;
        List<Expr> timeValue = each(k -> row.formula(
                earlier.get(k)
                        .plus(divisor(step, k)
                                .minus(numerator(step, k))
                                .times(discount.compounded(
                                                Expr.of(-(k + 0.5) * months).over(12))
                                        .rest())),
                AMOUNT));
        carried = Stream.concat(Stream.of(ZERO), timeValue.stream()).toList();
        List<Expr> to = each(k -> row.formula(numerator(step, k).plus(timeValue.get(k)), AMOUNT));
        List<Expr> from = each(k -> row.formula(divisor(step, k).plus(earlier.get(k)), AMOUNT));
        Range ratios = new Range(each(k -> row.formula(to.get(k).overOr(from.get(k), Expr.BLANK), RATE)));
        arrived.add(to);
        source.add(from);
        flow.add(ratios.cells());
        if (byMonth()) {
            Expr lgd = stepLgds.get(stepLgds.size() - 1);
            monthly.add(each(k -> {
                Range onward = ratios.part(k, steps);
                return row.formula(
                        onward.count()
                                .is(Expr.of(steps - k))
                                .then(onward.product().times(lgd), Expr.BLANK),
                        RATE);
            }));
        }
    }

    private FlowRates.LastBucket reading(int k) {
        return k + 2 == buckets.size() ? flows.settings().lastBucket() : FlowRates.LastBucket.TRANSIENT;
    }

    private Expr numerator(Step step, int k) {
        Expr now = step.now().get(k + 1);
        return switch (reading(k)) {
            case TRANSIENT -> now;
            case POOLED -> now.plus(step.writeOffs());
            case ACCUMULATING ->
                now.minus(step.before().get(k + 1))
                        .plus(step.writeOffs())
                        .plus(step.collections())
                        .atLeast(ZERO);
        };
    }

    private Expr divisor(Step step, int k) {
        return step.before()
                .get(k)
                .over(k == 0 ? creditSteps : ONE)
                .plus(reading(k) == FlowRates.LastBucket.POOLED ? step.before().get(k + 1) : ZERO);
    }

    private Expr average(int k) {
        Range from = Range.down(source, k);
        return flows.settings().averaging() == FlowRates.Averaging.WEIGHTED
                ? from.wherePositive(Range.down(arrived, k)).over(from.wherePositive(from))
                : Range.down(flow, k).average();
    }

    private List<Expr> each(IntFunction<Expr> cell) {
        return IntStream.range(0, steps).mapToObj(cell).toList();
    }
}
