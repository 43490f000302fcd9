package io.ecl.general;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.Valuation;
import java.math.BigDecimal;

/** Turns a computed loss into rounded money. */
final class Amounts {
    // Lifts 45.045 computed as 45.044999999999995 back on to the half, so that it still rounds up.
    private static final double NOISE = 1 + 1e-15;
    private static final double MOST_UNITS = 1e13;

    private final Valuation valuation;
    private final int places;
    private final double unitsPerOne;

    Amounts(Valuation valuation) {
        this.valuation = valuation;
        places = valuation.rounding().amountPlaces(valuation.currency());
        unitsPerOne = Math.pow(10, places);
    }

    Money round(double loss) {
        if (!Double.isFinite(loss)) {
            throw new InvalidInputException("its ECL is " + loss + "; check its amounts and its eir");
        }
        double units = loss * unitsPerOne;
        return units < MOST_UNITS
                ? Money.of(BigDecimal.valueOf(Math.round(units * NOISE), places), valuation.currency())
                : valuation.round(BigDecimal.valueOf(loss));
    }
}
