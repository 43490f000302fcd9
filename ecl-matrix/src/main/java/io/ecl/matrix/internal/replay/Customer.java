package io.ecl.matrix.internal.replay;

import io.ecl.matrix.Account;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.internal.book.TypedFacts;
import io.ecl.matrix.ledger.LedgerEntry.Kind;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One customer's part of a ledger. If it has entries or credits, they are played forward once. */
@SuppressWarnings("serial") // The collections are the JDK's own, which are serializable.
public final class Customer implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String id;
    private final Map<String, String> attributes;
    private final int since;
    private final OwnInvoices invoices;
    private final Postings postings;
    private final @Nullable PackedDebits replayed;
    private final NavigableMap<Integer, BigDecimal> spareCredit;

    /** {@code places} names an invoice in an error. */
    Customer(
            String id,
            Map<String, String> attributes,
            int since,
            OwnInvoices invoices,
            Postings postings,
            boolean replay,
            IntFunction<String> places) {
        this.id = id;
        this.attributes = attributes;
        this.since = since;
        this.invoices = invoices;
        this.postings = postings;
        spareCredit = replay ? new TreeMap<>() : Collections.emptyNavigableMap();
        replayed = replay ? new PackedDebits(new Replay(invoices, postings, places).debits(spareCredit)) : null;
    }

    /** As an export on that day would have had it. What could be played to the end can be played so far. */
    public Customer knownAt(int day) {
        return new Customer(id, attributes, since, invoices.knownAt(day), postings, replayed != null, invoice -> id);
    }

    public String id() {
        return id;
    }

    public LocalDate since() {
        return LocalDate.ofEpochDay(since);
    }

    public boolean hasWriteOff(int upTo) {
        return IntStream.range(0, invoices.size()).anyMatch(at -> invoices.writtenOff(at) <= upTo)
                || postings.upTo(Math.min(upTo, invoices.known())).anyMatch(each -> each.kind() == Kind.WRITE_OFF);
    }

    /** The debits, after unapplied credits have reduced the oldest of them. */
    public List<Debit> debits() {
        List<Debit> debits = new ArrayList<>();
        debits(Paid.DECLINED, null, debits::add);
        return debits;
    }

    /** Its invoices, if they needed no replay. */
    Optional<OwnInvoices> unplayed() {
        return replayed == null ? Optional.of(invoices) : Optional.empty();
    }

    void debits(Paid paid, long @Nullable [] left, Consumer<Debit> others) {
        if (replayed == null) {
            invoices.debits(paid, left, others);
        } else {
            replayed.debits(paid, others);
        }
    }

    /** An account for each, in their order. */
    public static List<Account> ageAt(List<Customer> customers, int day, Buckets buckets) {
        Sieve open = new Sieve(customers, (issued, due, paid, amount) -> paid <= day || issued > day);
        return customers.stream().map(each -> each.ageAt(day, buckets, open)).toList();
    }

    public Account ageAt(int day, Buckets buckets) {
        return ageAt(List.of(this), day, buckets).get(0);
    }

    private Account ageAt(int day, Buckets buckets, Sieve sieve) {
        BigDecimal[] balances = new BigDecimal[buckets.size()];
        Arrays.fill(balances, BigDecimal.ZERO);
        Map.Entry<Integer, BigDecimal> credit = spareCredit.floorEntry(day);
        if (credit != null && credit.getValue().signum() > 0) {
            balances[0] = credit.getValue().negate();
        }
        sieve.debits(this, debit -> {
            BigDecimal open = debit.openAt(day);
            if (open.signum() != 0) {
                int bucket = buckets.indexOf((long) day - debit.due);
                balances[bucket] = balances[bucket].add(open);
            }
        });
        return new Account(id, List.of(balances), attributes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Customer that
                        && id.equals(that.id)
                        && TypedFacts.same(attributes, that.attributes)
                        && since == that.since
                        && packed().sameAs(that.packed())
                        && spareCredit.equals(that.spareCredit));
    }

    private PackedDebits packed() {
        return replayed == null ? new PackedDebits(debits()) : replayed;
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }
}
