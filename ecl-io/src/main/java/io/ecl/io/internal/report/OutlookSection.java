package io.ecl.io.internal.report;

import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.p;

import io.ecl.core.Allowance;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Rate;
import io.ecl.core.ResultValues;
import io.ecl.core.Scenario;
import io.ecl.fli.MacroModel;
import io.ecl.fli.MacroWorkings;
import io.ecl.fli.Regression;
import io.ecl.fli.Vasicek;
import io.ecl.general.GeneralApproach;
import io.ecl.io.internal.report.page.Axis;
import io.ecl.io.internal.report.page.Charts;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Page;
import io.ecl.io.internal.report.page.Words;
import io.ecl.matrix.MatrixLine;
import io.ecl.matrix.MatrixResult;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The scenarios, and how each portfolio's rates respond to them. */
final class OutlookSection {
    private static final int MOST_SCENARIO_COLUMNS = 6;
    private static final int MOST_YEARS = 10;

    /** Portfolios that are equal in this are described once. */
    private record Outlook(
            Optional<Regression> regression,
            Optional<Vasicek.Settings> oneFactor,
            Optional<List<MacroWorkings.Factor>> factors,
            String words) {
        static Outlook of(PortfolioResult portfolio) {
            ResultValues assumed = portfolio.typedAssumptions();
            return new Outlook(
                    assumed.get(Regression.ASSUMED),
                    assumed.get(Vasicek.ASSUMED),
                    portfolio.typedWorkings().get(MacroWorkings.FACTORS),
                    OutlookWords.of(portfolio));
        }
    }

    private final Allowance allowance;
    private final Map<Outlook, List<PortfolioResult>> groups = new LinkedHashMap<>();

    OutlookSection(Allowance allowance) {
        this.allowance = allowance;
        allowance
                .portfolios()
                .forEach(portfolio -> groups.computeIfAbsent(Outlook.of(portfolio), unused -> new ArrayList<>())
                        .add(portfolio));
    }

    DomContent render() {
        return each(
                p(weighting()
                        + " IFRS 9.5.5.17 asks for an unbiased, probability-weighted amount that reflects forecasts of"
                        + " economic conditions."),
                each(groups.entrySet().stream().map(group -> group(group.getKey(), group.getValue()))));
    }

    /** How forward-looking information enters each portfolio. */
    DomContent forTheNote() {
        return each(
                p(weighting()),
                AccountsNote.paragraphs(
                        AccountsNote.held(allowance), portfolio -> Optional.of(OutlookWords.of(portfolio))));
    }

    private String weighting() {
        List<Scenario> scenarios = allowance.valuation().scenarios().list();
        return scenarios.size() == 1
                ? "Losses are measured in one economic scenario."
                : "Losses are measured in " + Words.count(scenarios.size(), "economic scenario")
                        + " and then weighted: "
                        + Words.list(scenarios.stream()
                                .map(one -> one.name() + " " + Words.percent(one.weight()))
                                .toList())
                        + ".";
    }

    private static String names(List<PortfolioResult> portfolios) {
        return portfolios.stream().map(PortfolioResult::name).collect(Collectors.joining("; "));
    }

    private DomContent group(Outlook outlook, List<PortfolioResult> portfolios) {
        PortfolioResult first = portfolios.get(0);
        Optional<MacroModel> model = outlook.regression()
                .map(Regression::model)
                .or(() -> outlook.oneFactor().flatMap(Vasicek.Settings::implied));
        return Page.all(
                h3(names(portfolios)),
                p(outlook.words()),
                model.map(macro -> RegressionTables.of(macro, outlook.regression(), first.typedWorkings()))
                        .orElse(null),
                outlook.oneFactor().map(this::cycle).orElse(null),
                each(portfolios, this::effect));
    }

    private DomContent cycle(Vasicek.Settings settings) {
        int years = settings.z().values().stream().mapToInt(List::size).max().orElse(0);
        HtmlTable rows = new HtmlTable("The credit cycle in each scenario")
                .labels("Scenario")
                .figures("Weight")
                .figures(IntStream.rangeClosed(1, Math.min(MOST_YEARS, years))
                        .mapToObj(year -> "Year " + year)
                        .toList());
        for (Scenario scenario : years == 0
                ? List.<Scenario>of()
                : allowance.valuation().scenarios().list()) {
            rows.row(
                    scenario.name(),
                    scenario.weight(),
                    settings.z().getOrDefault(scenario.name(), List.of()).stream()
                            .map(z -> Words.number(z, 2))
                            .toList());
        }
        return rows.note(
                        "In standard deviations: 0 is a middling year, and −1.28 the worst year in ten. After a scenario's last figure, "
                                + OutlookWords.after(settings.afterPath()) + "."
                                + (years > MOST_YEARS ? " The last appendix has the later years." : ""))
                .render();
    }

    private DomContent effect(PortfolioResult portfolio) {
        if (portfolio.measured() instanceof MatrixResult matrix) {
            return beforeAndAfter(portfolio.name(), matrix);
        }
        return portfolio
                .typedWorkings()
                .get(GeneralApproach.PD_CURVES)
                .filter(curves -> curves.cumulative().size() <= MOST_SCENARIO_COLUMNS
                        && Set.copyOf(curves.cumulative().values()).size() > 1)
                .map(curves -> Charts.lines(
                        portfolio.name() + ": the PD of the largest performing loan (" + curves.loan() + ")",
                        "Years from now",
                        Axis.ofRates("Cumulative PD"),
                        IntStream.rangeClosed(0, 10).mapToObj(Integer::toString).toList(),
                        byColour(curves.cumulative())))
                .orElse(each());
    }

    /** A chart's second line is orange and its third green, so those are the worst scenario and the best. */
    private static Map<String, List<Double>> byColour(Map<String, List<Double>> curves) {
        List<String> names = new ArrayList<>(curves.keySet());
        names.sort(Comparator.comparingDouble(name -> curves.getOrDefault(name, List.of()).stream()
                .mapToDouble(Double::doubleValue)
                .sum()));
        String worst = names.remove(names.size() - 1);
        String best = names.remove(0);
        names.addAll(Math.min(1, names.size()), names.isEmpty() ? List.of(best, worst) : List.of(worst, best));
        Map<String, List<Double>> ordered = new LinkedHashMap<>();
        names.forEach(name -> ordered.put(name, curves.getOrDefault(name, List.of())));
        return ordered;
    }

    /** Whether any rate differs from the historical one by more than rounding. */
    static boolean moves(MatrixResult matrix) {
        return matrix.lines().stream()
                .anyMatch(line -> line.scenarios().stream()
                        .anyMatch(in -> Math.abs(in.shiftedRate().fraction() * in.factor()
                                        - line.historicalRate().fraction())
                                > 1e-12));
    }

    private DomContent beforeAndAfter(String name, MatrixResult matrix) {
        List<String> scenarios = allowance.valuation().scenarios().names();
        int columns = scenarios.size() == 1 || scenarios.size() > MOST_SCENARIO_COLUMNS ? 0 : scenarios.size();
        HtmlTable rows = new HtmlTable(name + ": loss rates before and after the outlook")
                .labels("Days past due")
                .figures("Historical")
                .figures(scenarios.stream()
                        .limit(columns)
                        .map(scenario -> "In " + scenario)
                        .toList())
                .figures(columns == 0 ? "With the outlook" : "Weighted");
        if (moves(matrix)) {
            MatrixSection.byBucket(matrix)
                    .forEach((bucket, lines) -> rows.row(
                            bucket,
                            mean(lines, MatrixLine::historicalRate),
                            IntStream.range(0, columns)
                                    .mapToObj(s -> mean(
                                            lines,
                                            line -> line.scenarios().get(s).rate()))
                                    .toList(),
                            mean(lines, MatrixLine::ownRate)));
        }
        matrix.valuation()
                .rounding()
                .adjustedRatePlaces()
                .ifPresent(
                        places -> rows.note("Each scenario's rate is rounded to " + MatrixMethod.step(places) + "."));
        if (matrix.segments().size() > 1) {
            rows.note("Segments are weighted by their balances. The rates are before any sovereign floor.");
        }
        return rows.render();
    }

    // An empty bucket still has rates, which then weigh alike.
    private static Rate mean(List<MatrixLine> lines, Function<MatrixLine, Rate> rate) {
        double gross = MatrixSection.totals(lines).gross().amount().doubleValue();
        return Rate.of(lines.stream()
                .mapToDouble(line -> rate.apply(line).fraction()
                        * (gross == 0
                                ? 1.0 / lines.size()
                                : line.gross().amount().doubleValue() / gross))
                .sum());
    }
}
