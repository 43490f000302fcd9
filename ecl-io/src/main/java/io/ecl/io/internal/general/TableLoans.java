package io.ecl.io.internal.general;

import io.ecl.core.Measured;
import io.ecl.core.Measurement;
import io.ecl.core.Provenance;
import io.ecl.core.internal.Problems;
import io.ecl.core.internal.RunNotes;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Loan;
import io.ecl.general.internal.book.Cluster;
import io.ecl.general.internal.book.LoanBatch;
import io.ecl.general.internal.book.LoanSource;
import io.ecl.general.internal.book.TableBook;
import io.ecl.general.internal.loan.BookRun;
import io.ecl.io.internal.job.Trace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Currency;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A table of loans outside a job. Each calculation and each iterator reads it anew, so any number may run at once. */
public final class TableLoans implements TableBook, Provenance.Holder {
    private final Supplier<Trace> loans;
    private final Optional<Supplier<Trace>> schedules;
    private final Optional<Supplier<Trace>> cashFlows;
    private final LoanTable.Use use;
    private volatile List<Provenance> lastIterated = List.of();

    /** Checks the header. Each supplier starts a reading of its table. */
    public TableLoans(
            Supplier<Trace> loans,
            Optional<Supplier<Trace>> schedules,
            Optional<Supplier<Trace>> cashFlows,
            Currency currency,
            List<String> segmentColumns) {
        this.loans = loans;
        this.schedules = schedules;
        this.cashFlows = cashFlows;
        use = new LoanTable.Use(currency, segmentColumns, !segmentColumns.isEmpty(), true, cashFlows.isPresent());
        LoanTable.open(loans.get().source(), use.solvesEir());
    }

    @Override
    public Measured measureBy(GeneralApproach approach, Measurement measurement) {
        return measureBy(approach, measurement, null);
    }

    /** The same, where a cluster may measure what is read here. */
    public Measured measureBy(GeneralApproach approach, Measurement measurement, @Nullable Cluster cluster) {
        Currency wanted = measurement.valuation().currency();
        Reading reading = new Reading(approach);
        if (!wanted.equals(use.currency())) {
            throw reading.table
                    .source()
                    .problem("the loans are read in " + use.currency() + " and measured in " + wanted
                            + "; read them in " + wanted + ", or state their currency (Portfolio.withCurrency)");
        }
        reading.table.checkDate(measurement.valuation().date());
        lastIterated = List.of();
        Measured measured = BookRun.measure(approach, reading.book, measurement, Set.of(), cluster);
        RunNotes.of(measurement).cite(reading.provenance());
        return measured;
    }

    /** Of the last iteration that reached the end, which is how a team's own model reads the book. */
    @Override
    public List<Provenance> provenance() {
        return lastIterated;
    }

    @Override
    public Iterator<Loan> iterator() {
        return new Loans(new Reading(GeneralApproach.builder().build()));
    }

    private final class Reading {
        private final List<Trace> traces = new ArrayList<>();
        private final LoanTable table;
        private final LoanBook book;

        Reading(GeneralApproach approach) {
            table = new LoanTable(new ColumnDefaults(), start(loans).table(), use, approach);
            book = new LoanBook(
                    new LoanFlows(schedules.map(this::start), cashFlows.map(this::start), use.currency()), table);
        }

        private LoanFlows.Named start(Supplier<Trace> source) {
            Trace trace = source.get();
            traces.add(trace);
            return new LoanFlows.Named(trace.source(), trace.source());
        }

        List<Provenance> provenance() {
            return traces.stream().map(Trace::provenance).toList();
        }
    }

    private final class Loans implements Iterator<Loan>, AutoCloseable {
        private final Reading reading;
        private final LoanSource.Pass pass;
        private final Deque<Loan> ready = new ArrayDeque<>();
        private boolean ended;

        Loans(Reading reading) {
            this.reading = reading;
            pass = reading.book.open();
        }

        @Override
        public boolean hasNext() {
            if (ready.isEmpty() && !ended) {
                try {
                    fill();
                } catch (RuntimeException e) {
                    close();
                    throw e;
                }
            }
            return !ready.isEmpty();
        }

        // After one bad row, the rest is read only for its problems.
        private void fill() {
            Problems problems = new Problems();
            boolean sound = true;
            for (Supplier<LoanBatch> filler = pass.next(); filler != null; filler = pass.next()) {
                LoanBatch batch = filler.get();
                batch.forEachWholeLoan(ready::add);
                batch.problems().forEach(problems::add);
                sound &= batch.problems().isEmpty();
                if (!sound) {
                    ready.clear();
                } else if (!ready.isEmpty()) {
                    return;
                }
            }
            ended = true;
            problems.attempt(pass::end);
            problems.throwIfAny();
            lastIterated = reading.provenance();
        }

        @Override
        public Loan next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return ready.removeFirst();
        }

        @Override
        public void close() {
            ended = true;
            ready.clear();
            pass.close();
        }
    }
}
