package io.ecl.io.internal.report;

import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.p;
import static j2html.TagCreator.strong;

import io.ecl.core.Allowance;
import io.ecl.core.Finding;
import io.ecl.core.Money;
import io.ecl.general.instrument.PreInvestmentView;
import io.ecl.io.FindingGroup;
import io.ecl.io.internal.report.page.FindingTables;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Page;
import io.ecl.io.internal.report.page.Words;
import j2html.tags.DomContent;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The page that a finance director reads: the allowance by portfolio, and the findings that matter. */
final class SummarySection {
    private static final int MOST_FINDINGS = 4;

    private SummarySection() {}

    static DomContent of(Allowance allowance, List<FindingGroup> findings) {
        return Page.all(
                Page.headline(Words.money(allowance.total())),
                p("is the loss allowance at " + Words.date(allowance.valuation().date()) + "."),
                allowance.rejectedCount() == 0
                        ? null
                        : p(strong("It does not cover " + Words.count(allowance.rejectedCount(), "row")
                                + " that could not be read or measured, with balances of at least "
                                + Words.money(allowance.rejectedGross()) + ".")),
                portfolios(allowance),
                h3("What needs attention"),
                findings(findings));
    }

    private static DomContent portfolios(Allowance allowance) {
        boolean adjusted = allowance.portfolios().stream()
                .anyMatch(one -> !one.modelledEcl().equals(one.totals().ecl()));
        HtmlTable rows = new HtmlTable(
                        "The allowance by portfolio, " + allowance.valuation().currency())
                .labels("Portfolio")
                .figures("Gross amount", "Modelled ECL", "Management adjustments", "Allowance", "Coverage");
        allowance.portfolios().stream()
                .filter(one -> !(one.measured() instanceof PreInvestmentView))
                .forEach(one -> rows.row(
                        one.name(),
                        cells(
                                one.totals().gross(),
                                one.modelledEcl(),
                                one.totals().ecl(),
                                adjusted)));
        return rows.total("Total", cells(allowance.gross(), allowance.modelledEcl(), allowance.total(), adjusted))
                .render();
    }

    private static List<@Nullable Object> cells(Money gross, Money modelled, Money ecl, boolean adjusted) {
        return Arrays.<@Nullable Object>asList(
                gross, adjusted ? modelled : null, adjusted ? ecl.minus(modelled) : null, ecl, Words.share(ecl, gross));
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
