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
import java.util.Locale;
import java.util.function.Supplier;

/** Times a made-up invoice ledger. The arguments are the invoices (5,000,000 by default) and the months (60). */
public final class LedgerBenchmark {
    private static final LocalDate DATE = MadeUpInvoices.DATE;
    private static final Currency EUR = MadeUpLoans.EUR;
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

    /** One invoice in 10 is part paid, and one in 500 comes with an unapplied credit. */
    private static InvoiceLedger madeUp(int count, int months) {
        MadeUpInvoices invoices = new MadeUpInvoices(count, months);
        InvoiceLedger.Builder ledger = InvoiceLedger.builder();
        for (int n = 0; n < count; n++) {
            Invoice invoice = invoices.invoice(n);
            ledger.add(invoice);
            if (n % 10 == 1) {
                ledger.add(LedgerEntry.payment(
                        invoice.customer(), invoice.id(), invoice.invoiceDate().plusDays(5), BigDecimal.valueOf(50)));
            } else if (n % 500 == 2) {
                ledger.add(LedgerEntry.unappliedCredit(
                        invoice.customer(), invoice.invoiceDate(), BigDecimal.valueOf(200)));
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
