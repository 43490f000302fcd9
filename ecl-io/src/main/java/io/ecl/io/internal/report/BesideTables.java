package io.ecl.io.internal.report;

import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;

import io.ecl.core.Allowance;
import io.ecl.core.Money;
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
import org.jspecify.annotations.Nullable;

/** What stands beside the allowance: a supervisor's provision, and another system's figures. */
final class BesideTables {
    private BesideTables() {}

    static Optional<DomContent> prudential(Allowance allowance) {
        Map<String, Regulatory.Result> results = new LinkedHashMap<>();
        allowance
                .portfolios()
                .forEach(
                        portfolio -> portfolio.regulatory().ifPresent(result -> results.put(portfolio.name(), result)));

        HtmlTable rows = new HtmlTable("The supervisor's provision beside the allowance, "
                        + allowance.valuation().currency())
                .labels("Portfolio", "Compared")
                .figures(
                        "Prudential provision",
                        "Less the allowance under IFRS 9",
                        "Allowance above the provision, not set off",
                        "Rounding on translation",
                        "Excess, held as a reserve",
                        "Excess, added to the allowance");
        results.forEach((name, result) -> {
            boolean each = allowance
                    .portfolio(name)
                    .typedAssumptions()
                    .get(PortfolioResult.REGULATORY)
                    .filter(rules -> rules.compare() == Regulatory.Compare.EACH)
                    .isPresent();
            Money gap = result.excess().minus(result.provision().minus(result.ecl()));
            // The excess is found in the portfolio's own currency, and each of the three is translated line by line.
            boolean rounding = gap.amount().signum() < 0
                    || (!each && result.excess().amount().signum() > 0);
            rows.row(
                    name,
                    each ? "For each exposure" : "In total",
                    result.provision(),
                    Money.zero(gap.currency()).minus(result.ecl()),
                    rounding ? null : unlessZero(gap),
                    rounding ? unlessZero(gap) : null,
                    result.inAllowance().amount().signum() == 0 ? result.reserve() : null,
                    unlessZero(result.inAllowance()));
        });

        return results.isEmpty()
                ? Optional.empty()
                : Optional.of(rows.note(
                                "The prudential provision is the supervisor's rate on each exposure. A reserve is held in equity, and changes no allowance.")
                        .render());
    }

    private static @Nullable Money unlessZero(Money amount) {
        return amount.amount().signum() == 0 ? null : amount;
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
        return each(h3(name), bridge.render(), stages.render(), largest.render());
    }
}
