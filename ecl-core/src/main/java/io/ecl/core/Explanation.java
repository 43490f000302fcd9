package io.ecl.core;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How one reported ECL came about.
 *
 * @param id the exposure or line
 * @param ecl as reported
 * @param reasons the stage, the rules that fired and the steps, as sentences
 * @param terms amounts that add up to the ECL before rounding
 */
public record Explanation(String id, Money ecl, List<String> reasons, List<Term> terms) implements Serializable {
    /** Copies the lists. */
    public Explanation {
        reasons = List.copyOf(reasons);
        terms = List.copyOf(terms);
    }

    /** The sum of the terms, which rounds to {@link #ecl}. */
    public double sum() {
        return terms.stream().mapToDouble(Term::amount).sum();
    }

    /**
     * One addend of an ECL.
     *
     * @param scenario the scenario's name
     * @param label the period or step
     * @param factors the figures behind it by name, in display order, such as PD, LGD, EAD, discount factor and weight
     * @param amount its part of the ECL, after the scenario's weight
     */
    public record Term(String scenario, String label, Map<String, Double> factors, double amount)
            implements Serializable {
        /** Copies the factors and keeps their order. */
        public Term {
            factors = Collections.unmodifiableMap(new LinkedHashMap<>(factors));
        }
    }
}
