package io.ecl.matrix.internal.hindsight;

import io.ecl.matrix.internal.replay.Customer;
import io.ecl.matrix.internal.replay.Debit;
import io.ecl.matrix.ledger.InvoiceLedger;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A ledger's invoices and entries: played to the end for outcomes, and cut off at a date for estimates. */
public record Documents(List<Customer> all, Function<LocalDate, InvoiceLedger> cutOff) {
    LocalDate begins() {
        return all.stream().map(Customer::since).min(Comparator.naturalOrder()).orElseThrow();
    }

    /** Those known at a date, each with its whole life. */
    Stream<Customer> customers(LocalDate date) {
        return all.stream().filter(customer -> !customer.since().isAfter(date));
    }

    boolean hasWriteOff(LocalDate upTo) {
        return all.stream().anyMatch(customer -> customer.hasWriteOff(Debit.day(upTo)));
    }
}
