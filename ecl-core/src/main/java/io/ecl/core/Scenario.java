package io.ecl.core;

import java.io.Serializable;

/**
 * One economic outlook.
 *
 * @param name unique among the scenarios
 * @param weight its probability
 */
public record Scenario(String name, Rate weight) implements Serializable {
    /** Checks the weight. */
    public Scenario {
        weight.requireShare("the weight of scenario '" + name + "'");
    }

    /** A named scenario with its probability. */
    public static Scenario of(String name, Rate weight) {
        return new Scenario(name, weight);
    }
}
