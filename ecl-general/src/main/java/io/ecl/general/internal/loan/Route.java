package io.ecl.general.internal.loan;

import io.ecl.general.internal.book.LoanBatch;
import io.ecl.general.internal.book.LoanSource;
import java.util.concurrent.Executor;
import java.util.function.Function;

/**
 * How one pass over a book gets its loans worked out, here or on a cluster.
 *
 * @param step is asked once for each batch, and what it gives sees that batch's loans in order
 */
record Route<S>(LoanSource.Pass pass, Executor executor, Function<LoanBatch, S> step) {}
