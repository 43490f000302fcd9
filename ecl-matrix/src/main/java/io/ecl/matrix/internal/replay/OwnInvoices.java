package io.ecl.matrix.internal.replay;

import static io.ecl.matrix.internal.replay.Debit.NEVER;
import static java.math.BigDecimal.ZERO;

import io.ecl.matrix.internal.store.Decimals;
import io.ecl.matrix.internal.store.Instalments;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One customer's rows of a ledger's instalments, by id and then by due date, as they were known on a day. */
final class OwnInvoices implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Instalments all;
    // A further instalment of an invoice has the complement of its row's number.
    private final int[] rows;
    private final int known;

    OwnInvoices(Instalments all, int[] rows, int known) {
        this.all = all;
        this.rows = rows;
        this.known = known;
    }

    OwnInvoices knownAt(int day) {
        return new OwnInvoices(all, rows, Math.min(known, day));
    }

    /** The last day of which anything is known. */
    int known() {
        return known;
    }

    /** With those that were issued later. */
    int size() {
        return rows.length;
    }

    /** Where the next invoice starts. */
    int endOf(int invoice) {
        int end = invoice + 1;
        while (end < rows.length && rows[end] < 0) {
            end++;
        }
        return end;
    }

    boolean exists(int at) {
        return issued(at) <= known;
    }

    int issued(int at) {
        return all.issued(row(at));
    }

    int due(int at) {
        return all.due(row(at));
    }

    BigDecimal amount(int at) {
        return all.amount(row(at));
    }

    int writtenOff(int at) {
        return ifKnown(all.writtenOff(row(at)));
    }

    /** The day on which whatever remained was paid or written off. */
    int closed(int at) {
        return closing(row(at));
    }

    /** Ledgers stamp a written-off invoice as settled too, so on the same day the write-off wins. */
    boolean isLost(int at) {
        return closed(at) == writtenOff(at);
    }

    /**
     * For a customer with no entry and no credit, whose every instalment is open in full until its invoice closes.
     *
     * @param left what {@link #sift} has left, if the rows have been offered already
     */
    void debits(Paid paid, @Nullable BitSet left, Consumer<Debit> others) {
        for (int at = 0; at < rows.length; at++) {
            if (left == null ? !offer(row(at), paid) : left.get(row(at))) {
                others.accept(debit(at));
            }
        }
    }

    /** Offers the rows of those of the ledger's customers, and gives the ones that are left. */
    BitSet sift(List<OwnInvoices> customers, Paid paid) {
        long[] words = new long[all.size() / Long.SIZE + 1];
        customers.forEach(customer -> customer.mark(words));
        for (int word = 0; word < words.length; word++) {
            words[word] = sift(word * Long.SIZE, words[word], paid);
        }
        return BitSet.valueOf(words);
    }

    private void mark(long[] words) {
        for (int at = 0; at < rows.length; at++) {
            words[row(at) / Long.SIZE] |= 1L << row(at);
        }
    }

    private long sift(int first, long marked, Paid paid) {
        long left = marked;
        for (long bits = marked; bits != 0; bits &= bits - 1) {
            if (offer(first + Long.numberOfTrailingZeros(bits), paid)) {
                left ^= Long.lowestOneBit(bits);
            }
        }
        return left;
    }

    /** Whether nothing is left to do. */
    private boolean offer(int row, Paid paid) {
        int issued = all.issued(row);
        long amount = all.packed(row);
        if (issued > known || all.decimals().signum(amount) == 0) {
            return true;
        }
        int closed = closing(row);
        return closed < all.writtenOff(row) && Decimals.fits(amount) && paid.took(issued, all.due(row), closed, amount);
    }

    private int closing(int row) {
        return ifKnown(Math.min(Math.max(all.issued(row), all.settled(row)), all.writtenOff(row)));
    }

    private Debit debit(int at) {
        BigDecimal amount = amount(at);
        Debit debit = new Debit(issued(at), due(at));
        debit.step(debit.issued, amount, ZERO);
        if (closed(at) != NEVER) {
            debit.step(closed(at), BigDecimal.valueOf(0, amount.scale()), isLost(at) ? amount : ZERO);
        }
        return debit;
    }

    private int ifKnown(int day) {
        return day <= known ? day : NEVER;
    }

    private int row(int at) {
        return rows[at] < 0 ? ~rows[at] : rows[at];
    }
}
