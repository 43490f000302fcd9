package io.ecl.io.internal.workbook;

import static io.ecl.io.internal.workbook.Expr.ONE;
import static io.ecl.io.internal.workbook.Expr.UNKNOWN;
import static io.ecl.io.internal.workbook.Expr.ZERO;
import static io.ecl.io.internal.workbook.Format.AMOUNT;
import static io.ecl.io.internal.workbook.Format.RATE;
import static io.ecl.io.internal.workbook.Format.WHOLE;

import io.ecl.core.Money;
import io.ecl.general.Loan;
import io.ecl.general.Repayment;
import io.ecl.general.internal.loan.Contract;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A loan's terms as inputs, and from them its balance and its exposure in each month. */
final class ContractFormulas {
    private final Contract contract;
    private final Loan loan;
    private final Repayment shape;
    final Expr gross;
    final Expr eir;
    final Expr months;
    private final Expr interest;
    private final Expr undrawn;
    private final Expr balloon;
    private final Expr gap;
    private final Expr dates;
    private List<Expr> ccfs;
    private List<Expr> prepayments;
    private List<Expr> missed;

    /** Writes the terms that all scenarios share, a row each. A term that the loan does not have is left out. */
    ContractFormulas(Sheet sheet, Contract contract) {
        this.contract = contract;
        loan = contract.loans().get(0);
        shape = contract.level() || contract.hasOwnEad() ? Repayment.BULLET : loan.repayment();
        gross = sheet.row("Gross amount").input(loan.gross().amount());
        undrawn = optional(sheet, "Undrawn amount", loan.undrawn());
        eir = sheet.row("Effective interest rate").input(loan.eir());
        months = sheet.row("Months to run").input(contract.months(), WHOLE);
        Expr monthly = loan.contractRate()
                .map(rate -> sheet.row("Contractual interest rate").input(rate).over(12))
                .orElseGet(() -> eir.compounded(ONE.over(12)).minus(ONE));
        interest = sheet.row("Interest on the balance, a month").formula(monthly, RATE);
        boolean instalments = shape == Repayment.LINEAR || shape == Repayment.ANNUITY;
        balloon = instalments && loan.balloon().isPresent()
                ? optional(sheet, "Balloon", loan.balloon().get())
                : ZERO;
        if (instalments
                && (loan.paymentMonths().orElse(1) > 1 || loan.graceMonths().orElse(0) > 0)) {
            gap = sheet.row("Months between instalments")
                    .input(loan.paymentMonths().orElse(1), WHOLE);
            Expr grace = sheet.row("Months of grace").input(loan.graceMonths().orElse(0), WHOLE);
            dates = sheet.row("Instalments")
                    .formula(months.minus(grace).over(gap).roundedUp().atLeast(ONE), WHOLE);
        } else {
            gap = ONE;
            dates = months;
        }
        ccfs = Collections.nCopies(contract.loans().size(), ONE);
        prepayments = Collections.nCopies(contract.loans().size(), ZERO);
        missed = prepayments;
    }

    /** Writes the terms that may differ by scenario, under a header of the scenarios, and gives today's exposures. */
    List<Expr> byScenario(Sheet sheet, boolean performing) {
        List<Loan> loans = contract.loans();
        if (!undrawn.equals(ZERO)) {
            Row row = sheet.row("Share of the undrawn amount drawn by default");
            ccfs = loans.stream().map(each -> row.input(each.ccf())).toList();
        }
        boolean live = performing && !contract.hasOwnEad();
        if (live
                && !contract.level()
                && loans.stream().anyMatch(each -> each.prepaymentRate().fraction() > 0)) {
            Row row = sheet.row("Prepayment rate");
            prepayments =
                    loans.stream().map(each -> row.input(each.prepaymentRate())).toList();
        }
        if (live && contract.missedPayments().stream().anyMatch(count -> count > 0)) {
            Row row = sheet.row("Months unpaid before a default");
            missed = contract.missedPayments().stream()
                    .map(count -> row.input(count, WHOLE))
                    .toList();
        }
        Row row = sheet.row("Exposure today");
        return IntStream.range(0, loans.size())
                .mapToObj(s -> row.formula(gross.plus(drawings(s)), AMOUNT))
                .toList();
    }

    /** The headings of the cells that {@link #balances} writes. */
    List<String> columns() {
        return shape == Repayment.SCHEDULE ? List.of("Opening balance", "Payment") : List.of("Opening balance");
    }

    /** Writes the balance due at the start of each row's month, given the months gone by then. */
    Range balances(List<Row> rows, List<Expr> gone) {
        List<Expr> balances = new ArrayList<>();
        Expr next = gross;
        for (int t = 0; t < rows.size(); t++) {
            Row row = rows.get(t);
            Expr due = shape == Repayment.LINEAR || shape == Repayment.ANNUITY ? amortised(gone.get(t)) : next;
            balances.add(row.formula(months.above(gone.get(t)).then(due, ZERO), AMOUNT));
            if (shape == Repayment.SCHEDULE) {
                Money payment = loan.payments().get(t + 1);
                Expr paid = row.input(payment == null ? BigDecimal.ZERO : payment.amount());
                next = balances.get(t).times(ONE.plus(interest)).minus(paid).atLeast(ZERO);
            }
        }
        return new Range(balances);
    }

    /** The exposure of a default in the period that starts after so many months; unknown under a team's own model. */
    Expr exposure(int scenario, Range balances, Expr start, Expr length) {
        if (contract.hasOwnEad()) {
            return UNKNOWN;
        }
        Expr unpaid = missed.get(scenario);
        Expr paidUpTo = unpaid.equals(ZERO) ? start : start.minus(unpaid).atLeast(ZERO);
        Expr drawn = unpaid.equals(ZERO)
                ? balances.cells().get((int) start.value())
                : balances.at(paidUpTo.plus(ONE)).times(interest.compounded(start.atMost(unpaid)));
        if (!prepayments.get(scenario).equals(ZERO)) {
            // A spreadsheet refuses 0 to the power of 0.
            Expr kept = prepayments.get(scenario).rest().toThe(paidUpTo.over(12));
            drawn = drawn.times(paidUpTo.above(ZERO).then(kept, ONE));
        }
        return drawn.times(contract.approach().interestInEad() ? interest.compounded(length) : ONE)
                .plus(drawings(scenario));
    }

    private Expr drawings(int scenario) {
        return undrawn.times(ccfs.get(scenario));
    }

    private Expr amortised(Expr gone) {
        Expr paid = dates.equals(months)
                ? gone
                : dates.minus(months.minus(gone).over(gap).roundedUp()).atLeast(ZERO);
        Expr repaid = paid.over(dates);
        if (shape == Repayment.ANNUITY) {
            repaid = interest.is(ZERO)
                    .then(
                            repaid,
                            interest.compounded(gap.times(paid))
                                    .minus(ONE)
                                    .over(interest.compounded(gap.times(dates)).minus(ONE)));
        }
        Expr last = balloon.equals(ZERO) ? ZERO : balloon.atMost(gross);
        return last.plus(gross.minus(last).times(repaid.rest()));
    }

    private static Expr optional(Sheet sheet, String label, Money amount) {
        return amount.amount().signum() == 0 ? ZERO : sheet.row(label).input(amount.amount());
    }
}
