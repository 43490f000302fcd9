package io.ecl.general;

import io.ecl.core.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Applies a staging policy: its rules, then probation, contagion and overrides. */
final class Stager {
    private static final String ARREARS = "days-past-due";

    /** A loan's stage and every trigger behind it. */
    record Decision(Stage stage, List<StageTrigger> triggers) {
        boolean isStage2ByArrearsAlone() {
            return stage == Stage.TWO
                    && triggers.size() == 1
                    && triggers.get(0).rule().equals(ARREARS);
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
    private final List<StagingRule> rules = new ArrayList<>();

    Stager(Staging policy) {
        this.policy = policy;
        rules.add(this::arrears);
        rules.add(flag("defaulted", Stage.THREE, Loan::defaulted));
        rules.add(Stager::defaultRating);
        rules.add(flag("watchlist", Stage.TWO, Loan::watchlist));
        rules.add(flag("covenant-breach", Stage.TWO, Loan::covenantBreach));
        rules.add(flag("forborne", Stage.TWO, Loan::forborne));
        rules.add(unlessLowRisk(policy.pdTest()));
        policy.downgradeNotches().ifPresent(notches -> rules.add(unlessLowRisk(risk -> downgrade(risk, notches))));
        rules.addAll(policy.rules());
    }

    Decision decide(CreditRisk risk, Map<String, Source> borrowers) {
        Loan loan = risk.loan();
        List<StageTrigger> fired = new ArrayList<>();
        for (StagingRule rule : rules) {
            rule.test(risk).ifPresent(fired::add);
        }
        Stage held = probation(loan);
        if (held.compareTo(latest(fired)) > 0) {
            int needed = held == Stage.THREE ? policy.stage3ProbationMonths() : policy.stage2ProbationMonths();
            fired.add(StageTrigger.of("probation", held, loan.monthsSinceCure() + " of " + needed + " months served"));
        }
        Source source = loan.borrower().map(borrowers::get).orElse(null);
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

    private static Stage latest(List<StageTrigger> triggers) {
        Stage stage = Stage.ONE;
        for (StageTrigger trigger : triggers) {
            stage = trigger.stage().compareTo(stage) > 0 ? trigger.stage() : stage;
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

    private Optional<StageTrigger> arrears(CreditRisk risk) {
        int days = risk.loan().daysPastDue().orElse(0);
        if (days < policy.stage2Days()) {
            return Optional.empty();
        }
        boolean impaired = days >= policy.stage3Days();
        return Optional.of(StageTrigger.of(
                ARREARS,
                impaired ? Stage.THREE : Stage.TWO,
                days + " is at least " + (impaired ? policy.stage3Days() : policy.stage2Days())));
    }

    private static StagingRule flag(String name, Stage stage, Predicate<Loan> isSet) {
        Optional<StageTrigger> trigger = Optional.of(StageTrigger.of(name, stage, "flagged"));
        return risk -> isSet.test(risk.loan()) ? trigger : Optional.empty();
    }

    private static Optional<StageTrigger> defaultRating(CreditRisk risk) {
        return risk.loan()
                .rating()
                .filter(risk.scale()::isDefault)
                .map(rating -> StageTrigger.of("default-rating", Stage.THREE, "rated " + rating));
    }

    private static Optional<StageTrigger> downgrade(CreditRisk risk, int limit) {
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

    private StagingRule unlessLowRisk(StagingRule rule) {
        LowCreditRisk exemption = policy.lowCreditRisk().orElse(null);
        return exemption == null
                ? rule
                : risk -> rule.test(risk)
                        .map(trigger -> exemption.applies(risk)
                                ? StageTrigger.of("low-credit-risk", Stage.ONE, "exempt from " + trigger)
                                : trigger);
    }
}
