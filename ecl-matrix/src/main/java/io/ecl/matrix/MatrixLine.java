package io.ecl.matrix;

import io.ecl.core.Explanation;
import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.ResultKey;
import io.ecl.core.Scenario;
import io.ecl.core.Segment;
import io.ecl.core.internal.ValueStyle;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.immutables.value.Value;

/** One segment and bucket (and floored country) of the general book, or one individually assessed account. */
@Value.Immutable
@ValueStyle.NoBuilder
public abstract class MatrixLine implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A detail of the {@link Line} of a bucket. */
    public static final ResultKey<String> BUCKET = ResultKey.of("bucket", String.class);
    /** A detail of every {@link Line} of a matrix: {@link #historicalRate}. */
    public static final ResultKey<Rate> HISTORICAL_RATE = ResultKey.of("historical_rate", Rate.class);
    /** A detail of every {@link Line} of a matrix: {@link #lossRate}. */
    public static final ResultKey<Rate> LOSS_RATE = ResultKey.of("loss_rate", Rate.class);
    /** A detail of a {@link Line} that has a floor: {@link #country}. */
    public static final ResultKey<String> COUNTRY = ResultKey.of("country", String.class);
    /** A detail of a {@link Line} that has a floor: {@link #ownRate}. */
    public static final ResultKey<Rate> OWN_RATE = ResultKey.of("own_rate", Rate.class);
    /** A detail of a {@link Line} that has a floor: {@link #floor}. */
    public static final ResultKey<Rate> FLOOR_RATE = ResultKey.of("floor_rate", Rate.class);

    MatrixLine() {}

    /** Such as {@code 31-60}, {@code retail/31-60} or {@code retail/31-60/Country A}; for an account, its own. */
    @Value.Parameter
    public abstract String id();

    /** Its part of the book. */
    @Value.Parameter
    public abstract Category category();

    /** Its segment. */
    @Value.Parameter
    public abstract Segment segment();

    @Value.Parameter
    abstract Optional<String> segmentRule();

    /** Its bucket's name; empty for an account. */
    @Value.Parameter
    public abstract Optional<String> bucket();

    /** Empty unless a sovereign floor is listed for it. */
    @Value.Parameter
    public abstract Optional<String> country();

    /** Where the historical rate comes from, in words. */
    @Value.Parameter
    public abstract String basis();

    /** The PD and LGD behind an account's historical rate; empty for a bucket and for a given rate. */
    @Value.Parameter
    public abstract Optional<CounterpartyRisk.Inputs> risk();

    /** The balance at risk. */
    @Value.Parameter
    public abstract Money gross();

    /** After rounding and notching, before the forward-looking adjustment; the weighted mean if it differs by scenario. */
    @Value.Parameter
    public abstract Rate historicalRate();

    @Value.Parameter
    abstract Map<String, Rate> historicalByScenario();

    /** The same in one scenario. */
    public Rate historicalRate(Scenario scenario) {
        return historicalByScenario().getOrDefault(scenario.name(), historicalRate());
    }

    /** Its own rate in each scenario. */
    @Value.Parameter
    public abstract List<ScenarioRate> scenarios();

    /** Their weighted mean. */
    @Value.Parameter
    public abstract Rate ownRate();

    /** The country's rate; empty if there is none. */
    @Value.Parameter
    public abstract Optional<Rate> floor();

    /** Gross × {@link #lossRate}, rounded. */
    @Value.Parameter
    public abstract Money ecl();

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
        return unlessFloored(ownRate());
    }

    /** Whether the country's rate is higher than its own. */
    public boolean floored() {
        return !lossRate().equals(ownRate());
    }

    /** The floor is tested on the weighted rate, so where it binds it stands in every scenario. */
    Rate unlessFloored(Rate rate) {
        return floor().filter(floor -> floor.compareTo(ownRate()) > 0).orElse(rate);
    }

    Line toLine() {
        Line line = Line.of(id(), segment(), gross(), ecl())
                .withReasons(category() == Category.GENERAL ? List.of() : List.of(category() + ": " + basis()))
                .withDetail(Line.CATEGORY, category().toString());
        if (bucket().isPresent()) {
            line = line.withDetail(BUCKET, bucket().get());
        }
        line = line.withDetail(HISTORICAL_RATE, historicalRate());
        if (country().isPresent() && floor().isPresent()) {
            line = line.withDetail(COUNTRY, country().get())
                    .withDetail(OWN_RATE, ownRate())
                    .withDetail(FLOOR_RATE, floor().get());
        }
        line = line.withDetail(LOSS_RATE, lossRate());
        return segmentRule().isPresent()
                ? line.withDetail(Line.SEGMENT_RULE, segmentRule().get())
                : line;
    }

    Map<String, Object> plain() {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("id", id());
        row.put("segment", segment().name());
        toLine().typedDetails().forEach(row::put);
        row.put("gross", gross());
        row.put("ecl", ecl());
        return row;
    }

    Explanation explain() {
        List<String> reasons = new ArrayList<>();
        reasons.add("Simplified approach: lifetime ECL on " + gross() + ", category " + category() + ".");
        segmentRule().ifPresent(rule -> reasons.add("Segment " + segment() + " (" + rule + ")."));
        reasons.add("Loss rate before adjustment " + historicalRate() + ", from " + basis() + ".");
        List<Explanation.Term> terms = new ArrayList<>();
        for (ScenarioRate in : scenarios()) {
            Rate historical = historicalRate(in.scenario());
            reasons.add("Scenario " + in.scenario().name() + " ("
                    + in.scenario().weight() + "): " + in.shiftedRate()
                    + (in.shiftedRate().equals(historical) ? "" : " after the PD shift") + " x factor "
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
            factors.put("gross", gross().amount().doubleValue());
            factors.put("historical rate", historical.fraction());
            factors.put("factor", in.factor());
            factors.put("loss rate", rate.fraction());
            factors.put("weight", in.scenario().weight().fraction());
            terms.add(new Explanation.Term(
                    in.scenario().name(),
                    "lifetime",
                    factors,
                    gross().times(rate).times(in.scenario().weight()).amount().doubleValue()));
        }
        if (floor().isPresent()) {
            reasons.add("The sovereign floor of " + country().orElseThrow() + " is " + floor().get()
                    + " and its own rate " + ownRate() + "; the higher applies.");
        }
        return new Explanation(id(), ecl(), reasons, terms);
    }
}
