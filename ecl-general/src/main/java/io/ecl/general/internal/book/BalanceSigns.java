package io.ecl.general.internal.book;

import io.ecl.core.DetailedFinding;
import io.ecl.core.FindingCode;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells overpaid loans from a book that writes what is owed below zero. */
public final class BalanceSigns {
    private static final int FEWEST_TO_REFUSE = 3;

    private long credits;
    private long debits;
    private @Nullable Money creditSum;
    private double debitSum;

    /** Whether credit balances both outnumber and outweigh the others, in more than a loan or two. */
    public static boolean areReversed(long credits, double creditSum, long debits, double debitSum) {
        return credits >= FEWEST_TO_REFUSE && credits > debits && creditSum > debitSum;
    }

    /** Why such a book is refused. */
    public static String refusal(long credits, long debits) {
        return credits + " of " + (credits + debits) + " balances are negative, which is a sign convention and not"
                + " overpayment, and would leave almost no allowance; give what borrowers owe as positive amounts"
                + " (in a job, with negated: [balance])";
    }

    public void add(LoanRow loan, double balance) {
        if (balance > 0) {
            debits++;
            debitSum += balance;
        } else if (loan.isOverpaid()) {
            credits++;
            addCredit(loan.gross().minus(loan.net()));
        }
    }

    public void add(BalanceSigns later) {
        credits += later.credits;
        debits += later.debits;
        debitSum += later.debitSum;
        later.creditSum().ifPresent(this::addCredit);
    }

    private void addCredit(Money amount) {
        creditSum = creditSum == null ? amount : creditSum.plus(amount);
    }

    public Optional<Money> creditSum() {
        return Optional.ofNullable(creditSum);
    }

    /** Refuses a book whose signs are clearly reversed, and gives a finding for one whose signs may be. */
    public Optional<DetailedFinding> judge() {
        double credit = creditSum == null ? 0 : creditSum.amount().doubleValue();
        if (areReversed(credits, credit, debits, debitSum)) {
            throw new InvalidInputException(refusal(credits, debits));
        }
        return credits > debits || credit > debitSum
                ? Optional.of(FindingCode.BALANCES_MOSTLY_NEGATIVE
                        .at(
                                "",
                                credits + " of " + (credits + debits) + " balances are negative, " + creditSum
                                        + " in all, which is most of the book by number or by amount; if that is a sign"
                                        + " convention the allowance is far too low, so give what borrowers owe as positive amounts"
                                        + " (in a job, with negated: [balance])")
                        .withGross(Objects.requireNonNull(creditSum)))
                : Optional.empty();
    }
}
