package io.ecl.general.internal.loss;

import io.ecl.general.Discounting;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Periods;
import io.ecl.general.Repayment;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.book.LoanRow;
import org.jspecify.annotations.Nullable;

/**
 * The monthly sum, a year at a time. Where the balance after month t is {@code level + slope·t + growing·(1+i)^t}, and
 * the hazard is constant within a year, each year's months are geometric series in survival × discount. Missed payments
 * keep that form, but for the first months, which are put right one by one.
 */
public final class SeriesSum implements LossSum {
    // Below this growth over its life, an annuity's level and growing parts are so large that they cancel digits.
    private static final double LEAST_GROWTH = 1e-3;

    private static final Loss NOTHING = new Loss(0, 0, 0, 0, 1);
    private final Terms terms;
    private final int months;
    private final int years;
    private final double level;
    private final double slope;
    private final double growing;
    private final double gross;
    private final double undrawn;
    private final double monthlyDiscount;
    private final double annualDiscount;
    private final double firstDiscount;

    // The years from which a curve is flat, given survival to them. After the paths end, scenarios often share them.
    private @Nullable Loss tail;
    private int tailYear;
    private double tailPd;
    private double tailLgd;

    private @Nullable LossSum byMonth;

    private SeriesSum(Terms terms, double level, double slope, double growing) {
        this.terms = terms;
        GeneralApproach approach = terms.approach();
        months = terms.wholeMonths();
        years = terms.years();
        undrawn = terms.undrawn();
        monthlyDiscount = Math.exp(-terms.force());
        annualDiscount = 1 / (1 + terms.loan().number(LoanField.EIR));
        firstDiscount = approach.discounting() == Discounting.MID_PERIOD ? Math.sqrt(monthlyDiscount) : monthlyDiscount;
        gross = approach.interestInEad() ? terms.gross() / monthlyDiscount : terms.gross();
        double balloon = ContractualEad.balloon(terms.loan(), terms.gross());
        double repaid = balloon == 0 ? 1 : 1 - balloon / terms.gross();
        double accrued = terms.missed() == 0 ? 1 : Math.exp(terms.force() * terms.missed());
        this.level = gross * accrued * (1 - repaid + repaid * (level - slope * terms.missed()));
        this.slope = gross * accrued * repaid * slope;
        this.growing = gross * repaid * growing;
    }

    /** The series where the loan's shape allows, otherwise month by month. */
    public static LossSum of(Terms terms) {
        LoanRow loan = terms.loan();
        if (terms.approach().periods() == Periods.MONTHLY
                && terms.months() == terms.wholeMonths()
                && terms.approach().ead() == ContractualEad.INSTANCE
                && terms.missed() <= 12
                && loan.number(LoanField.PREPAYMENT_RATE, 0) == 0) {
            Repayment shape = terms.matured() ? Repayment.BULLET : loan.repayment();
            boolean accrues = shape == Repayment.ANNUITY
                    || terms.missed() > 0
                    || terms.approach().interestInEad();
            if ((accrues && loan.has(LoanField.CONTRACT_RATE))
                    || (shape != Repayment.BULLET && !ContractualEad.paysMonthly(loan))) {
                return MonthlySum.of(terms);
            }
            if (shape == Repayment.BULLET) {
                return new SeriesSum(terms, 1, 0, 0);
            }
            if (shape == Repayment.LINEAR || (shape == Repayment.ANNUITY && terms.force() == 0)) {
                return new SeriesSum(terms, 1, -1.0 / terms.months(), 0);
            }
            double growth = Math.exp(terms.force() * terms.months()) - 1;
            // At a negative rate, discounting would magnify what is left of the cancellation.
            if (shape == Repayment.ANNUITY && growth >= LEAST_GROWTH) {
                return new SeriesSum(terms, 1 + 1 / growth, 0, -1 / growth);
            }
        }
        return MonthlySum.of(terms);
    }

    @Override
    public Loss sum(double[] pds, LgdPath path) {
        if (!(path instanceof LgdPath.ByYear byYear)) {
            byMonth = byMonth == null ? MonthlySum.of(terms) : byMonth;
            return byMonth.sum(pds, path);
        }
        Loss loss = series(pds, byYear.years());
        if (terms.missed() == 0) {
            return loss;
        }
        double first = firstMonths(Hazard.survival(pds[0])) * byYear.years()[0];
        return new Loss(
                loss.twelveMonths() + first,
                loss.lifetime() + first,
                loss.undrawnTwelveMonths(),
                loss.undrawnLifetime(),
                loss.survival());
    }

    private Loss series(double[] pds, double[] lgds) {
        int flat = Math.max(1, Math.max(pds.length, lgds.length) - 1);
        if (flat >= years) {
            return sum(pds, lgds, 0, years, NOTHING);
        }
        double pd = Yearly.at(pds, flat);
        double lgd = Yearly.at(lgds, flat);
        if (tail == null || tailYear < flat || tailPd != pd || tailLgd != lgd) {
            tail = sum(pds, lgds, flat, years, NOTHING);
            tailYear = flat;
            tailPd = pd;
            tailLgd = lgd;
        }
        return sum(pds, lgds, 0, tailYear, tail);
    }

    // These years, and then the rest for whoever survives them.
    private Loss sum(double[] pds, double[] lgds, int fromYear, int toYear, Loss rest) {
        double discount = 1;
        for (int year = 0; year < fromYear; year++) {
            discount *= annualDiscount;
        }
        double survival = 1;
        double loss = 0;
        double undrawnLoss = 0;
        double twelveMonths = 0;
        double undrawnTwelveMonths = 0;
        double pd = 0;
        double monthly = 1;
        double series = 0; // Σ x^j over the year's months, where x = monthly survival × monthly discount
        double weighted = 0; // Σ j·x^j
        double lgd = Yearly.at(lgds, fromYear);
        for (int year = fromYear; year < toYear; year++) {
            int start = 12 * year;
            lgd = year < lgds.length ? lgds[year] : lgd;
            if (year == fromYear || (year < pds.length && pds[year] != pd)) {
                pd = Yearly.at(pds, year);
                monthly = Hazard.survival(pd);
                // Three terms doubled twice: unlike (1 - x^12) / (1 - x), this is exact enough near x = 1.
                double x = monthly * monthlyDiscount;
                double x3 = x * x * x;
                double three = 1 + x + x * x;
                double six = three * (1 + x3);
                series = six * (1 + x3 * x3);
                weighted = slope == 0
                        ? 0
                        : ((x + 2 * x * x) * (1 + x3) + 3 * x3 * three) * (1 + x3 * x3) + 6 * x3 * x3 * six;
            }
            double survives = 1 - pd;
            if (months - start < 12) {
                series = 0;
                weighted = 0;
                survives = 1;
                double power = 1;
                for (int month = 0; month < months - start; month++) {
                    series += power;
                    weighted += month * power;
                    power *= monthly * monthlyDiscount;
                    survives *= monthly;
                }
            }
            double scale = survival * lgd * firstDiscount;
            double perUnit = scale * (1 - monthly) * discount;
            // The growing part earns the rate at which it is discounted, so only its PD is left.
            double addend = perUnit * ((level + slope * start + undrawn) * series + slope * weighted)
                    + scale * growing * (1 - survives);

            loss += addend < 0 ? 0 : addend;
            undrawnLoss += perUnit * undrawn * series;
            survival *= survives;
            discount *= annualDiscount;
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

    // Until the missed payments have passed, the whole balance is owed with its interest, and not what the form gives.
    private double firstMonths(double monthlySurvival) {
        double sum = 0;
        double power = 1;
        double growth = 1;
        for (int month = 0; month < Math.min(months, terms.missed()); month++) {
            sum += power * ((gross - growing) * growth - level - slope * month);
            power *= monthlySurvival * monthlyDiscount;
            growth /= monthlyDiscount;
        }
        return sum * (1 - monthlySurvival) * firstDiscount;
    }
}
