package io.ecl.matrix.ledger;

import io.ecl.core.Rate;
import io.ecl.core.ResultKey;
import io.ecl.core.internal.Plain;
import io.ecl.core.internal.ValueStyle;
import io.ecl.matrix.Lgd;
import io.ecl.matrix.SegmentContext;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * An LGD that rates each amount in default by its age, as what stays in default is worse than what enters it. Defaults are
 * followed by steps: step 0 from the gate to the first month-end on or after it, then month by month. Of what is open at the
 * start of step a, r[a] is recovered in it and w[a] written off, and 1 still open is worth
 *
 * <pre>V[a] = (r[a] + (1 - r[a] - w[a]) × V[a+1]) / (1 + discount rate)^(1/12), or 0 past the oldest step observed</pre>
 *
 * Buckets before the gate take 1 - V[0], and each amount in default 1 - V at its next step. VAT and then insurance are taken
 * off, and collection costs are added.
 */
@Value.Immutable
@ValueStyle
public abstract class RunOffLgd implements Lgd {
    private static final long serialVersionUID = 1L;

    /** A segment's assumption, if its LGD is a run-off. */
    public static final ResultKey<Settings> ASSUMED =
            ResultKey.of("lgd", Settings.class).shownAs(settings -> Map.of("run-off", Plain.setting(settings)));
    /** A segment's working, also where the run-off has a weight in a blend: its steps, before VAT, insurance and costs. */
    public static final ResultKey<List<Month>> BY_MONTH = ResultKey.listOf("run_off", Month.class);
    /** The same: the final LGD of each bucket in default, by its name. */
    public static final ResultKey<Map<String, Rate>> IN_DEFAULT =
            ResultKey.mapOf("lgd_in_default", String.class, Rate.class);
    /** A segment's working: the final LGD of the buckets before the gate. */
    public static final ResultKey<Rate> AT_DEFAULT = ResultKey.of("lgd_at_default", Rate.class);

    RunOffLgd() {}

    /** From the whole history, with a gate so many days past due, and no options. */
    public static RunOffLgd from(CreditHistory history, int defaultDays) {
        return builder().history(history).defaultDays(defaultDays).build();
    }

    /** Starts a run-off; it needs a history and a default gate. */
    public static Builder builder() {
        return new Builder();
    }

    /** Where the defaults come from. */
    public abstract CreditHistory history();

    /** The days past due at which an amount defaults: the first day of the PDs' default bucket. */
    public abstract int defaultDays();

    /** Only the defaults of the last so many months are followed; all of them if absent. */
    public abstract OptionalInt windowMonths();

    /** The effective annual rate at which recoveries are discounted; 0 by default. */
    @Value.Default
    public Rate discountRate() {
        return Rate.ZERO;
    }

    /** As {@link BlendedLgd#vat}. */
    @Value.Default
    public Rate vat() {
        return Rate.ZERO;
    }

    /** As {@link BlendedLgd#insurance}. */
    public abstract Optional<CreditInsurance> insurance();

    /** As {@link BlendedLgd#collectionCosts}. */
    @Value.Default
    public Rate collectionCosts() {
        return Rate.ZERO;
    }

    // Building it checks the settings.
    @Value.Derived
    @Value.Auxiliary
    BlendedLgd blend() {
        return BlendedLgd.builder()
                .history(history())
                .defaultDays(defaultDays())
                .putWeight(BlendedLgd.Measure.RUN_OFF, Rate.ONE)
                .windowMonths(windowMonths())
                .discountRate(discountRate())
                .vat(vat())
                .insurance(insurance())
                .collectionCosts(collectionCosts())
                .build();
    }

    @Override
    public Rate measure(SegmentContext context) {
        return lgds(context, false).get(0);
    }

    @Override
    public Optional<List<Rate>> perBucket(SegmentContext context) {
        return Optional.of(lgds(context, true));
    }

    private List<Rate> lgds(SegmentContext context, boolean byAge) {
        BlendedLgd.Outcome outcome = blend().calculate(context, byAge);
        context.show(AT_DEFAULT, outcome.blend().lgd());
        context.assume(
                ASSUMED,
                new Settings(
                        defaultDays(),
                        outcome.months(),
                        discountRate(),
                        vat(),
                        insurance().orElse(null),
                        collectionCosts()));
        return outcome.byBucket();
    }

    /** The settings in force; the window is the months that the history has of it. */
    public record Settings(
            int defaultDays,
            int windowMonths,
            Rate discountRate,
            Rate vat,
            @Nullable CreditInsurance insurance,
            Rate collectionCosts)
            implements Serializable {}

    /**
     * One step.
     *
     * @param monthsInDefault the month-ends that an amount has passed in default when the step starts
     * @param followed what was open at its start, of the amounts for which it has ended
     * @param recovered the share of that recovered in it
     * @param writtenOff the share written off in it, less what came back later
     * @param lgd of an amount at its start
     * @param balance what stands at its start on the reporting date, without individually assessed accounts
     * @param byBucket the same in each of the segment's buckets
     */
    public record Month(
            int monthsInDefault,
            double followed,
            Rate recovered,
            Rate writtenOff,
            Rate lgd,
            double balance,
            List<Double> byBucket)
            implements Serializable {}

    /** Builds a {@link RunOffLgd}. */
    public static final class Builder extends ImmutableRunOffLgd.Builder {
        Builder() {}
    }
}
