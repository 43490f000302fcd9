package io.ecl.io.internal.workbook;

import static io.ecl.io.internal.workbook.Expr.UNKNOWN;
import static io.ecl.io.internal.workbook.Format.AMOUNT;
import static io.ecl.io.internal.workbook.Format.NUMBER;
import static io.ecl.io.internal.workbook.Format.RATE;

import io.ecl.core.Rate;
import io.ecl.core.ResultValues;
import io.ecl.matrix.AgeingHistory;
import io.ecl.matrix.MeasuredRecovery;
import io.ecl.matrix.ProvisionMatrix;
import io.ecl.matrix.RecoveryLgd;
import io.ecl.matrix.SegmentRates;
import io.ecl.matrix.ledger.BlendedLgd;
import io.ecl.matrix.ledger.RunOffLgd;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** A segment's LGD as formulas, where the library measured it and all scenarios share it. */
final class LgdFormulas {
    private LgdFormulas() {}

    static Lgds write(Sheet sheet, SegmentRates segment, LocalDate date) {
        ResultValues assumed = segment.typedAssumptions();
        return assumed.get(ProvisionMatrix.LGD)
                .map(lgd -> given(sheet, lgd))
                .or(() -> assumed.get(ProvisionMatrix.LGD_BY_YEAR)
                        .map(lgds -> byYear(sheet, lgds, List.of("Loss given default"), (row, lgd) -> lgd)))
                .or(() -> assumed.get(RecoveryLgd.ASSUMED).map(lgd -> recovery(sheet, lgd, segment, date)))
                .or(() -> assumed.get(RunOffLgd.ASSUMED).map(lgd -> new DefaultsFormulas(sheet, segment).runOff(lgd)))
                .or(() -> assumed.get(BlendedLgd.ASSUMED)
                        .flatMap(lgd -> segment.typedWorkings()
                                .get(BlendedLgd.BLEND)
                                .map(blend -> new DefaultsFormulas(sheet, segment).blend(lgd, blend))))
                .orElse((bucket, end) -> UNKNOWN);
    }

    private static Lgds given(Sheet sheet, Rate lgd) {
        sheet.header("Loss given default", "");
        Expr cell = sheet.row("As given").input(lgd);
        return (bucket, date) -> cell;
    }

    private static Lgds byYear(
            Sheet sheet, Map<Integer, Rate> given, List<String> columns, BiFunction<Row, Expr, Expr> lgd) {
        sheet.header("Year", columns);
        Map<Integer, Expr> cells = new HashMap<>();
        new TreeMap<>(given).forEach((year, rate) -> {
            Row row = sheet.row(year.toString());
            cells.put(year, lgd.apply(row, row.input(rate)));
        });
        return (bucket, date) -> cells.getOrDefault(date.getYear(), UNKNOWN);
    }

    private static Lgds recovery(Sheet sheet, RecoveryLgd lgd, SegmentRates segment, LocalDate date) {
        Optional<MeasuredRecovery.Recovered> recovered = segment.typedWorkings().get(MeasuredRecovery.RECOVERED);
        Expr measured = lgd.measuredRecovery()
                .map(recovery -> measured(sheet, recovery, date))
                .orElse(UNKNOWN);
        sheet.header("Loss given default, from recoveries", "");
        Expr haircut = sheet.row("Haircut on recoveries").input(lgd.haircut());
        Expr months = sheet.row("Months to recover").input(lgd.recoveryMonths(), NUMBER);
        Expr delay = sheet.row("Further months of litigation").input(lgd.litigationMonths(), NUMBER);
        Expr discount = sheet.row("Discount rate of recoveries").input(lgd.discountRate());
        Expr kept = sheet.row("Value at default of 1 recovered")
                .formula(
                        haircut.rest()
                                .over(discount.compounded(months.plus(delay).over(12))),
                        NUMBER);
        Optional<Rate> constant = lgd.recoveryRate().or(() -> recovered.map(MeasuredRecovery.Recovered::recoveryRate));
        if (constant.isEmpty()) {
            return byYear(
                    sheet,
                    lgd.recoveryRateByYear(),
                    List.of("Recovery rate", "Loss given default"),
                    (row, rate) -> row.formula(rate.times(kept).rest(), RATE));
        }
        Expr rate = sheet.row("Recovery rate").reaching(constant.get(), measured);
        Expr cell = sheet.total("Loss given default").formula(rate.times(kept).rest(), RATE);
        return (bucket, end) -> cell;
    }

    private static Expr measured(Sheet sheet, MeasuredRecovery recovery, LocalDate date) {
        AgeingHistory history = recovery.history();
        List<AgeingHistory.Snapshot> past = history.snapshots().stream()
                .filter(snapshot -> !snapshot.date().isAfter(date))
                .toList();
        int bucket = history.buckets().indexOf(recovery.defaultBucket());
        int steps = recovery.cutOffMonths() / history.stepMonths();
        sheet.header(
                "Recoveries of what was in default at",
                "Defaulted",
                "Still owed after " + recovery.cutOffMonths() + " months");
        List<List<Expr>> rows = new ArrayList<>();
        for (int m = 0; m + steps < past.size(); m++) {
            Row row = sheet.row(past.get(m).date().toString());
            rows.add(List.of(
                    row.input(past.get(m).balances().get(bucket)),
                    row.input(past.get(m + steps).balances().get(bucket + steps))));
        }
        Row total = sheet.total("Total");
        Expr defaulted = total.formula(Range.down(rows, 0).sum(), AMOUNT);
        return total.formula(Range.down(rows, 1).sum(), AMOUNT)
                .over(defaulted)
                .rest()
                .share();
    }
}
