package io.ecl.general.internal.loan;

import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.Stage;
import io.ecl.general.GeneralApproach;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.book.LoanRow;
import io.ecl.general.internal.loss.Amounts;
import io.ecl.general.internal.loss.Terms;
import io.ecl.general.internal.loss.Workings;
import io.ecl.general.internal.staging.Recall;

/**
 * Gives a loan's line all but its losses: its reasons, its rating, what the next close needs, and in stage 3 what earns interest.
 *
 * @param adjusted whether the portfolio has post-model adjustments, which each exposure limits
 */
record LineDetails(Amounts amounts, Recall recall, boolean adjusted) {
    /** The workings must have their losses. {@code undrawn} is the undrawn amount's part of the ECL. */
    void add(LoanMeasurer.Opened opened, LoanMeasurer.Assessed assessed, double undrawn, Workings workings) {
        Terms terms = opened.terms();
        LoanRow loan = terms.loan();
        Stage stage = assessed.decision().stage();
        workings.gross(loan.gross());
        workings.segmentRule(loan.segmentRule());
        if (!assessed.decision().triggers().isEmpty()) {
            assessed.decision().triggers().forEach(trigger -> workings.reason(trigger.toString()));
        }
        if (loan.has(LoanField.RATING)) {
            workings.detail(Line.RATING, loan.get(LoanField.RATING));
        }
        if (terms.undrawn() > 0) {
            workings.detail(GeneralApproach.ECL_UNDRAWN, amounts.round(undrawn));
            if (adjusted) {
                workings.detail(Line.EXPOSURE, amounts.round(terms.exposure()));
            }
        }
        if (stage == Stage.THREE) {
            // The undrawn part is a provision, and does not reduce the asset.
            Money net = loan.gross().minus(workings.ecl().minus(amounts.round(undrawn)));
            workings.detail(
                    GeneralApproach.INTEREST_BASE, net.amount().signum() < 0 ? Money.zero(net.currency()) : net);
        } else {
            workings.pd12m(assessed.risk().pd12m());
        }
        recall.remember(loan, opened.past(), assessed.decision(), assessed.first(), workings);
    }
}
