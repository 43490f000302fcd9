package io.ecl.general;

import io.ecl.core.Exposure;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Segment;
import io.ecl.core.Stage;
import io.ecl.core.internal.ValueStyle;
import io.ecl.general.internal.book.BuiltInFields;
import io.ecl.general.internal.book.LoanCheck;
import io.ecl.general.internal.book.LoanColumns;
import io.ecl.general.internal.book.LoanRow;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.immutables.value.Value;

/**
 * A loan, bond or commitment at the reporting date. It needs an id, a balance, an interest rate and a life; its PD and
 * LGD are its own or come from the models of the {@link GeneralApproach}.
 */
@Value.Immutable
@ValueStyle.Given
public abstract class Loan implements Exposure, Serializable {
    private static final long serialVersionUID = 1L;

    Loan() {}

    /** Starts a loan. */
    public static Builder builder() {
        return new Builder();
    }

    @Override
    public abstract String id();

    /** Who owes it; contagion spreads across one borrower's loans. */
    public abstract Optional<String> borrower();

    /** Its segment. Where the approach has a segmentation rule, models and staging rules see here what that gave. */
    @Value.Default
    public Segment segment() {
        return Segment.ALL;
    }

    /** The drawn principal. Below zero it is a credit balance: the loan is overpaid, and has no drawn exposure. */
    public abstract Money balance();

    /** Interest earned and not yet paid. */
    @Value.Default
    public Money accruedInterest() {
        return Money.zero(balance().currency());
    }

    /** What the borrower may still draw. */
    @Value.Default
    public Money undrawn() {
        return Money.zero(balance().currency());
    }

    /** The share of the undrawn amount that is drawn by default; 100% unless given. See {@link CcfClass}. */
    public Rate ccf() {
        return givenCcf().orElse(Rate.ONE);
    }

    /** Its own {@link #ccf}, which comes before the portfolio's {@link LoanDefaults}. */
    public abstract Optional<Rate> givenCcf();

    /** The effective interest rate, compounded yearly. */
    public abstract Rate eir();

    /** The contract's yearly rate j, where it is not the EIR's. The balance then bears j/12 a month, and losses are discounted at the EIR. */
    public abstract Optional<Rate> contractRate();

    /** Months to maturity, 0 or less once matured. Comes before the dates. */
    public abstract OptionalInt remainingMonths();

    /** The last payment's date. Comes before {@link #originationDate} with {@link #termMonths}. */
    public abstract Optional<LocalDate> maturityDate();

    /** When it was first recognised. */
    public abstract Optional<LocalDate> originationDate();

    /** The term at origination. */
    public abstract OptionalInt termMonths();

    /** Months that a card or overdraft is expected to stay at risk (IFRS 9.5.5.20). Replaces the contractual life. */
    public abstract OptionalInt behaviouralMonths();

    /** Where the PD test starts to read the origination curve; 0 unless given. */
    public abstract OptionalInt monthsOnBook();

    /** A bullet unless given. */
    @Value.Default
    public Repayment repayment() {
        return Repayment.BULLET;
    }

    /** For {@link Repayment#SCHEDULE}: interest and principal due, by month after the reporting date, from 1. */
    public abstract Map<Integer, Money> payments();

    /** The principal that a linear or annuity loan leaves to maturity. One above the gross amount makes it a bullet. */
    public abstract Optional<Money> balloon();

    /** Months after the reporting date in which a linear or annuity loan repays no principal; 0 unless given. */
    public abstract OptionalInt graceMonths();

    /** Months between a linear or annuity loan's payments, counted back from maturity; 1 unless given. */
    public abstract OptionalInt paymentMonths();

    /** The share of the drawn balance that is repaid early each year; none unless given. */
    public Rate prepaymentRate() {
        return givenPrepaymentRate().orElse(Rate.ZERO);
    }

    /** Its own {@link #prepaymentRate}, which comes before the portfolio's {@link LoanDefaults}. */
    public abstract Optional<Rate> givenPrepaymentRate();

    /** The 12-month PD, held flat. Comes before the rating's curve. */
    public abstract Optional<Rate> pd12m();

    /** Today's rating. */
    public abstract Optional<String> rating();

    /** The 12-month PD at origination, held flat. Comes before the origination rating's curve. */
    public abstract Optional<Rate> pd12mOrigination();

    /** The rating at origination. */
    public abstract Optional<String> ratingOrigination();

    /** Its own LGD: the loss's present value at the default date, over the exposure. */
    public abstract Optional<Rate> lgd();

    /** The market value of its collateral, for a {@link SecuredLgd}. */
    public abstract Optional<Money> collateralValue();

    /** The share of the loss after collateral that an insurer pays, for a {@link SecuredLgd}. */
    public abstract Optional<Rate> insuredShare();

    /** Days in arrears, if known. Without them, a loan unpaid after its {@link #maturityDate} is past due from that date. */
    public abstract OptionalInt daysPastDue();

    /** Whether it is on the watchlist: stage 2. */
    @Value.Default
    public boolean watchlist() {
        return false;
    }

    /** Whether a covenant is breached: stage 2. */
    @Value.Default
    public boolean covenantBreach() {
        return false;
    }

    /** Whether the borrower was granted a concession: stage 2. */
    @Value.Default
    public boolean forborne() {
        return false;
    }

    /** Whether it is in default: stage 3. */
    @Value.Default
    public boolean defaulted() {
        return false;
    }

    /** When it defaulted, for {@link LoanDefaults#lgdInDefault}. It does not set the stage. */
    public abstract Optional<LocalDate> defaultDate();

    /** Its stage at the last reporting date, for probation. It comes before that of the previous close. */
    public abstract Optional<Stage> previousStage();

    /** Months since the reason for its previous stage ceased; 0 unless given. */
    public int monthsSinceCure() {
        return givenMonthsSinceCure().orElse(0);
    }

    /** Its own {@link #monthsSinceCure}. With neither this nor a {@linkplain io.ecl.core.Ecl#after previous close}, no probation applies. */
    public abstract OptionalInt givenMonthsSinceCure();

    /** The stage that another system gave it, to be compared with ours. */
    public abstract Optional<Stage> reportedStage();

    /** The ECL that another system gave it. */
    public abstract Optional<Money> reportedEcl();

    @Override
    public abstract Map<String, String> attributes();

    @Override
    public abstract Map<String, Object> typedAttributes();

    @Override
    public final Map<String, Object> builtInFields() {
        return new BuiltInFields(this);
    }

    /** The gross carrying amount: balance plus accrued interest, and zero for an overpaid loan. */
    public final Money gross() {
        return LoanRow.of(this).gross();
    }

    /** The behavioural life, else the calendar months from the date to maturity; 0 or less once matured. */
    public final int monthsLeft(LocalDate date) {
        return LoanRow.of(this).monthsLeft(date);
    }

    @Value.Check
    final void check() {
        LoanCheck.check(this);
    }

    /** Builds a {@link Loan}. */
    public static final class Builder extends ImmutableLoan.Builder {
        Builder() {}

        /** Sets the EIR from a yearly rate j that compounds monthly: (1 + j/12)^12 - 1. Beside another EIR, give {@link Loan#contractRate}. */
        public Builder nominalRate(Rate nominal) {
            return eir(LoanColumns.effective(nominal));
        }
    }
}
