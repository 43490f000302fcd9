package io.ecl.io.internal.workbook;

import static io.ecl.io.internal.workbook.Expr.ONE;
import static io.ecl.io.internal.workbook.Expr.ZERO;
import static io.ecl.io.internal.workbook.Format.AMOUNT;
import static io.ecl.io.internal.workbook.Format.WHOLE;

import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.general.Loan;
import io.ecl.general.SecuredLgd;
import io.ecl.general.internal.loan.LoanTrace;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A secured loan's LGD, from what its collateral yields in each year and scenario. */
final class CollateralFormulas {
    private final Sheet sheet;
    private final List<SecuredLgd> models;
    private final List<Expr> floors;
    private final List<Expr> cures;
    private final List<Expr> insured;
    // By year, and then by scenario. The last year's holds from then on.
    private final List<List<Expr>> proceeds = new ArrayList<>();

    /** Writes its rows under a header of the scenarios. */
    CollateralFormulas(Sheet sheet, LoanTrace trace, Expr eir, int years) {
        this.sheet = sheet;
        models = trace.paths().stream()
                .map(path -> Objects.requireNonNull(path.secured()))
                .toList();
        Loan loan = trace.contract().loans().get(0);
        Expr value = sheet.row("Collateral value")
                .input(loan.collateralValue().map(Money::amount).orElse(BigDecimal.ZERO));
        List<Expr> haircuts = rates("Haircut", SecuredLgd::haircut);
        List<Expr> costs = rates("Selling costs", SecuredLgd::sellingCosts);
        Row delayRow = sheet.row("Months to sale");
        List<Expr> delays = models.stream()
                .map(model -> delayRow.input(model.monthsToSale(), WHOLE))
                .toList();
        floors = rates("Least share left uncovered", SecuredLgd::floor);
        cures = rates("Cure rate", SecuredLgd::cureRate);
        insured = rates("Insured share", model -> loan.insuredShare().orElse(model.insuredShare()));
        List<Expr> net = row(
                "Net proceeds at today's value",
                s -> value.times(haircuts.get(s).rest())
                        .times(costs.get(s).rest())
                        .over(eir.compounded(delays.get(s).over(12))));
        int indexed = Math.min(
                years,
                models.stream().mapToInt(model -> model.index().size()).max().orElse(0));
        for (int y = 0; y < indexed; y++) {
            int year = y;
            List<Expr> growth = rates(
                    "Collateral growth in year " + (year + 1),
                    model -> year < model.index().size() ? model.index().get(year) : Rate.ZERO);
            List<Expr> before = year == 0 ? net : proceeds.get(year - 1);
            proceeds.add(
                    row("Net proceeds in year " + (year + 1), s -> before.get(s).times(ONE.plus(growth.get(s)))));
        }
        if (proceeds.isEmpty()) {
            proceeds.add(net);
        }
    }

    /** Of a default in a year, counted from 0, given the exposure then and today. */
    Expr lgd(int scenario, int year, Expr then, Expr today) {
        Expr exposure = models.get(scenario).against() == SecuredLgd.Against.EACH_PERIOD ? then : today;
        Expr cover = proceeds.get(Math.min(year, proceeds.size() - 1)).get(scenario);
        Expr uncovered = exposure.above(cover).then(cover.over(exposure).rest(), ZERO);
        return uncovered
                .atLeast(floors.get(scenario))
                .times(cures.get(scenario).rest())
                .times(insured.get(scenario).rest());
    }

    private List<Expr> rates(String label, Function<SecuredLgd, Rate> rate) {
        Row row = sheet.row(label);
        return models.stream().map(model -> row.input(rate.apply(model))).toList();
    }

    private List<Expr> row(String label, IntFunction<Expr> formula) {
        Row row = sheet.row(label);
        return IntStream.range(0, models.size())
                .mapToObj(s -> row.formula(formula.apply(s), AMOUNT))
                .toList();
    }
}
