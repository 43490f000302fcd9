package io.ecl.io.internal.workbook;

import static io.ecl.io.internal.workbook.Expr.ONE;
import static io.ecl.io.internal.workbook.Expr.UNKNOWN;
import static io.ecl.io.internal.workbook.Expr.ZERO;
import static io.ecl.io.internal.workbook.Format.RATE;

import io.ecl.core.Rate;
import io.ecl.matrix.SegmentRates;
import io.ecl.matrix.ledger.BlendedLgd;
import io.ecl.matrix.ledger.BlendedLgd.Measure;
import io.ecl.matrix.ledger.CreditInsurance;
import io.ecl.matrix.ledger.RunOffLgd;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** An LGD that is measured from a segment's own defaults: a run-off or a blend, after VAT, insurance and costs. */
final class DefaultsFormulas {
    private static final Map<Measure, String> NAMES = Map.of(
            Measure.WRITE_OFFS, "Write-offs",
            Measure.RULE_BASED, "Write-offs and long defaults",
            Measure.DOWNSIDE, "The same, on a shorter rule",
            Measure.CHAIN_LADDER, "Chain ladder",
            Measure.BENCHMARK, "Benchmark",
            Measure.RUN_OFF, "Run-off");
    private final Sheet sheet;
    private final SegmentRates segment;

    /** What stands between a measured loss and the LGD. */
    private record Options(Rate vat, @Nullable CreditInsurance insurance, Rate costs) {}

    DefaultsFormulas(Sheet sheet, SegmentRates segment) {
        this.sheet = sheet;
        this.segment = segment;
    }

    Lgds runOff(RunOffLgd.Settings settings) {
        RunOffFormulas runOff = new RunOffFormulas(sheet, segment, settings.defaultDays(), settings.discountRate());
        return segment.typedWorkings()
                .get(RunOffLgd.AT_DEFAULT)
                .map(lgd -> net(
                        runOff::lgd,
                        lgd,
                        new Options(settings.vat(), settings.insurance(), settings.collectionCosts())))
                .orElse((bucket, date) -> UNKNOWN);
    }

    Lgds blend(BlendedLgd.Settings settings, BlendedLgd.Blend blend) {
        Map<Measure, Expr> formulas = CohortFormulas.write(sheet, segment, settings);
        RunOffFormulas runOff = new RunOffFormulas(sheet, segment, settings.defaultDays(), settings.discountRate());
        formulas.put(Measure.RUN_OFF, runOff.lgd(0));
        sheet.header("Measure of the loss", "Share of defaults lost", "Weight");
        Map<Measure, List<Expr>> rows = new EnumMap<>(Measure.class);
        new TreeMap<>(blend.measures()).forEach((measure, lost) -> {
            Row row = sheet.row(Objects.requireNonNull(NAMES.get(measure)));
            rows.put(
                    measure,
                    List.of(
                            row.reaching(lost, formulas.getOrDefault(measure, UNKNOWN)),
                            row.input(settings.weights().getOrDefault(measure, Rate.ZERO))));
        });
        List<List<Expr>> table = List.copyOf(rows.values());
        Row total = sheet.total("Blend");
        Expr mean = total.formula(Range.down(table, 0).sumProduct(Range.down(table, 1)), RATE);
        total.formula(Range.down(table, 1).sum(), RATE);
        List<Expr> aged = rows.get(Measure.RUN_OFF);
        // Only the run-off's weight rates a default by its age.
        return net(
                k -> aged == null || runOff.lgd(k).equals(runOff.lgd(0))
                        ? mean
                        : mean.plus(aged.get(1).times(runOff.lgd(k).minus(aged.get(0)))),
                blend.lgd(),
                new Options(settings.vat(), settings.insurance(), settings.collectionCosts()));
    }

    private Lgds net(IntFunction<Expr> measured, Rate atDefault, Options options) {
        Map<String, Rate> inDefault =
                segment.typedWorkings().get(RunOffLgd.IN_DEFAULT).orElse(Map.of());
        List<String> columns = new ArrayList<>(List.of("At default"));
        inDefault.keySet().forEach(label -> columns.add("Now in " + label));
        sheet.header("From the loss to the loss given default", "");
        Expr vat = sheet.row("VAT reclaimed on bad debts").input(options.vat());
        Expr costs = sheet.row("Collection costs").input(options.costs());
        CreditInsurance policy = options.insurance();
        Expr cover = policy == null ? ZERO : sheet.row("Insured share").input(policy.cover());
        sheet.header("Share of the amount in default", columns);
        Row lossRow = sheet.row("Loss as measured");
        Row afterVatRow = sheet.row("Loss without VAT");
        Row claimRow = policy == null ? null : sheet.row("Paid by the insurer");
        Row lgdRow = sheet.total("Loss given default");
        Map<Integer, Rate> figures = new LinkedHashMap<>(Map.of(0, atDefault));
        inDefault.forEach((label, lgd) -> figures.put(segment.buckets().indexOf(label), lgd));
        Map<Integer, Expr> cells = new HashMap<>();
        figures.forEach((bucket, figure) -> {
            Expr loss = afterVatRow.formula(
                    lossRow.formula(measured.apply(bucket), RATE).over(ONE.plus(vat)), RATE);
            // A deductible or a limit works claim by claim, so its effect is an input.
            Expr claim = claimRow == null
                    ? ZERO
                    : claimRow.reaching(loss.value() + costs.value() - figure.fraction(), RATE, loss.times(cover));
            cells.put(
                    bucket,
                    lgdRow.reaching(
                            figure, loss.minus(claim).atLeast(ZERO).plus(costs).atMost(ONE)));
        });
        return (bucket, date) -> Objects.requireNonNull(cells.get(cells.containsKey(bucket) ? bucket : 0));
    }
}
