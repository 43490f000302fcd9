package io.ecl.general;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Valuation;

/**
 * A loan's terms at the reporting date, as doubles.
 *
 * @param months the remaining life, or the workout term of a matured loan
 * @param undrawn after the CCF
 * @param force ln(1 + EIR) / 12
 */
record Terms(Loan loan, int months, boolean matured, double gross, double undrawn, double force) {
    static Terms of(Loan loan, Valuation valuation, int workoutMonths) {
        int months = loan.monthsLeft(valuation.date());
        if (months > Loan.LONGEST_TERM) {
            throw new InvalidInputException("it has " + months + " months left; check its dates, as a term is at most "
                    + Loan.LONGEST_TERM + " months");
        }
        if (loan.originationDate().isPresent() && loan.originationDate().get().isAfter(valuation.date())) {
            throw new InvalidInputException("its origination_date "
                    + loan.originationDate().get() + " is after the reporting date; correct it, or leave the loan out");
        }
        return new Terms(
                loan,
                months > 0 ? months : workoutMonths,
                months <= 0,
                loan.gross().amountIn(valuation.currency()).doubleValue(),
                loan.ccf().fraction() * loan.undrawn().amount().doubleValue(),
                log1p(loan.eir().fraction()) / 12);
    }

    // Kahan's form, good to a few ulps. Math.log1p is a native call on Java 17, and several times slower.
    private static double log1p(double x) {
        double sum = 1 + x;
        return sum == 1 ? x : Math.log(sum) * (x / (sum - 1));
    }

    /** The years that its life reaches into. */
    int years() {
        return (months + 11) / 12;
    }

    /** The exposure if the loan defaulted today. */
    double exposure() {
        return gross + undrawn;
    }
}
