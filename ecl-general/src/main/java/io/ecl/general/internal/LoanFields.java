package io.ecl.general.internal;

import io.ecl.core.Segment;
import io.ecl.core.Stage;
import io.ecl.core.internal.Names;
import io.ecl.general.CcfClass;
import io.ecl.general.Loan;
import io.ecl.general.Repayment;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns of a loan table besides {@code id} and {@code balance}, and what each sets. */
public final class LoanFields {
    /** The stages, as tables and job files write them. */
    public static final Map<String, Stage> STAGES = Map.of("1", Stage.ONE, "2", Stage.TWO, "3", Stage.THREE);

    private static final Map<String, Repayment> REPAYMENTS = words(Repayment.values());
    private static final Map<String, CcfClass> CCF_CLASSES = words(CcfClass.values());

    /** In the order to apply them: where two columns set one thing, the later wins. */
    public static final Map<String, BiConsumer<Loan.Builder, LoanCell>> SETTERS = setters();

    /** Every known column. */
    public static final List<String> NAMES =
            Stream.concat(Stream.of("id", "balance"), SETTERS.keySet().stream()).toList();

    private LoanFields() {}

    private static Map<String, BiConsumer<Loan.Builder, LoanCell>> setters() {
        Map<String, BiConsumer<Loan.Builder, LoanCell>> setters = new LinkedHashMap<>();
        setters.put("borrower", (loan, cell) -> loan.borrower(cell.text()));
        setters.put("segment", (loan, cell) -> loan.segment(Segment.of(cell.text())));
        setters.put("accrued_interest", (loan, cell) -> loan.accruedInterest(cell.money()));
        setters.put("undrawn", (loan, cell) -> loan.undrawn(cell.held()));
        setters.put(
                "ccf_class", (loan, cell) -> loan.ccf(cell.choice(CCF_CLASSES).ccf()));
        setters.put("ccf", (loan, cell) -> loan.ccf(cell.share()));
        setters.put("nominal_rate", (loan, cell) -> loan.nominalRate(cell.rate()));
        setters.put("eir", (loan, cell) -> loan.eir(cell.rate()));
        setters.put("remaining_months", (loan, cell) -> loan.remainingMonths(cell.integer()));
        setters.put("maturity_date", (loan, cell) -> loan.maturityDate(cell.date()));
        setters.put("origination_date", (loan, cell) -> loan.originationDate(cell.date()));
        setters.put("term_months", (loan, cell) -> loan.termMonths(cell.integer()));
        setters.put("behavioural_months", (loan, cell) -> loan.behaviouralMonths(cell.integer()));
        setters.put("months_on_book", (loan, cell) -> loan.monthsOnBook(cell.integer()));
        setters.put("repayment", (loan, cell) -> loan.repayment(cell.choice(REPAYMENTS)));
        setters.put("prepayment_rate", (loan, cell) -> loan.prepaymentRate(cell.share()));
        setters.put("pd_12m", (loan, cell) -> loan.pd12m(cell.share()));
        setters.put("rating", (loan, cell) -> loan.rating(cell.text()));
        setters.put("pd_12m_origination", (loan, cell) -> loan.pd12mOrigination(cell.share()));
        setters.put("rating_origination", (loan, cell) -> loan.ratingOrigination(cell.text()));
        setters.put("lgd", (loan, cell) -> loan.lgd(cell.share()));
        setters.put("collateral_value", (loan, cell) -> loan.collateralValue(cell.held()));
        setters.put("insured_share", (loan, cell) -> loan.insuredShare(cell.share()));
        setters.put("days_past_due", (loan, cell) -> loan.daysPastDue(cell.integer()));
        setters.put("watchlist", (loan, cell) -> loan.watchlist(cell.flag()));
        setters.put("covenant_breach", (loan, cell) -> loan.covenantBreach(cell.flag()));
        setters.put("forborne", (loan, cell) -> loan.forborne(cell.flag()));
        setters.put("defaulted", (loan, cell) -> loan.defaulted(cell.flag()));
        setters.put("previous_stage", (loan, cell) -> loan.previousStage(cell.choice(STAGES)));
        setters.put("months_since_cure", (loan, cell) -> loan.monthsSinceCure(cell.integer()));
        return Collections.unmodifiableMap(setters);
    }

    private static <E extends Enum<E>> Map<String, E> words(E[] constants) {
        return Stream.of(constants).collect(Collectors.toMap(Names::word, constant -> constant));
    }
}
