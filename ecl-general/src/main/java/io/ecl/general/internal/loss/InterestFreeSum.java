package io.ecl.general.internal.loss;

import io.ecl.general.Repayment;
import io.ecl.general.internal.book.LoanField;

/**
 * The monthly sum at a rate of zero, where an annuity is linear, a year at a time. There round figures often give an ECL of
 * an exact half cent, whose rounding turns on the last bit. So the steps are those of release 1.0.0, and must keep their order.
 */
final class InterestFreeSum implements LossSum {
    private final Terms terms;
    private final double slope;

    InterestFreeSum(Terms terms) {
        this.terms = terms;
        slope = terms.shape() == Repayment.BULLET ? 0 : terms.gross() * (-1.0 / terms.months());
    }

    /** Whether its balance is one that release 1.0.0 knew. Any other is better summed month by month. */
    static boolean suits(Terms terms) {
        return terms.loan().number(LoanField.EIR) == 0
                && (terms.shape() == Repayment.BULLET
                        || (terms.missed() == 0 && ContractualEad.balloon(terms.loan(), terms.gross()) == 0));
    }

    @Override
    public Loss sum(double[] pds, LgdPath path) {
        if (!(path instanceof LgdPath.ByYear byYear)) {
            return MonthlySum.of(terms).sum(pds, path);
        }
        double[] lgds = byYear.years();
        int flat = Math.min(terms.years(), Math.max(1, Math.max(pds.length, lgds.length) - 1));
        return sum(pds, lgds, 0, flat, sum(pds, lgds, flat, terms.years(), new Loss(0, 0, 0, 0, 1)));
    }

    // These years, and then the rest for whoever survives them.
    private Loss sum(double[] pds, double[] lgds, int fromYear, int toYear, Loss rest) {
        double survival = 1;
        double loss = 0;
        double undrawnLoss = 0;
        double twelveMonths = 0;
        double undrawnTwelveMonths = 0;
        for (int year = fromYear; year < toYear; year++) {
            double x = Hazard.survival(Yearly.at(pds, year));
            double series = 0; // Σ x^j over the year's months
            double weighted = 0; // Σ j·x^j
            double survives = 1;
            int months = terms.wholeMonths() - 12 * year;
            if (months >= 12) {
                double x3 = x * x * x;
                double three = 1 + x + x * x;
                double six = three * (1 + x3);
                series = six * (1 + x3 * x3);
                weighted = ((x + 2 * x * x) * (1 + x3) + 3 * x3 * three) * (1 + x3 * x3) + 6 * x3 * x3 * six;
                survives = 1 - Yearly.at(pds, year);
            } else {
                for (int month = 0; month < months; month++) {
                    series += survives;
                    weighted += month * survives;
                    survives *= x;
                }
            }
            double perUnit = survival * Yearly.at(lgds, year) * (1 - x);
            loss += Math.max(
                    0, perUnit * ((terms.gross() + slope * (12 * year) + terms.undrawn()) * series + slope * weighted));
            undrawnLoss += perUnit * terms.undrawn() * series;
            survival *= survives;
            if (year == 0) {
                twelveMonths = loss;
                undrawnTwelveMonths = undrawnLoss;
            }
        }
        return new Loss(
                twelveMonths,
                loss + survival * rest.lifetime(),
                undrawnTwelveMonths,
                undrawnLoss + survival * rest.undrawnLifetime(),
                survival * rest.survival());
    }
}
