package io.ecl.io.internal.report;

import static j2html.TagCreator.each;
import static j2html.TagCreator.em;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.h4;
import static j2html.TagCreator.p;
import static j2html.TagCreator.text;

import io.ecl.core.Allowance;
import io.ecl.core.PortfolioResult;
import io.ecl.general.instrument.PreInvestmentView;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Page;
import io.ecl.io.internal.report.page.Words;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The credit risk note of IFRS 7, as text and tables to paste into the accounts. */
public final class AccountsNote {
    private AccountsNote() {}

    static DomContent of(Allowance allowance, OutlookSection outlook, Optional<Comparatives> before) {
        List<PortfolioResult> held = held(allowance);
        return Page.all(
                Page.note(
                        "Management adds what the calculation cannot know: its write-off policy (35F), any change of technique"
                                + " or assumption and the reason for it (35G(c)), and the collateral held (35K)."),
                h3("Inputs, assumptions and techniques (IFRS 7.35G)"),
                paragraphs(held, portfolio -> Optional.of(Methods.measurement(portfolio))),
                held.stream()
                                .anyMatch(portfolio ->
                                        StagingWords.policy(portfolio).isPresent())
                        ? h4("Significant increase in credit risk, and default")
                        : null,
                paragraphs(held, StagingWords::policy),
                paragraphs(held, StagingWords::exceptions),
                h4("Forward-looking information"),
                outlook.forTheNote(),
                held.stream().anyMatch(portfolio -> Methods.additions(portfolio).isPresent())
                        ? h4("Amounts beyond the models")
                        : null,
                paragraphs(held, Methods::additions),
                h3("Movement in the period (IFRS 7.35H and 35I)"),
                MovementTables.of(allowance)
                        .map(MovementTables::note)
                        .orElse(Page.note(
                                "These tables and the comparatives need the previous close, which was not given.")),
                h3("Exposure to credit risk at "
                        + Words.date(allowance.valuation().date()) + " (IFRS 7.35M and 35N)"),
                each(exposures(allowance), HtmlTable::render),
                before.map(Comparatives::render).orElse(null));
    }

    /** The note's tables alone, in the same order. */
    public static List<HtmlTable> tables(Allowance allowance) {
        List<HtmlTable> tables = new ArrayList<>();
        MovementTables.of(allowance).ifPresent(moved -> tables.addAll(moved.noteTables()));
        tables.addAll(exposures(allowance));
        allowance.previous().ifPresent(close -> tables.addAll(new Comparatives(allowance, close).tables()));
        return tables;
    }

    /** A proposed investment has no place in the accounts. */
    static boolean isHeld(PortfolioResult portfolio) {
        return !(portfolio.measured() instanceof PreInvestmentView);
    }

    static List<PortfolioResult> held(Allowance allowance) {
        return allowance.portfolios().stream().filter(AccountsNote::isHeld).toList();
    }

    private static List<HtmlTable> exposures(Allowance allowance) {
        return held(allowance).stream()
                .flatMap(portfolio -> new ExposureTables(portfolio, allowance.valuation()).tables().stream())
                .toList();
    }

    /** Portfolios of which the same is said share a paragraph. */
    static DomContent paragraphs(List<PortfolioResult> portfolios, Function<PortfolioResult, Optional<String>> words) {
        Map<String, List<String>> said = new LinkedHashMap<>();
        portfolios.forEach(portfolio -> words.apply(portfolio)
                .ifPresent(paragraph -> said.computeIfAbsent(paragraph, unused -> new ArrayList<>())
                        .add(portfolio.name())));
        return each(said.entrySet().stream()
                .map(one -> p(em(String.join("; ", one.getValue()) + ". "), text(one.getKey()))));
    }
}
