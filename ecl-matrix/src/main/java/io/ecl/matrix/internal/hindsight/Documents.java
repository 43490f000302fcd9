package io.ecl.matrix.internal.hindsight;

import io.ecl.core.InvalidInputException;
import io.ecl.core.internal.Problems;
import io.ecl.matrix.internal.book.TypedFacts;
import io.ecl.matrix.internal.replay.Customer;
import io.ecl.matrix.ledger.Hindsight;
import io.ecl.matrix.ledger.Invoice;
import io.ecl.matrix.ledger.InvoiceLedger;
import io.ecl.matrix.ledger.LedgerEntry;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A ledger's invoices and entries: played to the end for outcomes, and cut off at a date for estimates. */
public final class Documents {
    private final Hindsight source;
    private final List<Customer> customers = new ArrayList<>();
    private final LocalDate begins;

    public Documents(Hindsight source) {
        this.source = source;
        Map<String, List<Invoice>> invoices =
                source.invoices().stream().collect(Collectors.groupingBy(Invoice::customer));
        Map<String, List<LedgerEntry>> entries =
                source.entries().stream().collect(Collectors.groupingBy(LedgerEntry::customer));
        Problems problems = new Problems();
        Stream.concat(invoices.keySet().stream(), entries.keySet().stream())
                .distinct()
                .sorted()
                .forEach(id -> problems.attempt(() -> customers.add(new Customer(
                        id,
                        TypedFacts.copyOf(source.attributes().getOrDefault(id, Map.of())),
                        invoices.getOrDefault(id, List.of()),
                        entries.getOrDefault(id, List.of())))));
        problems.throwIfAny();
        begins = customers.stream()
                .map(Customer::since)
                .min(Comparator.naturalOrder())
                .orElseThrow(() -> new InvalidInputException("the ledger is empty; give at least one invoice"));
    }

    LocalDate begins() {
        return begins;
    }

    /** Those known at a date, each with its whole life. */
    Stream<Customer> customers(LocalDate date) {
        return customers.stream().filter(customer -> !customer.since().isAfter(date));
    }

    boolean hasWriteOff(LocalDate upTo) {
        return Stream.concat(
                        source.invoices().stream().flatMap(invoice -> invoice.writtenOffDate().stream()),
                        source.entries().stream()
                                .filter(entry -> entry.kind() == LedgerEntry.Kind.WRITE_OFF)
                                .map(LedgerEntry::date))
                .anyMatch(date -> !date.isAfter(upTo));
    }

    /** The ledger as an export on that day would have had it. */
    InvoiceLedger knownAt(LocalDate date) {
        InvoiceLedger.Builder ledger = InvoiceLedger.builder();
        source.attributes().forEach(ledger::putAttributes);
        Set<List<String>> later = new HashSet<>();
        for (Invoice invoice : source.invoices()) {
            if (invoice.invoiceDate().isAfter(date)) {
                later.add(List.of(invoice.customer(), invoice.id()));
            } else {
                ledger.add(Invoice.builder()
                        .id(invoice.id())
                        .customer(invoice.customer())
                        .invoiceDate(invoice.invoiceDate())
                        .instalments(invoice.instalments())
                        .settledDate(invoice.settledDate().filter(day -> !day.isAfter(date)))
                        .writtenOffDate(invoice.writtenOffDate().filter(day -> !day.isAfter(date)))
                        .build());
            }
        }
        for (LedgerEntry entry : source.entries()) {
            if (!entry.date().isAfter(date)) {
                // An advance is an unapplied credit until its invoice exists.
                boolean advance = entry.invoice() != null && later.contains(List.of(entry.customer(), entry.invoice()));
                ledger.add(
                        advance ? LedgerEntry.unappliedCredit(entry.customer(), entry.date(), entry.amount()) : entry);
            }
        }
        return ledger.build();
    }
}
