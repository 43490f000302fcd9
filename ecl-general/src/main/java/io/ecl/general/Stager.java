package io.ecl.general;

import io.ecl.core.Rate;
import io.ecl.core.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Applies a staging policy: its rules, then probation, contagion and overrides. */
final class Stager {
    private static final String ARREARS = "days-past-due";

    /** A loan's stage and every trigger behind it. */
    record Decision(Stage stage, List<StageTrigger> triggers) {
        List<String> reasons() {
            String[] reasons = new String[triggers.size()];
            for (int i = 0; i < reasons.length; i++) {
                reasons[i] = triggers.get(i).toString();
            }
            return List.of(reasons);
        }

        boolean isStage2ByArrearsWithUnchangedPd() {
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
    record Source(Stage stage, String id) {
        /** Ties go by id, so that the book's order cannot matter. */
        Source worse(Source other) {
            int order = stage.compareTo(other.stage);
            return order > 0 || (order == 0 && id.compareTo(other.id) <= 0) ? this : other;
        }
    }

    private final Staging policy;
    private final boolean scaleIsAssumed;

    Stager(GeneralApproach approach) {
        policy = approach.staging();
        scaleIsAssumed =
                approach.ratingCurves().isEmpty() && approach.ratingScale().isEmpty();
    }

    Decision decide(LoanRisk risk, Map<String, Source> borrowers) {
        Loan loan = risk.loan();
        List<StageTrigger> fired = new ArrayList<>();
        backstops(risk, fired);
        Optional<StageTrigger> risen = policy.pdTest().test(risk);
        if (risen.isPresent()) {
            fired.add(unlessLowRisk(risen.get(), risk));
        }
        if (policy.downgradeNotches().isPresent()) {
            downgrade(risk, policy.downgradeNotches().getAsInt())
                    .ifPresent(trigger -> fired.add(unlessLowRisk(trigger, risk)));
        }
        for (StagingRule rule : policy.rules()) {
            Objects.requireNonNull(rule.test(risk), "a staging rule returned null; return Optional.empty()")
                    .ifPresent(fired::add);
        }
        Stage held = probation(loan);
        if (held.compareTo(latest(fired)) > 0) {
            int needed = held == Stage.THREE ? policy.stage3ProbationMonths() : policy.stage2ProbationMonths();
            fired.add(StageTrigger.of("probation", held, loan.monthsSinceCure() + " of " + needed + " months served"));
        }
        Source source =
                loan.borrower().isPresent() ? borrowers.get(loan.borrower().get()) : null;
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
        StageOverride override =
                policy.overrides().isEmpty() ? null : policy.overrides().get(loan.id());
        if (override != null) {
            fired.add(StageTrigger.of(
                    "override",
                    override.stage(),
                    "from stage " + stage.number() + " to " + override.stage().number() + ", " + override.reason()));
            stage = override.stage();
        }
        return new Decision(stage, fired);
    }

    /** Lenders' own scales often run from A to G, so where no table says otherwise, a D with a PD is a grade. */
    boolean isPerformingGradeD(Loan loan) {
        return scaleIsAssumed
                && loan.rating().isPresent()
                && loan.rating().get().equalsIgnoreCase("D")
                && loan.pd12m().orElse(Rate.ONE).fraction() < 1;
    }

    private static Stage latest(List<StageTrigger> triggers) {
        Stage stage = Stage.ONE;
        for (int i = 0; i < triggers.size(); i++) {
            Stage asked = triggers.get(i).stage();
            stage = asked.number() > stage.number() ? asked : stage;
        }
        return stage;
    }

    private Stage probation(Loan loan) {
        Stage previous = loan.previousStage().orElse(Stage.ONE);
        if (previous == Stage.THREE && loan.monthsSinceCure() < policy.stage3ProbationMonths()) {
            return Stage.THREE;
        }
        return previous != Stage.ONE && loan.monthsSinceCure() < policy.stage2ProbationMonths() ? Stage.TWO : Stage.ONE;
    }

    private void backstops(LoanRisk risk, List<StageTrigger> fired) {
        Loan loan = risk.loan();
        int days = loan.daysPastDue().orElse(0);
        if (days >= policy.stage2Days()) {
            boolean impaired = days >= policy.stage3Days();
            fired.add(StageTrigger.of(
                    ARREARS,
                    impaired ? Stage.THREE : Stage.TWO,
                    days + " is at least " + (impaired ? policy.stage3Days() : policy.stage2Days())));
        }
        flag(loan.defaulted(), "defaulted", Stage.THREE, fired);
        if (loan.rating().isPresent() && risk.scale().isDefault(loan.rating().get()) && !isPerformingGradeD(loan)) {
            fired.add(StageTrigger.of(
                    "default-rating", Stage.THREE, "rated " + loan.rating().get()));
        }
        flag(loan.watchlist(), "watchlist", Stage.TWO, fired);
        flag(loan.covenantBreach(), "covenant-breach", Stage.TWO, fired);
        flag(loan.forborne(), "forborne", Stage.TWO, fired);
    }

    private static void flag(boolean isSet, String name, Stage stage, List<StageTrigger> fired) {
        if (isSet) {
            fired.add(StageTrigger.of(name, stage, "flagged"));
        }
    }

    private static Optional<StageTrigger> downgrade(LoanRisk risk, int limit) {
        return risk.loan()
                .ratingOrigination()
                .flatMap(from -> risk.loan().rating().flatMap(to -> {
                    int notches = risk.scale().notches(from, to);
                    return notches < limit
                            ? Optional.empty()
                            : Optional.of(StageTrigger.of(
                                    "downgrade",
                                    Stage.TWO,
                                    from + " to " + to + " is " + notches + (notches == 1 ? " notch" : " notches")));
                }));
    }

    private StageTrigger unlessLowRisk(StageTrigger trigger, LoanRisk risk) {
        return policy.lowCreditRisk().isPresent()
                        && policy.lowCreditRisk().get().applies(risk)
                ? StageTrigger.of("low-credit-risk", Stage.ONE, "exempt from " + trigger)
                : trigger;
    }
}
