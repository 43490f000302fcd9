package io.ecl.matrix.internal.replay;

import static io.ecl.matrix.internal.replay.Debit.NEVER;
import static java.math.BigDecimal.ZERO;

import io.ecl.matrix.internal.store.Decimals;
import io.ecl.matrix.internal.store.Instalments;
import java.io.Serializable;
import java.math.BigDecimal;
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

    boolean isLost(int at) {
        return isLostOn(closed(at), row(at));
    }

    /**
     * For a customer with no entry and no credit, whose every instalment is open in full until its invoice closes.
     *
     * @param left a bit for each row of the ledger that was not taken, if the rows have been offered already
     */
    void debits(Paid paid, long @Nullable [] left, Consumer<Debit> others) {
        int[] wanted = new int[rows.length];
        int count = 0;
        // In short loops with no branch, what lies far apart comes from memory together.
        for (int at = 0; at < rows.length; at++) {
            int row = row(at);
            wanted[count] = row;
            count += left != null ? (int) (left[row / Long.SIZE] >>> row) & 1 : offer(row, paid) ? 0 : 1;
        }
        long[] amounts = new long[count];
        int[] issued = new int[count];
        for (int i = 0; i < count; i++) {
            amounts[i] = all.packed(wanted[i]);
            issued[i] = all.issued(wanted[i]);
        }
        for (int i = 0; i < count; i++) {
            others.accept(debit(wanted[i], issued[i], amounts[i]));
        }
    }

    int ledgerSize() {
        return all.size();
    }

    /** Sets the bits of its rows. */
    void mark(long[] words) {
        for (int at = 0; at < rows.length; at++) {
            words[row(at) / Long.SIZE] |= 1L << row(at);
        }
    }

    /** Offers any row of the ledger, and says whether nothing is left to do. */
    boolean offer(int row, Paid paid) {
        int issued = all.issued(row);
        long amount = all.packed(row);
        if (issued > known || all.decimals().signum(amount) == 0) {
            return true;
        }
        int closed = closing(row);
        return closed != NEVER
                && !isLostOn(closed, row)
                && Decimals.fits(amount)
                && paid.took(issued, all.due(row), closed, amount);
    }

    private int closing(int row) {
        return ifKnown(Math.min(Math.max(all.issued(row), all.settled(row)), all.writtenOff(row)));
    }

    /** Of any row of the ledger. */
    Debit debit(int row) {
        return debit(row, all.issued(row), all.packed(row));
    }

    private Debit debit(int row, int issued, long packed) {
        BigDecimal amount = all.decimals().unpack(packed);
        Debit debit = new Debit(issued, all.due(row));
        debit.step(issued, amount, ZERO);
        int closed = closing(row);
        if (closed != NEVER) {
            debit.step(closed, BigDecimal.valueOf(0, amount.scale()), isLostOn(closed, row) ? amount : ZERO);
        }
        return debit;
    }

    // Ledgers stamp a written-off invoice as settled too, so on the same day the write-off wins.
    private boolean isLostOn(int closed, int row) {
        return closed == all.writtenOff(row);
    }

    private int ifKnown(int day) {
        return day <= known ? day : NEVER;
    }

    private int row(int at) {
        return rows[at] < 0 ? ~rows[at] : rows[at];
    }
}
