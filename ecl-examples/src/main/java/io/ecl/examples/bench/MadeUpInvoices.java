package io.ecl.examples.bench;

import io.ecl.matrix.ledger.Invoice;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Made-up invoices, the same on every run: a hundred a customer, and one in a hundred written off. */
final class MadeUpInvoices {
    static final LocalDate DATE = LocalDate.of(2025, 12, 31);

    private final SplittableRandom random = new SplittableRandom(1);
    private final List<LocalDate> days;
    private final List<String> customers;
    private final int span;

    MadeUpInvoices(int invoices, int months) {
        days = DATE.plusDays(1)
                .minusMonths(months)
                .datesUntil(DATE.plusYears(2))
                .toList();
        span = days.indexOf(DATE) + 1;
        customers = IntStream.range(0, Math.max(1, invoices / 100))
                .mapToObj(i -> "C" + i)
                .toList();
    }

    Invoice invoice(int n) {
        int issued = random.nextInt(span);
        Invoice.Builder invoice = Invoice.builder()
                .id(Integer.toString(n))
                .customer(customers.get(random.nextInt(customers.size())))
                .invoiceDate(days.get(issued))
                .due(days.get(issued + 30), BigDecimal.valueOf(random.nextInt(10_000, 500_000), 2));
        return n % 100 == 0
                ? invoice.writtenOffDate(days.get(issued + 400)).build()
                : invoice.settledDate(days.get(issued + 10 + (int) Math.min(500, 35 * random.nextExponential())))
                        .build();
    }
}
