package io.ecl.io.internal.report;

import io.ecl.core.PortfolioResult;
import io.ecl.core.Rate;
import io.ecl.core.ResultKey;
import io.ecl.core.ResultValues;
import io.ecl.general.PdTest;
import io.ecl.general.Periods;
import io.ecl.general.Staging;
import io.ecl.general.instrument.CapLimits;
import io.ecl.general.instrument.Guarantee;
import io.ecl.io.internal.report.page.Words;
import io.ecl.matrix.MatrixResult;
import java.util.Optional;

/** Each portfolio's method in a paragraph that uses its own settings and cites the standard. */
final class Methods {
    private static final ResultKey<Staging> STAGING = ResultKey.of("staging", Staging.class);
    private static final ResultKey<Periods> PERIODS = ResultKey.of("periods", Periods.class);
    private static final ResultKey<Rate> MINIMUM_PD = ResultKey.of("minimum-pd", Rate.class);
    private static final String SUM =
            " The loss is the probability of default (PD) times the loss given default (LGD) times"
                    + " the exposure, month by month, discounted at the effective interest rate.";

    private Methods() {}

    static String measurement(PortfolioResult portfolio) {
        if (portfolio.measured() instanceof MatrixResult matrix) {
            return MatrixMethod.of(portfolio, matrix);
        }
        return switch (portfolio.measured().method()) {
            case "general" -> loans(portfolio);
            case "deposits" ->
                "Cash and deposits are measured under the general approach (IFRS 9.5.5.3 to 5.5.5), from the bank's risk"
                        + " over the days for which the money is tied up." + SUM;
            case "inter-company" ->
                "Loans to group companies are measured under the general approach, over the time that the borrower would"
                        + " need to repay (IFRS 9.5.5.19). Where a parent supports the borrower, the borrower's risk is moved"
                        + " towards the parent's." + SUM;
            case "guarantees" ->
                "A financial guarantee is carried at the higher of its expected credit loss and its initial value less"
                        + " straight-line amortisation (IFRS 9.4.2.1(c)). The loss is what the guarantor expects to pay if the"
                        + " debtor defaults (B5.5.32), discounted. A guarantee's cap limits "
                        + (portfolio
                                        .typedAssumptions()
                                        .get(Guarantee.CAP_LIMITS)
                                        .equals(Optional.of(CapLimits.PAYOUT))
                                ? "what each default pays."
                                : "its expected loss.");
            case "individual" ->
                "These assets are credit-impaired, and are assessed one by one. The loss is the gross carrying amount less"
                        + " the expected recoveries, discounted at the effective interest rate (IFRS 9.B5.5.33) and weighted"
                        + " by the probability of each outcome.";
            case "purchased-impaired" ->
                "These assets were credit-impaired when bought. The allowance is only the change in lifetime expected losses"
                        + " since then, at the credit-adjusted effective interest rate, and is negative for a gain (IFRS"
                        + " 9.5.5.13 and 5.5.14).";
            case "pre-investment" ->
                "This shows the allowance that a proposed investment would need at each rating, LGD and stage. Nothing is"
                        + " held yet, so it adds nothing to the allowance.";
            default ->
                "This portfolio is measured by the entity's own method, \""
                        + portfolio.measured().method() + "\". The last appendix lists the settings that it records.";
        };
    }

    private static String loans(PortfolioResult portfolio) {
        ResultValues assumed = portfolio.typedAssumptions();
        Settings settings = new Settings(assumed);
        StringBuilder words =
                new StringBuilder("Loans are measured under the general approach: losses from defaults in the"
                        + " next 12 months in stage 1, and over the whole remaining life in stages 2 and 3 (IFRS 9.5.5.3 to 5.5.5)."
                        + " The loss is the probability of default (PD) times the loss given default (LGD) times the exposure, summed "
                        + assumed.get(PERIODS)
                                .map(periods -> periods == Periods.MONTHLY
                                        ? "month by month"
                                        : "in " + Words.spaced(periods) + " steps")
                                .orElse("by period")
                        + " and discounted at the effective interest rate (B5.5.44).");
        assumed.get(MINIMUM_PD)
                .filter(floor -> floor.fraction() > 0)
                .ifPresent(floor -> words.append(" No PD is below " + Words.percent(floor) + " a year."));
        if (settings.has("pd-by-arrears")) {
            words.append(" Arrears raise a loan's PD.");
        }
        settings.single("lgd", Rate.class).ifPresent(lgd -> words.append(" The LGD is " + Words.percent(lgd) + "."));
        if (settings.has("lgd", "haircut")) {
            words.append(" A secured loan's LGD comes from its collateral (B5.5.55)")
                    .append(settings.only(Rate.class, "lgd", "haircut")
                            .map(haircut -> ", after a haircut of " + Words.percent(haircut))
                            .orElse(""))
                    .append(settings.only(Rate.class, "lgd", "floor")
                            .filter(floor -> floor.fraction() > 0)
                            .map(floor -> ", and is at least " + Words.percent(floor))
                            .orElse(""))
                    .append('.');
        }
        if (settings.has("lgd-in-default")) {
            words.append(" The LGD of a loan in default depends on how long it has been there.");
        }
        return words.toString();
    }

    /** When an exposure changes stage; empty for a method with no staging. */
    static Optional<String> staging(PortfolioResult portfolio) {
        return portfolio.typedAssumptions().get(STAGING).map(Methods::staging);
    }

    private static String staging(Staging staging) {
        PdTest test = staging.pdTest();
        StringBuilder words =
                new StringBuilder("Credit risk has increased significantly (stage 2, IFRS 9.5.5.9 to 5.5.11)"
                        + " when an exposure is " + staging.stage2Days()
                        + " days or more past due; is on the watchlist, forborne or in"
                        + " breach of a covenant; ");
        staging.downgradeNotches()
                .ifPresent(notches -> words.append(
                        "has been downgraded by " + notches + (notches == 1 ? " notch" : " notches") + " or more; "));
        test.absolute().ifPresent(limit -> words.append("has a yearly PD of " + Words.percent(limit) + " or more; "));
        words.append("or has a yearly PD over its remaining life that is at least " + Words.brief(test.multiple())
                + " times that expected at origination" + (test.either() ? " or " : " and ")
                + Words.brief(100 * test.difference().fraction()) + " percentage points above it.");
        if (staging.lowCreditRisk().isPresent()) {
            words.append(" Exposures with low credit risk are exempt from the tests of PD and rating (5.5.10).");
        }
        words.append(" It is credit-impaired (stage 3) at " + staging.stage3Days()
                + " days past due, or when flagged or rated as in default (B5.5.37).");
        if (!staging.rules().isEmpty()) {
            words.append(" The entity adds " + Words.count(staging.rules().size(), "rule") + " of its own.");
        }
        if (staging.stage2ProbationMonths() > 0) {
            words.append(" A cured exposure stays in stage 2 for "
                    + Words.count(staging.stage2ProbationMonths(), "month") + ".");
        }
        if (staging.stage3ProbationMonths() > 0) {
            words.append(" A cured default stays in stage 3 for "
                    + Words.count(staging.stage3ProbationMonths(), "month") + ".");
        }
        staging.contagionFrom()
                .ifPresent(stage -> words.append(" From stage " + stage.number()
                        + " on, a borrower's worst stage applies to all its exposures."));
        return words.toString();
    }
}
