package io.ecl.general.internal.loan;

import io.ecl.core.Line;
import io.ecl.core.Measurement;
import io.ecl.core.Stage;
import io.ecl.core.internal.Brief;
import io.ecl.core.internal.RunNotes;
import io.ecl.core.internal.close.Balance;
import io.ecl.core.internal.close.Balances;
import io.ecl.general.GeneralApproach;
import io.ecl.general.internal.book.Cluster;
import io.ecl.general.internal.book.LoanBatch;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.book.LoanSource;
import io.ecl.general.internal.book.PackedLoans;
import io.ecl.general.internal.loan.RemoteWork.Answer;
import io.ecl.general.internal.loan.RemoteWork.Booked;
import io.ecl.general.internal.loan.RemoteWork.Contagion;
import io.ecl.general.internal.loan.RemoteWork.Parcel;
import io.ecl.general.internal.staging.Stager;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sends a table's batches to a cluster, a bounded number at a time. The answers are taken in the book's order, so nothing
 * depends on who worked on what.
 */
final class ClusterRoutes {
    private static final int BATCHES_A_TASK = 4;
    private static final int MOST_TASKS = 64;

    private final Cluster cluster;
    private final Measurement measurement;
    private final RemoteWork work;
    private final Brief.@Nullable Previous previous;

    ClusterRoutes(Cluster cluster, GeneralApproach approach, Measurement measurement) {
        this.cluster = cluster;
        this.measurement = measurement;
        RunNotes notes = RunNotes.of(measurement);
        Brief brief = notes.takeBrief();
        previous = brief.previous();
        work = new RemoteWork(approach, measurement.valuation(), notes.isAdjusted(), brief.recalling(new Balances()));
    }

    Route<Function<LoanBatch.Row, Stage>> stages(LoanSource.Pass book) {
        Waves<Stage> waves = new Waves<>(book, Map.of(), work::stages);
        return new Route<>(
                waves, Runnable::run, batch -> loan -> waves.current().next());
    }

    Route<BiConsumer<LoanBatch.Row, BookedBatch>> lines(
            LoanSource.Pass book, LoanMeasurer measurer, Map<String, Stager.Source> borrowers) {
        Waves<Booked> waves = new Waves<>(book, borrowers, work::lines);
        return new Route<>(waves, Runnable::run, filled -> (loan, booking) -> {
            Answered<Booked> batch = waves.current();
            PackedLoans loans = batch.loans;
            int row = batch.row;
            Booked booked = batch.next();
            Supplier<LoanMeasurer.Staged> here = () -> measurer.stage(loans.row(row), borrowers);
            if (row == 0) {
                requireSame(booked.line(), measurer.book(here.get(), false).line());
            }
            booking.lines().add(booked.line());
            booking.summary()
                    .add(loan, booking.lines(), booked.eclByScenario(), booked.notices(), booked.facts(), here);
        });
    }

    // A static or transient field does not travel with its model.
    private static void requireSame(Line there, Line here) {
        if (!there.equals(here)) {
            throw new IllegalStateException("the cluster gives " + there + ", and this JVM " + here
                    + "; give both the same jars, and keep each model's state in fields that are serialized");
        }
    }

    private record Filled(LoanBatch batch, Parcel parcel) {
        static Filled of(LoanBatch batch, Map<String, Stager.Source> borrowers, Brief.@Nullable Previous previous) {
            Balances known = new Balances();
            List<Contagion> concerned = new ArrayList<>();
            for (int row = 0; row < batch.size(); row++) {
                Balance before = previous == null
                        ? null
                        : previous.lines().find(batch.row(row).id());
                if (before != null) {
                    known.add(before);
                }
                String borrower = batch.row(row).find(LoanField.BORROWER);
                Stager.Source source = borrower == null ? null : borrowers.get(borrower);
                if (borrower != null && source != null) {
                    concerned.add(new Contagion(borrower, source.stage(), source.id()));
                }
            }
            return new Filled(batch, new Parcel(new PackedLoans(batch), concerned, known));
        }
    }

    private static final class Answered<V> {
        final LoanBatch batch;
        final PackedLoans loans;
        final Answer<V> answer;
        int row;

        Answered(Filled sent, Answer<V> answer) {
            batch = sent.batch();
            loans = sent.parcel().loans();
            this.answer = answer;
        }

        V next() {
            return answer.get(row++);
        }
    }

    /** A pass whose batches have been answered by the time they are taken. */
    private final class Waves<V> implements LoanSource.Pass {
        private final LoanSource.Pass book;
        private final Map<String, Stager.Source> borrowers;
        private final Cluster.Task<List<Parcel>, List<Answer<V>>> task;
        private final Deque<Answered<V>> ready = new ArrayDeque<>();
        private @Nullable Answered<V> current;

        Waves(
                LoanSource.Pass book,
                Map<String, Stager.Source> borrowers,
                Cluster.Task<List<Parcel>, List<Answer<V>>> task) {
            this.book = book;
            this.borrowers = borrowers;
            this.task = task;
        }

        Answered<V> current() {
            return Objects.requireNonNull(current);
        }

        @Override
        public @Nullable Supplier<LoanBatch> next() {
            if (ready.isEmpty()) {
                send(read(Math.min(MOST_TASKS, cluster.width()) * BATCHES_A_TASK));
            }
            Answered<V> next = ready.poll();
            current = next;
            if (next == null) {
                return null;
            }
            next.answer.findings().forEach(measurement::raise);
            return () -> next.batch;
        }

        private List<Filled> read(int most) {
            List<CompletableFuture<Filled>> filling = new ArrayList<>();
            while (filling.size() < most) {
                Supplier<LoanBatch> filler = book.next();
                if (filler == null) {
                    break;
                }
                filling.add(CompletableFuture.supplyAsync(
                        () -> Filled.of(filler.get(), borrowers, previous), measurement.executor()));
            }
            return filling.stream().map(CompletableFuture::join).toList();
        }

        private void send(List<Filled> wave) {
            if (wave.isEmpty()) {
                return;
            }
            List<List<Parcel>> tasks = IntStream.iterate(0, at -> at < wave.size(), at -> at + BATCHES_A_TASK)
                    .mapToObj(at -> wave.stream()
                            .skip(at)
                            .limit(BATCHES_A_TASK)
                            .map(Filled::parcel)
                            .toList())
                    .toList();
            cluster.map(tasks, task).stream()
                    .flatMap(List::stream)
                    .forEachOrdered(answer -> ready.add(new Answered<>(wave.get(ready.size()), answer)));
        }

        @Override
        public void end() {
            book.end();
        }

        @Override
        public void close() {
            book.close();
        }
    }
}
