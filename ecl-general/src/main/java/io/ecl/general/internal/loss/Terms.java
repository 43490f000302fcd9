package io.ecl.general.internal.loss;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.Valuation;
import io.ecl.core.internal.Models;
import io.ecl.general.EadModel;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Periods;
import io.ecl.general.Repayment;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.book.LoanRow;
import java.time.LocalDate;
import java.util.Currency;
import java.util.function.IntToDoubleFunction;

/**
 * What fixes an exposure's path and its discounting, at the reporting date.
 *
 * @param months the remaining life, which may have a fraction, or the workout term of a matured loan
 * @param shape a bullet once it has matured
 * @param undrawn after the CCF
 * @param missed the months before a default in which nothing is paid
 */
public record Terms(
        GeneralApproach approach,
        LoanRow loan,
        double months,
        boolean matured,
        Repayment shape,
        double gross,
        double undrawn,
        int missed) {
    /** Over the loan's own life. */
    public static Terms of(GeneralApproach approach, LoanRow loan, Valuation valuation) {
        int months = loan.monthsLeft(valuation.date());
        if (months > LoanField.LONGEST_TERM) {
            throw new InvalidInputException("it has " + months + " months left; check its dates, as a term is at most "
                    + LoanField.LONGEST_TERM + " months");
        }
        LocalDate originated = loan.get(LoanField.ORIGINATION_DATE, valuation.date());
        if (originated.isAfter(valuation.date())) {
            throw new InvalidInputException("its origination_date " + originated
                    + " is after the reporting date; correct it, or leave the loan out");
        }
        return over(months, approach, loan, valuation.currency());
    }

    /** Over a term that an instrument's own rule gives. */
    public static Terms over(double months, GeneralApproach approach, LoanRow loan, Currency currency) {
        double gross = loan.gross().amountIn(currency).doubleValue();
        Money limit = loan.find(LoanField.UNDRAWN);
        double undrawn = limit == null || limit.amount().signum() == 0
                ? 0
                : loan.number(LoanField.CCF, 1) * limit.amountIn(currency).doubleValue();
        return new Terms(
                approach,
                loan,
                months > 0 ? months : approach.workoutMonths(),
                months <= 0,
                months > 0 ? loan.repayment() : Repayment.BULLET,
                gross,
                undrawn,
                0);
    }

    public Terms withMissedPayments(int count) {
        return count == missed ? this : new Terms(approach, loan, months, matured, shape, gross, undrawn, count);
    }

    /** ln(1 + EIR) / 12. */
    public double force() {
        return log1p(loan.number(LoanField.EIR)) / 12;
    }

    /** As {@link #force}, for the rate that the balance bears. */
    double interest() {
        double nominal = loan.number(LoanField.CONTRACT_RATE);
        return Double.isNaN(nominal) ? force() : log1p(nominal / 12);
    }

    /** Whether it is measured by whole months on its contractual balance, and is a bullet or is repaid in every month. */
    boolean isRegular() {
        return approach.periods() == Periods.MONTHLY
                && months == wholeMonths()
                && approach.ead() == ContractualEad.INSTANCE
                && (shape == Repayment.BULLET || (shape != Repayment.SCHEDULE && ContractualEad.paysMonthly(loan)));
    }

    /** Whether the drawn balance can fall before maturity. */
    public boolean amortises() {
        return !matured
                && months > 1
                && (loan.repayment() != Repayment.BULLET
                        || loan.number(LoanField.PREPAYMENT_RATE, 0) > 0
                        || approach.ead() != ContractualEad.INSTANCE);
    }

    // Kahan's form, good to a few ulps. Math.log1p is a native call on Java 17, and several times slower.
    private static double log1p(double x) {
        double sum = 1 + x;
        return sum == 1 ? x : Math.log(sum) * (x / (sum - 1));
    }

    /** The months that its life reaches into. */
    public int wholeMonths() {
        return (int) Math.ceil(months);
    }

    /** The years that its life reaches into. */
    public int years() {
        return (wholeMonths() + 11) / 12;
    }

    /** The exposure if it defaulted today. */
    public double exposure() {
        return gross + undrawn;
    }

    /** What is drawn if it defaults after each month. */
    IntToDoubleFunction balances() {
        IntToDoubleFunction due = due();
        double interest = interest();
        return missed == 0
                ? due
                : month ->
                        due.applyAsDouble(Math.max(0, month - missed)) * Math.exp(interest * Math.min(month, missed));
    }

    /** Whether a team's EAD model starts so far above the loan that its units are in doubt. */
    public boolean startsAboveTwiceTheLimit() {
        if (approach.ead() == ContractualEad.INSTANCE) {
            return false;
        }
        Money open = loan.find(LoanField.UNDRAWN);
        return due().applyAsDouble(0)
                > 2 * (gross + (open == null ? 0 : open.amount().doubleValue()));
    }

    private IntToDoubleFunction due() {
        if (matured || loan.isOverpaid()) {
            return month -> gross;
        }
        EadModel model = approach.ead();
        if (model == ContractualEad.INSTANCE) {
            return ContractualEad.balances(loan, months);
        }
        IntToDoubleFunction balances =
                Models.askAbout("EAD model", model, loan.id(), () -> model.balances(loan.loan(), wholeMonths()));
        return month -> Models.askAbout("EAD model", model, loan.id(), () -> balances.applyAsDouble(month));
    }
}
