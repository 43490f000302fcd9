package io.ecl.io.internal.workbook;

import static io.ecl.io.internal.workbook.Expr.UNKNOWN;
import static io.ecl.io.internal.workbook.Expr.ZERO;
import static io.ecl.io.internal.workbook.Format.AMOUNT;
import static io.ecl.io.internal.workbook.Format.NUMBER;
import static io.ecl.io.internal.workbook.Format.RATE;
import static io.ecl.io.internal.workbook.Format.WHOLE;

import io.ecl.core.PortfolioResult;
import io.ecl.core.Scenarios;
import io.ecl.core.Segment;
import io.ecl.core.Stage;
import io.ecl.core.Valuation;
import io.ecl.general.instrument.CreditQuality;
import io.ecl.general.instrument.PreInvestmentView;
import io.ecl.general.internal.loan.ProposalTrace;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The view before investing, in which the rating, the LGD, the term and the weights can be changed. */
final class ProposalSheet implements PeriodTable.Risk {
    private final Sheet sheet;
    private final Scenarios scenarios;
    private final ProposalTrace proposal;
    private final Outlook outlook;
    private final Expr lgd;
    // By year, and then by scenario.
    private final List<List<Expr>> pds = new ArrayList<>();

    private ProposalSheet(Sheet sheet, Scenarios scenarios, ProposalTrace proposal, Outlook outlook, Expr lgd) {
        this.sheet = sheet;
        this.scenarios = scenarios;
        this.proposal = proposal;
        this.outlook = outlook;
        this.lgd = lgd;
    }

    static void write(Book book, PortfolioResult portfolio, Valuation valuation, ProposalTrace proposal) {
        Currency currency = portfolio.localTotals().ecl().currency();
        Scenarios scenarios = valuation.scenarios();
        List<PreInvestmentView.Cell> grid =
                portfolio.measured(PreInvestmentView.class).cells();
        Sheet sheet = book.sheet("Proposal", portfolio)
                .title(
                        "Before investing: " + portfolio.name() + ", in " + currency,
                        "Choose a rating, or change the LGD, the weights or the months to run (up to "
                                + proposal.horizon() + "). Nothing here is part of the allowance.");
        Outlook outlook = new Outlook(book, portfolio, scenarios, valuation.rounding(), UNKNOWN);
        sheet.header("The investment", "");
        String first = name(proposal.grades().get(0).quality());
        sheet.fit(1, first.length());
        Expr rating = sheet.row("Rating or PD").text(first, Look.INPUT);
        Expr lgd = sheet.row("LGD").input(grid.get(0).lgd());
        ContractFormulas contract = new ContractFormulas(sheet, proposal.contract());
        sheet.bound(lgd, false, 0, 1);
        sheet.bound(contract.months, true, 1, proposal.horizon());
        new ProposalSheet(sheet, scenarios, proposal, outlook, lgd)
                .write(contract, rating, grid, valuation.rounding().amountPlaces(currency));
    }

    private void write(ContractFormulas contract, Expr rating, List<PreInvestmentView.Cell> grid, int places) {
        Range weights = new Range(Weights.write(sheet, scenarios));
        List<Expr> exposures = contract.byScenario(sheet, true);
        Row factorRow = sheet.row("Outlook factor");
        Segment segment = proposal.contract().loans().get(0).segment();
        List<Expr> factors = each(s ->
                factorRow.formula(outlook.factor(segment, s, proposal.factors().get(s)), NUMBER));
        sheet.header("ECL if held in", scenarios.names()).text("Weighted", Look.HEADER);
        List<Row> stages = Stream.of("Stage 1: 12 months", "Stage 2: lifetime", "Stage 3: in default")
                .map(sheet::total)
                .toList();
        reported(grid);
        years(rating);
        List<PeriodTable.Losses> losses = new PeriodTable(
                        sheet, scenarios, contract, proposal.contract().approach())
                .write(proposal.horizon(), this);
        List<IntFunction<Expr>> formulas = List.of(
                s -> losses.get(s).twelveMonths().times(factors.get(s)).atMost(exposures.get(s)),
                // A pasted term passes the cell's own check, and the table would be too short for it.
                s -> contract.months
                        .above(Expr.of(proposal.horizon()))
                        .then(UNKNOWN, losses.get(s).all().times(factors.get(s)).atMost(exposures.get(s))),
                s -> exposures.get(s).times(lgd));
        for (int stage = 0; stage < stages.size(); stage++) {
            Row row = stages.get(stage);
            IntFunction<Expr> formula = formulas.get(stage);
            Range ecls = new Range(each(s -> row.formula(formula.apply(s), AMOUNT)));
            row.formula(ecls.sumProduct(weights).rounded(places), AMOUNT);
        }
    }

    private void reported(List<PreInvestmentView.Cell> grid) {
        sheet.header("Weighted ECL as reported", "Stage 1", "Stage 2", "Stage 3");
        for (int i = 0; i < grid.size(); i += Stage.values().length) {
            Row row = sheet.row(
                    name(grid.get(i).quality()) + ", LGD " + grid.get(i).lgd());
            grid.subList(i, i + Stage.values().length).forEach(cell -> row.reported(cell.ecl()));
        }
    }

    private void years(Expr rating) {
        List<ProposalTrace.Grade> grades = proposal.grades();
        int years = proposal.horizon() / 12;
        sheet.heading("PD of each year, given survival to its start");
        Row header = sheet.header("Before the outlook");
        Range names = new Range(grades.stream()
                .map(grade -> header.text(name(grade.quality()), Look.HEADER))
                .toList());
        sheet.offer(rating, names);
        List<List<Expr>> before = new ArrayList<>();
        for (int y = 0; y < years; y++) {
            int year = y;
            Row row = sheet.row("Year " + (year + 1));
            before.add(IntStream.range(0, grades.size())
                    .mapToObj(g -> row.reaching(
                            grades.get(g).before().conditional(year),
                            RATE,
                            year == 0 ? UNKNOWN : before.get(year - 1).get(g)))
                    .toList());
        }
        Expr chosen = sheet.row("Column of the chosen rating")
                .formula(Expr.call("MATCH", 1, rating, names.address(), ZERO), WHOLE);
        List<String> columns = new ArrayList<>(
                grades.stream().map(grade -> name(grade.quality())).toList());
        columns.add("Chosen");
        sheet.header("After the outlook", Weights.headings(scenarios, columns));
        for (int y = 0; y < years; y++) {
            int year = y;
            Row row = sheet.row("Year " + (year + 1));
            pds.add(each(s -> {
                List<Expr> all = IntStream.range(0, grades.size())
                        .mapToObj(g -> outlook.writePd(
                                row,
                                before.get(year).get(g),
                                s,
                                year,
                                grades.get(g).after().get(s)))
                        .toList();
                return row.formula(new Range(all).at(chosen), RATE);
            }));
        }
    }

    @Override
    public Expr pd(int scenario, int year) {
        return pds.get(year).get(scenario);
    }

    @Override
    public Expr exposure(Row row, int scenario, int period, Expr formula) {
        return row.formula(formula, AMOUNT);
    }

    @Override
    public Expr lgd(Row row, int scenario, int period, int year, Expr exposure) {
        return row.formula(lgd, RATE);
    }

    private List<Expr> each(IntFunction<Expr> cell) {
        return IntStream.range(0, scenarios.list().size()).mapToObj(cell).toList();
    }

    private static String name(CreditQuality quality) {
        return quality.rating().orElseGet(() -> "PD " + quality.pd12m().orElseThrow());
    }
}
