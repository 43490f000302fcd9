package io.ecl.io.internal.report;

import io.ecl.core.PortfolioResult;
import io.ecl.core.Regulatory;
import io.ecl.general.Loan;
import io.ecl.general.instrument.CapLimits;
import io.ecl.general.instrument.Guarantee;
import io.ecl.general.internal.loan.ProposalTrace;
import io.ecl.io.internal.report.page.Words;
import io.ecl.matrix.MatrixResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Each portfolio's method in a paragraph that uses its own settings and cites the standard. */
final class Methods {
    private static final String SUM =
            " The loss is the probability of default (PD) times the loss given default (LGD) times"
                    + " the exposure, month by month, discounted at the effective interest rate.";

    private Methods() {}

    static String measurement(PortfolioResult portfolio) {
        if (portfolio.measured() instanceof MatrixResult matrix) {
            return MatrixMethod.of(portfolio, matrix);
        }
        return switch (portfolio.measured().method()) {
            case "general" -> LoanMethod.of(portfolio);
            case "deposits" ->
                "Cash and deposits are measured under the general approach (IFRS 9.5.5.3 to 5.5.5), from the bank's risk"
                        + " over the days for which the money is tied up." + SUM;
            case "inter-company" ->
                "Loans to group companies are measured under the general approach, over the time that the borrower would"
                        + " need to repay (IFRS 9.5.5.19). Where a parent supports the borrower, the borrower's risk is moved"
                        + " towards the parent's." + SUM;
            case "guarantees" ->
                "A financial guarantee is carried at the higher of its expected credit loss and its initial value less"
                        + " straight-line amortisation (IFRS 9.4.2.1(c)). The loss is what the guarantor expects to pay if the"
                        + " debtor defaults (B5.5.32), discounted. A guarantee's cap limits "
                        + (portfolio
                                        .typedAssumptions()
                                        .get(Guarantee.CAP_LIMITS)
                                        .equals(Optional.of(CapLimits.PAYOUT))
                                ? "what each default pays."
                                : "its expected loss.");
            case "individual" ->
                "These assets are credit-impaired, and are assessed one by one. The loss is the gross carrying amount less"
                        + " the expected recoveries, discounted at the effective interest rate (IFRS 9.B5.5.33) and weighted"
                        + " by the probability of each outcome.";
            case "purchased-impaired" ->
                "These assets were credit-impaired when bought. The allowance is only the change in lifetime expected losses"
                        + " since then, at the credit-adjusted effective interest rate, and is negative for a gain (IFRS"
                        + " 9.5.5.13 and 5.5.14).";
            case "pre-investment" ->
                "This shows the allowance that a proposed investment" + proposal(portfolio)
                        + " would need at each rating, LGD and stage. Nothing is"
                        + " held yet, so it adds nothing to the allowance.";
            default ->
                "This portfolio is measured by the entity's own method, \""
                        + portfolio.measured().method() + "\". The last appendix lists the settings that it records.";
        };
    }

    /** What the allowance holds beyond the model's result; empty if nothing. */
    static Optional<String> additions(PortfolioResult portfolio) {
        List<String> words = new ArrayList<>();
        portfolio
                .typedWorkings()
                .get(PortfolioResult.ADJUSTMENTS)
                .filter(all -> !all.isEmpty())
                .ifPresent(all -> words.add("The allowance includes management adjustments of "
                        + Words.money(portfolio.postModelAdjustment()) + ", for: "
                        + Words.list(all.stream()
                                .map(one -> "\"" + one.reason() + "\"")
                                .distinct()
                                .toList()) + "."));
        portfolio
                .regulatory()
                .map(Regulatory.Result::inAllowance)
                .filter(excess -> excess.amount().signum() != 0)
                .ifPresent(excess -> words.add("The allowance includes " + Words.money(excess)
                        + " by which the prudential provision exceeds the expected credit loss."));
        return words.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", words));
    }

    private static String proposal(PortfolioResult portfolio) {
        return portfolio
                .typedWorkings()
                .get(ProposalTrace.KEY)
                .map(ProposalTrace::contract)
                .map(contract -> {
                    Loan loan = contract.loans().get(0);
                    return " of " + Words.money(loan.gross()) + " for " + Words.count(contract.months(), "month")
                            + " at " + Words.percent(loan.eir()) + " a year, with " + Words.spaced(loan.repayment())
                            + " repayment,";
                })
                .orElse("");
    }
}
