package io.ecl.general.internal.loss;

import io.ecl.general.Discounting;
import io.ecl.general.Repayment;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.book.LoanRow;
import org.jspecify.annotations.Nullable;

/**
 * One loan's monthly sum as a {@link Series} for each year of its paths, and one more for the rest of its life. Missed
 * payments keep that form, but for the first months, which are put right one by one.
 */
public final class SeriesSum implements LossSum {
    private final Terms terms;
    private final Repayment shape;
    private final int months;
    private final double annualCut;
    private final double monthlyCut;
    private final double firstDiscount;
    private final double gross;

    // These follow from the number of whole years, which scenarios usually share.
    private int whole = -1;
    private double restCut;
    private double level;
    private double slope;
    private double growing;

    // What a monthly share takes and leaves over the rest of the life. After the paths end, scenarios often share it.
    private double restShare;
    private double restLost;
    private double restLeft;
    private @Nullable LossSum byMonth;

    private SeriesSum(Terms terms) {
        this.terms = terms;
        shape = terms.shape();
        months = terms.wholeMonths();
        double eir = terms.loan().number(LoanField.EIR);
        annualCut = Series.annualCut(eir);
        double halfMonthCut = Hazard.monthly(Series.halfYearCut(eir));
        monthlyCut = Series.both(halfMonthCut, halfMonthCut);
        firstDiscount = 1 - (terms.approach().discounting() == Discounting.MID_PERIOD ? halfMonthCut : monthlyCut);
        gross = terms.approach().interestInEad() ? terms.gross() / (1 - monthlyCut) : terms.gross();
    }

    /** The series where the loan's shape allows, otherwise month by month. */
    public static LossSum of(Terms terms) {
        if (suits(terms)) {
            return new SeriesSum(terms);
        }
        return InterestFreeSum.suits(terms) && hasForm(terms) ? new InterestFreeSum(terms) : MonthlySum.of(terms);
    }

    static boolean suits(Terms terms) {
        return hasForm(terms)
                && Series.suits(
                        terms.loan().number(LoanField.EIR), terms.wholeMonths(), terms.shape() == Repayment.ANNUITY);
    }

    private static boolean hasForm(Terms terms) {
        LoanRow loan = terms.loan();
        boolean accrues = terms.shape() == Repayment.ANNUITY
                || terms.missed() > 0
                || terms.approach().interestInEad();
        return terms.isRegular()
                && terms.missed() <= 12
                && loan.number(LoanField.PREPAYMENT_RATE, 0) == 0
                && !(accrues && loan.has(LoanField.CONTRACT_RATE));
    }

    @Override
    public Loss sum(double[] pds, LgdPath path) {
        if (!(path instanceof LgdPath.ByYear byYear)) {
            byMonth = byMonth == null ? MonthlySum.of(terms) : byMonth;
            return byMonth.sum(pds, path);
        }
        double[] lgds = byYear.years();
        layOut(Series.wholeYears(months, Math.max(pds.length, lgds.length)));
        double discount = 1;
        double survival = 1;
        double loss = terms.missed() == 0 ? 0 : firstMonths(Hazard.monthly(pds[0])) * ownLgd(lgds, 0);
        double perUndrawn = 0;
        double firstLoss = 0;
        double firstPerUndrawn = 0;
        for (int year = 0; year <= whole; year++) {
            double pd = Yearly.at(pds, year);
            double hazard = Hazard.monthly(pd);
            double left = 1 - pd;
            if (year == whole) {
                compound(hazard);
                pd = restLost;
                left = restLeft;
            }
            double gone = Series.both(pd, year == whole ? restCut : annualCut);
            double inverse = 1 / Series.both(hazard, monthlyCut);
            double sum = gone * inverse;
            double weighted = Series.weighted(sum, gone, year == whole ? months - 12 * whole : 12, inverse);
            double opening = discount * (level + slope * (12 * year) + terms.undrawn());
            double share = survival * ownLgd(lgds, year);
            loss += share * Series.loss(hazard, opening, sum, discount * slope, weighted, growing, pd);
            perUndrawn += share * (hazard * sum * discount);
            survival *= left;
            discount *= 1 - annualCut;
            if (year == 0) {
                firstLoss = loss;
                firstPerUndrawn = perUndrawn;
            }
        }
        double scale = firstDiscount * (lgds.length == 1 ? lgds[0] : 1);
        return new Loss(
                Math.max(0, firstLoss) * scale,
                Math.max(0, loss) * scale,
                firstPerUndrawn * terms.undrawn() * scale,
                perUndrawn * terms.undrawn() * scale,
                survival);
    }

    // One LGD for the whole life is applied at the end.
    private static double ownLgd(double[] lgds, int year) {
        return lgds.length == 1 ? 1 : Yearly.at(lgds, year);
    }

    private void layOut(int wholeYears) {
        if (wholeYears == whole) {
            return;
        }
        whole = wholeYears;
        restShare = Double.NaN;
        compound(monthlyCut);
        restCut = restLost;
        double last = restLeft;
        for (int year = 0; year < whole; year++) {
            last *= 1 - annualCut;
        }
        double grows = shape == Repayment.ANNUITY ? Series.growing(last) : 0;
        double falls = shape == Repayment.LINEAR ? -1.0 / months : 0;
        double balloon = ContractualEad.balloon(terms.loan(), terms.gross());
        double repaid = balloon == 0 ? 1 : 1 - balloon / terms.gross();
        double accrued = terms.missed() == 0 ? 1 : Math.exp(terms.force() * terms.missed());
        level = gross * accrued * (1 - repaid + repaid * (1 - grows - falls * terms.missed()));
        slope = gross * accrued * repaid * falls;
        growing = gross * repaid * grows;
    }

    private void compound(double monthly) {
        if (monthly == restShare) {
            return;
        }
        int rest = months - 12 * whole;
        double lost = 0;
        double left = 1;
        for (int place = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(rest); place >= 0; place--) {
            int digit = rest >> place & 1;
            lost = Series.lostOver(lost, monthly, digit);
            left = Series.leftOver(left, monthly, digit);
        }
        restShare = monthly;
        restLost = lost;
        restLeft = left;
    }

    // Until the missed payments have passed, the whole balance is owed with its interest, and not what the form gives.
    private double firstMonths(double hazard) {
        double sum = 0;
        double power = 1;
        double growth = 1;
        for (int month = 0; month < Math.min(months, terms.missed()); month++) {
            sum += power * ((gross - growing) * growth - level - slope * month);
            power *= (1 - hazard) * (1 - monthlyCut);
            growth /= 1 - monthlyCut;
        }
        return sum * hazard;
    }
}
