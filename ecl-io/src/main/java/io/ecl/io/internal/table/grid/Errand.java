package io.ecl.io.internal.table.grid;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Work offered to the host's executor. Whoever needs its result first does it, so a busy or closed executor holds nothing up. */
public final class Errand<T> {
    private final Supplier<T> work;
    private final AtomicBoolean begun = new AtomicBoolean();
    private final CompletableFuture<T> done = new CompletableFuture<>();

    private Errand(Supplier<T> work) {
        this.work = work;
    }

    public static <T> Errand<T> offer(Supplier<T> work, Executor executor) {
        Errand<T> errand = new Errand<>(work);
        try {
            executor.execute(errand::run);
        } catch (RejectedExecutionException closed) {
            errand.run();
        }
        return errand;
    }

    /** Throws what the work threw. */
    public T result() {
        run();
        try {
            return done.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private void run() {
        if (!begun.getAndSet(true)) {
            try {
                done.complete(work.get());
            } catch (RuntimeException | Error e) {
                done.completeExceptionally(e);
            }
        }
    }
}
