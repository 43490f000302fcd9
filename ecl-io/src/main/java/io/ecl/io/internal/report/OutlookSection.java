package io.ecl.io.internal.report;

import static j2html.TagCreator.each;
import static j2html.TagCreator.em;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.p;
import static j2html.TagCreator.text;

import io.ecl.core.Allowance;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Rate;
import io.ecl.core.ResultValues;
import io.ecl.core.Scenario;
import io.ecl.fli.Correlation;
import io.ecl.fli.MacroModel;
import io.ecl.fli.MacroWorkings;
import io.ecl.fli.Overlay;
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

    /** Portfolios that are equal in this are described once. */
    private record Outlook(
            Optional<Regression> regression,
            Optional<Vasicek.Settings> oneFactor,
            Optional<Overlay> overlay,
            Optional<List<MacroWorkings.Factor>> factors,
            boolean own) {
        static Outlook of(PortfolioResult portfolio) {
            ResultValues assumed = portfolio.typedAssumptions();
            return new Outlook(
                    assumed.get(Regression.ASSUMED),
                    assumed.get(Vasicek.ASSUMED),
                    assumed.get(Overlay.ASSUMED),
                    portfolio.typedWorkings().get(MacroWorkings.FACTORS),
                    new Settings(assumed).has("forward-looking.model"));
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
                each(groups.entrySet().stream()
                        .map(group -> p(
                                em(names(group.getValue()) + ". "),
                                text(words(group.getKey(), group.getValue().get(0)))))));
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
        return Words.capital(portfolios.stream().map(PortfolioResult::name).collect(Collectors.joining("; ")));
    }

    private DomContent group(Outlook outlook, List<PortfolioResult> portfolios) {
        PortfolioResult first = portfolios.get(0);
        Optional<MacroModel> model = outlook.regression()
                .map(Regression::model)
                .or(() -> outlook.oneFactor().flatMap(Vasicek.Settings::implied));
        return Page.all(
                h3(names(portfolios)),
                p(words(outlook, first)),
                model.map(macro -> RegressionTables.of(macro, outlook.regression(), first.typedWorkings()))
                        .orElse(null),
                outlook.oneFactor().map(this::cycle).orElse(null),
                each(portfolios, this::effect));
    }

    private static String words(Outlook outlook, PortfolioResult portfolio) {
        List<String> words = new ArrayList<>();
        Optional<String> drivers = RegressionTables.selected(portfolio.typedWorkings());
        String none =
                "Past losses were regressed on economic drivers, but none passed the tests, so the regression changes nothing.";
        outlook.regression()
                .ifPresent(regression -> words.add(drivers.map(names -> "Loss rates are scaled by what a regression on "
                                + names + " predicts from each scenario's forecast (IFRS 9.B5.5.52).")
                        .orElse(none)));
        outlook.oneFactor()
                .ifPresent(settings -> words.add(
                        settings.z().isEmpty()
                                ? none
                                : "Each year's PD is moved from its long-run average to the scenario's point in the credit cycle, by the one-factor"
                                        + " (Vasicek) model with " + correlation(settings.correlation()) + "."
                                        + drivers.map(names -> " The cycle is projected from " + names + ".")
                                                .orElse("")));
        outlook.overlay()
                .ifPresent(overlay -> words.add("Management scales the loss rates for the outlook by "
                        + Words.list(overlays(overlay, "")) + " (IFRS 9.B5.5.52)."));
        if (outlook.own()) {
            words.add("The entity's own model adjusts the losses for the outlook.");
        }
        return words.isEmpty() ? "No economic model or overlay is applied." : String.join(" ", words);
    }

    private static String correlation(Correlation correlation) {
        Rate low = correlation.at(Rate.of(0.5));
        return low.equals(correlation.at(Rate.of(0.001)))
                ? "a correlation of " + Words.percent(low)
                : "a correlation that depends on the PD";
    }

    private DomContent cycle(Vasicek.Settings settings) {
        int years = Math.min(
                10, settings.z().values().stream().mapToInt(List::size).max().orElse(0));
        HtmlTable rows = new HtmlTable("The credit cycle in each scenario")
                .labels("Scenario")
                .figures("Weight")
                .figures(IntStream.rangeClosed(1, years)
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
        return rows.note("In standard deviations: 0 is a middling year, and −1.28 the worst year in ten.")
                .render();
    }

    /** Such as {@code +25% in scenario downturn}, for each part of an overlay. */
    private static List<String> overlays(Overlay overlay, String where) {
        if (overlay.describe() instanceof Rate rate) {
            return List.of((rate.fraction() > 0 ? "+" : "") + Words.percent(rate) + where);
        }
        List<String> words = new ArrayList<>();
        ((Map<?, ?>) overlay.describe()).forEach((key, value) -> {
            if (value instanceof Map<?, ?> parts) {
                String kind = key.equals("by-segment") ? " for the segment " : " in the scenario ";
                parts.forEach((name, part) -> words.addAll(overlays((Overlay) part, where + kind + name)));
            } else {
                words.addAll(overlays((Overlay) value, where + " for other segments"));
            }
        });
        return words;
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
                        curves.cumulative()))
                .orElse(each());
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
        boolean changed = matrix.lines().stream()
                .anyMatch(line ->
                        line.scenarios().stream().anyMatch(in -> !in.rate().equals(line.historicalRate())));
        if (changed) {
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
