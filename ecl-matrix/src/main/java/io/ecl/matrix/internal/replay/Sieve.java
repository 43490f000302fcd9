package io.ecl.matrix.internal.replay;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lets a {@link Paid} take what it can of some customers' debits, in no particular order, and hands over the others
 * customer by customer. A customer's rows lie far apart in a ledger, so they are first sifted in the order in which they lie.
 */
public final class Sieve {
    private final Paid paid;
    private final @Nullable BitSet left;

    /** For customers of one ledger. Ask once for the debits of each. */
    public Sieve(List<Customer> customers, Paid paid) {
        this.paid = paid;
        List<OwnInvoices> plain = new ArrayList<>();
        customers.forEach(customer -> customer.unplayed().ifPresent(plain::add));
        left = plain.size() < 2 ? null : plain.get(0).sift(plain, paid);
    }

    /** For a caller that need not know whose each debit is. */
    public static void sift(List<Customer> customers, Paid paid, Consumer<Debit> others) {
        Sieve sieve = new Sieve(customers, paid);
        customers.forEach(customer -> sieve.debits(customer, others));
    }

    /** Those that were not taken, in their order. */
    public void debits(Customer customer, Consumer<Debit> others) {
        customer.debits(paid, left, others);
    }
}
