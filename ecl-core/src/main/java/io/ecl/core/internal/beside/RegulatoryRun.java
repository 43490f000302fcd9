package io.ecl.core.internal.beside;

import io.ecl.core.Explanation;
import io.ecl.core.FindingCode;
import io.ecl.core.Line;
import io.ecl.core.Measurement;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Regulatory;
import io.ecl.core.Stage;
import io.ecl.core.Totals;
import io.ecl.core.Valuation;
import io.ecl.core.internal.Names;
import io.ecl.core.internal.Plain;
import io.ecl.core.internal.close.Addition;
import io.ecl.core.internal.run.Tally;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Adds up one portfolio's prudential provision, in its own currency, and finds its excess over the allowance. */
public final class RegulatoryRun {
    private static final String CATEGORY = Addition.EXCESS;

    private final Regulatory rules;
    private final Valuation valuation;
    private final RegulatoryRates rates;
    private final UnaryOperator<Money> translation;
    private final Map<Tally.Group, Sums> groups = new HashMap<>();
    private final Map<Stage, Money> byStage = new EnumMap<>(Stage.class);
    private Money provision;

    private static final class Sums {
        BigDecimal provision = BigDecimal.ZERO;
        BigDecimal modelled = BigDecimal.ZERO;
        BigDecimal shortfalls = BigDecimal.ZERO;
    }

    /** The comparison, and the lines that add the excess to the allowance. */
    public record Outcome(Regulatory.Result result, Map<Line, Explanation> lines) {}

    public RegulatoryRun(Regulatory rules, Valuation local, UnaryOperator<Money> translation) {
        this.rules = rules;
        valuation = local;
        rates = new RegulatoryRates(rules, local);
        this.translation = translation;
        provision = translation.apply(Money.zero(local.currency()));
    }

    /** The settings, as a job writes them. */
    public static Map<String, Object> describe(Regulatory rules) {
        Map<String, Object> keys = describe(rules.rates());
        rules.secured().ifPresent(secured -> keys.put("secured", describe(secured)));
        rules.netOfCollateralFrom().ifPresent(age -> keys.put("net-of-collateral-from", age));
        keys.put("compare", Names.word(rules.compare()));
        keys.put("excess", Names.word(rules.excess()));
        return keys;
    }

    private static Map<String, Object> describe(Regulatory.Rates rates) {
        Map<Integer, Rate> stages = new TreeMap<>();
        rates.byStage().forEach((stage, rate) -> stages.put(stage.number(), rate));
        Map<String, Object> segments = new TreeMap<>();
        rates.bySegment().forEach((segment, own) -> segments.put(segment.name(), describe(own)));
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("by-days-past-due", Plain.setting(new TreeMap<>(rates.byDaysPastDue())));
        keys.put("by-stage", Plain.setting(stages));
        keys.put("by-months-in-default", Plain.setting(new TreeMap<>(rates.byMonthsInDefault())));
        keys.put("by-segment", segments);
        keys.values().removeIf(Map.of()::equals);
        return keys;
    }

    /** The line with its provision. Any thread may ask. */
    public Line provide(Line line) {
        return line.withDetail(Line.REGULATORY_PROVISION, rates.provision(line));
    }

    /** Counts a line that has its provision. */
    public void add(Line line) {
        Money own = line.typedDetails().get(Line.REGULATORY_PROVISION).orElseThrow();
        Sums sums = groups.computeIfAbsent(
                new Tally.Group(line.segment(), line.stage().orElse(null)), group -> new Sums());
        sums.provision = sums.provision.add(own.amount());
        sums.modelled = sums.modelled.add(line.ecl().amount());
        sums.shortfalls =
                sums.shortfalls.add(own.amount().subtract(line.ecl().amount()).max(BigDecimal.ZERO));
        Money translated = translation.apply(own);
        provision = provision.plus(translated);
        line.stage().ifPresent(stage -> byStage.merge(stage, translated, Money::plus));
    }

    /**
     * Compares, once the tally has the post-model adjustments too.
     *
     * @param ecl the allowance in the reporting currency
     */
    public Outcome finish(Tally tally, Money ecl, Measurement measurement) {

        Map<Tally.Group, BigDecimal> excess = excess(tally);
        boolean added = rules.excess() == Regulatory.Excess.ALLOWANCE;
        Map<Line, Explanation> lines = new LinkedHashMap<>();
        Money none = Money.zero(ecl.currency());
        Money sum = none;
        for (Map.Entry<Tally.Group, BigDecimal> part : excess.entrySet()) {
            Money amount = Money.of(part.getValue(), valuation.currency());
            sum = sum.plus(translation.apply(amount));
            if (added && part.getValue().signum() != 0) {
                Line line = line(part.getKey(), amount);
                lines.put(line, explain(line, Objects.requireNonNull(groups.get(part.getKey()))));
            }
        }
        if (!lines.isEmpty()) {
            measurement.show(Addition.EXCESS_LINES, Addition.of(lines.keySet()));
            measurement.raise(FindingCode.REGULATORY_EXCESS_IN_ALLOWANCE
                    .at(
                            "",
                            "the allowance holds " + sum
                                    + " by which the prudential provision exceeds the ECL, and IFRS 9 does not provide for that")
                    .withEcl(Money.of(sum(excess.values()), valuation.currency())));
        }
        return new Outcome(
                new Regulatory.Result(
                        provision,
                        ecl,
                        sum,
                        added ? none : sum,
                        added ? sum : none,
                        Collections.unmodifiableMap(byStage)),
                lines);
    }

    private Map<Tally.Group, BigDecimal> excess(Tally tally) {
        Map<Tally.Group, BigDecimal> gaps = new LinkedHashMap<>();
        BigDecimal net = BigDecimal.ZERO;
        for (Map.Entry<Tally.Group, Totals> group : tally.groups().entrySet()) {
            Sums sums = Objects.requireNonNull(groups.get(group.getKey()));
            BigDecimal allowance = group.getValue().ecl().amount();
            BigDecimal gap = sums.provision.subtract(allowance);
            net = net.add(gap);
            if (rules.compare() == Regulatory.Compare.EACH) {
                // An adjustment belongs to a segment and stage, and covers the shortfalls there.
                gap = gap.max(sums.shortfalls.subtract(
                        allowance.subtract(sums.modelled).max(BigDecimal.ZERO)));
            }
            gaps.put(group.getKey(), gap.max(BigDecimal.ZERO));
        }
        BigDecimal all = sum(gaps.values());
        if (rules.compare() == Regulatory.Compare.TOTAL && all.signum() > 0) {
            // Rounding the running sum makes the parts add up.
            BigDecimal running = BigDecimal.ZERO;
            BigDecimal given = BigDecimal.ZERO;
            for (Map.Entry<Tally.Group, BigDecimal> gap : gaps.entrySet()) {
                running = running.add(gap.getValue());
                BigDecimal upToHere = valuation
                        .round(net.max(BigDecimal.ZERO).multiply(running).divide(all, MathContext.DECIMAL128))
                        .amount();
                gap.setValue(upToHere.subtract(given));
                given = upToHere;
            }
        }
        return gaps;
    }

    private static BigDecimal sum(Collection<BigDecimal> amounts) {
        return amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private Line line(Tally.Group group, Money amount) {
        Stage stage = group.stage();
        String id = CATEGORY + ":" + group.segment() + (stage == null ? "" : ":stage-" + stage.number());
        Money none = Money.zero(amount.currency());
        Line line = stage == null
                ? Line.of(id, group.segment(), none, amount)
                : Line.of(id, group.segment(), none, stage, amount, amount);
        return line.withReasons(List.of("the prudential provision exceeds the ECL"))
                .withDetail(Line.CATEGORY, CATEGORY);
    }

    private Explanation explain(Line line, Sums sums) {
        String label = rules.compare() == Regulatory.Compare.EACH
                ? "the exposures' shortfalls, less any post-model adjustment"
                : "the portfolio's excess, pro rata to the shortfall of each segment and stage";
        Map<String, Double> factors = new TreeMap<>(
                Map.of("provision", sums.provision.doubleValue(), "modelled ECL", sums.modelled.doubleValue()));
        return new Explanation(
                line.id(),
                line.ecl(),
                line.reasons(),
                List.of(new Explanation.Term(
                        "all", label, factors, line.ecl().amount().doubleValue())));
    }
}
