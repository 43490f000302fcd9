package io.ecl.io.internal.workbook;

import static io.ecl.io.internal.workbook.Expr.ONE;
import static io.ecl.io.internal.workbook.Expr.UNKNOWN;
import static io.ecl.io.internal.workbook.Expr.ZERO;
import static io.ecl.io.internal.workbook.Format.AMOUNT;
import static io.ecl.io.internal.workbook.Format.NUMBER;
import static io.ecl.io.internal.workbook.Format.RATE;

import io.ecl.core.Rate;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.SegmentRates;
import io.ecl.matrix.ledger.RunOffLgd;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The run-off of defaults, month by month, worked back from the oldest month that was observed. */
final class RunOffFormulas {
    private final Expr atDefault;
    private final Map<Integer, Expr> byBucket = new HashMap<>();

    RunOffFormulas(Sheet sheet, SegmentRates segment, int defaultDays, Rate discountRate) {
        List<RunOffLgd.Month> months =
                segment.typedWorkings().get(RunOffLgd.BY_MONTH).orElse(List.of());
        if (months.isEmpty()) {
            atDefault = UNKNOWN;
            return;
        }
        Buckets buckets = segment.buckets();
        List<Integer> inDefault = IntStream.range(1, buckets.size())
                .filter(k -> buckets.upperBounds().get(k - 1) + 1 >= defaultDays)
                .boxed()
                .toList();
        sheet.header("Run-off of defaults", "");
        Expr month =
                sheet.row("Discount rate of recoveries").input(discountRate).compounded(ONE.over(12));
        List<String> columns = new ArrayList<>(List.of(
                "Followed",
                "Recovered in the month",
                "Written off in the month",
                "Share recovered",
                "Share that stays open",
                "Value of 1 still open",
                "Loss given default"));
        inDefault.forEach(k -> columns.add("Balance now in " + buckets.label(k)));
        sheet.header("Months in default", columns);
        List<Row> rows = months.stream()
                .map(step -> sheet.row(Integer.toString(step.monthsInDefault())))
                .toList();

        Expr[] lgds = new Expr[months.size()];
        Expr next = ZERO;
        for (int a = months.size() - 1; a >= 0; a--) {
            RunOffLgd.Month step = months.get(a);
            Row row = rows.get(a);
            // Nothing is recovered past the oldest month that was observed.
            next = step.followed() > 0
                    ? value(row, step, next, month)
                    : row.skip(5).formula(ZERO, NUMBER);
            lgds[a] = row.formula(next.rest(), RATE);
        }
        atDefault = lgds[0];
        Row mean = sheet.total("Loss given default of those balances").skip(columns.size() - inDefault.size());
        for (int k : inDefault) {
            Range balances = new Range(IntStream.range(0, months.size())
                    .mapToObj(a -> rows.get(a).input(months.get(a).byBucket().get(k), AMOUNT))
                    .toList());
            // An empty bucket is rated at the age of its first day.
            int age = 1 + (buckets.upperBounds().get(k - 1) + 1 - defaultDays) / 30;
            Expr empty = age < months.size() && months.get(age).followed() > 0 ? lgds[age] : ONE;
            byBucket.put(
                    k,
                    mean.formula(balances.sumProduct(new Range(List.of(lgds))).overOr(balances.sum(), empty), RATE));
        }
    }

    private static Expr value(Row row, RunOffLgd.Month step, Expr next, Expr month) {
        Expr followed = row.input(step.followed(), AMOUNT);
        Expr recovered = row.input(step.followed() * step.recovered().fraction(), AMOUNT);
        Expr writtenOff = row.input(step.followed() * step.writtenOff().fraction(), AMOUNT);
        Expr share = row.formula(recovered.over(followed), RATE);
        Expr stays =
                row.formula(recovered.plus(writtenOff).over(followed).rest().atLeast(ZERO), RATE);
        return row.formula(share.plus(stays.times(next)).share().over(month), NUMBER);
    }

    /** Before VAT, insurance and costs; {@link Expr#UNKNOWN} if the run has no run-off. */
    Expr lgd(int bucket) {
        return byBucket.getOrDefault(bucket, atDefault);
    }
}
