package io.ecl.general.internal.loan;

import io.ecl.core.Money;
import io.ecl.core.Stage;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Repayment;
import io.ecl.general.Staging;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.book.LoanRow;
import io.ecl.general.internal.loss.LoanCurves;
import io.ecl.general.internal.loss.LoanScenarios;
import io.ecl.general.internal.loss.Terms;
import io.ecl.general.internal.staging.Recall;
import io.ecl.general.internal.staging.Risk;
import io.ecl.general.internal.staging.Stager;
import io.ecl.general.pd.PdTable;
import java.util.Collections;
import java.util.Optional;

/** Gathers what one loan is noted for. */
final class LoanNotices {
    private final GeneralApproach approach;
    private final LoanRow loan;
    private long notices;
    boolean securedAgainstToday;

    LoanNotices(GeneralApproach approach, LoanRow loan) {
        this.approach = approach;
        this.loan = loan;
    }

    /** The {@linkplain Notice#bit bits} of all. */
    long all() {
        return notices;
    }

    void note(Notice notice, boolean applies) {
        if (applies) {
            notices |= notice.bit;
        }
    }

    boolean has(Notice notice) {
        return (notices & notice.bit) != 0;
    }

    /** The table that gives the loan's PD today, if it was made from a transition matrix. */
    Optional<PdTable> matrixTable() {
        return approach.pd().isEmpty()
                        && !loan.has(LoanField.PD_12M)
                        && approach.ratingCurves().orElse(null) instanceof PdTable table
                        && table.matrix().isPresent()
                ? Optional.of(table)
                : Optional.empty();
    }

    void overCap() {
        note(approach.capLossRates() ? Notice.CAPPED : Notice.ABOVE_100, true);
    }

    void ofMemory(Recall recall, Recall.Past past, Recall.Origin origin, Stage stage) {
        note(Notice.NO_PREVIOUS_STAGE, recall.lacksPreviousStage(loan, past));
        note(Notice.NO_MONTHS_SINCE_CURE, recall.lacksMonthsSinceCure(loan, stage));
        note(Notice.PROBATION_CUT_SHORT, recall.cutsProbationShort(past, stage));
        note(Notice.FIRST_SEEN_NOT_NEW, stage == Stage.ONE && origin.isLate());
    }

    void ofStaging(Terms terms, Stager.Decision decision, Stager stager, LoanScenarios scenarios) {
        Staging staging = approach.staging();
        note(Notice.NO_ARREARS_DATA, !loan.has(LoanField.DAYS_PAST_DUE));
        note(Notice.NO_BORROWER, staging.contagionFrom().isPresent() && !loan.has(LoanField.BORROWER));
        note(Notice.UNCHANGED_PD, decision.isStage2ByArrearsWithUnchangedPd() && scenarios.arrearsPd(0) == 0);
        note(
                Notice.OVERRIDDEN,
                !staging.overrides().isEmpty() && staging.overrides().containsKey(loan.id()));
        note(Notice.OVERPAID, terms.gross() == 0 && loan.isOverpaid());
        note(Notice.GRADE_D, stager.isPerformingGradeD(loan));
    }

    void ofPerforming(Terms terms, Risk risk, LoanCurves.Today today, Stage stage, boolean isNew) {
        boolean flatOrigination = loan.has(LoanField.PD_12M_ORIGINATION)
                && approach.originationPd().isEmpty();
        boolean tested = !Double.isNaN(risk.annualisedPdAtOrigination());
        boolean outlook = approach.originationOutlook().isPresent();
        boolean undated = loan.has(LoanField.ORIGINATION_DATE) && !loan.has(LoanField.MONTHS_ON_BOOK);
        boolean notched = approach.staging().downgradeNotches().isPresent();
        note(Notice.ZERO_PD, risk.pd12m() == 0);
        note(Notice.NO_ORIGINATION_RISK, !tested && !isNew);
        note(Notice.NO_ORIGINATION_OUTLOOK, tested && today.shifted() && !outlook);
        note(Notice.NO_MONTHS_ON_BOOK, tested && undated && (outlook || !flatOrigination));
        note(Notice.FLAT_ORIGINATION_PD, flatOrigination && today.rising());
        note(Notice.SECURED_AGAINST_TODAY, securedAgainstToday && terms.amortises());
        note(
                Notice.DOWNGRADES_NOT_SHIFTED,
                stage == Stage.TWO
                        && today.shifted()
                        && terms.years() > 1
                        && matrixTable()
                                .filter(table -> !table.shiftsTransitions())
                                .isPresent());
        note(Notice.NO_RATINGS, notched && !(loan.has(LoanField.RATING) && loan.has(LoanField.RATING_ORIGINATION)));
        note(Notice.EAD_ABOVE_LIMIT, terms.startsAboveTwiceTheLimit());
        note(Notice.HIGH_EIR, loan.number(LoanField.EIR) > 1);
        note(Notice.MATURED, terms.matured() && terms.gross() > 0 && !has(Notice.PAST_DUE_FROM_MATURITY));
        note(Notice.UNUSED_TERMS, !terms.matured() && hasUnusedTerms());
        if (loan.has(LoanField.PAYMENTS)) {
            note(
                    Notice.LATE_PAYMENTS,
                    terms.matured()
                            || Collections.max(loan.get(LoanField.PAYMENTS).keySet()) > terms.months());
        }
    }

    // A stated bullet may well pay its interest quarterly, and its whole balance is a balloon.
    private boolean hasUnusedTerms() {
        if (loan.repayment() != Repayment.BULLET) {
            return false;
        }
        Money balloon = loan.find(LoanField.BALLOON);
        if (balloon != null && balloon.amount().signum() > 0) {
            return balloon.compareTo(loan.get(LoanField.BALANCE)) < 0;
        }
        return !loan.has(LoanField.REPAYMENT)
                && (loan.number(LoanField.GRACE_MONTHS, 0) > 0 || loan.number(LoanField.PAYMENT_MONTHS, 1) > 1);
    }
}
