package io.ecl.io.internal.report;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;

import io.ecl.core.Allowance;
import io.ecl.core.Rounding;
import io.ecl.core.Valuation;
import io.ecl.io.FindingGroup;
import io.ecl.io.internal.hindsight.Backtested;
import io.ecl.io.internal.hindsight.HindsightSection;
import io.ecl.io.internal.job.InputFile;
import io.ecl.io.internal.report.page.FindingTables;
import io.ecl.io.internal.report.page.Page;
import io.ecl.io.internal.report.page.Words;
import io.ecl.io.internal.result.RunFindings;
import j2html.tags.DomContent;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** The report that a finance director signs and an auditor re-performs. It holds only sums, so it stays small for any book. */
public final class HtmlReport {
    private HtmlReport() {}

    /**
     * The page.
     *
     * @param inputs may be empty
     */
    public static String render(Allowance allowance, RunFindings findings, List<InputFile> inputs) {
        List<FindingGroup> groups = FindingGroup.of(findings.all());
        OutlookSection outlook = new OutlookSection(allowance);
        Optional<Comparatives> before = allowance.previous().map(close -> new Comparatives(allowance, close));
        Page page = new Page(
                        "Expected credit losses under IFRS 9",
                        Page.subtitle(
                                allowance.entity(),
                                Words.date(allowance.valuation().date())))
                .withCover()
                .lead(
                        allowance
                                .preparedBy()
                                .<DomContent>map(name -> p("Prepared by " + name))
                                .orElse(each()),
                        div(span("Approved by"), span("Signature"), span("Date"))
                                .withClass("sign"))
                .add("Summary", SummarySection.of(allowance, before, groups));
        allowance
                .portfolios()
                .forEach(portfolio ->
                        page.add(portfolio.name(), PortfolioSection.of(portfolio, allowance, findings.hasWorkbook())));
        page.add("The outlook", outlook.render());
        SensitivitySection.of(allowance).ifPresent(content -> page.add("Sensitivity", content));
        Backtested.of(allowance).ifPresent(tested -> page.add("Hindsight", HindsightSection.inReport(tested)));
        BesideTables.prudential(allowance).ifPresent(content -> page.add("The prudential comparison", content));
        BesideTables.reported(allowance).ifPresent(content -> page.add("Comparison with another system", content));
        // A proposal is not yet held, and so is in no accounts.
        if (allowance.portfolios().stream().anyMatch(AccountsNote::isHeld)
                || before.filter(close -> !close.portfolios().isEmpty()).isPresent()) {
            MovementTables.of(allowance).ifPresent(movement -> page.add("The journal", movement.journal()));
            page.add("The note for the accounts", AccountsNote.of(allowance, outlook, before));
        }
        page.appendix("Terms used", Glossary.of(allowance));

        if (inputs.stream().anyMatch(file -> !file.tables().isEmpty())) {
            page.appendix("Data used", DataUsed.ties(inputs));
        }
        return new String(
                page.appendix("Technical record", record(allowance, groups, inputs))
                        .bytes(),
                StandardCharsets.UTF_8);
    }

    /** The only part with the job's own keys and the findings' codes. */
    private static DomContent record(Allowance allowance, List<FindingGroup> findings, List<InputFile> inputs) {
        return Page.all(
                findings.isEmpty() ? null : each(h3("Every finding"), FindingTables.full(findings)),
                h3("Every setting"),
                p(rounding(allowance.valuation())
                        + " The library's defaults are listed too. Those for a table's columns apply only where neither a row nor"
                        + " the job gives a value; the job's own are listed with each file."),
                each(
                        allowance.portfolios(),
                        portfolio -> new Settings(portfolio.typedAssumptions()).table(portfolio.name())),
                inputs.isEmpty()
                        ? p("The host application supplied the data.")
                        : each(h3("How each file was read"), DataUsed.fingerprints(inputs)));
    }

    private static String rounding(Valuation valuation) {
        Rounding rounding = valuation.rounding();
        StringBuilder words = new StringBuilder(
                "Each line is rounded half-up to " + Words.count(rounding.amountPlaces(valuation.currency()), "decimal")
                        + ", and every total is the exact sum of its lines.");
        rounding.historicalRatePlaces()
                .ifPresent(places ->
                        words.append(" Historical rates are rounded to " + Words.count(places, "place") + "."));
        rounding.adjustedRatePlaces()
                .ifPresent(
                        places -> words.append(" Adjusted rates are rounded to " + Words.count(places, "place") + "."));
        return words.toString();
    }
}
