package io.ecl.matrix.ledger;

import io.ecl.core.Finding;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Rate;
import io.ecl.core.internal.Names;
import io.ecl.core.internal.ValueStyle;
import io.ecl.matrix.Lgd;
import io.ecl.matrix.SegmentContext;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.immutables.value.Value;

/**
 * An LGD that is a weighted blend of {@linkplain Measure measures} of a segment's own defaults, up to the last month-end on or
 * before the reporting date. VAT and then insurance are taken off the blend, and collection costs are added. Nothing is discounted.
 */
@Value.Immutable
@ValueStyle
public abstract class BlendedLgd implements Lgd {
    private static final long serialVersionUID = 1L;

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

    @Value.Check
    void check() {
        weights().forEach((measure, weight) -> weight.requireShare("the weight of " + measure.key()));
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
        vat().requireShare("the VAT rate");
        collectionCosts().requireShare("the collection costs");
    }

    @Override
    public Rate measure(SegmentContext context) {
        Months months =
                history().months(context.valuation().date(), windowMonths().orElse(Months.ALL));
        Cohorts cohorts = history().defaults(context, months, defaultDays());
        double defaulted = cohorts.defaulted();
        if (defaulted == 0 && (weight(Measure.BENCHMARK) < 1 || insurance().isPresent())) {
            throw new InvalidInputException("nothing defaulted in " + months.size()
                    + " months of history, so no LGD can be measured; give an LGD, or wider segments");
        }
        Map<Measure, Double> measures = measures(cohorts);
        double blend = measures.entrySet().stream()
                .mapToDouble(entry -> weight(entry.getKey()) * entry.getValue())
                .sum();
        double afterVat = blend / (1 + vat().fraction());
        double insured = insurance()
                .map(policy -> cohorts.claims().stream()
                                .mapToDouble(claim -> policy.payout(claim * afterVat))
                                .sum()
                        / defaulted)
                .orElse(0.0);
        double withCosts = Math.max(0, afterVat - insured) + collectionCosts().fraction();
        if (withCosts > 1 + 1e-9) {
            context.raise(Finding.of(
                    "lgd-capped", "", "with collection costs the LGD is " + Rate.of(withCosts) + "; 100% is used"));
        }
        Rate lgd = Rate.of(Math.min(1, withCosts));

        Map<String, Object> steps = new LinkedHashMap<>();
        steps.put("defaulted", defaulted);
        measures.forEach((measure, value) -> steps.put(measure.key().replace('-', '_'), Rate.of(value)));
        steps.put("blend", Rate.of(blend));
        steps.put("after_vat", Rate.of(afterVat));
        steps.put("after_insurance", Rate.of(afterVat - insured));
        steps.put("lgd", lgd);
        context.show("lgd_blend", steps);
        context.show("recovery_triangle", cohorts.triangle());
        context.assume("lgd", Map.of("blend", settings(months)));
        return lgd;
    }

    private Map<Measure, Double> measures(Cohorts cohorts) {
        Map<Measure, Double> measures = new TreeMap<>();
        double defaulted = cohorts.defaulted();
        if (defaulted > 0) {
            measures.put(Measure.WRITE_OFFS, cohorts.writtenOff() / defaulted);
            measures.put(
                    Measure.RULE_BASED, (cohorts.writtenOff() + cohorts.openForMoreThan(ruleMonths())) / defaulted);
            measures.put(
                    Measure.DOWNSIDE, (cohorts.writtenOff() + cohorts.openForMoreThan(downsideMonths())) / defaulted);
            measures.put(Measure.CHAIN_LADDER, 1 - cohorts.ultimateRecoveries() / defaulted);
        }
        benchmark().ifPresent(lgd -> measures.put(Measure.BENCHMARK, lgd.fraction()));
        return measures;
    }

    private Map<String, Object> settings(Months months) {
        Map<String, Object> named = new LinkedHashMap<>();
        new TreeMap<>(weights()).forEach((measure, weight) -> named.put(measure.key(), weight));
        Map<String, Object> settings = new TreeMap<>(Map.of(
                "default-days",
                defaultDays(),
                "weights",
                named,
                "rule-months",
                ruleMonths(),
                "downside-months",
                downsideMonths(),
                "window-months",
                months.size(),
                "vat",
                vat(),
                "collection-costs",
                collectionCosts()));
        benchmark().ifPresent(lgd -> settings.put("benchmark", lgd));
        insurance().ifPresent(policy -> settings.put("insurance", policy.terms()));
        return settings;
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
        BENCHMARK;

        String key() {
            return Names.word(this);
        }
    }

    /** Builds a {@link BlendedLgd}. */
    public static final class Builder extends ImmutableBlendedLgd.Builder {
        Builder() {}
    }
}
