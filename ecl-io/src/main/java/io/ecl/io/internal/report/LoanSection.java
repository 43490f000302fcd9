package io.ecl.io.internal.report;

import static j2html.TagCreator.each;

import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Segment;
import io.ecl.core.Stage;
import io.ecl.general.BookProfile;
import io.ecl.io.internal.report.page.Axis;
import io.ecl.io.internal.report.page.Charts;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Page;
import io.ecl.io.internal.report.page.Words;
import j2html.tags.DomContent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A loan book: its stages, what they consist of, and its largest allowances. */
final class LoanSection {
    private static final Map<String, String> RULES = Map.ofEntries(
            Map.entry("days-past-due", "Arrears"),
            Map.entry("pd-test", "The PD has reached the policy's threshold"),
            Map.entry("downgrade", "Downgraded since origination"),
            Map.entry("watchlist", "On the watchlist"),
            Map.entry("covenant-breach", "In breach of a covenant"),
            Map.entry("forborne", "Forborne"),
            Map.entry("defaulted", "Flagged as in default"),
            Map.entry("default-rating", "Rated as in default"),
            Map.entry("probation", "Cured, and on probation"),
            Map.entry("contagion", "Another of the borrower's loans is in that stage"),
            Map.entry("override", "Set by hand"));

    private final BookProfile book;
    private final Currency currency;
    private final boolean undrawn;
    private final String coverage;

    LoanSection(BookProfile book, Currency currency) {
        this.book = book;
        this.currency = currency;
        undrawn = book.bySegment().stream()
                .anyMatch(part -> part.undrawn().amount().signum() != 0);
        coverage = undrawn ? "Loss rate" : "Coverage";
    }

    DomContent render() {
        return book.byStage().isEmpty()
                ? each()
                : Page.all(
                        stages(),
                        charts(),
                        split("segment", book.bySegment(), 2),
                        split("grade", book.byGrade(), 1),
                        split("days past due", book.byArrears(), 1),
                        reasons(),
                        largest());
    }

    private DomContent stages() {
        HtmlTable rows = new HtmlTable("The book by stage, before management adjustments, " + currency)
                .labels("Stage")
                .figures(
                        "Loans",
                        "Gross amount",
                        "Undrawn",
                        "Average 12-month PD",
                        "Average LGD",
                        "Average life, months",
                        "ECL",
                        coverage);
        for (BookProfile.StageRisk risk : book.byStage()) {
            BookProfile.Part sum = sum(book.bySegment(), risk.stage()::equals);
            rows.row(
                    "Stage " + risk.stage().number(),
                    sum.count(),
                    sum.gross(),
                    undrawn ? sum.undrawn() : null,
                    risk.pd12m(),
                    risk.lgd(),
                    risk.stage() == Stage.THREE ? null : Words.number(risk.months(), 1),
                    sum.ecl(),
                    covered(sum));
        }
        BookProfile.Part all = sum(book.bySegment(), stage -> true);
        return rows.total(
                        "Total",
                        all.count(),
                        all.gross(),
                        undrawn ? all.undrawn() : null,
                        null,
                        null,
                        null,
                        all.ecl(),
                        covered(all))
                .note("Averages are weighted by exposure and over the scenarios. The LGD is that of a default today."
                        + (undrawn
                                ? " In this section a loss rate is the ECL over the gross and undrawn amounts together."
                                : ""))
                .render();
    }

    private @Nullable DomContent charts() {
        Map<String, Double> gross = new LinkedHashMap<>();
        Map<String, Double> ecl = new LinkedHashMap<>();
        for (BookProfile.StageRisk risk : book.byStage()) {
            BookProfile.Part sum = sum(book.bySegment(), risk.stage()::equals);
            gross.put("Stage " + risk.stage().number(), sum.gross().amount().doubleValue());
            ecl.put("Stage " + risk.stage().number(), sum.ecl().amount().doubleValue());
        }
        return gross.size() < 2
                ? null
                : Page.pair(
                        Charts.columns("Where the loans are", "Stage", Axis.of("Gross amount, " + currency), gross),
                        Charts.columns("Where the expected loss is", "Stage", Axis.of("ECL, " + currency), ecl));
    }

    private @Nullable DomContent split(String by, List<BookProfile.Part> parts, int fewest) {
        Map<String, List<BookProfile.Part>> named = parts.stream()
                .collect(Collectors.groupingBy(BookProfile.Part::name, LinkedHashMap::new, Collectors.toList()));
        if (named.size() < fewest) {
            return null;
        }
        StageTable gross = StageTable.of(parts, BookProfile.Part::gross, currency);
        HtmlTable rows = new HtmlTable("Gross amount by " + by + " and stage, " + currency)
                .labels(Words.capital(by))
                .figures("Stage 1", "Stage 2", "Stage 3", "Total", "Undrawn", "ECL", coverage);
        named.forEach((name, own) -> rows.row(name, gross.cells(name), loss(sum(own, stage -> true))));
        return rows.total("Total", gross.totals(), loss(sum(parts, stage -> true)))
                .render();
    }

    /** The ECL covers what is undrawn too, so that stands beside it. */
    private List<@Nullable Object> loss(BookProfile.Part part) {
        return Arrays.<@Nullable Object>asList(undrawn ? part.undrawn() : null, part.ecl(), covered(part));
    }

    private static @Nullable Rate covered(BookProfile.Part part) {
        return Words.share(part.ecl(), part.gross().plus(part.undrawn()));
    }

    private DomContent reasons() {
        HtmlTable rows = new HtmlTable("Why loans are in stages 2 and 3, " + currency)
                .labels("Reason")
                .figures("Loans", "Gross amount", "Undrawn", "ECL", coverage);
        for (Stage stage : List.of(Stage.TWO, Stage.THREE)) {
            List<BookProfile.Part> parts = book.byRule().stream()
                    .filter(part -> part.stage() == stage)
                    .sorted(Comparator.comparing(BookProfile.Part::gross).reversed())
                    .toList();
            if (!parts.isEmpty()) {
                rows.heading("Stage " + stage.number());
                parts.forEach(part -> rows.row(
                        RULES.getOrDefault(part.name(), "The entity's rule \"" + part.name() + "\""),
                        part.count(),
                        part.gross(),
                        loss(part)));
                BookProfile.Part all = sum(parts, any -> true);
                rows.subtotal("All of stage " + stage.number(), all.count(), all.gross(), loss(all));
            }
        }
        return rows.note(
                        "A loan that meets several tests is counted once, under the first: arrears, then flags, then its PD and rating.")
                .render();
    }

    private DomContent largest() {
        HtmlTable rows = new HtmlTable("The largest allowances, " + currency)
                .labels("Loan", "Segment")
                .figures("Stage", "Gross amount", "12-month PD", "LGD", "ECL", "Share of the ECL");
        Money all = sum(book.bySegment(), stage -> true).ecl();
        book.largest()
                .forEach(loan -> rows.row(
                        loan.id(),
                        loan.segment().equals(Segment.ALL)
                                ? null
                                : loan.segment().name(),
                        loan.stage().number(),
                        loan.gross(),
                        loan.pd12m(),
                        loan.lgd(),
                        loan.ecl(),
                        Words.share(loan.ecl(), all)));
        return (undrawn
                        ? rows.note(
                                "A loan's ECL includes that of its undrawn amount, which is not in its gross amount.")
                        : rows)
                .render();
    }

    private BookProfile.Part sum(List<BookProfile.Part> parts, Predicate<Stage> stages) {
        Money zero = Money.zero(currency);
        return parts.stream()
                .filter(part -> stages.test(part.stage()))
                .reduce(
                        new BookProfile.Part("", Stage.ONE, 0, zero, zero, zero),
                        (one, next) -> new BookProfile.Part(
                                "",
                                next.stage(),
                                one.count() + next.count(),
                                one.gross().plus(next.gross()),
                                one.undrawn().plus(next.undrawn()),
                                one.ecl().plus(next.ecl())));
    }
}
