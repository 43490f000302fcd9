package io.ecl.core;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Scenarios whose weights sum to 100%. The ECL is measured in each and then weighted (IFRS 9.5.5.17).
 *
 * @param list the scenarios, in reporting order
 */
public record Scenarios(List<Scenario> list) implements Serializable {
    /** Checks the names and the weights. */
    public Scenarios {
        list = List.copyOf(list);
        Set<String> names = new HashSet<>();
        BigDecimal sum = BigDecimal.ZERO;
        for (Scenario scenario : list) {
            if (!names.add(scenario.name())) {
                throw new InvalidInputException(
                        "scenario '" + scenario.name() + "' is given twice; give each its own name");
            }
            sum = sum.add(scenario.weight().toDecimal());
        }
        if (Math.abs(sum.doubleValue() - 1) > 1e-12) {
            throw new InvalidInputException(
                    "the scenario weights sum to " + Rate.of(sum.doubleValue()) + "; make them sum to 100%");
        }
    }

    /** These scenarios. */
    public static Scenarios of(Scenario... scenarios) {
        return new Scenarios(List.of(scenarios));
    }

    /** One scenario, {@code base}, at 100%. */
    public static Scenarios single() {
        return of(Scenario.of("base", Rate.ONE));
    }

    /** The names, in order. */
    public List<String> names() {
        return list.stream().map(Scenario::name).toList();
    }

    /** The probability-weighted sum of one figure a scenario, in exact decimals so that order cannot matter. */
    public BigDecimal weigh(Function<Scenario, BigDecimal> figure) {
        return list.stream()
                .map(s -> figure.apply(s).multiply(s.weight().toDecimal()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
