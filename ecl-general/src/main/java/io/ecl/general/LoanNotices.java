package io.ecl.general;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** Gathers what one loan is noted for. */
final class LoanNotices {
    private final Set<Notice> notices = EnumSet.noneOf(Notice.class);
    private final GeneralApproach approach;
    private final Loan loan;

    LoanNotices(GeneralApproach approach, Loan loan) {
        this.approach = approach;
        this.loan = loan;
    }

    Set<Notice> all() {
        return notices;
    }

    void note(Notice notice, boolean applies) {
        if (applies) {
            notices.add(notice);
        }
    }

    void ofStaging(Stager.Decision decision) {
        Staging staging = approach.staging();
        note(Notice.NO_ARREARS_DATA, loan.daysPastDue().isEmpty());
        note(
                Notice.NO_BORROWER,
                staging.contagionFrom().isPresent() && loan.borrower().isEmpty());
        note(
                Notice.NO_PREVIOUS_STAGE,
                loan.previousStage().isEmpty()
                        && (staging.stage2ProbationMonths() > 0 || staging.stage3ProbationMonths() > 0));
        note(Notice.UNCHANGED_PD, decision.isStage2ByArrearsWithUnchangedPd());
        note(
                Notice.OVERRIDDEN,
                !staging.overrides().isEmpty() && staging.overrides().containsKey(loan.id()));
    }

    void ofPerforming(Terms terms, LoanRisk risk, boolean shifted) {
        boolean tested = risk.annualisedPdAtOrigination().isPresent();
        note(Notice.ZERO_PD, risk.pd12m().orElseThrow().fraction() == 0);
        note(Notice.NO_ORIGINATION_RISK, !tested);
        note(
                Notice.NO_ORIGINATION_OUTLOOK,
                tested && shifted && approach.originationOutlook().isEmpty());
        note(
                Notice.NO_MONTHS_ON_BOOK,
                tested
                        && loan.originationDate().isPresent()
                        && loan.monthsOnBook().isEmpty()
                        && (loan.pd12mOrigination().isEmpty()
                                || approach.originationOutlook().isPresent()));
        note(
                Notice.NO_RATINGS,
                approach.staging().downgradeNotches().isPresent()
                        && (loan.rating().isEmpty() || loan.ratingOrigination().isEmpty()));
        note(Notice.HIGH_EIR, loan.eir().fraction() > 1);
        note(Notice.MATURED, terms.matured() && terms.gross() > 0);
        note(
                Notice.LATE_PAYMENTS,
                !loan.payments().isEmpty()
                        && (terms.matured() || Collections.max(loan.payments().keySet()) > terms.months()));
    }
}
