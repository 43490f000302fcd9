package io.ecl.io.internal.report;

import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.p;
import static j2html.TagCreator.strong;

import io.ecl.core.Allowance;
import io.ecl.core.Finding;
import io.ecl.core.FindingCode;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.io.FindingGroup;
import io.ecl.io.internal.report.page.FindingTables;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Page;
import io.ecl.io.internal.report.page.Words;
import j2html.tags.DomContent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The page that a finance director reads: the allowance by portfolio, and the findings that matter. */
final class SummarySection {
    private static final int MOST_FINDINGS = 4;
    private static final Set<String> ADDED = Set.of(
            FindingCode.REGULATORY_EXCESS_IN_ALLOWANCE.code(),
            FindingCode.LARGE_POST_MODEL_ADJUSTMENT.code(),
            FindingCode.POST_MODEL_ADJUSTMENT_EXPIRED.code());

    private SummarySection() {}

    static DomContent of(Allowance allowance, Optional<Comparatives> before, List<FindingGroup> findings) {
        Optional<MovementTables> movement = MovementTables.of(allowance);
        return Page.all(
                Page.headline(Words.money(allowance.total())),
                p("is the loss allowance"
                        + allowance.entity().map(entity -> " of " + entity).orElse("") + " at "
                        + Words.date(allowance.valuation().date()) + "."
                        + movement.map(moved -> " " + moved.change()).orElse("")),
                allowance.rejectedCount() == 0
                        ? null
                        : p(strong("It does not cover " + Words.count(allowance.rejectedCount(), "row")
                                + " that could not be read or measured, with "
                                + (allowance.rejectedGross().amount().signum() == 0
                                        ? "no known balance"
                                        : "balances of at least " + Words.money(allowance.rejectedGross()))
                                + ".")),
                portfolios(allowance, before),
                movement.map(MovementTables::bridge).orElse(null),
                h3("What needs attention"),
                findings(findings));
    }

    private static DomContent portfolios(Allowance allowance, Optional<Comparatives> before) {
        Money zero = Money.zero(allowance.valuation().currency());
        Sums none = new Sums(zero, zero, zero);
        List<Held> held = AccountsNote.held(allowance).stream()
                .map(one -> Held.of(one, allowance.valuation()))
                .toList();
        Map<String, Sums> now = new LinkedHashMap<>();
        held.forEach(one -> now.put(one.name, Sums.of(one)));
        Map<String, Sums> then = new LinkedHashMap<>();
        before.ifPresent(close -> close.portfolios().forEach((name, one) -> then.put(name, Sums.of(one))));
        then.keySet().forEach(name -> now.putIfAbsent(name, none));
        boolean provisions = Stream.concat(now.values().stream(), then.values().stream())
                .anyMatch(sums -> !sums.provisions().equals(zero));

        HtmlTable rows = new HtmlTable("The allowance by portfolio, " + zero.currency())
                .labels("Portfolio")
                .figures("Gross amount", "Allowance", "Of which provisions", "Coverage");
        before.map(Comparatives::date)
                .map(Words::shortDate)
                .ifPresent(date -> rows.figures("Allowance at " + date, "Coverage at " + date, "Change in allowance"));
        now.forEach((name, sums) -> rows.row(name, cells(sums, then.getOrDefault(name, none), provisions)));
        rows.total(
                "Total",
                cells(
                        now.values().stream().reduce(none, Sums::plus),
                        then.values().stream().reduce(none, Sums::plus),
                        provisions));
        if (provisions) {
            rows.note(
                    "Provisions are for guarantees and undrawn commitments, which have no gross amount, so coverage leaves them out.");
        }
        List<String> throughOci = held.stream()
                .filter(one -> one.booking.throughOci())
                .map(one -> one.name)
                .toList();
        if (!throughOci.isEmpty()) {
            rows.note("The assets of " + Words.list(throughOci) + " are " + ExposureTables.THROUGH_OCI);
        }

        Money excess = allowance.total().minus(allowance.modelledEcl()).minus(allowance.postModelAdjustment());
        if (!allowance.postModelAdjustment().equals(zero)) {
            rows.note("The allowance includes management adjustments of " + Words.money(allowance.postModelAdjustment())
                    + ".");
        }
        if (!excess.equals(zero)) {
            rows.note("The allowance includes an excess of the prudential provision of " + Words.money(excess) + ".");
        }
        return rows.render();
    }

    private record Sums(Money gross, Money ecl, Money provisions) {
        static Sums of(Held held) {
            return new Sums(held.totals.gross(), held.totals.ecl(), held.provisions());
        }

        Sums plus(Sums other) {
            return new Sums(gross.plus(other.gross), ecl.plus(other.ecl), provisions.plus(other.provisions));
        }

        @Nullable
        Rate coverage() {
            return Words.share(ecl.minus(provisions), gross);
        }
    }

    private static List<@Nullable Object> cells(Sums now, Sums then, boolean provisions) {
        return Arrays.<@Nullable Object>asList(
                now.gross(),
                now.ecl(),
                provisions ? now.provisions() : null,
                now.coverage(),
                then.ecl(),
                then.coverage(),
                now.ecl().minus(then.ecl()));
    }

    private static DomContent findings(List<FindingGroup> all) {
        if (all.isEmpty()) {
            return p("The checks of the data and the methods found nothing.");
        }
        // However many there are, none of high priority is left to the appendix, and none about an amount added to the
        // model's.
        List<FindingGroup> shown = IntStream.range(0, all.size())
                .filter(i -> i < MOST_FINDINGS
                        || all.get(i).severity() == Finding.Severity.HIGH
                        || ADDED.contains(all.get(i).code()))
                .mapToObj(all::get)
                .toList();

        int more = all.size() - shown.size();
        return each(
                FindingTables.brief(shown),
                Page.note("The last appendix gives the details"
                        + (more == 0 ? "." : ", and " + Words.count(more, "further finding") + ".")));
    }
}
