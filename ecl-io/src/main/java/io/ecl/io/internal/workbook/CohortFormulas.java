package io.ecl.io.internal.workbook;

import static io.ecl.io.internal.workbook.Expr.ONE;
import static io.ecl.io.internal.workbook.Expr.ZERO;
import static io.ecl.io.internal.workbook.Format.AMOUNT;
import static io.ecl.io.internal.workbook.Format.NUMBER;
import static io.ecl.io.internal.workbook.Format.WHOLE;

import io.ecl.matrix.SegmentRates;
import io.ecl.matrix.ledger.BlendedLgd;
import io.ecl.matrix.ledger.BlendedLgd.Measure;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The measures of a blend that come from each month's defaults: write-offs, the two rules and the chain ladder. */
final class CohortFormulas {
    private CohortFormulas() {}

    /** A modifiable map of the formulas, which is empty if nothing defaulted. */
    static Map<Measure, Expr> write(Sheet sheet, SegmentRates segment, BlendedLgd.Settings settings) {
        Map<Measure, Expr> measures = new EnumMap<>(Measure.class);
        List<BlendedLgd.Cohort> cohorts =
                segment.typedWorkings().get(BlendedLgd.TRIANGLE).orElse(List.of());
        if (cohorts.isEmpty()) {
            return measures;
        }
        sheet.header("Defaults by month", "");
        Expr rule = sheet.row("Months in default that count as lost").input(settings.ruleMonths(), WHOLE);
        Expr downside = sheet.row("The same, on the shorter rule").input(settings.downsideMonths(), WHOLE);
        List<String> columns = new ArrayList<>(List.of("Months in default", "Defaulted", "Written off"));
        int lags = cohorts.get(0).recovered().size();
        IntStream.range(0, lags).forEach(lag -> columns.add("Recovered by month " + lag));
        columns.addAll(List.of("Still open", "Lost by the rule", "Lost by the shorter rule", "Recovered in the end"));
        sheet.header("Month of default", columns);

        List<Row> rows = new ArrayList<>();
        List<List<Expr>> triangle = new ArrayList<>();
        // Defaulted, written off, still open, and lost by each rule.
        List<List<Expr>> amounts = new ArrayList<>();
        for (BlendedLgd.Cohort cohort : cohorts) {
            Row row = sheet.row(cohort.month().toString());
            Expr age = row.count(cohort.recovered().size() - 1);
            Expr defaulted = row.input(cohort.defaulted(), AMOUNT);
            Expr writtenOff = row.input(cohort.writtenOff(), AMOUNT);
            List<Expr> recovered = cohort.recovered().stream()
                    .map(sum -> row.input(sum, AMOUNT))
                    .toList();
            Expr open = row.skip(lags - recovered.size())
                    .formula(
                            defaulted
                                    .minus(writtenOff)
                                    .minus(recovered.get(recovered.size() - 1))
                                    .atLeast(ZERO),
                            AMOUNT);
            amounts.add(List.of(
                    defaulted,
                    writtenOff,
                    open,
                    row.formula(writtenOff.plus(rule.above(age).then(ZERO, open)), AMOUNT),
                    row.formula(writtenOff.plus(downside.above(age).then(ZERO, open)), AMOUNT)));
            rows.add(row);
            triangle.add(recovered);
        }
        Row total = sheet.total("Total").skip(1);
        Range growth = growth(sheet, triangle);
        List<Expr> ultimate = new ArrayList<>();
        for (int c = 0; c < rows.size(); c++) {
            int seen = triangle.get(c).size();
            Expr soFar = triangle.get(c).get(seen - 1);
            Expr grown = seen == lags
                    ? soFar
                    : soFar.times(growth.part(seen - 1, lags - 1).product());
            ultimate.add(
                    rows.get(c).formula(grown.atMost(soFar.plus(amounts.get(c).get(2))), AMOUNT));
        }
        IntFunction<Expr> sum =
                column -> total.formula(Range.down(amounts, column).sum(), AMOUNT);
        Expr defaulted = sum.apply(0);
        measures.put(Measure.WRITE_OFFS, sum.apply(1).over(defaulted));
        total.skip(lags).formula(Range.down(amounts, 2).sum(), AMOUNT);
        measures.put(Measure.RULE_BASED, sum.apply(3).over(defaulted));
        measures.put(Measure.DOWNSIDE, sum.apply(4).over(defaulted));
        measures.put(
                Measure.CHAIN_LADDER,
                total.formula(new Range(ultimate).sum(), AMOUNT).over(defaulted).rest());
        return measures;
    }

    // Older months come first, so those that have reached a lag are one range.
    private static Range growth(Sheet sheet, List<List<Expr>> triangle) {
        Row row = sheet.row("Growth of recoveries in the month").skip(4);
        return new Range(IntStream.range(1, triangle.get(0).size())
                .mapToObj(lag -> {
                    List<List<Expr>> reached =
                            triangle.stream().filter(sums -> sums.size() > lag).toList();
                    return row.formula(
                            Range.down(reached, lag)
                                    .sum()
                                    .overOr(Range.down(reached, lag - 1).sum(), ONE),
                            NUMBER);
                })
                .toList());
    }
}
