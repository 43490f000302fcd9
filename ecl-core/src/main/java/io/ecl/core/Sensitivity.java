package io.ecl.core;

import io.ecl.core.internal.ValueStyle;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.immutables.value.Value;

/**
 * A change of assumptions under which the whole allowance is calculated again, staging included. Changes can be combined.
 *
 * <pre>{@code
 * ecl.sensitivity("downturn", Sensitivity.builder().scenario("downturn").build())
 * }</pre>
 */
@Value.Immutable
@ValueStyle
public abstract class Sensitivity implements Serializable {
    private static final long serialVersionUID = 1L;

    Sensitivity() {}

    /** Starts with no change. */
    public static Builder builder() {
        return new Builder();
    }

    /** The scenario that takes all the weight. What was expected at origination keeps its weights. */
    public abstract Optional<String> scenario();

    /** Multiplies each year's PD today, before the forward-looking shift and up to 100%. The PD at origination stays. */
    @Value.Default
    public double pd() {
        return 1;
    }

    /** Multiplies each LGD, up to 100%. */
    @Value.Default
    public double lgd() {
        return 1;
    }

    /** Whether everything in stage 1 moves to stage 2. */
    @Value.Default
    public boolean allInStage2() {
        return false;
    }

    @Value.Check
    final void check() {
        Map.of("pd", pd(), "lgd", lgd()).forEach((name, factor) -> {
            if (!(factor > 0 && factor <= 100)) {
                throw new InvalidInputException("the " + name + " is multiplied by " + factor
                        + "; give a factor above 0 and up to 100, such as 1.1 for a tenth more");
            }
        });
    }

    /**
     * The allowance under one sensitivity.
     *
     * @param sensitivity what was changed
     * @param ecl to compare with {@link Allowance#total}
     * @param byPortfolio the same for each portfolio
     * @param byStage the staged exposures of all portfolios
     * @param notReached the portfolios that keep their PDs, LGDs and stages, as their model has none or is a team's own; each raises a finding
     */
    public record Result(
            Sensitivity sensitivity,
            Money ecl,
            Map<String, Money> byPortfolio,
            Map<Stage, Totals> byStage,
            List<String> notReached) {}

    /** Builds a {@link Sensitivity}. */
    public static final class Builder extends ImmutableSensitivity.Builder {
        Builder() {}
    }
}
