package io.ecl.io.internal.report;

import static j2html.TagCreator.each;

import io.ecl.core.Allowance;
import io.ecl.core.Money;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Scenario;
import io.ecl.core.Sensitivity;
import io.ecl.core.Stage;
import io.ecl.core.Totals;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Page;
import io.ecl.io.internal.report.page.Words;
import j2html.tags.DomContent;
import java.util.ArrayList;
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
        boolean weighted = allowance.valuation().scenarios().list().size() > 1;
        return AccountsNote.held(allowance).isEmpty()
                        || (!weighted && allowance.sensitivities().isEmpty())
                ? Optional.empty()
                : Optional.of(Page.all(recalculated(allowance), weighted ? scenarios(allowance) : null));
    }

    private static DomContent recalculated(Allowance allowance) {
        Money booked = allowance.total();
        HtmlTable rows = new HtmlTable("The allowance calculated again under other assumptions, " + booked.currency())
                .labels("Assumption")
                .figures("Gross in stage 2", "Allowance", "Change", "Change, %");
        if (allowance.sensitivities().isEmpty()) {
            return each();
        }
        rows.subtotal(
                "As booked",
                allowance.portfolios().stream()
                        .map(PortfolioResult::byStage)
                        .map(SensitivitySection::inStage2)
                        .flatMap(Optional::stream)
                        .reduce(Money::plus),
                booked);
        allowance
                .sensitivities()
                .forEach((name, result) -> rows.row(
                        HtmlTable.twoLines(
                                words(result.sensitivity()),
                                "\"" + name + "\""
                                        + (result.notReached().isEmpty()
                                                ? ""
                                                : ", which does not reach " + Words.list(result.notReached()))),
                        inStage2(result.byStage()),
                        result.ecl(),
                        result.ecl().minus(booked),
                        Words.share(result.ecl().minus(booked), booked)));
        return rows.note("Each row is a whole new calculation, in which stages, caps and floors apply afresh.")
                .render();
    }

    private static Optional<Money> inStage2(Map<Stage, Totals> byStage) {
        return Optional.ofNullable(byStage.get(Stage.TWO)).map(Totals::gross);
    }

    private static String words(Sensitivity change) {
        List<String> words = new ArrayList<>();
        change.scenario().ifPresent(name -> words.add("all the weight on the scenario " + name));
        if (change.pd() != 1) {
            words.add("every PD times " + Words.brief(change.pd()));
        }
        if (change.lgd() != 1) {
            words.add("every LGD times " + Words.brief(change.lgd()));
        }
        if (change.allInStage2()) {
            words.add("all of stage 1 moved to stage 2");
        }
        return Words.capital(words.isEmpty() ? "no change" : Words.list(words));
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
            for (PortfolioResult portfolio : AccountsNote.held(allowance)) {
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
