package io.ecl.general.estimation;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Rate;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A closed default that did not cure.
 *
 * @param exposure the amount owed at default
 * @param eir the effective annual rate at which recoveries are discounted to the default date
 * @param recoveries net of costs, by months after default; negative for a net cost
 */
public record Workout(double exposure, Rate eir, Map<Integer, Double> recoveries) {
    /** Checks the amounts. */
    public Workout {
        if (!(exposure > 0) || Double.isInfinite(exposure)) {
            throw new InvalidInputException("the exposure at default is " + exposure + "; give an amount above 0");
        }
        if (eir.fraction() <= -1) {
            throw new InvalidInputException("the effective rate is " + eir + "; give a rate above -100%");
        }
        recoveries.forEach((month, amount) -> {
            if (month < 0 || !Double.isFinite(amount)) {
                throw new InvalidInputException("a recovery is " + amount + " in month " + month
                        + "; give a finite amount in month 0 or later");
            }
        });
        recoveries = Collections.unmodifiableMap(new TreeMap<>(recoveries));
    }

    /** The exposure less the present value of the recoveries. */
    public double loss() {
        return exposure
                - recoveries.entrySet().stream()
                        .mapToDouble(cash -> cash.getValue() * Math.pow(1 + eir.fraction(), -cash.getKey() / 12.0))
                        .sum();
    }
}
