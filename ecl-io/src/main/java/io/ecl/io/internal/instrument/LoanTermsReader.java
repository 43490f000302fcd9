package io.ecl.io.internal.instrument;

import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Repayment;
import io.ecl.general.internal.LoanCell;
import io.ecl.general.internal.book.LoanBatch;
import io.ecl.general.internal.book.LoanColumns;
import io.ecl.general.internal.book.LoanField;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads by the loans' own column rules, so that a column that loans gain serves instruments too. */
final class LoanTermsReader {
    // An instrument has its own form of these, or no use for them.
    private static final List<String> OWN = List.of(
            "id",
            "segment",
            "balance",
            "eir",
            "remaining_months",
            "maturity_date",
            "origination_date",
            "term_months",
            "behavioural_months",
            "pd_12m",
            "rating",
            "lgd",
            "collateral_value",
            "insured_share",
            "default_date");
    private static final List<String> AMOUNTS = List.of("accrued_interest", "undrawn", "ccf", "ccf_class");
    private static final List<String> STAGING = List.of(
            "borrower",
            "months_on_book",
            "pd_12m_origination",
            "rating_origination",
            "days_past_due",
            "watchlist",
            "covenant_breach",
            "forborne",
            "defaulted",
            "previous_stage",
            "months_since_cure",
            "reported_stage",
            "reported_ecl");

    /** For an instrument that is held, whose amount is all in its own columns. */
    static final List<String> HELD = allBut(AMOUNTS);

    /** For one that is proposed, which is tried in every stage. */
    static final List<String> PROPOSED = allBut(STAGING);

    // Ratings are looked up when the instrument is measured, and only those that it needs.
    private static final GeneralApproach NO_TABLE = GeneralApproach.builder().build();

    private LoanTermsReader() {}

    /** A loan with what the columns give. Its life is left to the instrument. */
    static LoanBatch.Row read(
            String id, Money amount, Predicate<String> has, Function<String, LoanCell> cells, @Nullable Rate eir) {
        LoanBatch.Row loan = LoanBatch.blankRow().set(LoanField.ID, id).set(LoanField.BALANCE, amount);
        new LoanColumns(has.or("eir"::equals), cells, NO_TABLE).read(loan, eir);
        if (cells.apply("days_past_due").isEmpty()) {
            loan.set(LoanField.DAYS_PAST_DUE, null);
        }
        if (cells.apply("rating_origination").isOwn()
                && !cells.apply("pd_12m_origination").isOwn()) {
            loan.set(LoanField.PD_12M_ORIGINATION, null);
        }
        return loan;
    }

    static void schedule(LoanBatch.Row loan, Map<Integer, Money> payments, LoanCell repayment) {
        loan.set(LoanField.PAYMENTS, payments);
        if (!repayment.isOwn()) {
            loan.set(LoanField.REPAYMENT, Repayment.SCHEDULE);
        }
    }

    private static List<String> allBut(List<String> others) {
        return LoanColumns.NAMES.stream()
                .filter(name -> !OWN.contains(name) && !others.contains(name))
                .toList();
    }
}
