package io.ecl.general.internal.loan;

import io.ecl.core.DetailedFinding;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Line;
import io.ecl.core.Stage;
import io.ecl.core.Valuation;
import io.ecl.core.internal.Brief;
import io.ecl.core.internal.RunNotes;
import io.ecl.core.internal.close.Balances;
import io.ecl.general.GeneralApproach;
import io.ecl.general.internal.book.LoanBatch;
import io.ecl.general.internal.book.PackedLoans;
import io.ecl.general.internal.loss.Amounts;
import io.ecl.general.internal.loss.Workings;
import io.ecl.general.internal.staging.Stager;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What another JVM does with a book's batches. Whatever {@link LoanMeasurer} takes from the measurement must be among
 * these components, or in the parcel if it is looked up by loan.
 */
record RemoteWork(GeneralApproach approach, Valuation valuation, boolean adjusted, Brief brief)
        implements Serializable {
    /** A batch, with what the rest of the book says of its loans. */
    record Parcel(PackedLoans loans, List<Contagion> borrowers, Balances previous) implements Serializable {}

    /** The stage that one of a borrower's loans passes to the others. */
    record Contagion(String borrower, Stage stage, String loan) implements Serializable {}

    /** A loan's line, with what its book's summary needs. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Booked(Line line, double[] eclByScenario, long notices, ProfileSums.Facts facts) implements Serializable {}

    /** For each loan of a batch a value, or else its problems; and the findings that models raised meanwhile. */
    record Answer<V>(List<@Nullable V> values, Map<Integer, List<String>> problems, List<DetailedFinding> findings)
            implements Serializable {
        V get(int row) {
            V value = values.get(row);
            if (value == null) {
                throw new InvalidInputException(problems.getOrDefault(row, List.of()));
            }
            return value;
        }
    }

    private interface Step<V> {
        V apply(LoanMeasurer measurer, LoanBatch.Row loan, Map<String, Stager.Source> borrowers);
    }

    List<Answer<Stage>> stages(List<Parcel> parcels) {
        return answer(parcels, (measurer, loan, borrowers) -> measurer.stageAlone(loan));
    }

    List<Answer<Booked>> lines(List<Parcel> parcels) {
        return answer(parcels, (measurer, loan, borrowers) -> {
            LoanMeasurer.Staged staged = measurer.stage(loan, borrowers);
            Workings workings = measurer.book(staged, false);
            return new Booked(workings.line(), workings.ecls(), staged.notices().all(), ProfileSums.Facts.of(staged));
        });
    }

    private <V> List<Answer<V>> answer(List<Parcel> parcels, Step<V> step) {
        RunNotes notes = new RunNotes();
        if (adjusted) {
            notes.markAdjusted();
        }
        Balances previous = new Balances();
        parcels.forEach(parcel -> parcel.previous().forEach(previous::add));
        notes.brief(brief.recalling(previous));
        Set<DetailedFinding> findings = new LinkedHashSet<>();
        LoanMeasurer measurer =
                new LoanMeasurer(approach, new Amounts(valuation), new Preparation(valuation, notes, findings));
        List<Answer<V>> answers = new ArrayList<>();
        for (Parcel parcel : parcels) {
            // The book's own JVM has those of the preparation.
            findings.clear();
            Map<String, Stager.Source> borrowers = new HashMap<>();
            parcel.borrowers()
                    .forEach(from -> borrowers.put(from.borrower(), new Stager.Source(from.stage(), from.loan())));
            answers.add(answer(parcel.loans(), loan -> step.apply(measurer, loan, borrowers), findings));
        }
        return answers;
    }

    private static <V> Answer<V> answer(
            PackedLoans loans, Function<LoanBatch.Row, V> step, Set<DetailedFinding> findings) {
        List<@Nullable V> values = new ArrayList<>();
        Map<Integer, List<String>> problems = new HashMap<>();
        for (int row = 0; row < loans.size(); row++) {
            LoanBatch.Row loan = loans.row(row);
            try {
                values.add(step.apply(loan));
            } catch (InvalidInputException e) {
                values.add(null);
                problems.put(row, e.problems());
            } catch (RuntimeException e) {
                e.addSuppressed(new IllegalStateException("while measuring loan '" + loan.id() + "'"));
                throw e;
            }
        }
        return new Answer<>(values, problems, List.copyOf(findings));
    }
}
