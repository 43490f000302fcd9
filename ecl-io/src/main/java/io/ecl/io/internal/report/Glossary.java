package io.ecl.io.internal.report;

import io.ecl.core.Allowance;
import io.ecl.core.PortfolioResult;
import io.ecl.fli.MacroWorkings;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.matrix.MatrixResult;
import io.ecl.matrix.ProvisionMatrix;
import j2html.tags.DomContent;
import java.util.function.Predicate;

/** The terms that a report uses. */
final class Glossary {
    private Glossary() {}

    /** Leaves out the terms of methods that the allowance does not use. */
    static DomContent of(Allowance allowance) {
        HtmlTable terms = new HtmlTable("")
                .labels("Term", "Meaning")
                .row(
                        "Allowance",
                        "The expected credit loss that is booked, with any management adjustments. It includes provisions for guarantees and undrawn commitments.")
                .row(
                        "At stake",
                        "The amount that rests on a doubtful point. It is not the size of an error, and amounts overlap, so they should not be added up.")
                .row("Coverage", "The allowance as a share of the gross amount, leaving out provisions.")
                .row("ECL", "Expected credit loss: the shortfall in cash, weighted by its probability.")
                .row("Gross amount", "What is owed, before the allowance.")
                .row("LGD", "Loss given default: the share of an amount in default that is lost in the end.")
                .row(
                        "Management adjustment",
                        "An amount that is added to the model's result, or taken from it, for a stated reason.")
                .row("PD", "Probability of default.")
                .row(
                        "Priority",
                        "High: the figures may be wrong, so settle it before they are booked. Medium: a judgement or a weakness that needs a reason on file. Low: for the record.");
        if (any(allowance, portfolio -> portfolio.measured() instanceof MatrixResult)) {
            terms.row(
                    "Provision matrix", "A loss rate for each bucket of days past due, applied to the balances in it.");
        }
        if (any(
                allowance,
                portfolio -> portfolio.typedWorkings().get(MacroWorkings.FITS).isPresent())) {
            terms.row(
                    "R² and t",
                    "R² is the share of the past movement in losses that a driver explains. t is an estimate over its standard error: the larger it is, the less likely the link is chance.");
        }
        if (any(
                allowance,
                portfolio -> portfolio
                        .typedAssumptions()
                        .get(ProvisionMatrix.SOVEREIGN_FLOOR)
                        .isPresent())) {
            terms.row("Sovereign floor", "A country's own loss rate, below which its customers' rates do not go.");
        }
        if (any(allowance, portfolio -> !portfolio.byStage().isEmpty())) {
            terms.row(
                            "Stage 1",
                            "Credit risk has not increased significantly. The allowance covers defaults in the next 12 months.")
                    .row(
                            "Stage 2",
                            "Credit risk has increased significantly. The allowance covers defaults over the whole life.")
                    .row("Stage 3", "Credit-impaired. The allowance is the loss expected from the default.");
        }
        return terms.render();
    }

    private static boolean any(Allowance allowance, Predicate<PortfolioResult> test) {
        return allowance.portfolios().stream().anyMatch(test);
    }
}
