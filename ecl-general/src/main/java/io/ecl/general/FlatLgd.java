package io.ecl.general;

import io.ecl.core.Rate;
import io.ecl.core.Scenario;

/** An LGD model that gives a loan the same LGD in every year and scenario, so that it is asked only once. */
@FunctionalInterface
interface FlatLgd extends LgdModel {
    Rate lgd(Loan loan);

    @Override
    default Rate lgd(Loan loan, Scenario scenario, int year) {
        return lgd(loan);
    }
}
