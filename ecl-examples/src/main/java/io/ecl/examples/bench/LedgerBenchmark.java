package io.ecl.examples.bench;

import io.ecl.core.Ecl;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.ProvisionMatrix;
import io.ecl.matrix.Receivables;
import io.ecl.matrix.ledger.BlendedLgd;
import io.ecl.matrix.ledger.Invoice;
import io.ecl.matrix.ledger.InvoiceLedger;
import io.ecl.matrix.ledger.LedgerEntry;
import io.ecl.matrix.ledger.TrackedDefaults;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Times a made-up invoice ledger. The arguments are the invoices (5,000,000 by default) and the months (60). */
public final class LedgerBenchmark {
    private static final LocalDate DATE = LocalDate.of(2025, 12, 31);
    private static final Currency EUR = Currency.getInstance("EUR");
    private static final Buckets BUCKETS = Buckets.of(0, 30, 60, 90);
    private static final int DEFAULT_DAYS = 91;

    private LedgerBenchmark() {}

    /** Prints the seconds that each step takes. */
    public static void main(String[] args) {
        int invoices = args.length > 0 ? Integer.parseInt(args[0]) : 5_000_000;
        int months = args.length > 1 ? Integer.parseInt(args[1]) : 60;
        System.out.printf(Locale.ROOT, "%,d made-up invoices over %d months%n", invoices, months);
        InvoiceLedger ledger = timed("make up and check the ledger", () -> madeUp(invoices, months));
        Receivables book = timed("age it at the reporting date", () -> ledger.ageAt(DATE, BUCKETS, EUR));
        timed("rebuild the month-end history", () -> ledger.history(DATE, BUCKETS));
        ProvisionMatrix matrix = ProvisionMatrix.builder()
                .lossRates(TrackedDefaults.from(ledger, DEFAULT_DAYS))
                .lgd(BlendedLgd.builder()
                        .history(ledger)
                        .defaultDays(DEFAULT_DAYS)
                        .putWeight(BlendedLgd.Measure.CHAIN_LADDER, Rate.ONE)
                        .build())
                .build();
        Money ecl = timed(
                "tracked defaults, LGD and ECL",
                () -> Ecl.at(DATE, EUR)
                        .measure("trade", book, matrix)
                        .calculate()
                        .total());
        System.out.println("ECL " + ecl);
    }

    /** A hundred invoices a customer. One in 10 is part paid, one in 100 written off, and one in 500 comes with an unapplied credit. */
    private static InvoiceLedger madeUp(int invoices, int months) {
        SplittableRandom random = new SplittableRandom(1);
        LocalDate start = DATE.plusDays(1).minusMonths(months);
        int span = Math.toIntExact(DATE.toEpochDay() - start.toEpochDay() + 1);
        List<LocalDate> days = start.datesUntil(DATE.plusYears(2)).toList();
        List<String> customers = IntStream.range(0, Math.max(1, invoices / 100))
                .mapToObj(i -> "C" + i)
                .toList();
        InvoiceLedger.Builder ledger = InvoiceLedger.builder();
        for (int i = 0; i < invoices; i++) {
            String id = Integer.toString(i);
            String customer = customers.get(random.nextInt(customers.size()));
            int issued = random.nextInt(span);
            Invoice.Builder invoice = Invoice.builder()
                    .id(id)
                    .customer(customer)
                    .invoiceDate(days.get(issued))
                    .due(days.get(issued + 30), BigDecimal.valueOf(random.nextInt(10_000, 500_000), 2));
            if (i % 100 == 0) {
                invoice.writtenOffDate(days.get(issued + 400));
            } else {
                invoice.settledDate(days.get(issued + 10 + (int) Math.min(500, 35 * random.nextExponential())));
            }
            ledger.add(invoice.build());
            if (i % 10 == 1) {
                ledger.add(LedgerEntry.payment(customer, id, days.get(issued + 5), BigDecimal.valueOf(50)));
            } else if (i % 500 == 2) {
                ledger.add(LedgerEntry.unappliedCredit(customer, days.get(issued), BigDecimal.valueOf(200)));
            }
        }
        return ledger.build();
    }

    private static <T> T timed(String step, Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        System.out.printf(Locale.ROOT, "%-32s %6.1f s%n", step, (System.nanoTime() - start) / 1e9);
        return result;
    }
}
