package io.ecl.general.instrument;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.Rate;

/** The range checks that the instruments share. */
final class Checks {
    static final int MAX_MONTHS = 1200;

    private Checks() {}

    static void require(boolean condition, String problem) {
        if (!condition) {
            throw new InvalidInputException(problem);
        }
    }

    static void amount(String name, Money amount) {
        require(amount.amount().signum() >= 0, name + " is " + amount + "; give 0 or more");
    }

    static void months(String name, long months, int least) {
        require(
                months >= least && months <= MAX_MONTHS,
                name + " is " + months + " months; give " + least + " to " + MAX_MONTHS);
    }

    static void interest(String name, Rate rate) {
        require(rate.fraction() > -1, name + " is " + rate + "; give a rate above -100%");
    }
}
