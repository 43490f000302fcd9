package io.ecl.general.internal.loss;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.Valuation;
import io.ecl.core.internal.LineColumns;
import java.math.BigDecimal;

/** Weights computed losses, and turns them into rounded money. */
public final class Amounts {
    // Lifts 45.045 computed as 45.044999999999995 back on to the half, so that it still rounds up.
    private static final double NOISE = 1 + 1e-15;

    private final Valuation valuation;
    private final double[] weights;
    private final int places;
    private final boolean roundsToMinorUnits;
    private final double unitsPerOne;

    public Amounts(Valuation valuation) {
        this.valuation = valuation;
        weights = valuation.scenarios().list().stream()
                .mapToDouble(scenario -> scenario.weight().fraction())
                .toArray();
        places = valuation.rounding().amountPlaces(valuation.currency());
        roundsToMinorUnits = places == LineColumns.places(valuation.currency());
        unitsPerOne = Math.pow(10, places);
    }

    public Valuation valuation() {
        return valuation;
    }

    public double[] weights() {
        return weights.clone();
    }

    int scenarios() {
        return weights.length;
    }

    double weigh(double[] byScenario) {
        double sum = 0;
        for (int s = 0; s < weights.length; s++) {
            sum += weights[s] * byScenario[s];
        }
        return sum;
    }

    public Money round(double loss) {
        if (isSmall(loss)) {
            return money(units(loss));
        }
        if (!Double.isFinite(loss)) {
            throw new InvalidInputException("its ECL is " + loss + "; check its amounts and its eir");
        }
        return valuation.round(BigDecimal.valueOf(loss));
    }

    /** An amount in minor units; below zero if it is no whole number of them, or losses are rounded to other units. */
    long minorUnits(Money amount) {
        double value = amount.amountIn(valuation.currency()).doubleValue();
        return roundsToMinorUnits && amount.amount().scale() == places && isSmall(value)
                ? Math.round(value * unitsPerOne)
                : -1;
    }

    boolean isSmall(double loss) {
        return Math.abs(loss) * unitsPerOne < LineColumns.MOST_UNITS;
    }

    long units(double loss) {
        return Math.round(loss * unitsPerOne * NOISE);
    }

    private Money money(long units) {
        return Money.of(BigDecimal.valueOf(units, places), valuation.currency());
    }

    /** The exact sum of rounded losses, kept in whole units while they fit. */
    public final class Sum {
        private long units;
        private Money rest = money(0);

        public void add(double loss) {
            if (isSmall(loss) && units < Long.MAX_VALUE / 2) {
                units += units(loss);
            } else {
                rest = rest.plus(round(loss));
            }
        }

        public void add(Sum other) {
            rest = rest.plus(other.total());
        }

        public Money total() {
            return rest.plus(money(units));
        }
    }
}
