package io.ecl.general.internal.staging;

import io.ecl.core.Stage;
import io.ecl.core.internal.Brief;
import io.ecl.core.internal.Models;
import io.ecl.general.GeneralApproach;
import io.ecl.general.LoanRisk;
import io.ecl.general.StageOverride;
import io.ecl.general.StageTrigger;
import io.ecl.general.Staging;
import io.ecl.general.StagingRule;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.book.LoanRow;
import io.ecl.general.pd.RatingScale;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Applies a staging policy: its rules, then probation, contagion and overrides. */
public final class Stager {
    private static final String ARREARS = "days-past-due";
    private static final LoanField.Group MARKS = LoanField.Group.of(
            LoanField.DEFAULTED, LoanField.RATING, LoanField.WATCHLIST, LoanField.COVENANT_BREACH, LoanField.FORBORNE);
    private static final Decision UNCHANGED = new Decision(Stage.ONE, Stage.ONE, List.of());

    /**
     * A loan's stage and every trigger behind it.
     *
     * @param stageByRules without probation and contagion
     */
    public record Decision(Stage stage, Stage stageByRules, List<StageTrigger> triggers) {
        /** As a sensitivity has it. */
        public Decision under(Brief brief) {
            return brief.stage(stage) == stage ? this : new Decision(brief.stage(stage), stageByRules, triggers);
        }

        public boolean isStage2ByArrearsWithUnchangedPd() {
            return stage == Stage.TWO
                    && has(ARREARS)
                    && !has("pd-test")
                    && !has("downgrade")
                    && !has("low-credit-risk");
        }

        private boolean has(String rule) {
            for (StageTrigger trigger : triggers) {
                if (trigger.rule().equals(rule)) {
                    return true;
                }
            }
            return false;
        }
    }

    /** The loan that sets a borrower's stage. */
    public record Source(Stage stage, String id) {
        /** Ties go by id, so that the book's order cannot matter. */
        public Source worse(Source other) {
            int order = stage.compareTo(other.stage);
            return order > 0 || (order == 0 && id.compareTo(other.id) <= 0) ? this : other;
        }
    }

    private final Staging policy;
    private final RatingScale scale;
    private final boolean scaleIsAssumed;
    private final boolean anyOverrides;
    private final boolean anyRules;

    public Stager(GeneralApproach approach) {
        policy = approach.staging();
        scale = scaleOf(approach);
        anyOverrides = !policy.overrides().isEmpty();
        anyRules = !policy.rules().isEmpty();
        scaleIsAssumed =
                approach.ratingCurves().isEmpty() && approach.ratingScale().isEmpty();
    }

    /** The scale for notches and default states. */
    public static RatingScale scaleOf(GeneralApproach approach) {
        return approach.ratingScale()
                .or(() -> approach.ratingCurves().map(RatingScale::from))
                .orElseGet(RatingScale::agency);
    }

    public Decision decide(Risk risk, Map<String, Source> borrowers) {
        LoanRow loan = risk.loan();
        List<StageTrigger> fired = new ArrayList<>();
        backstops(loan, fired);
        Optional<StageTrigger> risen = risk.test(policy.pdTest());
        if (risen.isPresent()) {
            fired.add(unlessLowRisk(risen.get(), risk));
        }
        if (policy.downgradeNotches().isPresent()) {
            downgrade(loan, policy.downgradeNotches().getAsInt())
                    .ifPresent(trigger -> fired.add(unlessLowRisk(trigger, risk)));
        }
        if (anyRules) {
            ownRules(risk, fired);
        }
        boolean alone = !loan.has(LoanField.PREVIOUS_STAGE) && borrowers.isEmpty() && !anyOverrides;
        return alone && fired.isEmpty() ? UNCHANGED : conclude(loan, fired, borrowers);
    }

    private void ownRules(Risk risk, List<StageTrigger> fired) {
        LoanRisk seen = risk.forRules(scale);
        for (StagingRule rule : policy.rules()) {
            Models.askAbout(
                            "staging rule",
                            rule,
                            risk.loan().id(),
                            () -> Objects.requireNonNull(rule.test(seen), "it returned null; return Optional.empty()"))
                    .ifPresent(fired::add);
        }
    }

    private Decision conclude(LoanRow loan, List<StageTrigger> fired, Map<String, Source> borrowers) {
        Stage byRules = latest(fired);
        // With no count of the months, it would never end.
        int served = (int) loan.number(LoanField.MONTHS_SINCE_CURE, Integer.MAX_VALUE);
        Stage held = probation(policy, loan.get(LoanField.PREVIOUS_STAGE, Stage.ONE), served);
        if (held.compareTo(byRules) > 0) {
            int needed = held == Stage.THREE ? policy.stage3ProbationMonths() : policy.stage2ProbationMonths();
            fired.add(StageTrigger.of("probation", held, served + " of " + needed + " months served"));
        }
        Source source = loan.has(LoanField.BORROWER) ? borrowers.get(loan.get(LoanField.BORROWER)) : null;
        if (source != null
                && source.stage().compareTo(latest(fired)) > 0
                && !source.id().equals(loan.id())) {
            fired.add(StageTrigger.of(
                    "contagion",
                    source.stage(),
                    "the borrower's '" + source.id() + "' is in stage "
                            + source.stage().number()));
        }
        Stage stage = latest(fired);
        StageOverride override = anyOverrides ? policy.overrides().get(loan.id()) : null;
        if (override != null) {
            fired.add(StageTrigger.of(
                    "override",
                    override.stage(),
                    "from stage " + stage.number() + " to " + override.stage().number() + ", " + override.reason()));
            stage = override.stage();
            byRules = stage;
        }
        return new Decision(stage, byRules, fired);
    }

    /** Lenders' own scales often run from A to G, so where no table says otherwise, a D with a PD is a grade. */
    public boolean isPerformingGradeD(LoanRow loan) {
        return scaleIsAssumed && loan.isRatedD() && loan.number(LoanField.PD_12M, 1) < 1;
    }

    private static Stage latest(List<StageTrigger> triggers) {
        Stage stage = Stage.ONE;
        for (int i = 0; i < triggers.size(); i++) {
            Stage asked = triggers.get(i).stage();
            stage = asked.number() > stage.number() ? asked : stage;
        }
        return stage;
    }

    static Stage probation(Staging policy, Stage previous, int served) {
        if (previous == Stage.THREE && served < policy.stage3ProbationMonths()) {
            return Stage.THREE;
        }
        return previous != Stage.ONE && served < policy.stage2ProbationMonths() ? Stage.TWO : Stage.ONE;
    }

    private void backstops(LoanRow loan, List<StageTrigger> fired) {
        int days = (int) loan.number(LoanField.DAYS_PAST_DUE, 0);
        if (days >= policy.stage2Days()) {
            boolean impaired = days >= policy.stage3Days();
            fired.add(StageTrigger.of(
                    ARREARS,
                    impaired ? Stage.THREE : Stage.TWO,
                    days + " is at least " + (impaired ? policy.stage3Days() : policy.stage2Days())));
        }
        if (loan.mayHave(MARKS)) {
            marks(loan, fired);
        }
    }

    private void marks(LoanRow loan, List<StageTrigger> fired) {
        flag(loan, LoanField.DEFAULTED, "defaulted", Stage.THREE, fired);
        String rating = loan.find(LoanField.RATING);
        if (rating != null && scale.isDefault(rating) && !isPerformingGradeD(loan)) {
            fired.add(StageTrigger.of("default-rating", Stage.THREE, "rated " + rating));
        }
        flag(loan, LoanField.WATCHLIST, "watchlist", Stage.TWO, fired);
        flag(loan, LoanField.COVENANT_BREACH, "covenant-breach", Stage.TWO, fired);
        flag(loan, LoanField.FORBORNE, "forborne", Stage.TWO, fired);
    }

    private static void flag(
            LoanRow loan, LoanField<Boolean> flag, String name, Stage stage, List<StageTrigger> fired) {
        if (loan.number(flag) == 1) {
            fired.add(StageTrigger.of(name, stage, "flagged"));
        }
    }

    private Optional<StageTrigger> downgrade(LoanRow loan, int limit) {
        String from = loan.find(LoanField.RATING_ORIGINATION);
        String to = loan.find(LoanField.RATING);
        int notches = from == null || to == null ? 0 : scale.notches(from, to);
        return notches < limit
                ? Optional.empty()
                : Optional.of(StageTrigger.of(
                        "downgrade",
                        Stage.TWO,
                        from + " to " + to + " is " + notches + (notches == 1 ? " notch" : " notches")));
    }

    private StageTrigger unlessLowRisk(StageTrigger trigger, Risk risk) {
        return policy.lowCreditRisk()
                        .filter(rule -> Models.askAbout(
                                "low-credit-risk rule",
                                rule,
                                risk.loan().id(),
                                () -> rule.applies(risk.forRules(scale))))
                        .isPresent()
                ? StageTrigger.of("low-credit-risk", Stage.ONE, "exempt from " + trigger)
                : trigger;
    }
}
