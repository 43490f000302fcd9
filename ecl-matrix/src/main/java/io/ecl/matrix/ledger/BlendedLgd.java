package io.ecl.matrix.ledger;

import io.ecl.core.FindingCode;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Rate;
import io.ecl.core.ResultKey;
import io.ecl.core.internal.Names;
import io.ecl.core.internal.Plain;
import io.ecl.core.internal.ValueStyle;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.Lgd;
import io.ecl.matrix.SegmentContext;
import io.ecl.matrix.internal.book.Amounts;
import io.ecl.matrix.internal.book.SegmentNotes;
import io.ecl.matrix.internal.history.Cohorts;
import io.ecl.matrix.internal.history.Months;
import io.ecl.matrix.internal.history.Observations;
import io.ecl.matrix.internal.history.RunOff;
import java.io.Serializable;
import java.time.YearMonth;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * An LGD that is a weighted blend of {@linkplain Measure measures} of a segment's own defaults, up to the last month-end on or
 * before the reporting date. VAT and then insurance are taken off the blend, and collection costs are added. Only the run-off is discounted, and
 * only its weight rates the amounts in default by their age.
 */
@Value.Immutable
@ValueStyle
public abstract class BlendedLgd implements Lgd {
    private static final long serialVersionUID = 1L;

    /** A segment's assumption, if its LGD is a blend. */
    public static final ResultKey<Settings> ASSUMED =
            ResultKey.of("lgd", Settings.class).shownAs(settings -> Map.of("blend", Plain.setting(settings)));
    /** A segment's working: from the measures to the LGD. */
    public static final ResultKey<Blend> BLEND =
            ResultKey.of("lgd_blend", Blend.class).shownAs(Blend::plain);
    /** A segment's working: recoveries by month of default, oldest first. */
    public static final ResultKey<List<Cohort>> TRIANGLE =
            ResultKey.listOf("recovery_triangle", Cohort.class).shownAs(Cohort::plain);

    BlendedLgd() {}

    /** Starts a blend; it needs a history, a default gate and weights. */
    public static Builder builder() {
        return new Builder();
    }

    /** Where the defaults come from. */
    public abstract CreditHistory history();

    /** The days past due at which an amount defaults. One that is written off sooner defaults then. */
    public abstract int defaultDays();

    /** The weights, which sum to 100%. A measure without one is still shown. */
    public abstract Map<Measure, Rate> weights();

    /** The months in default after which {@link Measure#RULE_BASED} counts an amount as lost: 12 by default. */
    @Value.Default
    public int ruleMonths() {
        return 12;
    }

    /** The same for {@link Measure#DOWNSIDE}: half of {@link #ruleMonths} by default. */
    @Value.Default
    public int downsideMonths() {
        return ruleMonths() / 2;
    }

    /** Only the defaults of the last so many months count; all of them if absent. */
    public abstract OptionalInt windowMonths();

    /** The LGD of {@link Measure#BENCHMARK}. */
    public abstract Optional<Rate> benchmark();

    /** The VAT rate included in the invoices and reclaimed on bad debts. At 20%, a sixth of a loss comes back. */
    @Value.Default
    public Rate vat() {
        return Rate.ZERO;
    }

    /** Insurance of the loss without VAT. */
    public abstract Optional<CreditInsurance> insurance();

    /** Collection costs, as a share of the defaulted amount. */
    @Value.Default
    public Rate collectionCosts() {
        return Rate.ZERO;
    }

    /** The effective annual rate at which {@link Measure#RUN_OFF} discounts recoveries; 0 by default. */
    @Value.Default
    public Rate discountRate() {
        return Rate.ZERO;
    }

    @Value.Check
    void check() {
        weights().forEach((measure, weight) -> weight.requireShare("the weight of " + Names.word(measure)));
        double sum = weights().values().stream().mapToDouble(Rate::fraction).sum();
        if (Math.abs(sum - 1) > 1e-9) {
            throw new InvalidInputException("the LGD's weights sum to " + Rate.of(sum) + "; make them sum to 100%");
        }
        if (weight(Measure.BENCHMARK) > 0 && benchmark().isEmpty()) {
            throw new InvalidInputException("the benchmark has a weight but no LGD; give the benchmark");
        }
        if (defaultDays() < 1) {
            throw new InvalidInputException("default-days is " + defaultDays() + "; give at least 1");
        }
        if (downsideMonths() < 0 || downsideMonths() > ruleMonths()) {
            throw new InvalidInputException("downside-months is " + downsideMonths() + " and rule-months "
                    + ruleMonths() + "; give 0 <= downside-months <= rule-months");
        }
        windowMonths().ifPresent(Months::requireWindow);
        benchmark().ifPresent(lgd -> lgd.requireShare("the benchmark LGD"));
        discountRate().requireShare("the discount rate");
        vat().requireShare("the VAT rate");
        collectionCosts().requireShare("the collection costs");
    }

    @Override
    public Rate measure(SegmentContext context) {
        return report(context, calculate(context, false)).blend().lgd();
    }

    @Override
    public Optional<List<Rate>> perBucket(SegmentContext context) {
        return weight(Measure.RUN_OFF) == 0
                ? Optional.empty()
                : Optional.of(report(context, calculate(context, true)).byBucket());
    }

    /** The LGD at default with its steps, and each bucket's if that was asked for. */
    record Outcome(int months, Cohorts cohorts, Blend blend, List<Rate> byBucket) {}

    Outcome calculate(SegmentContext context, boolean byAge) {
        int gate = byAge ? gate(context) : context.buckets().size();
        Months months =
                history().months(context.valuation().date(), windowMonths().orElse(Months.ALL));
        history().offerTo(context);
        Cohorts cohorts = history().defaults(context, months, defaultDays());
        history().check(context, defaultDays());
        if (cohorts.defaulted() == 0
                && (weight(Measure.BENCHMARK) < 1 || insurance().isPresent())) {
            throw new InvalidInputException("nothing defaulted in " + months.size()
                    + " months of history, so no LGD can be measured; give an LGD, or wider segments");
        }
        RunOff runOff = new RunOff(cohorts.workouts(), defaultDays(), discountRate());
        SegmentNotes.of(context).runOff =
                new SegmentNotes.NetRunOff(runOff, lgd -> Math.min(1, withCosts(lgd, cohorts)));
        Map<Measure, Rate> measures = measures(cohorts, runOff);
        double blend = weigh(measures, runOff.lgd(0));
        List<Double> lgds = IntStream.range(0, context.buckets().size())
                .mapToObj(k -> withCosts(k < gate ? blend : weigh(measures, runOff.lgdOfBucket(k)), cohorts))
                .toList();
        double highest = Collections.max(lgds);
        if (highest > 1 + 1e-9) {
            context.raise(FindingCode.LGD_CAPPED
                    .at("", "with collection costs the LGD is " + Rate.of(highest) + "; 100% is used")
                    .withGross(Amounts.gross(context)));
        }
        List<Rate> capped = lgds.stream().map(lgd -> Rate.of(Math.min(1, lgd))).toList();
        if (weight(Measure.RUN_OFF) > 0) {
            runOff.check(context);
            context.show(RunOffLgd.BY_MONTH, runOff.table());
        }
        if (byAge) {
            Map<String, Rate> inDefault = new LinkedHashMap<>();
            IntStream.range(gate, capped.size())
                    .forEach(k -> inDefault.put(context.buckets().label(k), capped.get(k)));
            context.show(RunOffLgd.IN_DEFAULT, Collections.unmodifiableMap(inDefault));
        }
        Blend steps = new Blend(
                cohorts.defaulted(),
                measures,
                Rate.of(blend),
                Rate.of(afterVat(blend)),
                Rate.of(afterInsurance(blend, cohorts)),
                capped.get(0));
        return new Outcome(months.size(), cohorts, steps, capped);
    }

    // A PD to one gate times the LGD from another would count the recoveries between them twice, or not at all.
    private int gate(SegmentContext context) {
        Buckets buckets = context.buckets();
        int gate = Observations.gateBucket(buckets, defaultDays());
        Integer ofPds = SegmentNotes.of(context).defaultBucket;
        if (ofPds != null && ofPds != gate) {
            throw new InvalidInputException(
                    "the run-off's default-days is " + defaultDays() + ", but the PDs count default from the bucket '"
                            + buckets.label(ofPds) + "'; give both the same gate");
        }
        return gate;
    }

    private Outcome report(SegmentContext context, Outcome outcome) {
        context.show(BLEND, outcome.blend());
        context.show(TRIANGLE, outcome.cohorts().triangle());
        context.assume(
                ASSUMED,
                new Settings(
                        defaultDays(),
                        Collections.unmodifiableMap(new TreeMap<>(weights())),
                        ruleMonths(),
                        downsideMonths(),
                        outcome.months(),
                        benchmark().orElse(null),
                        vat(),
                        insurance().orElse(null),
                        collectionCosts(),
                        discountRate()));
        return outcome;
    }

    private double weigh(Map<Measure, Rate> measures, double runOff) {
        return measures.entrySet().stream()
                .mapToDouble(entry -> weight(entry.getKey())
                        * (entry.getKey() == Measure.RUN_OFF
                                ? runOff
                                : entry.getValue().fraction()))
                .sum();
    }

    private double afterVat(double lgd) {
        return lgd / (1 + vat().fraction());
    }

    private double afterInsurance(double lgd, Cohorts cohorts) {
        double loss = afterVat(lgd);
        return loss
                - insurance()
                        .map(policy -> cohorts.claims().stream()
                                        .mapToDouble(claim -> policy.payout(claim * loss))
                                        .sum()
                                / cohorts.defaulted())
                        .orElse(0.0);
    }

    private double withCosts(double lgd, Cohorts cohorts) {
        return Math.max(0, afterInsurance(lgd, cohorts)) + collectionCosts().fraction();
    }

    private Map<Measure, Rate> measures(Cohorts cohorts, RunOff runOff) {
        Map<Measure, Rate> measures = new TreeMap<>();
        double defaulted = cohorts.defaulted();
        if (defaulted > 0) {
            double lost = cohorts.writtenOff();
            measures.put(Measure.WRITE_OFFS, Rate.of(lost / defaulted));
            measures.put(Measure.RULE_BASED, Rate.of((lost + cohorts.openForMoreThan(ruleMonths())) / defaulted));
            measures.put(Measure.DOWNSIDE, Rate.of((lost + cohorts.openForMoreThan(downsideMonths())) / defaulted));
            measures.put(Measure.CHAIN_LADDER, Rate.of(1 - cohorts.ultimateRecoveries() / defaulted));
            measures.put(Measure.RUN_OFF, Rate.of(runOff.lgd(0)));
        }
        benchmark().ifPresent(lgd -> measures.put(Measure.BENCHMARK, lgd));
        return Collections.unmodifiableMap(measures);
    }

    private double weight(Measure measure) {
        return weights().getOrDefault(measure, Rate.ZERO).fraction();
    }

    /** A way to measure the share of defaults that is lost. */
    public enum Measure {
        /** Write-offs, less what was recovered after them. */
        WRITE_OFFS,
        /** Write-offs, and what has been in default for more than {@link BlendedLgd#ruleMonths}. */
        RULE_BASED,
        /** Write-offs, and what has been in default for more than {@link BlendedLgd#downsideMonths}. */
        DOWNSIDE,
        /** What is left once a run-off triangle of recoveries by default month has been completed. */
        CHAIN_LADDER,
        /** A given LGD. */
        BENCHMARK,
        /** The {@link RunOffLgd}. */
        RUN_OFF
    }

    /** The settings in force, named as a blend's are; the window is the months that the history has of it. */
    public record Settings(
            int defaultDays,
            Map<Measure, Rate> weights,
            int ruleMonths,
            int downsideMonths,
            int windowMonths,
            @Nullable Rate benchmark,
            Rate vat,
            @Nullable CreditInsurance insurance,
            Rate collectionCosts,
            Rate discountRate)
            implements Serializable {}

    /** What defaulted, each measure of its loss, and the LGD after each step. */
    public record Blend(
            double defaulted, Map<Measure, Rate> measures, Rate blend, Rate afterVat, Rate afterInsurance, Rate lgd)
            implements Serializable {
        private Map<String, Object> plain() {
            Map<String, Object> steps = new LinkedHashMap<>(Map.of("defaulted", defaulted));
            measures.forEach((measure, rate) -> steps.put(measure.name().toLowerCase(Locale.ROOT), rate));
            steps.putAll(Plain.fields(this));
            steps.remove("measures");
            return steps;
        }
    }

    /** One month's defaults, what of them was written off, and the cumulative recoveries in that month and in each since. */
    public record Cohort(YearMonth month, double defaulted, double writtenOff, List<Double> recovered)
            implements Serializable {
        private static Object plain(List<Cohort> cohorts) {
            return Plain.working(
                    new TreeMap<>(cohorts.stream().collect(Collectors.toMap(Cohort::month, Cohort::recovered))));
        }
    }

    /** Builds a {@link BlendedLgd}. */
    public static final class Builder extends ImmutableBlendedLgd.Builder {
        Builder() {}
    }
}
