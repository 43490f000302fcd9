package io.ecl.general;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Measurement;
import io.ecl.core.internal.Problems;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Works through a book on the host's executor, a bounded number of batches ahead, and hands them over in order.
 *
 * @param <R> what one batch's loans are gathered into
 */
final class Batches<R> {
    private static final int SIZE = 1024;
    private static final int AHEAD = 16;

    private record Batch(Runnable handOver, List<String> problems) {}

    private final Deque<CompletableFuture<Batch>> running = new ArrayDeque<>();
    private final Problems problems = new Problems();
    private final Measurement measurement;
    private final Supplier<R> start;
    private final BiConsumer<R, Loan> work;

    Batches(Measurement measurement, Supplier<R> start, BiConsumer<R, Loan> work) {
        this.measurement = measurement;
        this.start = start;
        this.work = work;
    }

    /**
     * Returns the number of loans. The book is read on the calling thread only.
     *
     * @param finish runs on the worker; what it returns runs on the calling thread
     */
    long run(Iterable<Loan> book, Function<R, Runnable> finish) {
        try {
            return stream(book.iterator(), finish);
        } finally {
            running.forEach(batch -> batch.cancel(false));
        }
    }

    private long stream(Iterator<Loan> loans, Function<R, Runnable> finish) {
        long count = 0;
        List<String> unreadable = new ArrayList<>();
        for (boolean more = true; more; ) {
            measurement.checkCancelled();
            List<Loan> batch = take(loans, unreadable);
            more = batch.size() == SIZE;
            count += batch.size();
            running.add(CompletableFuture.supplyAsync(() -> work(batch, finish), measurement.executor()));
            while (!running.isEmpty()
                    && (!more || running.size() > AHEAD || running.getFirst().isDone())) {
                resultOf(running.removeFirst()).run();
            }
        }
        unreadable.forEach(problems::add);
        problems.throwIfAny();
        return count;
    }

    private static List<Loan> take(Iterator<Loan> loans, List<String> unreadable) {
        List<Loan> batch = new ArrayList<>(SIZE);
        try {
            while (batch.size() < SIZE && loans.hasNext()) {
                batch.add(Objects.requireNonNull(loans.next(), "a loan of the book is null"));
            }
        } catch (InvalidInputException e) {
            unreadable.addAll(e.problems());
        }
        return batch;
    }

    private Batch work(List<Loan> loans, Function<R, Runnable> finish) {
        R result = start.get();
        List<String> failed = new ArrayList<>();
        for (Loan loan : loans) {
            try {
                work.accept(result, loan);
            } catch (InvalidInputException e) {
                failed.addAll(e.at("loan '" + loan.id() + "'").problems());
            } catch (RuntimeException e) {
                // A rule's own exception keeps its type.
                e.addSuppressed(new IllegalStateException("while measuring loan '" + loan.id() + "'"));
                throw e;
            }
        }
        return new Batch(finish.apply(result), failed);
    }

    private Runnable resultOf(CompletableFuture<Batch> future) {
        try {
            Batch batch = future.join();
            batch.problems().forEach(problems::add);
            return batch.handOver();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
