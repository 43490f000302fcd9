package io.ecl.general.internal.book;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.general.Loan;
import io.ecl.general.Repayment;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds everything that is wrong with one loan. */
public final class LoanCheck {
    static final String NO_LIFE =
            "it has no life; give remaining_months, maturity_date, origination_date with term_months, or behavioural_months";

    private final LoanRow loan;
    private final List<String> problems = new ArrayList<>();

    private LoanCheck(LoanRow loan) {
        this.loan = loan;
    }

    /** Checks a loan that is built in code. */
    public static void check(Loan loan) {
        LoanCheck check = new LoanCheck(LoanRow.of(loan));
        LoanField.ALL.forEach(check::range);
        if (!check.loan.hasLife()) {
            check.problems.add(NO_LIFE);
        }
        check.relations();
    }

    /** Checks a row, whose cells were held to their ranges as they were read. Its portfolio may yet give it a life. */
    static void check(LoanRow row) {
        new LoanCheck(row).relations();
    }

    private <T> void range(LoanField<T> field) {
        T value = field.kind().isLimited() ? loan.find(field) : null;
        if (value != null && !field.kind().isValid(value)) {
            problems.add(
                    field.name() + " is " + value + "; give " + field.kind().expected());
        }
    }

    private void relations() {
        inCurrency("undrawn", loan.find(LoanField.UNDRAWN));
        inCurrency("reported_ecl", loan.find(LoanField.REPORTED_ECL));
        inCurrency("balloon", loan.find(LoanField.BALLOON));
        inCurrency("collateral_value", loan.find(LoanField.COLLATERAL_VALUE));
        // Interest accrues below zero at a negative rate, but that alone cannot put a loan in credit.
        if (inCurrency("accrued_interest", loan.find(LoanField.ACCRUED_INTEREST))
                && loan.isOverpaid()
                && loan.get(LoanField.BALANCE).amount().signum() >= 0) {
            problems.add("balance + accrued_interest is " + loan.net() + "; give 0 or more");
        }
        if (loan.has(LoanField.PAYMENTS) || loan.repayment() == Repayment.SCHEDULE) {
            schedule(loan.get(LoanField.PAYMENTS, Map.of()));
        }
        if (loan.id().isBlank()) {
            problems.add("the id is blank; give each loan its own");
        }
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems).at("loan '" + loan.id() + "'");
        }
    }

    private void schedule(Map<Integer, Money> payments) {
        boolean scheduled = loan.repayment() == Repayment.SCHEDULE;
        if (scheduled == payments.isEmpty()) {
            problems.add(
                    scheduled
                            ? "repayment is schedule but it has no payments; list them, or choose another repayment"
                            : "it has payments but its repayment is not schedule; set repayment to schedule, or drop the payments");
        }
        payments.forEach((month, payment) -> {
            if (month < 1 || month > LoanField.LONGEST_TERM) {
                problems.add("a payment's month is " + month + "; give 1 to " + LoanField.LONGEST_TERM + " months");
            }
            inCurrency("a payment", payment);
        });
    }

    private boolean inCurrency(String name, @Nullable Money amount) {
        if (amount == null) {
            return true;
        }
        Currency currency = loan.get(LoanField.BALANCE).currency();
        // A copy with a balance in another currency still carries the zeros that were filled in.
        boolean same = amount.currency().equals(currency) || amount.amount().signum() == 0;
        if (!same) {
            problems.add(name + " is " + amount + "; give it in " + currency + ", like the balance");
        }
        return same;
    }
}
