package io.ecl.io.internal.hindsight;

import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.p;

import io.ecl.core.Money;
import io.ecl.core.Segment;
import io.ecl.io.FindingGroup;
import io.ecl.io.internal.hindsight.Exhibits.Exhibit;
import io.ecl.io.internal.job.InputFile;
import io.ecl.io.internal.report.DataUsed;
import io.ecl.io.internal.report.page.FindingTables;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Page;
import io.ecl.io.internal.report.page.Words;
import io.ecl.matrix.ledger.Hindsight.AtDate;
import io.ecl.matrix.ledger.Hindsight.Estimate;
import io.ecl.matrix.ledger.Hindsight.Outcome;
import io.ecl.matrix.ledger.Hindsight.Row;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A backtest as HTML: a section that any page can hold, and {@code backtest.html} around it. */
public final class HindsightSection {
    private static final String PURPOSE =
            "IFRS 9.B5.5.52 asks that estimates be reviewed against actual losses. This review changes no figure in the allowance.";

    private HindsightSection() {}

    /** The content of a section. With {@code byLine}, each date is also shown by segment and bucket. */
    private static DomContent of(Backtested result, boolean byLine) {
        List<DomContent> parts = new ArrayList<>();
        if (!result.ledgers().isEmpty()) {
            parts.add(
                    p(
                            "Each earlier allowance is recalculated from the ledger as it stood then, and set beside what had become of the"
                                    + " invoices open then by " + Words.date(result.date())
                                    + ". Amounts are in each portfolio's own currency."
                                    + " The loss is what was written off and not recovered, and what is still open over a year past due."
                                    + " The miss is how far an allowance lies outside the range from the loss so far to the most that it could reach. The closest has the smallest miss, and among equals is nearest to the loss so far."
                                    + " Flow rates and tracked defaults with no run-off take the loss given default (LGD) of the method in use, or 100% if it has none."));
        }
        result.ledgers()
                .forEach((name, dates) -> dates.forEach(at -> {
                    parts.add(render(Exhibits.of(name, at)));
                    if (byLine) {
                        parts.add(lines(at));
                    }
                }));
        result.loans().ifPresent(loans -> {
            parts.add(p(
                    "A loan in stage 1 or 2 has defaulted if it is now in stage 3 or was written off. Its 12-month probability of default (PD)"
                            + " is scaled to the interval, or to half of it for a loan that left. The chance is that of so many defaults or more if the PDs"
                            + " were right and defaults independent. Below 5%, the PDs look too low."));
            loans.portfolios().forEach((name, book) -> parts.add(render(Exhibits.of(name, loans, book))));
        });
        result.notBacktested()
                .forEach((name, reason) -> parts.add(Page.note(name + " is not backtested, as " + reason + ".")));
        return each(parts.stream());
    }

    /** As a section of the allowance's report. */
    public static DomContent inReport(Backtested result) {
        return Page.all(
                p(PURPOSE),
                of(result, false),
                result.findings().isEmpty()
                        ? null
                        : each(h3("What limits the review"), FindingTables.brief(FindingGroup.of(result.findings()))));
    }

    public static byte[] page(Optional<String> entity, Backtested result, List<InputFile> inputs) {
        Page page = new Page(
                        "Hindsight",
                        Page.subtitle(
                                entity,
                                (entity.isPresent() ? "outcomes" : "Outcomes") + " up to " + Words.date(result.date())))
                .lead(p(PURPOSE))
                .add("Estimates and outcomes", of(result, true));
        List<FindingGroup> groups = FindingGroup.of(result.findings());
        if (!groups.isEmpty()) {
            page.add("What needs attention", FindingTables.brief(groups));
        }
        if (!groups.isEmpty() || !inputs.isEmpty()) {
            page.appendix(
                    "Technical record", FindingTables.full(groups), inputs.isEmpty() ? null : DataUsed.of(inputs));
        }

        return page.bytes();
    }

    private static DomContent render(Exhibit exhibit) {
        List<String> header = exhibit.header();
        HtmlTable table = new HtmlTable("").labels(header.get(0)).figures(header.subList(1, header.size()));
        exhibit.rows().forEach(table::row);
        return each(h3(exhibit.title()), each(exhibit.sentences(), sentence -> p(sentence)), table.render());
    }

    private static DomContent lines(AtDate at) {
        List<String> estimators = at.estimates().stream().map(Estimate::name).toList();
        HtmlTable outcomes = new HtmlTable("What became of each part")
                .labels("Part")
                .figures("Open then", "Collected", "Written off", "Still open", "Recovered", "Loss so far");
        fill(outcomes, at, row -> cells(row.outcome())).total("Total", cells(at.outcome()));
        HtmlTable allowances = new HtmlTable("What each estimator would have provided")
                .labels("Part")
                .figures("Loss so far")
                .figures(estimators.stream().map(Exhibits::name).toList());
        fill(allowances, at, row -> {
                    List<Object> cells = new ArrayList<>(List.of(row.outcome().lost()));
                    estimators.forEach(
                            name -> cells.add(Optional.ofNullable(row.ecl().get(name))));
                    return cells;
                })
                .total(
                        "Total",
                        at.outcome().lost(),
                        at.estimates().stream().map(Estimate::ecl).toList());
        return each(outcomes.render(), allowances.render());
    }

    private static HtmlTable fill(HtmlTable table, AtDate at, Function<Row, List<?>> cells) {
        for (Row segment : at.segments()) {
            boolean named = at.segments().size() > 1 || !segment.segment().equals(Segment.ALL);
            if (named) {
                table.heading(segment.name());
            }
            at.lines().stream()
                    .filter(line -> line.segment().equals(segment.segment()))
                    .forEach(line -> table.row(line.name(), cells.apply(line)));
            if (at.segments().size() > 1) {
                table.subtotal("Total " + segment.name(), cells.apply(segment));
            }
        }
        return table;
    }

    private static List<Money> cells(Outcome outcome) {
        return List.of(
                outcome.gross(),
                outcome.collected(),
                outcome.writtenOff(),
                outcome.stillOpen(),
                outcome.recovered(),
                outcome.lost());
    }
}
