package io.ecl.general.instrument;

import io.ecl.core.Rate;
import io.ecl.core.internal.ValueStyle;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.immutables.value.Value;

/** One way in which a credit-impaired asset may end, such as a restructuring or a sale of its collateral. */
@Value.Immutable
@ValueStyle
public abstract class Outcome implements Serializable {
    private static final long serialVersionUID = 1L;

    Outcome() {}

    /** Starts a builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Builds and checks the value. */
    public static final class Builder extends ImmutableOutcome.Builder {
        Builder() {}
    }

    /** As shown in the explanation. */
    public abstract String name();

    /** Within a scenario the outcomes sum to 100%, which is the default. */
    @Value.Default
    public Rate probability() {
        return Rate.ONE;
    }

    /** The cash that it brings; none is a total loss. */
    public abstract List<Recovery> recoveries();

    /** The scenario that it belongs to. Outcomes without one serve the scenarios that have none of their own. */
    public abstract Optional<String> scenario();

    @Value.Check
    void check() {
        probability().requireShare("the probability of '" + name() + "'");
    }
}
