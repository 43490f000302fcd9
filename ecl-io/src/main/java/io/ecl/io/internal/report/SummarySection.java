package io.ecl.io.internal.report;

import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.p;
import static j2html.TagCreator.strong;

import io.ecl.core.Allowance;
import io.ecl.core.Finding;
import io.ecl.core.Money;
import io.ecl.core.Totals;
import io.ecl.general.instrument.PreInvestmentView;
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
import org.jspecify.annotations.Nullable;

/** The page that a finance director reads: the allowance by portfolio, and the findings that matter. */
final class SummarySection {
    private static final int MOST_FINDINGS = 4;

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
                                + " that could not be read or measured, with balances of at least "
                                + Words.money(allowance.rejectedGross()) + ".")),
                portfolios(allowance, before),
                movement.map(MovementTables::bridge).orElse(null),
                h3("What needs attention"),
                findings(findings));
    }

    private static DomContent portfolios(Allowance allowance, Optional<Comparatives> before) {
        Money zero = Money.zero(allowance.valuation().currency());
        Totals none = new Totals(0, zero, zero);
        Map<String, Totals> now = new LinkedHashMap<>();
        allowance.portfolios().stream()
                .filter(one -> !(one.measured() instanceof PreInvestmentView))
                .forEach(one -> now.put(one.name(), one.totals()));
        Map<String, Totals> then = before.map(Comparatives::totals).orElse(Map.of());
        then.keySet().forEach(name -> now.putIfAbsent(name, none));

        HtmlTable rows = new HtmlTable("The allowance by portfolio, " + zero.currency())
                .labels("Portfolio")
                .figures("Gross amount", "Allowance", "Coverage");
        before.map(Comparatives::date)
                .map(Words::shortDate)
                .ifPresent(date -> rows.figures("Allowance at " + date, "Coverage at " + date, "Change in allowance"));
        now.forEach((name, totals) -> rows.row(name, cells(totals, then.getOrDefault(name, none))));
        rows.total(
                "Total",
                cells(
                        now.values().stream().reduce(none, Totals::plus),
                        then.values().stream().reduce(none, Totals::plus)));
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

    private static List<@Nullable Object> cells(Totals now, Totals then) {
        return Arrays.<@Nullable Object>asList(
                now.gross(),
                now.ecl(),
                Words.share(now.ecl(), now.gross()),
                then.ecl(),
                Words.share(then.ecl(), then.gross()),
                now.ecl().minus(then.ecl()));
    }

    // However many there are, none of high priority is left to the appendix.
    private static DomContent findings(List<FindingGroup> all) {
        if (all.isEmpty()) {
            return p("The checks of the data and the methods found nothing.");
        }
        long high = all.stream()
                .filter(group -> group.severity() == Finding.Severity.HIGH)
                .count();
        List<FindingGroup> shown =
                all.stream().limit(Math.max(high, MOST_FINDINGS)).toList();
        int more = all.size() - shown.size();
        return each(
                FindingTables.brief(shown),
                Page.note("The last appendix gives the details"
                        + (more == 0 ? "." : ", and " + Words.count(more, "further finding") + ".")));
    }
}
