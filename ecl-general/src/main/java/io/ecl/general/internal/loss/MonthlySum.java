package io.ecl.general.internal.loss;

import io.ecl.general.Discounting;
import io.ecl.general.Repayment;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.book.LoanRow;
import org.jspecify.annotations.Nullable;

/**
 * The monthly sum where prepayment, a contract rate or an LGD that follows the exposure leaves no series. Each month's
 * balance and discount follow from the last, and what a default would lose is shared by the scenarios that share an LGD.
 */
final class MonthlySum implements LossSum {
    // Beyond e to this power the plain sum says what is wrong with the rate.
    private static final double MOST_GROWTH = 300;

    private final Terms terms;
    private final int months;
    private final double interest;
    private final double force;
    private final Repayment shape;

    // By month, LGD × EAD × discount factor, and the undrawn amount's part of it. Zeros fill the last year.
    private final double[] lost;
    private final double @Nullable [] lostUndrawn;
    private @Nullable LgdPath laidOut;

    private MonthlySum(Terms terms, double interest, double force) {
        this.force = force;
        this.terms = terms;
        shape = terms.shape();
        this.interest = interest;
        months = terms.wholeMonths();
        lost = new double[12 * terms.years()];
        lostUndrawn = terms.undrawn() == 0 ? null : new double[lost.length];
    }

    /** This for a bullet or a loan that is repaid every month, otherwise the plain sum. */
    static LossSum of(Terms terms) {
        LoanRow loan = terms.loan();
        double force = terms.force();
        double interest = loan.has(LoanField.CONTRACT_RATE) ? terms.interest() : force;
        boolean regular = terms.isRegular() && (Math.abs(interest) + Math.abs(force)) * terms.months() < MOST_GROWTH;
        return regular ? new MonthlySum(terms, interest, force) : new PeriodSum(terms);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // only a short cut
    public Loss sum(double[] pds, LgdPath lgd) {
        if (lgd != laidOut) {
            layOut(lgd);
            laidOut = lgd;
        }
        double survival = 1;
        double loss = 0;
        double undrawnLoss = 0;
        double twelveMonths = 0;
        double undrawnTwelveMonths = 0;
        double pd = 0;
        double hazard = 0;
        for (int start = 0, year = 0; start < months; start += 12, year++) {
            if (year < pds.length) {
                pd = pds[year];
                hazard = Hazard.monthly(pd);
            }
            loss += survival * hazard * year(lost, start, 1 - hazard);
            if (lostUndrawn != null) {
                undrawnLoss += survival * hazard * year(lostUndrawn, start, 1 - hazard);
            }
            survival *= months - start >= 12 ? 1 - pd : Math.pow(1 - hazard, months - start);
            if (year == 0) {
                twelveMonths = loss;
                undrawnTwelveMonths = undrawnLoss;
            }
        }
        return new Loss(twelveMonths, loss, undrawnTwelveMonths, undrawnLoss, survival);
    }

    private void layOut(LgdPath lgd) {
        double growth = Math.exp(interest);
        double monthlyDiscount = 1 / (interest == force ? growth : Math.exp(force));
        double prepaid = terms.matured() ? 0 : terms.loan().number(LoanField.PREPAYMENT_RATE, 0);
        double kept = Hazard.survival(prepaid);
        // An annuity's principal grows with the interest, and a linear loan's stays the same.
        boolean grows = shape == Repayment.ANNUITY && interest != 0;
        double principalGrowth = grows ? growth : 1;
        double toRepay =
                shape == Repayment.BULLET ? 0 : terms.gross() - ContractualEad.balloon(terms.loan(), terms.gross());
        double principal = toRepay * (grows ? Math.expm1(interest) / Math.expm1(interest * months) : 1.0 / months);
        double gross = terms.gross();
        double undrawn = terms.undrawn();
        int missed = terms.missed();
        double repaid = 0;
        double scale = terms.approach().interestInEad() ? growth : 1;
        double discount =
                terms.approach().discounting() == Discounting.MID_PERIOD ? Math.sqrt(monthlyDiscount) : monthlyDiscount;
        for (int month = 0; month < months; month++) {
            double ead = (repaid < gross ? gross - repaid : 0) * scale + undrawn;
            double perUnit = lgd.at(month, ead) * discount;
            lost[month] = perUnit * ead;
            if (lostUndrawn != null) {
                lostUndrawn[month] = perUnit * undrawn;
            }
            discount *= monthlyDiscount;
            if (month < missed) {
                scale *= growth;
            } else {
                scale *= kept;
                repaid += principal;
                principal *= principalGrowth;
            }
        }
    }

    // The twelve months from the start, each times the chance of surviving to it.
    private static double year(double[] byMonth, int start, double survival) {
        double two = survival * survival;
        double four = two * two;
        return four(byMonth, start, survival, two)
                + four * (four(byMonth, start + 4, survival, two) + four * four(byMonth, start + 8, survival, two));
    }

    private static double four(double[] byMonth, int at, double survival, double two) {
        return byMonth[at] + survival * byMonth[at + 1] + two * (byMonth[at + 2] + survival * byMonth[at + 3]);
    }
}
