package io.ecl.io.internal.workbook;

import static io.ecl.io.internal.workbook.Expr.UNKNOWN;
import static io.ecl.io.internal.workbook.Expr.ZERO;
import static io.ecl.io.internal.workbook.Format.AMOUNT;
import static io.ecl.io.internal.workbook.Format.NUMBER;
import static io.ecl.io.internal.workbook.Format.RATE;

import io.ecl.core.Scenarios;
import io.ecl.core.Stage;
import io.ecl.general.GeneralApproach;
import io.ecl.general.LoanResult;
import io.ecl.general.internal.loan.LoanTrace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One sampled loan, from its terms, PDs and LGDs to its weighted ECL. */
final class LoanFormulas implements PeriodTable.Risk {
    private final Sheet sheet;
    private final Scenarios scenarios;
    private final Outlook outlook;
    private final LoanTrace trace;
    private final List<LoanTrace.Path> paths;
    private final Stage stage;
    private final ContractFormulas contract;
    // By year, and then by scenario.
    private final List<List<Expr>> pds = new ArrayList<>();
    private final List<List<Expr>> lgds = new ArrayList<>();
    private List<Expr> exposures = List.of();
    private @Nullable CollateralFormulas collateral;

    LoanFormulas(Sheet sheet, Scenarios scenarios, Outlook outlook, LoanTrace trace) {
        this.sheet = sheet;
        this.scenarios = scenarios;
        this.outlook = outlook;
        this.trace = trace;
        paths = trace.paths();
        stage = trace.line().stage().orElseThrow();
        contract = new ContractFormulas(sheet, trace.contract());
    }

    Expr gross() {
        return contract.gross;
    }

    /** Writes the rest, and gives the cell of its ECL. */
    Expr write(List<Expr> weights, int places) {
        sheet.header("Scenario", scenarios.names());
        exposures = contract.byScenario(sheet, stage != Stage.THREE);
        int months = stage == Stage.THREE
                ? 1
                : Math.min(trace.contract().months(), stage == Stage.ONE ? 12 : Integer.MAX_VALUE);
        int years = (months + 11) / 12;
        if (paths.stream().allMatch(path -> path.secured() != null)) {
            collateral = new CollateralFormulas(sheet, trace, contract.eir, years);
        }
        List<Expr> losses = stage == Stage.THREE ? inDefault() : List.of();
        Row sums = stage == Stage.THREE ? null : sheet.row("Discounted losses");
        Row factors = stage == Stage.THREE ? null : sheet.row("Outlook factor");
        Row byScenario = sheet.row("ECL in the scenario");
        Row weighted = sheet.total("Weighted ECL");
        if (sums != null && factors != null) {
            losses = performing(months, years, sums, factors);
        }
        Range ecls = new Range(
                losses.stream().map(loss -> byScenario.formula(loss, AMOUNT)).toList());
        return weighted.formula(ecls.sumProduct(new Range(weights)).rounded(places), AMOUNT);
    }

    private List<Expr> inDefault() {
        List<Expr> least = Collections.nCopies(paths.size(), ZERO);
        if (collateral != null && paths.stream().anyMatch(path -> path.leastLgd() > 0)) {
            Row floors = sheet.row("Least LGD for its time in default");
            least = each(s -> floors.input(paths.get(s).leastLgd(), RATE));
        }
        Row row = sheet.row("LGD");
        List<Expr> losses = new ArrayList<>();
        for (int s = 0; s < paths.size(); s++) {
            Expr secured = collateral == null ? UNKNOWN : collateral.lgd(s, 0, exposures.get(s), exposures.get(s));
            Expr formula = least.get(s).equals(ZERO) ? secured : secured.atLeast(least.get(s));
            losses.add(exposures.get(s).times(row.reaching(period(s, 0).lgd(), formula)));
        }
        return losses;
    }

    private List<Expr> performing(int months, int years, Row sums, Row factors) {
        years(years);
        if (stage == Stage.TWO || months < 12) {
            // The table has no rows for a longer life.
            sheet.bound(contract.months, true, 1, months);
        }
        GeneralApproach approach = trace.contract().approach();
        List<PeriodTable.Losses> losses = new PeriodTable(sheet, scenarios, contract, approach).write(months, this);
        return each(s -> {
            Expr loss = sums.formula(losses.get(s).all(), AMOUNT);
            Expr factor = factors.formula(
                    outlook.factor(trace.line().segment(), s, period(s, 0).forwardLookingFactor()), NUMBER);
            // The factor cannot take a loss above today's exposure.
            return approach.capLossRates()
                    ? loss.times(factor).atMost(loss.atLeast(exposures.get(s)))
                    : loss.times(factor);
        });
    }

    // A figure that repeats the year or the scenario before is tied to it, so that a flat PD or LGD is one input.
    private void years(int years) {
        List<String> columns = new ArrayList<>(Weights.headings(scenarios, List.of("PD before the outlook")));
        columns.addAll(Weights.headings(scenarios, List.of("PD")));
        columns.addAll(collateral == null ? Weights.headings(scenarios, List.of("LGD")) : List.of());
        sheet.header("Year", columns);
        List<List<Expr>> before = new ArrayList<>();
        for (int y = 0; y < years; y++) {
            int year = y;
            Row row = sheet.row("Year " + (year + 1));
            tied(row, before, s -> paths.get(s).before().conditional(year));
            pds.add(each(s -> outlook.writePd(
                    row, before.get(year).get(s), s, year, paths.get(s).after())));
            if (collateral == null) {
                tied(
                        row,
                        lgds,
                        s -> paths.get(s).periods().stream()
                                .filter(period -> period.startMonth() == 12 * year)
                                .findFirst()
                                .orElseThrow()
                                .lgd()
                                .fraction());
            }
        }
    }

    private void tied(Row row, List<List<Expr>> table, IntFunction<Double> figure) {
        List<Expr> cells = new ArrayList<>();
        for (int s = 0; s < paths.size(); s++) {
            cells.add(row.reaching(
                    figure.apply(s),
                    RATE,
                    s == 0 ? UNKNOWN : cells.get(0),
                    table.isEmpty() ? UNKNOWN : table.get(table.size() - 1).get(s)));
        }
        table.add(cells);
    }

    @Override
    public Expr pd(int scenario, int year) {
        return pds.get(year).get(scenario);
    }

    @Override
    public Expr exposure(Row row, int scenario, int period, Expr formula) {
        return Double.isNaN(formula.value())
                ? row.input(period(scenario, period).ead(), AMOUNT)
                : row.formula(formula, AMOUNT);
    }

    @Override
    public Expr lgd(Row row, int scenario, int period, int year, Expr exposure) {
        return row.reaching(
                period(scenario, period).lgd(),
                collateral == null
                        ? lgds.get(year).get(scenario)
                        : collateral.lgd(scenario, year, exposure, exposures.get(scenario)));
    }

    private LoanResult.Period period(int scenario, int period) {
        return paths.get(scenario).periods().get(period);
    }

    private List<Expr> each(IntFunction<Expr> cell) {
        return IntStream.range(0, paths.size()).mapToObj(cell).toList();
    }
}
