package io.ecl.general.instrument;

import io.ecl.core.Explanation;
import io.ecl.core.Finding;
import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.Scenario;
import io.ecl.core.Segment;
import io.ecl.core.Stage;
import io.ecl.core.Valuation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The worksheet that a rule fills in for one instrument. */
final class Worksheet {
    private final Instrument instrument;
    private final Valuation valuation;
    private final List<String> reasons = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final Map<String, Object> details = new HashMap<>();
    private final Map<Scenario, Figures> figures = new LinkedHashMap<>();
    private Money gross;
    private @Nullable Stage stage;
    private Optional<Money> unamortised = Optional.empty();

    Worksheet(Instrument instrument, Valuation valuation) {
        this.instrument = instrument;
        this.valuation = valuation;
        gross = Money.zero(valuation.currency());
    }

    Valuation valuation() {
        return valuation;
    }

    Segment segment() {
        return instrument.segment();
    }

    /** The amount, which must be in the portfolio's currency. */
    double number(Money amount) {
        return amount.amountIn(valuation.currency()).doubleValue();
    }

    Money money(double amount) {
        return valuation.round(decimal(amount));
    }

    void gross(Money amount) {
        gross = amount;
    }

    void stage(Stage assessed) {
        stage = assessed;
    }

    void reason(String sentence) {
        reasons.add(sentence);
    }

    void raise(String code, String message) {
        findings.add(Finding.of(code, instrument.id(), message));
    }

    void detail(String column, Object value) {
        details.put(column, value);
    }

    void measure(Function<Scenario, Figures> rule) {
        valuation.scenarios().list().forEach(scenario -> figures.put(scenario, rule.apply(scenario)));
    }

    /** A guarantee's floor. The standard compares it with the weighted ECL, so it applies after the weights. */
    void carryAtLeast(Money unamortisedValue) {
        unamortised = Optional.of(unamortisedValue);
    }

    List<Finding> findings() {
        return findings;
    }

    Money weightedEcl() {
        return weighted(Figures::ecl);
    }

    Money eclIn(Scenario scenario) {
        return carried(money(in(scenario).ecl()));
    }

    Line line() {
        Line line = stage == null
                ? Line.of(instrument.id(), segment(), gross, weighted(Figures::lifetime))
                : Line.of(
                        instrument.id(),
                        segment(),
                        gross,
                        stage,
                        weighted(Figures::ecl12m),
                        weighted(Figures::lifetime));
        return line.withEcl(carried(weightedEcl())).withReasons(reasons).withDetails(details);
    }

    Explanation explanation() {
        List<Explanation.Term> terms = new ArrayList<>();
        figures.forEach((scenario, result) -> result.steps().forEach(step -> {
            Map<String, Double> factors = new LinkedHashMap<>(step.factors());
            factors.put("weight", scenario.weight().fraction());
            terms.add(new Explanation.Term(
                    scenario.name(),
                    step.label(),
                    factors,
                    step.amount() * scenario.weight().fraction()));
        }));
        Money carried = carried(weightedEcl());
        if (!carried.equals(weightedEcl())) {
            double ecl = terms.stream().mapToDouble(Explanation.Term::amount).sum();
            terms.add(new Explanation.Term(
                    "all", "up to the unamortised value", Map.of("limit", number(carried)), number(carried) - ecl));
        }
        return new Explanation(instrument.id(), carried, reasons, terms);
    }

    private Money carried(Money ecl) {
        return unamortised.filter(floor -> floor.compareTo(ecl) > 0).orElse(ecl);
    }

    private Money weighted(Function<Figures, Double> figure) {
        return valuation.round(valuation.scenarios().weigh(scenario -> decimal(figure.apply(in(scenario)))));
    }

    private Figures in(Scenario scenario) {
        return figures.getOrDefault(scenario, Figures.NONE);
    }

    private static BigDecimal decimal(double amount) {
        Checks.require(
                Double.isFinite(amount), "a present value is " + amount + "; check the interest rate and the term");
        // Drops binary noise, so that an exact half cent rounds up.
        return BigDecimal.valueOf(amount).round(new MathContext(15));
    }
}
