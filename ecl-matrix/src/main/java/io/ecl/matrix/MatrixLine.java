package io.ecl.matrix;

import io.ecl.core.Explanation;
import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Scenario;
import io.ecl.core.Segment;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One segment and bucket (and floored country) of the general book, or one individually assessed account.
 *
 * @param id such as {@code 31-60}, {@code retail/31-60} or {@code retail/31-60/Country A}; for an account, its own
 * @param category its part of the book
 * @param segment its segment
 * @param bucket its bucket's name; null for an account
 * @param country null unless a sovereign floor is listed for it
 * @param basis where the historical rate comes from, in words
 * @param gross the balance at risk
 * @param historicalRate after rounding and notching, before the forward-looking adjustment
 * @param scenarios its own rate in each scenario
 * @param ownRate their weighted mean
 * @param floor the country's rate; null if there is none
 * @param ecl gross × {@link #lossRate}, rounded
 */
public record MatrixLine(
        String id,
        Category category,
        Segment segment,
        @Nullable String bucket,
        @Nullable String country,
        String basis,
        Money gross,
        Rate historicalRate,
        List<ScenarioRate> scenarios,
        Rate ownRate,
        @Nullable Rate floor,
        Money ecl)
        implements Serializable {
    /** Copies the list. */
    public MatrixLine {
        scenarios = List.copyOf(scenarios);
    }

    /**
     * A line's own rate in one scenario.
     *
     * @param scenario the scenario
     * @param shiftedRate the historical rate after any shift of its PD
     * @param factor the forward-looking factor
     * @param rate their product, rounded and capped
     */
    public record ScenarioRate(Scenario scenario, Rate shiftedRate, double factor, Rate rate) implements Serializable {}

    /** The final rate: the higher of its own and the floor. */
    public Rate lossRate() {
        return unlessFloored(ownRate);
    }

    /** Whether the country's rate is higher than its own. */
    public boolean floored() {
        return !lossRate().equals(ownRate);
    }

    /** The floor is tested on the weighted rate, so where it binds it stands in every scenario. */
    Rate unlessFloored(Rate rate) {
        return floor != null && floor.compareTo(ownRate) > 0 ? floor : rate;
    }

    static String id(Segment segment, String... parts) {
        return Stream.concat(Stream.of(segment.equals(Segment.ALL) ? "" : segment.name()), Stream.of(parts))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("/"));
    }

    Line toLine() {
        return new Line(
                id,
                segment,
                null,
                category == Category.GENERAL ? List.of() : List.of(category + ": " + basis),
                gross,
                null,
                ecl,
                ecl,
                details());
    }

    Map<String, Object> describe() {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("id", id);
        row.put("segment", segment.name());
        row.putAll(details());
        row.put("gross", gross);
        row.put("ecl", ecl);
        return row;
    }

    private Map<String, Object> details() {
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("category", category.toString());
        if (bucket != null) {
            details.put("bucket", bucket);
        }
        details.put("historical_rate", historicalRate);
        if (country != null && floor != null) {
            details.put("country", country);
            details.put("own_rate", ownRate);
            details.put("floor_rate", floor);
        }
        details.put("loss_rate", lossRate());
        return details;
    }

    Explanation explain() {
        List<String> reasons = new ArrayList<>();
        reasons.add("Simplified approach: lifetime ECL on " + gross + ", category " + category + ".");
        reasons.add("Loss rate before adjustment " + historicalRate + ", from " + basis + ".");
        List<Explanation.Term> terms = new ArrayList<>();
        for (ScenarioRate in : scenarios) {
            reasons.add("Scenario " + in.scenario().name() + " ("
                    + in.scenario().weight() + "): " + in.shiftedRate()
                    + (in.shiftedRate().equals(historicalRate) ? "" : " after the PD shift") + " x factor "
                    + BigDecimal.valueOf(in.factor())
                            .round(new MathContext(10))
                            .stripTrailingZeros()
                            .toPlainString() + " gives " + in.rate()
                    + (in.shiftedRate().fraction() * in.factor() > 1
                                    && in.rate().equals(Rate.ONE)
                            ? ", the cap."
                            : "."));
            Rate rate = unlessFloored(in.rate());
            Map<String, Double> factors = new LinkedHashMap<>();
            factors.put("gross", gross.amount().doubleValue());
            factors.put("historical rate", historicalRate.fraction());
            factors.put("factor", in.factor());
            factors.put("loss rate", rate.fraction());
            factors.put("weight", in.scenario().weight().fraction());
            terms.add(new Explanation.Term(
                    in.scenario().name(),
                    "lifetime",
                    factors,
                    gross.times(rate).times(in.scenario().weight()).amount().doubleValue()));
        }
        if (floor != null) {
            reasons.add("The sovereign floor of " + country + " is " + floor + " and its own rate " + ownRate
                    + "; the higher applies.");
        }
        return new Explanation(id, ecl, reasons, terms);
    }
}
