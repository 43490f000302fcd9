package io.ecl.io.internal.report;

import io.ecl.core.Allowance;
import io.ecl.core.Money;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Scenario;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Words;
import j2html.tags.DomContent;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** How far the allowance moves with its assumptions. */
final class SensitivitySection {
    private static final int MOST_COLUMNS = 6;

    private SensitivitySection() {}

    /** Empty if there is nothing to compare. */
    static Optional<DomContent> of(Allowance allowance) {
        return allowance.valuation().scenarios().list().size() == 1
                ? Optional.empty()
                : Optional.of(scenarios(allowance));
    }

    private static DomContent scenarios(Allowance allowance) {
        List<Scenario> scenarios = allowance.valuation().scenarios().list();
        Map<String, Money> alone = allowance.eclByScenario();
        Money weighted = allowance.modelledEcl();
        String caption = "The ECL with each scenario at 100%, " + weighted.currency();
        HtmlTable rows;
        if (scenarios.size() > MOST_COLUMNS) {
            rows = new HtmlTable(caption).labels("Scenario").figures("Weight", "ECL", "Against the weighted ECL");
            for (Scenario scenario : scenarios) {
                Money ecl = Objects.requireNonNull(alone.get(scenario.name()));
                rows.row(scenario.name(), scenario.weight(), ecl, ecl.minus(weighted));
            }
        } else {
            rows = new HtmlTable(caption)
                    .labels("Portfolio")
                    .figures(scenarios.stream()
                            .map(one -> one.name() + " (" + Words.percent(one.weight()) + ")")
                            .toList())
                    .figures("Weighted");
            for (PortfolioResult portfolio : allowance.portfolios()) {
                rows.row(
                        portfolio.name(),
                        alone.keySet().stream()
                                .map(name -> portfolio.eclByScenario().getOrDefault(name, portfolio.modelledEcl()))
                                .toList(),
                        portfolio.modelledEcl());
            }
            rows.total("Total", alone.values(), weighted)
                    .row(
                            "Against the weighted ECL",
                            alone.values().stream()
                                    .map(ecl -> ecl.minus(weighted))
                                    .toList());
        }
        return rows.note("Stages are held as they are, and management adjustments are left out.")
                .render();
    }
}
