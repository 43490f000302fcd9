package io.ecl.general;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Stage;
import io.ecl.core.internal.ValueStyle;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.immutables.value.Value;

/**
 * The staging policy (IFRS 9.5.5.9-5.5.11 and B5.5.37). By default: stage 3 from 90 days past due, on the {@code defaulted} flag or a default rating;
 * stage 2 from 30 days, on the watchlist, covenant and forbearance flags, or by the {@link PdTest}.
 */
@Value.Immutable
@ValueStyle
public abstract class Staging implements Serializable {
    private static final long serialVersionUID = 1L;

    Staging() {}

    /** Starts from the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** Days past due from which a loan is in stage 2. Give 31 for the "more than 30" of 5.5.11. */
    @Value.Default
    public int stage2Days() {
        return 30;
    }

    /** Days past due from which a loan is in stage 3. */
    @Value.Default
    public int stage3Days() {
        return 90;
    }

    /** The test of a significant increase in PD. */
    @Value.Default
    public PdTest pdTest() {
        return PdTest.builder().build();
    }

    /** A downgrade of this many notches since origination means stage 2. */
    public abstract OptionalInt downgradeNotches();

    /** The low credit risk exemption, if the entity takes it. */
    public abstract Optional<LowCreditRisk> lowCreditRisk();

    /** A loan that was in stage 2 or 3 stays out of stage 1 until {@link Loan#monthsSinceCure} reaches this. */
    @Value.Default
    public int stage2ProbationMonths() {
        return 0;
    }

    /** A loan that was in stage 3 stays there until {@link Loan#monthsSinceCure} reaches this. */
    @Value.Default
    public int stage3ProbationMonths() {
        return 0;
    }

    /** The earliest stage that spreads to a borrower's other loans. The book is then read twice. */
    public abstract Optional<Stage> contagionFrom();

    /** Stages set by hand, by loan id. They have the last word, and are a finding. */
    public abstract Map<String, StageOverride> overrides();

    /** The entity's own rules, which run after the built-in ones. */
    public abstract List<StagingRule> rules();

    @Value.Check
    final void check() {
        if (stage2Days() < 1 || stage3Days() < stage2Days()) {
            throw new InvalidInputException("stage 2 starts at " + stage2Days() + " days past due and stage 3 at "
                    + stage3Days() + "; give at least 1 for stage 2, and no fewer for stage 3");
        }
        if (downgradeNotches().orElse(1) < 1) {
            throw new InvalidInputException(
                    "the downgrade is " + downgradeNotches().getAsInt() + " notches; give 1 or more");
        }
        int probation = Math.min(stage2ProbationMonths(), stage3ProbationMonths());
        if (probation < 0) {
            throw new InvalidInputException("a probation is " + probation + " months; give 0 or more");
        }
        if (contagionFrom().equals(Optional.of(Stage.ONE))) {
            throw new InvalidInputException("contagion starts at stage 1; give stage 2 or 3");
        }
    }

    /** Builds a {@link Staging}. */
    public static final class Builder extends ImmutableStaging.Builder {
        Builder() {}
    }
}
