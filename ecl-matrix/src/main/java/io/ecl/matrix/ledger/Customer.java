package io.ecl.matrix.ledger;

import io.ecl.core.internal.Problems;
import io.ecl.matrix.Account;
import io.ecl.matrix.Buckets;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** One customer's part of a ledger. */
@SuppressWarnings("serial") // The collections are the JDK's own, which are serializable.
final class Customer implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String id;
    private final Map<String, String> attributes;
    private final List<Invoice> invoices;
    private final Map<String, List<LedgerEntry>> entriesByInvoice = new HashMap<>();
    private final List<LedgerEntry> unapplied = new ArrayList<>();
    private final LocalDate since;

    Customer(String id, Map<String, String> attributes, List<Invoice> invoices, List<LedgerEntry> entries) {
        this.id = id;
        this.attributes = attributes;
        this.invoices =
                invoices.stream().sorted(Comparator.comparing(Invoice::id)).toList();
        since = Stream.concat(
                        invoices.stream().map(Invoice::invoiceDate),
                        entries.stream().map(LedgerEntry::date))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        Problems problems = new Problems();
        Set<String> ids = new HashSet<>();
        for (Invoice invoice : invoices) {
            if (!ids.add(invoice.id())) {
                problems.add("invoice '" + invoice.id() + "' of '" + id
                        + "' is given twice; give it once, with its instalments");
            }
        }
        for (LedgerEntry entry : entries) {
            String invoice = entry.invoice();
            if (invoice == null) {
                unapplied.add(entry);
            } else if (ids.contains(invoice)) {
                entriesByInvoice
                        .computeIfAbsent(invoice, key -> new ArrayList<>(1))
                        .add(entry);
            } else {
                problems.add("the entry of " + entry.date() + " names invoice '" + invoice + "', which '" + id
                        + "' does not have; add the invoice, or name none");
            }
        }
        if (entries.stream().anyMatch(entry -> entry.kind() == LedgerEntry.Kind.WRITE_OFF)) {
            problems.attempt(this::replay);
        }
        problems.throwIfAny();
    }

    String id() {
        return id;
    }

    LocalDate since() {
        return since;
    }

    Replay replay() {
        return new Replay(invoices, entriesByInvoice, unapplied);
    }

    Account ageAt(int day, Buckets buckets) {
        Replay replay = replay();
        BigDecimal[] balances = new BigDecimal[buckets.size()];
        Arrays.fill(balances, BigDecimal.ZERO);
        balances[0] = replay.netAt(day).min(BigDecimal.ZERO);
        for (Debit debit : replay.debits()) {
            BigDecimal open = debit.openAt(day);
            if (open.signum() != 0) {
                int bucket = buckets.indexOf((long) day - debit.due);
                balances[bucket] = balances[bucket].add(open);
            }
        }
        return new Account(id, List.of(balances), attributes);
    }
}
