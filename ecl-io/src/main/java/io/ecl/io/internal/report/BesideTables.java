package io.ecl.io.internal.report;

import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;

import io.ecl.core.Allowance;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Regulatory;
import io.ecl.core.ReportedFigures;
import io.ecl.core.Stage;
import io.ecl.core.Totals;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Words;
import j2html.tags.DomContent;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What stands beside the allowance: a supervisor's provision, and another system's figures. */
final class BesideTables {
    private BesideTables() {}

    static Optional<DomContent> prudential(Allowance allowance) {
        Map<String, Regulatory.Result> results = new LinkedHashMap<>();
        allowance
                .portfolios()
                .forEach(
                        portfolio -> portfolio.regulatory().ifPresent(result -> results.put(portfolio.name(), result)));
        boolean added = results.values().stream()
                .anyMatch(result -> result.inAllowance().amount().signum() != 0);
        HtmlTable rows = new HtmlTable("The supervisor's provision beside the allowance, "
                        + allowance.valuation().currency())
                .labels("Portfolio", "Compared")
                .figures(
                        "Prudential provision",
                        "Allowance under IFRS 9",
                        "Excess, held as a reserve",
                        "Excess, added to the allowance");
        results.forEach((name, result) -> rows.row(
                name,
                allowance
                        .portfolio(name)
                        .typedAssumptions()
                        .get(PortfolioResult.REGULATORY)
                        .map(rules -> rules.compare() == Regulatory.Compare.EACH ? "For each exposure" : "In total"),
                result.provision(),
                result.ecl(),
                result.reserve(),
                added ? result.inAllowance() : null));
        return results.isEmpty()
                ? Optional.empty()
                : Optional.of(rows.note(
                                "The prudential provision is the supervisor's rate on each exposure. A reserve is held in equity, and changes no allowance.")
                        .render());
    }

    static Optional<DomContent> reported(Allowance allowance) {
        List<DomContent> parts = allowance.portfolios().stream()
                .flatMap(portfolio -> portfolio.reported().map(figures -> reported(portfolio.name(), figures)).stream())
                .toList();
        return parts.isEmpty() ? Optional.empty() : Optional.of(each(parts.stream()));
    }

    private static DomContent reported(String name, ReportedFigures figures) {
        Currency currency = figures.ecl().currency();
        HtmlTable bridge = new HtmlTable(
                        "From their ECL to ours, for " + Words.count(figures.count(), "exposure") + ", " + currency)
                .labels("")
                .figures("ECL");
        if (figures.count() > 0) {
            bridge.row("The other system's", figures.ecl())
                    .row("Different stages", figures.staging())
                    .row("Different measurement", figures.measurement())
                    .total("Ours, before management adjustments", figures.ours());
        }
        HtmlTable stages = new HtmlTable("The number of exposures, by their stage and ours")
                .labels("Their stage")
                .figures("Our stage 1", "Our stage 2", "Our stage 3");
        new TreeMap<>(figures.stages())
                .forEach((theirs, ours) -> stages.row(
                        "Stage " + theirs.number(),
                        StageTable.STAGES.stream()
                                .map(stage -> Optional.ofNullable(ours.get(stage))
                                        .map(Totals::count)
                                        .orElse(0L))
                                .toList()));
        HtmlTable largest = new HtmlTable("The largest differences, " + currency)
                .labels("Exposure")
                .figures("Their stage", "Our stage", "Their ECL", "From the stage", "From measurement", "Our ECL");
        figures.largest()
                .forEach(one -> largest.row(
                        one.id(),
                        one.reportedStage().map(Stage::number),
                        one.stage().map(Stage::number),
                        one.reportedEcl(),
                        one.staging(),
                        one.measurement(),
                        one.ecl()));
        return each(h3(Words.capital(name)), bridge.render(), stages.render(), largest.render());
    }
}
