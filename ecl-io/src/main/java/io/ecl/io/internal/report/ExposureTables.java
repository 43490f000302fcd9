package io.ecl.io.internal.report;

import io.ecl.core.Money;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Totals;
import io.ecl.core.Valuation;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Words;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One portfolio's credit risk exposure in the reporting currency: by grade and stage (IFRS 7.35M), or by age (35N). */
final class ExposureTables {
    static final String ADJUSTMENTS = "Management adjustments";
    static final String EXCESS = "Excess of the prudential provision";
    static final String THROUGH_OCI =
            "carried at fair value through other comprehensive income (OCI), so the allowance is held in OCI and does not reduce the carrying amount (IFRS 7.16A).";

    private final Held held;
    private final String when;
    private final Money zero;

    ExposureTables(PortfolioResult portfolio, Valuation valuation) {
        this(Held.of(portfolio, valuation), "");
    }

    /** {@code when} follows the name in each caption. */
    ExposureTables(Held held, String when) {
        this.held = held;
        this.when = when;
        zero = Money.zero(held.totals.ecl().currency());
    }

    List<HtmlTable> tables() {
        if (!held.staged) {
            return List.of(noted(unstaged()));
        } else if (held.booking.isGuarantees()) {
            return List.of(ofWhich(promises("", withUnstaged(held.allowance.totals(), held.totals.ecl()))));
        }
        HtmlTable drawn = noted(assets());
        return held.nominal.names().isEmpty() && held.undrawn.names().isEmpty()
                ? List.of(drawn)
                : List.of(drawn, promises(": undrawn commitments", held.undrawn.totals()));
    }

    private HtmlTable unstaged() {
        Map<String, Totals> parts = new LinkedHashMap<>(held.byAge);
        Map<String, Money> added = new LinkedHashMap<>(held.added);
        added.values().removeIf(zero::equals);
        if (!held.isMatrix() && !added.isEmpty()) {
            parts.put(
                    "As modelled",
                    new Totals(
                            0, held.totals.gross(), added.values().stream().reduce(held.totals.ecl(), Money::minus)));
        }
        added.forEach((name, ecl) -> parts.put(name, new Totals(0, zero, ecl)));
        HtmlTable rows = new HtmlTable(
                        caption(held.isMatrix() ? ": provision matrix" : "", held.isMatrix() ? "35N" : "35M"))
                .labels(held.isMatrix() ? "Days past due" : "")
                .figures("Gross carrying amount", "Expected loss rate", "Loss allowance");
        if (!held.booking.throughOci()) {
            rows.figures("Net amount");
        }
        Function<Totals, List<@Nullable Object>> cells = part -> Arrays.<@Nullable Object>asList(
                part.gross(),
                Words.share(part.ecl(), part.gross()),
                part.ecl(),
                part.gross().minus(part.ecl()));
        parts.forEach((name, part) -> rows.row(name, cells.apply(part)));
        return rows.total("Total", cells.apply(held.totals));
    }

    private HtmlTable assets() {
        List<Money> gross = withUnstaged(held.gross.totals(), held.totals.gross());
        List<Money> allowance = less(withUnstaged(held.allowance.totals(), held.totals.ecl()), held.undrawn.totals());
        HtmlTable rows = graded("", held.gross);
        if (held.booking.throughOci()) {
            rows.total("Gross carrying amount", gross).subtotal("Loss allowance, held in OCI", allowance);
        } else {
            rows.subtotal("Gross carrying amount", gross)
                    .subtotal(
                            "Loss allowance",
                            allowance.stream().map(zero::minus).toList())
                    .total("Net amount", less(gross, allowance));
        }
        if (!held.gross.total().equals(held.totals.gross())
                || !held.allowance.total().equals(held.totals.ecl())) {
            rows.note("The total includes items that have no stage.");
        }
        return ofWhich(rows);
    }

    private HtmlTable ofWhich(HtmlTable rows) {
        held.added.forEach((name, amount) -> {
            String label = name.toLowerCase(Locale.ROOT) + " in the "
                    + (held.booking.isGuarantees() ? "provision" : "allowance");
            if (held.addedByStage.names().contains(name)) {
                rows.row(Words.capital(label), withUnstaged(held.addedByStage.cells(name), amount));
            } else if (!amount.equals(zero)) {
                rows.row(Words.capital(label), null, null, null, amount);
            }
        });
        return rows;
    }

    private HtmlTable noted(HtmlTable rows) {
        return held.booking.throughOci() ? rows.note("These assets are " + THROUGH_OCI) : rows;
    }

    private HtmlTable promises(String what, List<Money> provision) {
        HtmlTable rows = graded(what, held.nominal);
        if (!held.nominal.names().isEmpty()) {
            rows.total("Nominal amount", held.nominal.totals());
        } else if (!when.isEmpty()) {
            rows.note("That close recorded no nominal amounts.");
        }
        return rows.subtotal("Provision", provision);
    }

    private HtmlTable graded(String what, StageTable grades) {
        HtmlTable rows = new HtmlTable(caption(what + " by grade", "35M"))
                .labels("Grade")
                .figures("Stage 1: 12-month ECL", "Stage 2: lifetime ECL", "Stage 3: credit-impaired", "Total");
        grades.names().forEach(name -> rows.row(name, grades.cells(name)));
        return rows;
    }

    private String caption(String what, String paragraph) {
        return held.name + what + when + " (" + paragraph + "), " + zero.currency();
    }

    /** The stages' cells, and then the whole portfolio's amount. */
    private static List<Money> withUnstaged(List<Money> cells, Money whole) {
        return Stream.concat(cells.stream().limit(StageTable.STAGES.size()), Stream.of(whole))
                .toList();
    }

    private static List<Money> less(List<Money> cells, List<Money> parts) {
        return IntStream.range(0, cells.size())
                .mapToObj(i -> cells.get(i).minus(parts.get(i)))
                .toList();
    }
}
