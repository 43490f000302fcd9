package io.ecl.general.internal.loan;

import io.ecl.core.internal.LineColumns;
import io.ecl.general.internal.book.LoanRow;
import io.ecl.general.internal.loss.Workings;
import java.util.function.Supplier;

/** Where a batch's measured loans go: each to a line, and into the batch's summary. */
record BookedBatch(LineColumns lines, BookSummary summary) {
    void add(LoanMeasurer.Staged staged, Workings workings) {
        add(staged.terms().loan(), workings, staged.notices(), ProfileSums.Facts.of(staged), () -> staged);
    }

    void add(
            LoanRow loan,
            Workings workings,
            LoanNotices notices,
            ProfileSums.Facts facts,
            Supplier<LoanMeasurer.Staged> staged) {
        workings.addTo(lines);
        summary.add(loan, lines, workings.ecls(), notices.all(), facts, staged);
    }
}
