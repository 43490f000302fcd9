package io.ecl.general.internal.book;

import io.ecl.general.Loan;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A book that comes in batches. It is read again for contagion and for each explanation. */
@FunctionalInterface
public interface LoanSource {
    /** Starts at the first loan. */
    Pass open();

    /** One reading of the book, on the calling thread. */
    @FunctionalInterface
    interface Pass {
        /** Takes the next stretch of the book, or gives null at its end. A worker runs the result to fill the batch. */
        @Nullable
        Supplier<LoanBatch> next();

        /** Is called once every batch is filled, and throws what is wrong with the book as a whole. */
        default void end() {}

        /** Lets go of any file, whether or not the pass has ended. */
        default void close() {}
    }

    /** Packs a list that does not change into batches. The calling thread touches no loan. */
    static LoanSource ofList(List<Loan> book) {
        return () -> new Pass() {
            private int taken;

            @Override
            public @Nullable Supplier<LoanBatch> next() {
                int from = taken;
                int to = from + Math.min(LoanBatch.SIZE, book.size() - from);
                taken = to;
                return from == to ? null : () -> LoanBatch.of(book.subList(from, to), from);
            }
        };
    }

    /** Packs loans into batches. */
    static LoanSource of(Iterable<Loan> book) {
        return () -> new IteratedBook(book);
    }
}
