package io.ecl.general;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Measurement;
import io.ecl.core.internal.Problems;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Works through a book on the host's executor, a bounded number of batches ahead, and hands results over in order. */
final class Batches<R> {
    private static final int SIZE = 512;
    private static final int AHEAD = 32;

    private record Batch<R>(List<Loan> loans, List<R> results, List<String> problems) {}

    private final Deque<CompletableFuture<Batch<R>>> running = new ArrayDeque<>();
    private final Problems problems = new Problems();
    private final Measurement measurement;
    private final Function<Loan, R> work;
    private final BiConsumer<Loan, R> consumer;

    private Batches(Measurement measurement, Function<Loan, R> work, BiConsumer<Loan, R> consumer) {
        this.measurement = measurement;
        this.work = work;
        this.consumer = consumer;
    }

    /** Returns the number of loans. The book and the consumer are used on the calling thread only. */
    static <R> long run(
            Iterable<Loan> book, Measurement measurement, Function<Loan, R> work, BiConsumer<Loan, R> consumer) {
        Batches<R> batches = new Batches<>(measurement, work, consumer);
        try {
            return batches.stream(book.iterator());
        } finally {
            batches.running.forEach(batch -> batch.cancel(false));
        }
    }

    private long stream(Iterator<Loan> loans) {
        long count = 0;
        List<String> unreadable = List.of();
        for (boolean more = true; more; ) {
            measurement.checkCancelled();
            List<Loan> batch = new ArrayList<>(SIZE);
            try {
                while (batch.size() < SIZE && loans.hasNext()) {
                    batch.add(loans.next());
                }
            } catch (InvalidInputException e) {
                unreadable = e.problems();
            }
            more = batch.size() == SIZE;
            count += batch.size();
            running.add(CompletableFuture.supplyAsync(() -> work(batch), measurement.executor()));
            while (!running.isEmpty()
                    && (!more || running.size() > AHEAD || running.getFirst().isDone())) {
                handOver(running.removeFirst());
            }
        }
        unreadable.forEach(problems::add);
        problems.throwIfAny();
        return count;
    }

    private Batch<R> work(List<Loan> loans) {
        Batch<R> batch = new Batch<>(new ArrayList<>(loans.size()), new ArrayList<>(loans.size()), new ArrayList<>());
        for (Loan loan : loans) {
            try {
                batch.results().add(work.apply(loan));
                batch.loans().add(loan);
            } catch (InvalidInputException e) {
                batch.problems().addAll(e.at("loan '" + loan.id() + "'").problems());
            }
        }
        return batch;
    }

    private void handOver(CompletableFuture<Batch<R>> future) {
        Batch<R> batch;
        try {
            batch = future.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        batch.problems().forEach(problems::add);
        for (int i = 0; i < batch.results().size(); i++) {
            consumer.accept(batch.loans().get(i), batch.results().get(i));
        }
    }
}
