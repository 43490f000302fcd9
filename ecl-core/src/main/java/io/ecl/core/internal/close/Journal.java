package io.ecl.core.internal.close;

import static io.ecl.core.movement.JournalAccount.ALLOWANCE;
import static io.ecl.core.movement.JournalAccount.EXCHANGE_DIFFERENCES;
import static io.ecl.core.movement.JournalAccount.GROSS_CARRYING_AMOUNT;
import static io.ecl.core.movement.JournalAccount.GUARANTEE_CLAIMS;
import static io.ecl.core.movement.JournalAccount.GUARANTEE_FEES;
import static io.ecl.core.movement.JournalAccount.GUARANTEE_INCOME;
import static io.ecl.core.movement.JournalAccount.IMPAIRMENT_LOSS;
import static io.ecl.core.movement.JournalAccount.INTEREST_REVENUE;
import static io.ecl.core.movement.JournalAccount.MODIFICATION_LOSS;
import static io.ecl.core.movement.JournalAccount.OCI;
import static io.ecl.core.movement.JournalAccount.PROVISION;
import static io.ecl.core.movement.JournalAccount.REGULATORY_RESERVE;
import static io.ecl.core.movement.JournalAccount.RETAINED_EARNINGS;

import io.ecl.core.Money;
import io.ecl.core.movement.Cause;
import io.ecl.core.movement.JournalAccount;
import io.ecl.core.movement.JournalEntry;
import io.ecl.core.movement.Posting;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Books one portfolio's movement. Transfers net to zero within an account, and need no entry. */
final class Journal {
    private final String portfolio;
    private final Booking booking;
    private final Currency currency;
    private final JournalAccount allowance;
    private final List<JournalEntry> entries = new ArrayList<>();

    Journal(String portfolio, Booking booking, Currency currency) {
        this.portfolio = portfolio;
        this.booking = booking;
        this.currency = currency;
        allowance = booking.throughOci() ? OCI : ALLOWANCE;
    }

    /** With the increase of the regulatory reserve. */
    List<JournalEntry> entries(Figures moved, BigDecimal reserve) {
        BigDecimal none = BigDecimal.ZERO;
        BigDecimal fees = post(
                        Cause.NEW,
                        "Initial value of new guarantees",
                        GUARANTEE_FEES,
                        PROVISION,
                        moved.part(Figures.Part.FEES_OF_NEW))
                .add(income(Cause.NEW, moved.part(Figures.Part.AMORTISED_OF_NEW)));
        rest(moved, Cause.NEW, "New exposures", IMPAIRMENT_LOSS, none, fees);
        BigDecimal ended = income(Cause.DERECOGNISED, moved.part(Figures.Part.AMORTISED_OF_ENDED));
        rest(moved, Cause.DERECOGNISED, "Exposures repaid or ended", IMPAIRMENT_LOSS, none, ended);
        rest(
                moved,
                Cause.WRITTEN_OFF,
                "Write-offs",
                booking.isGuarantees() ? GUARANTEE_CLAIMS : GROSS_CARRYING_AMOUNT,
                none,
                none);
        // A promise accrues no interest to set its unwinding against.
        BigDecimal promised =
                booking.isGuarantees() ? moved.unwinding() : moved.part(Figures.Part.UNWINDING_OF_PROVISION);
        BigDecimal unwinding = post(
                Cause.REMEASUREMENT,
                "Unwinding of the discount in stage 3",
                INTEREST_REVENUE,
                allowance,
                moved.unwinding().subtract(promised));
        post(
                Cause.REMEASUREMENT,
                "Unwinding of the provision's discount in stage 3",
                IMPAIRMENT_LOSS,
                PROVISION,
                promised);
        rest(
                moved,
                Cause.REMEASUREMENT,
                "Remeasurement",
                IMPAIRMENT_LOSS,
                unwinding,
                income(Cause.REMEASUREMENT, moved.amortisation()).add(promised));
        post(
                Cause.MODIFICATIONS,
                "Modified cash flows",
                GROSS_CARRYING_AMOUNT,
                MODIFICATION_LOSS,
                moved.gross.total(Cause.MODIFICATIONS));
        rest(moved, Cause.MODIFICATIONS, "Allowance of modified exposures", IMPAIRMENT_LOSS, none, none);
        rest(moved, Cause.EXCHANGE_DIFFERENCES, "Retranslation", EXCHANGE_DIFFERENCES, none, none);
        post(null, "Excess of the prudential provision", RETAINED_EARNINGS, REGULATORY_RESERVE, reserve);
        return List.copyOf(entries);
    }

    private BigDecimal income(Cause cause, BigDecimal amortised) {
        String which = cause == Cause.NEW ? "new " : cause == Cause.DERECOGNISED ? "ended " : "";
        return post(cause, "Amortisation of " + which + "guarantees", GUARANTEE_INCOME, PROVISION, amortised);
    }

    /** Posts what is left of a row, in the allowance and in the provision. */
    private void rest(
            Figures moved,
            Cause cause,
            String narrative,
            JournalAccount debit,
            BigDecimal inAllowance,
            BigDecimal inProvision) {
        BigDecimal provision = moved.provisions.total(cause);
        post(
                cause,
                narrative,
                debit,
                allowance,
                moved.allowance.total(cause).subtract(provision).subtract(inAllowance));
        post(
                cause,
                booking.isGuarantees() ? narrative : narrative + ", undrawn commitments",
                debit,
                PROVISION,
                provision.subtract(inProvision));
    }

    /** The sides change places for an amount below zero. Returns the amount. */
    private BigDecimal post(
            @Nullable Cause cause, String narrative, JournalAccount debit, JournalAccount credit, BigDecimal amount) {
        if (amount.signum() < 0) {
            JournalAccount credited = debit;
            JournalAccount debited = credit;
            post(cause, narrative, debited, credited, amount.negate());
        } else if (amount.signum() > 0) {
            entries.add(new JournalEntry(
                    portfolio,
                    Optional.ofNullable(cause),
                    narrative,
                    debit,
                    credit,
                    new Posting(name(debit), name(credit), Money.of(amount, currency))));
        }
        return amount;
    }

    private String name(JournalAccount account) {
        return booking.accounts().getOrDefault(account, account.defaultName());
    }
}
