package io.ecl.matrix;

import io.ecl.core.Adjustment;
import io.ecl.core.Finding;
import io.ecl.core.FindingCode;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Measurement;
import io.ecl.core.Money;
import io.ecl.core.PdCurve;
import io.ecl.core.Rate;
import io.ecl.core.Scenario;
import io.ecl.core.Segment;
import io.ecl.core.Valuation;
import io.ecl.core.internal.Brief;
import io.ecl.core.internal.RunNotes;
import io.ecl.matrix.MatrixLine.ScenarioRate;
import io.ecl.matrix.internal.book.Amounts;
import io.ecl.matrix.internal.book.SegmentEstimation;
import io.ecl.matrix.internal.book.SortedBook;
import io.ecl.matrix.ledger.CreditMonths;
import io.ecl.matrix.ledger.RunOffLgd;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes a line from its historical rate to its ECL: adjust, round, cap, weight, floor. */
final class LinePricer {
    // Drops binary noise, so that an ECL exactly on a half cent rounds up.
    private static final MathContext SIGNIFICANT = new MathContext(15);

    private final ProvisionMatrix matrix;
    private final Measurement measurement;
    private final Valuation valuation;
    private final Adjustment adjustment;
    private final Brief brief;

    LinePricer(ProvisionMatrix matrix, Measurement measurement, Adjustment adjustment) {
        this.matrix = matrix;
        this.measurement = measurement;
        this.valuation = measurement.valuation();
        this.adjustment = adjustment;
        brief = RunNotes.of(measurement).takeBrief();
    }

    MatrixLine general(SegmentRates rates, int bucket, String country, Optional<String> rule, BigDecimal gross) {
        Segment segment = rates.segment();
        String label = rates.buckets().label(bucket);
        int source = rates.rateBucket(bucket);
        Map<String, Rate> byScenario = new LinkedHashMap<>();
        rates.byScenario().forEach((scenario, own) -> byScenario.put(scenario, historical(own, source)));
        List<ScenarioRate> scenarios =
                adjusted(SortedBook.id(segment, label), rates.balances().get(bucket), segment, scenario -> {
                    LossRates own = rates.byScenario().getOrDefault(scenario.name(), rates.estimated());
                    Rate historical = historical(own, source);
                    Rate pd = own.pds().get(source);
                    double shifted = adjustment
                            .shift(brief.pd(PdCurve.flat(pd)), segment, scenario)
                            .conditional(0);
                    if (pd.fraction() == 0) {
                        return historical;
                    }
                    // A fixed rate has no LGD of its own to stop at 100%, so only the rate stops there.
                    double lgd = own.rates().get(source).fraction() / pd.fraction();
                    double more = lgd >= 1 && pd.fraction() < 1 ? brief.lgdFactor() : scaled(lgd);
                    return Rate.of(historical.fraction() * (shifted / pd.fraction()) * more);
                });
        return line(
                SortedBook.id(segment, label, country),
                Category.GENERAL,
                segment,
                rule,
                label,
                country,
                basis(rates, bucket),
                Optional.empty(),
                gross,
                historical(rates.estimated(), source),
                byScenario,
                scenarios);
    }

    /** What a sensitivity multiplies that LGD by. */
    private double scaled(double lgd) {
        return lgd == 0 ? 1 : brief.lgd(lgd) / lgd;
    }

    private Rate historical(LossRates rates, int bucket) {
        return Rate.of(
                valuation.rounding().historicalRate(rates.rates().get(bucket).fraction()));
    }

    MatrixLine individual(SortedBook.Assessed assessed) {
        String id = assessed.account().id();
        CounterpartyRisk risk = assessed.assessment().risk();
        Segment segment = assessed.segment();
        BigDecimal gross = assessed.account().net().max(BigDecimal.ZERO);
        risk.findings().forEach(measurement::raise);
        if (risk.lossRate().fraction() == 0 && gross.signum() > 0) {
            measurement.raise(SegmentEstimation.zeroRate(id, Money.of(gross, valuation.currency())));
        }
        List<ScenarioRate> scenarios = risk.isGiven()
                ? valuation.scenarios().list().stream()
                        .map(s -> new ScenarioRate(s, risk.lossRate(), 1, risk.lossRate()))
                        .toList()
                : adjusted(
                        id,
                        gross,
                        segment,
                        scenario -> Rate.of(risk.lossRate(curve -> adjustment.shift(brief.pd(curve), segment, scenario))
                                        .fraction()
                                * scaled(risk.lgd())));
        return line(
                id,
                assessed.assessment().category(),
                segment,
                assessed.rule(),
                null,
                assessed.country(),
                risk.toString(),
                risk.inputs(),
                gross,
                risk.lossRate(),
                Map.of(),
                scenarios);
    }

    private List<ScenarioRate> adjusted(
            String place, BigDecimal gross, Segment segment, Function<Scenario, Rate> shift) {
        List<ScenarioRate> rates = new ArrayList<>();
        for (Scenario scenario : valuation.scenarios().list()) {
            Rate shifted = shift.apply(scenario);
            double factor = adjustment.factor(segment, scenario);
            if (!(factor >= 0 && Double.isFinite(factor))) {
                throw new InvalidInputException("the forward-looking factor of segment '" + segment + "' in scenario '"
                        + scenario.name() + "' is " + factor + "; give a finite factor of 0 or more");
            }
            Rate rate = Rate.of(valuation
                    .rounding()
                    .adjustedRate(BigDecimal.valueOf(shifted.fraction() * factor)
                            .round(SIGNIFICANT)
                            .doubleValue()));
            if (rate.fraction() > 1) {
                String seen = "the loss rate is " + rate + " in scenario '" + scenario.name() + "'";
                Finding finding = matrix.capLossRates()
                        ? FindingCode.LOSS_RATE_CAPPED.at(place, seen + " and is capped at 100%")
                        : FindingCode.LOSS_RATE_ABOVE_100.at(place, seen + ", so the allowance exceeds the balance");
                measurement.raise(finding.withGross(Money.of(gross, valuation.currency())));
                rate = matrix.capLossRates() ? Rate.ONE : rate;
            }
            rates.add(new ScenarioRate(scenario, shifted, factor, rate));
        }
        return rates;
    }

    private MatrixLine line(
            String id,
            Category category,
            Segment segment,
            Optional<String> rule,
            @Nullable String bucket,
            String country,
            String basis,
            Optional<CounterpartyRisk.Inputs> risk,
            BigDecimal gross,
            Rate historical,
            Map<String, Rate> byScenario,
            List<ScenarioRate> scenarios) {
        BigDecimal own = Amounts.sum(scenarios.stream()
                .map(s -> s.rate().toDecimal().multiply(s.scenario().weight().toDecimal()))
                .toList());
        CounterpartyRisk sovereign = matrix.sovereignFloor().get(country);
        Rate floor = sovereign == null ? null : sovereign.lossRate();
        Money ecl = valuation.round(gross.multiply(floor == null ? own : own.max(floor.toDecimal())));
        return ImmutableMatrixLine.of(
                id,
                category,
                segment,
                rule,
                Optional.ofNullable(bucket),
                floor == null ? Optional.empty() : Optional.of(country),
                basis,
                risk,
                Money.of(gross, valuation.currency()),
                historical,
                byScenario,
                scenarios,
                Rate.of(own.doubleValue()),
                Optional.ofNullable(floor),
                ecl);
    }

    private static String basis(SegmentRates rates, int bucket) {
        int source = rates.rateBucket(bucket);
        LossRates estimated = rates.estimated();
        FlowWorkings flows = estimated.flows();
        Rate pd = estimated.pds().get(source);
        Rate rate = estimated.rates().get(source);
        String basis = "bucket '" + rates.buckets().label(source) + "'" + (source == bucket ? "" : " after notching");
        if (!rates.byScenario().isEmpty()) {
            return basis + ": the weighted mean of the scenarios' own rates";
        }
        if (flows != null && source < flows.defaultBucket()) {
            return basis
                    + (flows.settings().averaging() == FlowRates.Averaging.MONTHLY_LOSS_RATES
                            ? ": the mean of each step's flows to default x its LGD"
                            : flows.averageFlows().stream()
                                    .skip(source)
                                    .map(Rate::toString)
                                    .collect(Collectors.joining(" x ", ": average flows ", " x LGD " + flows.lgd())))
                    + creditMonths(rates, source);
        }
        boolean byAge = rates.typedWorkings()
                .get(RunOffLgd.IN_DEFAULT)
                .orElse(Map.of())
                .containsKey(rates.buckets().label(source));
        if (pd.fraction() == 0 || (pd.equals(rate) && !byAge)) {
            return basis;
        }
        return basis + ": PD " + pd + " x LGD " + Rate.of(rate.fraction() / pd.fraction())
                + (byAge ? ", with the run-off of each amount at its months in default" : "")
                + creditMonths(rates, source);
    }

    private static String creditMonths(SegmentRates rates, int bucket) {
        return rates.typedWorkings()
                .get(CreditMonths.USED)
                .filter(months -> bucket == 0)
                .map(months -> String.format(Locale.ROOT, ", as it holds %.2f months of sales", months))
                .orElse("");
    }
}
