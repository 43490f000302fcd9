package io.ecl.io.internal.workbook;

import static io.ecl.io.internal.workbook.Expr.ONE;
import static io.ecl.io.internal.workbook.Expr.ZERO;
import static io.ecl.io.internal.workbook.Format.AMOUNT;
import static io.ecl.io.internal.workbook.Format.NUMBER;
import static io.ecl.io.internal.workbook.Format.RATE;
import static io.ecl.io.internal.workbook.Format.WHOLE;

import io.ecl.core.Scenarios;
import io.ecl.general.Discounting;
import io.ecl.general.GeneralApproach;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The one sum, month by month and in each scenario: PD × LGD × exposure × discount factor. */
final class PeriodTable {
    private final Sheet sheet;
    private final Scenarios scenarios;
    private final ContractFormulas contract;
    private final GeneralApproach approach;

    /** Where a period's figures come from. Periods and years count from 0. */
    interface Risk {
        /** The PD of a year, given survival to its start. */
        Expr pd(int scenario, int year);

        /** Writes the exposure, for which the contract has that formula. */
        Expr exposure(Row row, int scenario, int period, Expr formula);

        /** Writes the LGD of that exposure. */
        Expr lgd(Row row, int scenario, int period, int year, Expr exposure);
    }

    /** A scenario's losses before its factor. */
    record Losses(Expr twelveMonths, Expr all) {}

    PeriodTable(Sheet sheet, Scenarios scenarios, ContractFormulas contract, GeneralApproach approach) {
        this.sheet = sheet;
        this.scenarios = scenarios;
        this.contract = contract;
        this.approach = approach;
    }

    /** Lays out so many months. Those after the loan's end count for nothing, and a longer period stands at its first month. */
    List<Losses> write(int months, Risk risk) {
        int step = switch (approach.periods()) {
            case MONTHLY -> 1;
            case QUARTERLY -> 3;
            case ANNUAL -> 12;
        };
        List<String> columns = new ArrayList<>(List.of("Months gone"));
        columns.addAll(contract.columns());
        columns.addAll(List.of("Months in the period", "Discount factor"));
        columns.addAll(Weights.headings(
                scenarios,
                List.of("Survival so far", "PD in the period", "Exposure at default", "LGD", "Discounted loss")));
        sheet.header("Month", columns);
        List<Row> rows = IntStream.rangeClosed(1, months)
                .mapToObj(month -> sheet.row("Month " + month))
                .toList();
        List<Expr> gone =
                IntStream.range(0, months).mapToObj(t -> rows.get(t).count(t)).toList();
        Range balances = contract.balances(rows, gone);

        int count = scenarios.list().size();
        Expr[] survival = new Expr[count];
        Arrays.fill(survival, ONE);
        List<List<Expr>> losses = new ArrayList<>();
        for (int t = 0; t < months; t += step) {
            Row row = rows.get(t);
            Expr start = gone.get(t);
            Expr length = row.formula(
                    contract.months.minus(start).atMost(Expr.of(step)).atLeast(ZERO), WHOLE);
            Expr until = start.plus(approach.discounting() == Discounting.MID_PERIOD ? length.over(2) : length);
            Expr discount = row.formula(ONE.over(contract.eir.compounded(until.over(12))), NUMBER);
            List<Expr> cells = new ArrayList<>();
            for (int s = 0; s < count; s++) {
                Expr alive = row.formula(survival[s], RATE);
                Expr defaults = risk.pd(s, t / 12).rest().toThe(length.over(12)).rest();
                Expr pd = row.formula(length.above(ZERO).then(alive.times(defaults), ZERO), RATE);
                Expr exposure = risk.exposure(row, s, t / step, contract.exposure(s, balances, start, length));
                Expr lgd = risk.lgd(row, s, t / step, t / 12, exposure);
                cells.add(row.formula(pd.times(exposure).times(lgd).times(discount), AMOUNT));
                survival[s] = alive.minus(pd);
            }
            losses.add(cells);
        }
        return IntStream.range(0, count)
                .mapToObj(s -> Range.down(losses, s))
                .map(all -> new Losses(
                        all.part(0, Math.min(losses.size(), 12 / step)).sum(), all.sum()))
                .toList();
    }
}
