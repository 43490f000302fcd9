package io.ecl.general.internal.book;

import io.ecl.core.InvalidInputException;
import io.ecl.general.Loan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One pass over a host's loans, packed into batches. It closes its iterator, and never the book, which is read again. */
final class IteratedBook implements LoanSource.Pass {
    private final Iterable<Loan> book;
    private @Nullable Iterator<Loan> opened;
    private long count;
    private boolean ended;

    IteratedBook(Iterable<Loan> book) {
        this.book = book;
    }

    @Override
    public @Nullable Supplier<LoanBatch> next() {
        if (ended) {
            return null;
        }
        Iterator<Loan> loans = opened == null ? book.iterator() : opened;
        opened = loans;
        List<Loan> taken = new ArrayList<>(LoanBatch.SIZE);
        List<String> unreadable = new ArrayList<>();
        try {
            while (taken.size() < LoanBatch.SIZE && loans.hasNext()) {
                taken.add(Objects.requireNonNull(loans.next(), "a loan of the book is null"));
            }
        } catch (InvalidInputException e) {
            unreadable.addAll(e.problems());
        }
        ended = taken.size() < LoanBatch.SIZE;
        long before = count;
        count += taken.size();
        if (count == 0 && unreadable.isEmpty() && isSpent(loans)) {
            unreadable.add(
                    "the book's iterator is already used up (contagion needs two passes, and each explanation another); pass an Iterable that starts over each time");
        }
        return () -> {
            LoanBatch batch = LoanBatch.of(taken, before);
            batch.problems().addAll(unreadable);
            return batch;
        };
    }

    // An empty book starts over with a new iterator, and a spent one hands out the same again.
    @SuppressWarnings("ReferenceEquality")
    private boolean isSpent(Iterator<Loan> loans) {

        Iterator<Loan> again;
        try {
            again = book.iterator();
        } catch (IllegalStateException singleUse) {
            return false;
        }
        if (again == loans) {
            return !loans.equals(Collections.emptyIterator());
        }
        close(again);
        return false;
    }

    @Override
    public void close() {
        if (opened != null) {
            close(opened);
        }
    }

    @SuppressWarnings("ReferenceEquality") // a book may be its own iterator
    private void close(Iterator<Loan> loans) {
        try {
            if (loans != book && loans instanceof AutoCloseable closeable) {
                closeable.close();
            }
        } catch (Exception e) {
            throw new IllegalStateException("the book's iterator could not be closed: " + e, e);
        }
    }
}
