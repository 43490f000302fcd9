package io.ecl.matrix.internal.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Lets a {@link Paid} take what it can of the debits of some of a ledger's customers, and hands over the others. A
 * customer's rows lie far apart, so the rows of several are sifted in the order in which they lie.
 */
public final class Sieve {
    private final Paid paid;
    // A bit for each row of the ledger.
    private final long @Nullable [] left;

    /** For a caller that needs the others in their order. It must ask once for each customer's. */
    public Sieve(List<Customer> customers, Paid paid) {
        this.paid = paid;
        List<OwnInvoices> plain = unplayed(customers);
        OwnInvoices any = plain.size() < 2 ? null : plain.get(0);
        left = any == null ? null : sift(plain, row -> any.offer(row, paid));
    }

    /** Those that were not taken. */
    public void debits(Customer customer, Consumer<Debit> others) {
        customer.debits(paid, left, others);
    }

    /** For a caller whose sums are exact, and so need no order. */
    public static void inAnyOrder(List<Customer> customers, Paid paid, Consumer<Debit> others) {
        List<OwnInvoices> plain = unplayed(customers);
        if (plain.size() > 1) {
            OwnInvoices any = plain.get(0);
            sift(plain, row -> {
                if (!any.offer(row, paid)) {
                    others.accept(any.debit(row));
                }
                return true;
            });
        }
        for (Customer customer : customers) {
            if (plain.size() < 2 || customer.unplayed().isEmpty()) {
                customer.debits(paid, null, others);
            }
        }
    }

    private static List<OwnInvoices> unplayed(List<Customer> customers) {
        List<OwnInvoices> plain = new ArrayList<>();
        customers.forEach(customer -> customer.unplayed().ifPresent(plain::add));
        return plain;
    }

    private static long[] sift(List<OwnInvoices> customers, IntPredicate took) {
        long[] words = new long[customers.get(0).ledgerSize() / Long.SIZE + 1];
        customers.forEach(customer -> customer.mark(words));
        for (int word = 0; word < words.length; word++) {
            words[word] = sift(word * Long.SIZE, words[word], took);
        }
        return words;
    }

    private static long sift(int first, long marked, IntPredicate took) {
        long left = marked;
        for (long bits = marked; bits != 0; bits &= bits - 1) {
            if (took.test(first + Long.numberOfTrailingZeros(bits))) {
                left ^= Long.lowestOneBit(bits);
            }
        }
        return left;
    }
}
