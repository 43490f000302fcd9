package io.ecl.matrix.internal.replay;

import io.ecl.matrix.internal.store.Decimals;
import io.ecl.matrix.internal.store.Ints;
import io.ecl.matrix.ledger.LedgerEntry.Kind;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A customer's entries, kept small for the day on which the ledger is cut off at an earlier date. */
final class Postings implements Serializable {
    private static final long serialVersionUID = 1L;
    static final Postings NONE = new Postings(List.of());

    private final Ints rows = new Ints(5);
    private final Decimals decimals = new Decimals();

    Postings(List<Posting> postings) {
        for (Posting posting : postings) {
            int row = rows.add();
            rows.set(row, 0, List.of(Kind.values()).indexOf(posting.kind()));
            rows.set(row, 1, posting.invoice());
            rows.set(row, 2, posting.day());
            rows.setLong(row, 3, decimals.pack(posting.amount()));
        }
    }

    Stream<Posting> upTo(int day) {
        Kind[] kinds = Kind.values();
        return IntStream.range(0, rows.size())
                .filter(row -> rows.get(row, 2) <= day)
                .mapToObj(row -> new Posting(
                        kinds[rows.get(row, 0)],
                        rows.get(row, 1),
                        rows.get(row, 2),
                        decimals.unpack(rows.getLong(row, 3))));
    }
}
