package io.ecl.general.internal.book;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Measurement;
import io.ecl.core.RejectedRow;
import io.ecl.core.internal.Problems;
import io.ecl.core.internal.RunNotes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Fills and works through a book's batches on the host's executor, a bounded number ahead, and hands them over in order. */
public final class Batches {
    private static final int AHEAD = 16;

    /**
     * The work on one batch.
     *
     * @param each runs on the worker
     * @param finish runs there next, and what it returns runs on the calling thread
     */
    public record Work(Consumer<LoanBatch.Row> each, Supplier<Runnable> finish) {}

    private record Done(LoanBatch batch, Runnable handOver) {}

    /** What a pass does with bad rows. */
    public record BadRows(Optional<Consumer<RejectedRow>> taker, boolean endsBook) {
        /** They are thrown together. */
        public static final BadRows REFUSED = new BadRows(Optional.empty(), true);

        /** As the host has chosen. */
        public static BadRows of(Measurement measurement) {
            return new BadRows(RunNotes.of(measurement).rejections(), true);
        }

        /** For any pass but the one that emits, which alone reports the rows and gives the table's account. */
        public BadRows quietly() {
            return taker.isEmpty() ? this : new BadRows(Optional.of(row -> {}), false);
        }

        /** With one more who is told. */
        public BadRows also(Consumer<RejectedRow> other) {
            return new BadRows(taker.map(first -> first.andThen(other)), endsBook);
        }
    }

    private Batches() {}

    /** Returns the number of loans, with those that were read and could not be measured; or throws the problems of all of them. */
    public static long run(
            LoanSource.Pass pass,
            Executor executor,
            Runnable checkCancelled,
            BadRows badRows,
            Function<LoanBatch, Work> work) {
        Deque<CompletableFuture<Done>> running = new ArrayDeque<>();
        Problems problems = new Problems();
        long count = 0;
        try {
            for (boolean more = true; more; ) {
                checkCancelled.run();
                Supplier<LoanBatch> filler = pass.next();
                more = filler != null;
                if (filler != null) {
                    running.add(CompletableFuture.supplyAsync(() -> work(filler.get(), work), executor));
                }
                while (!running.isEmpty()
                        && (!more
                                || running.size() > AHEAD
                                || running.getFirst().isDone())) {
                    Done done = running.removeFirst().join();
                    badRows.taker().ifPresent(done.batch()::reject);
                    done.batch().problems().forEach(problems::add);
                    done.handOver().run();
                    count += done.batch().size();
                }
            }
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            running.forEach(batch -> batch.cancel(false));
            pass.close();
        }
        if (badRows.endsBook()) {
            problems.attempt(pass::end);
        }
        problems.throwIfAny();
        return count;
    }

    private static Done work(LoanBatch batch, Function<LoanBatch, Work> start) {
        Work work = start.apply(batch);
        for (int row = 0; row < batch.size(); row++) {
            LoanBatch.Row loan = batch.row(row);
            try {
                work.each().accept(loan);
            } catch (InvalidInputException e) {
                loan.refuse(e.at("loan '" + loan.id() + "'"));
            } catch (RuntimeException e) {
                e.addSuppressed(new IllegalStateException("while measuring loan '" + loan.id() + "'"));
                throw e;
            }
        }
        return new Done(batch, work.finish().get());
    }
}
