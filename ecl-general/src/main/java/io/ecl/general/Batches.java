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
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Works through a book on the host's executor, a bounded number of batches ahead, and hands them over in order.
 *
 * @param <R> what one batch's loans are gathered into
 */
final class Batches<R> {
    private static final int SIZE = 1024;
    private static final int AHEAD = 16;

    private record Batch<R>(R result, List<String> problems) {}

    private final Deque<CompletableFuture<Batch<R>>> running = new ArrayDeque<>();
    private final Problems problems = new Problems();
    private final Measurement measurement;
    private final Supplier<R> start;
    private final BiConsumer<R, Loan> work;

    Batches(Measurement measurement, Supplier<R> start, BiConsumer<R, Loan> work) {
        this.measurement = measurement;
        this.start = start;
        this.work = work;
    }

    /** Returns the number of loans. The book and the consumer are used on the calling thread only. */
    long run(Iterable<Loan> book, Consumer<R> consumer) {
        try {
            return stream(book.iterator(), consumer);
        } finally {
            running.forEach(batch -> batch.cancel(false));
        }
    }

    private long stream(Iterator<Loan> loans, Consumer<R> consumer) {
        long count = 0;
        List<String> unreadable = new ArrayList<>();
        for (boolean more = true; more; ) {
            measurement.checkCancelled();
            List<Loan> batch = take(loans, unreadable);
            more = batch.size() == SIZE;
            count += batch.size();
            running.add(CompletableFuture.supplyAsync(() -> work(batch), measurement.executor()));
            while (!running.isEmpty()
                    && (!more || running.size() > AHEAD || running.getFirst().isDone())) {
                consumer.accept(resultOf(running.removeFirst()));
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

    private Batch<R> work(List<Loan> loans) {
        Batch<R> batch = new Batch<>(start.get(), new ArrayList<>());
        for (Loan loan : loans) {
            try {
                work.accept(batch.result(), loan);
            } catch (InvalidInputException e) {
                batch.problems().addAll(e.at("loan '" + loan.id() + "'").problems());
            } catch (RuntimeException e) {
                // A rule's own exception keeps its type.
                e.addSuppressed(new IllegalStateException("while measuring loan '" + loan.id() + "'"));
                throw e;
            }
        }
        return batch;
    }

    private R resultOf(CompletableFuture<Batch<R>> future) {
        try {
            Batch<R> batch = future.join();
            batch.problems().forEach(problems::add);
            return batch.result();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
