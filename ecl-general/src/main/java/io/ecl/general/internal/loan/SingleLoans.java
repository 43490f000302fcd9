package io.ecl.general.internal.loan;

import io.ecl.core.DetailedFinding;
import io.ecl.core.Explanation;
import io.ecl.core.FindingCode;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Line;
import io.ecl.core.Valuation;
import io.ecl.core.internal.RunNotes;
import io.ecl.core.internal.close.Period;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Loan;
import io.ecl.general.LoanResult;
import io.ecl.general.PreparedApproach;
import io.ecl.general.internal.book.SingleRow;
import io.ecl.general.internal.loss.Amounts;
import io.ecl.general.internal.loss.Workings;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/** Measures loans one at a time, outside any book. */
public final class SingleLoans implements PreparedApproach {
    private final Amounts amounts;
    private final LoanMeasurer measurer;
    private final List<DetailedFinding> findings;
    private final RunNotes notes = new RunNotes();

    public SingleLoans(GeneralApproach approach, Valuation valuation) {
        Preparation preparation = new Preparation(valuation, notes, new LinkedHashSet<>());
        approach.ratingCurves().ifPresent(curves -> curves.findings().forEach(preparation::raise));
        if (approach.staging().contagionFrom().isPresent()) {
            preparation.raise(FindingCode.CONTAGION_NOT_APPLIED.at(
                    "", "a loan measured alone does not take the stage of its borrower's other loans"));
        }
        amounts = new Amounts(valuation);
        measurer = new LoanMeasurer(approach, amounts, preparation);
        findings = List.copyOf(preparation.findings());
    }

    @Override
    public LoanResult measure(Loan loan) {
        try {
            LoanMeasurer.Staged staged = measurer.stage(new SingleRow(loan), Map.of());
            return new Result(staged, measurer.book(staged, false));
        } catch (InvalidInputException e) {
            throw e.at("loan '" + loan.id() + "'");
        }
    }

    @Override
    public List<DetailedFinding> findings() {
        return findings;
    }

    // Booking it again notes things, so those methods take turns.
    private final class Result implements LoanResult {
        private final LoanMeasurer.Staged staged;
        private final Workings workings;
        private final Line line;

        Result(LoanMeasurer.Staged staged, Workings workings) {
            this.staged = staged;
            this.workings = workings;
            line = workings.line();
        }

        @Override
        public Line line() {
            return line;
        }

        @Override
        public synchronized List<Period> periods() {
            return measurer.periods(staged);
        }

        @Override
        public synchronized List<DetailedFinding> findings() {
            BookSummary summary = new BookSummary(amounts, null);
            new BookedBatch(measurer.newLines(1), summary).add(staged, workings);
            List<DetailedFinding> all = new ArrayList<>(summary.findings(measurer));
            notes.factorOnLife(summary.longestLife()).ifPresent(finding -> all.add(finding.withEcl(line.ecl())));
            return List.copyOf(all);
        }

        @Override
        public synchronized Explanation explanation() {
            return measurer.explain(staged);
        }

        @Override
        public String toString() {
            return line.toString();
        }
    }
}
