package io.ecl.matrix.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.Ecl;
import io.ecl.core.Money;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.ProvisionMatrix;
import io.ecl.matrix.internal.store.InvoiceColumns;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Holds each short cut through a made-up ledger to the long way round. */
class LedgerColumnsTest {
    private static final LocalDate START = LocalDate.of(2024, 1, 1);
    private static final LocalDate END = LocalDate.of(2025, 6, 30);
    private static final Buckets BUCKETS = Buckets.of(0, 30);
    private static final Currency EUR = Currency.getInstance("EUR");
    private static final int CUSTOMERS = 5;

    /** Dates fall on every tenth day or the next, so that many coincide with a gate or with each other. */
    private static List<Invoice> invoices(long seed, UnaryOperator<BigDecimal> amounts) {
        Random random = new Random(seed);
        List<Invoice> invoices = new ArrayList<>();
        for (int n = 0; n < 400; n++) {
            LocalDate issued = START.plusDays(10L * random.nextInt(55));
            Invoice.Builder invoice =
                    Invoice.builder().id("I" + n).customer("C" + n % CUSTOMERS).invoiceDate(issued);
            do {
                // Only the first customer has credits.
                int digits = n % 50 == 0 ? -300 : n % 31 == 0 ? 0 : random.nextInt(100_000);
                invoice.due(later(issued, -5, random), amounts.apply(BigDecimal.valueOf(digits, random.nextInt(4))));
            } while (random.nextInt(5) == 0);
            if (random.nextInt(10) > 0) {
                invoice.settledDate(later(issued, -1, random));
            }
            if (random.nextInt(6) == 0) {
                invoice.writtenOffDate(later(issued, 0, random));
            }
            invoices.add(invoice.build());
        }
        return invoices;
    }

    private static LocalDate later(LocalDate date, int fewestTens, Random random) {
        return date.plusDays(10L * random.nextInt(fewestTens, 10) + random.nextInt(2));
    }

    private static InvoiceLedger ledger(List<Invoice> invoices) {
        return InvoiceLedger.builder().addAll(invoices).build();
    }

    private static List<Object> answers(InvoiceLedger ledger) {
        Money ecl = Ecl.at(END, EUR)
                .measure(
                        "trade",
                        ledger.ageAt(END, BUCKETS, EUR),
                        ProvisionMatrix.builder()
                                .lossRates(TrackedDefaults.from(ledger, 31))
                                .lgd(RunOffLgd.from(ledger, 31))
                                .build())
                .calculate()
                .total();
        return List.of(
                ecl,
                ledger.ageAt(END.minusDays(100), BUCKETS, EUR).accounts(),
                ledger.history(END, BUCKETS).snapshots(),
                ledger.outcomes(END, 31),
                ledger.writtenOff(START, END).stripTrailingZeros());
    }

    @Property(seed = "1", tries = 20)
    void aCustomerWithNoEntriesIsAsIfReplayed(@ForAll long seed) {
        List<Invoice> invoices = invoices(seed, amount -> amount);
        InvoiceLedger.Builder replayed = InvoiceLedger.builder().addAll(invoices);
        IntStream.range(0, CUSTOMERS)
                .forEach(n -> replayed.add(LedgerEntry.unappliedCredit("C" + n, END.plusYears(1), BigDecimal.ZERO)));
        assertThat(ledger(invoices)).isEqualTo(replayed.build());
        assertThat(answers(ledger(invoices))).isEqualTo(answers(replayed.build()));
    }

    @Property(seed = "1", tries = 20)
    void packedAmountsGiveWhatAmountsTooLongToPackGive(@ForAll long seed) {
        assertThat(answers(ledger(invoices(seed, amount -> amount))))
                .usingRecursiveComparison()
                .withComparatorForType(Comparator.naturalOrder(), BigDecimal.class)
                .isEqualTo(answers(ledger(invoices(seed, amount -> amount.setScale(20)))));
    }

    @Property(seed = "1", tries = 10)
    void theOrderOfInvoicesChangesNothing(@ForAll long seed) {
        List<Invoice> invoices = invoices(seed, amount -> amount);
        invoices.sort(Comparator.comparing(Invoice::id));
        InvoiceLedger inOrder = ledger(invoices);
        Collections.shuffle(invoices, new Random(seed));
        InvoiceColumns others = new InvoiceColumns();
        invoices.subList(1, invoices.size()).forEach(others::add);
        assertThat(InvoiceLedger.builder().add(invoices.get(0)).addAll(others).build())
                .isEqualTo(inOrder);
    }

    @Property(seed = "1", tries = 30)
    void cutOffAtADateItIsTheExportOfThatDate(@ForAll long seed, @ForAll @IntRange(min = 60, max = 600) int days) {
        LocalDate date = START.plusDays(days);
        InvoiceLedger.Builder today = InvoiceLedger.builder();
        InvoiceLedger.Builder then = InvoiceLedger.builder();
        Random random = new Random(seed);
        for (Invoice invoice : invoices(seed, amount -> amount)) {
            boolean issued = !invoice.invoiceDate().isAfter(date);
            today.add(invoice);
            if (issued) {
                then.add(Invoice.builder()
                        .id(invoice.id())
                        .customer(invoice.customer())
                        .invoiceDate(invoice.invoiceDate())
                        .instalments(invoice.instalments())
                        .settledDate(upTo(date, invoice.settledDate()))
                        .writtenOffDate(upTo(date, invoice.writtenOffDate()))
                        .build());
            }
            if (invoice.customer().equals("C1")) {
                LocalDate paid = later(invoice.invoiceDate(), -9, random);
                LedgerEntry payment = LedgerEntry.payment("C1", invoice.id(), paid, BigDecimal.TEN);
                today.add(payment);
                if (!paid.isAfter(date)) {
                    then.add(issued ? payment : LedgerEntry.unappliedCredit("C1", paid, BigDecimal.TEN));
                }
            }
        }
        assertThat(today.build().knownAt(date)).isEqualTo(then.build());
    }

    private static Optional<LocalDate> upTo(LocalDate date, Optional<LocalDate> day) {
        return day.filter(known -> !known.isAfter(date));
    }

    @Test
    void aLedgerIsNotChangedByWhatItsBuilderGetsLater() {
        List<Invoice> invoices = invoices(1, amount -> amount.setScale(20));
        InvoiceLedger.Builder builder = InvoiceLedger.builder().addAll(invoices.subList(0, 10));
        InvoiceLedger first = builder.build();
        assertThat(builder.addAll(invoices.subList(10, 400)).build()).isEqualTo(ledger(invoices));
        assertThat(first).isEqualTo(ledger(invoices.subList(0, 10)));
    }
}
