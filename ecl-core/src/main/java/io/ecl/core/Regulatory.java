package io.ecl.core;

import io.ecl.core.internal.ValueStyle;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.immutables.value.Value;

/**
 * A supervisor's minimum provision, set beside the ECL. Each exposure's is its rate on its gross amount, rounded.
 *
 * <pre>{@code
 * portfolio.withRegulatory(Regulatory.builder()
 *         .rates(Regulatory.Rates.builder().byDaysPastDue(Map.of(0, percent(2), 91, percent(50))).build())
 *         .build())
 * }</pre>
 */
@Value.Immutable
@ValueStyle
public abstract class Regulatory implements Serializable {
    private static final long serialVersionUID = 1L;

    Regulatory() {}

    /** Where the provision is compared with the allowance. */
    public enum Compare {
        /** For the portfolio, so that one exposure's surplus covers another's shortfall. */
        TOTAL,
        /** For each exposure. */
        EACH
    }

    /** What becomes of the provision's excess over the allowance. */
    public enum Excess {
        /** A reserve in equity, which changes no allowance. */
        RESERVE,
        /** It is added to the allowance, in lines of its own. */
        ALLOWANCE
    }

    /** Starts with the comparison on the total, and the excess as a reserve. */
    public static Builder builder() {
        return new Builder();
    }

    /** The rates; with {@link #secured}, those of the part that collateral leaves. */
    public abstract Rates rates();

    /** The rates of the part that collateral covers. */
    public abstract Optional<Rates> secured();

    /**
     * The age from which collateral counts: it is deducted, or takes the {@link #secured} rates. The age is in days past due,
     * unless the rates go by months in default and not by days. Without this, secured rates apply at any age.
     */
    public abstract OptionalInt netOfCollateralFrom();

    /** On the total by default. */
    @Value.Default
    public Compare compare() {
        return Compare.TOTAL;
    }

    /** A reserve by default. */
    @Value.Default
    public Excess excess() {
        return Excess.RESERVE;
    }

    @Value.Check
    final void check() {
        if (netOfCollateralFrom().orElse(0) < 0) {
            throw new InvalidInputException(
                    "collateral counts from " + netOfCollateralFrom().getAsInt() + "; give an age of 0 or more");
        }
    }

    /** Tables of steps, each of which holds until the next; below the first the rate is 0. The highest table's rate applies. */
    @Value.Immutable
    @ValueStyle
    public abstract static class Rates implements Serializable {
        private static final long serialVersionUID = 1L;

        Rates() {}

        /** Starts with no table. */
        public static Builder builder() {
            return new Builder();
        }

        /** From so many days past due on. */
        public abstract Map<Integer, Rate> byDaysPastDue();

        /** From that stage on. */
        public abstract Map<Stage, Rate> byStage();

        /** For stage 3, from so many months in default on. */
        public abstract Map<Integer, Rate> byMonthsInDefault();

        /** A segment's own tables, in place of these. */
        public abstract Map<Segment, Rates> bySegment();

        @Value.Check
        final void check() {
            Stream.of(byDaysPastDue(), byMonthsInDefault())
                    .flatMap(steps -> steps.keySet().stream())
                    .forEach(age -> {
                        if (age < 0) {
                            throw new InvalidInputException(
                                    "a prudential rate starts at " + age + "; give an age of 0 or more");
                        }
                    });
            List<Rate> all = Stream.of(byDaysPastDue(), byStage(), byMonthsInDefault())
                    .flatMap(steps -> steps.values().stream())
                    .toList();
            all.forEach(rate -> rate.requireShare("a prudential rate"));
            if (all.isEmpty() && bySegment().isEmpty()) {
                throw new InvalidInputException(
                        "there are no prudential rates; give them by days past due, by stage or by months in default");
            }
            if (bySegment().values().stream().anyMatch(own -> !own.bySegment().isEmpty())) {
                throw new InvalidInputException(
                        "a segment's prudential rates go by segment again; give it one set of tables");
            }
        }

        /** Builds {@link Rates}. */
        public static final class Builder extends ImmutableRates.Builder {
            Builder() {}
        }
    }

    /**
     * The comparison, in the reporting currency.
     *
     * @param provision the supervisor's
     * @param ecl the allowance under IFRS 9, with post-model adjustments
     * @param excess the sum of the next two
     * @param reserve the excess, if it is held in equity
     * @param inAllowance the excess, if it is added to the allowance
     * @param byStage the provision of the staged exposures
     */
    public record Result(
            Money provision, Money ecl, Money excess, Money reserve, Money inAllowance, Map<Stage, Money> byStage) {}

    /** Builds a {@link Regulatory}. */
    public static final class Builder extends ImmutableRegulatory.Builder {
        Builder() {}
    }
}
