package io.ecl.io.internal.report;

import io.ecl.core.DetailedFinding;
import io.ecl.core.FindingCode;
import io.ecl.core.Money;
import io.ecl.core.PortfolioResult;
import io.ecl.core.ResultKey;
import io.ecl.general.PdTest;
import io.ecl.general.Staging;
import io.ecl.general.instrument.CreditInstrument;
import io.ecl.general.instrument.MeasuredInstruments;
import io.ecl.io.internal.report.page.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The staging policy, and where a portfolio's stages did not come from it. */
final class StagingWords {
    private static final ResultKey<Staging> STAGING = ResultKey.of("staging", Staging.class);
    private static final Map<FindingCode, String> SKIPPED = new EnumMap<>(Map.of(
            FindingCode.NO_ARREARS_DATA, "The tests of arrears were not applied to %s with no days past due on record.",
            FindingCode.NO_ORIGINATION_RISK,
                    "The PD was not compared with that at origination for %s with none on record.",
            FindingCode.NO_RATINGS_TO_COMPARE, "The test for a downgrade was not applied to %s without both ratings.",
            FindingCode.NO_BORROWER, "The borrower's worst stage was not applied to %s with no borrower named.",
            FindingCode.NO_PREVIOUS_STAGE, "Probation was not applied to %s with no previous stage.",
            FindingCode.NO_MONTHS_SINCE_CURE, "Probation could not be timed for %s with no months since the cure.",
            FindingCode.PROBATION_CUT_SHORT, "Probation was cut short for %s.",
            FindingCode.FIRST_SEEN_NOT_NEW, "The risk when first measured stands in for that at origination for %s.",
            FindingCode.STAGE_NOT_ASSESSED,
                    "Stage 1 was assumed for %s with no assessment and no risk at origination."));

    private StagingWords() {}

    /** When an exposure changes stage; empty for a method with no staging. */
    static Optional<String> policy(PortfolioResult portfolio) {
        return portfolio.typedAssumptions().get(STAGING).map(StagingWords::policy);
    }

    /** The stages that were set by hand, and the tests that the data did not allow; empty if there are none. */
    static Optional<String> exceptions(PortfolioResult portfolio) {
        List<String> words = new ArrayList<>();
        portfolio.typedAssumptions().get(STAGING).ifPresent(staging -> {
            long stated = portfolio.measured() instanceof MeasuredInstruments run
                    ? run.results().stream()
                            .filter(result -> result.instrument() instanceof CreditInstrument item
                                    && item.stage().isPresent()
                                    && !staging.overrides().containsKey(item.id()))
                            .count()
                    : 0;
            if (stated > 0) {
                words.add("In place of these tests, the entity itself assessed the stage of "
                        + Words.count(stated, "item") + ".");
            }
            if (!staging.overrides().isEmpty()) {
                words.add("Management overrode these tests and set the stage of "
                        + Words.count(staging.overrides().size(), "exposure") + " by hand.");
            }
            SKIPPED.forEach((code, sentence) ->
                    concerned(portfolio, code).ifPresent(what -> words.add(sentence.replace("%s", what))));
        });
        return words.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", words));
    }

    private static Optional<String> concerned(PortfolioResult portfolio, FindingCode code) {
        List<Optional<Money>> stakes = portfolio.detailedFindings().stream()
                .filter(one -> one.finding().code().equals(code.code()))
                .map(DetailedFinding::grossAtStake)
                .toList();
        return stakes.contains(Optional.<Money>empty())
                ? Optional.of("some exposures")
                : stakes.stream()
                        .flatMap(Optional::stream)
                        .reduce(Money::plus)
                        .map(gross ->
                                gross.amount().signum() == 0 ? "some exposures" : "balances of " + Words.money(gross));
    }

    private static String policy(Staging staging) {
        PdTest test = staging.pdTest();
        String points = Words.brief(100 * test.difference().fraction());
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
                + points + (points.equals("1") ? " percentage point" : " percentage points") + " above it.");
        if (staging.lowCreditRisk().isPresent()) {
            words.append(" Exposures with low credit risk are exempt from the tests of PD and rating (5.5.10).");
        }
        words.append(" An exposure is credit-impaired (stage 3) at " + staging.stage3Days()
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
