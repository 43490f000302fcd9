package io.ecl.matrix.ledger;

import static io.ecl.matrix.ledger.Ledgers.BUCKETS;
import static io.ecl.matrix.ledger.Ledgers.EUR;
import static io.ecl.matrix.ledger.Ledgers.eur;
import static io.ecl.matrix.ledger.Ledgers.exposure;
import static io.ecl.matrix.ledger.Ledgers.invoice;
import static io.ecl.matrix.ledger.Ledgers.on;
import static io.ecl.matrix.ledger.Ledgers.whole;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.ecl.core.InvalidInputException;
import io.ecl.matrix.Account;
import io.ecl.matrix.AgeingHistory;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.internal.replay.Customer;
import io.ecl.matrix.internal.replay.Debit;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InvoiceLedgerTest {
    private static final LocalDate YEAR_END = on("2020-12-31");

    private static InvoiceLedger.Builder ledger(Invoice.Builder... invoices) {
        InvoiceLedger.Builder ledger = InvoiceLedger.builder();
        Arrays.stream(invoices).forEach(invoice -> ledger.add(invoice.build()));
        return ledger;
    }

    private static List<Integer> atYearEnd(InvoiceLedger.Builder ledger) {
        return exposure(ledger.build(), YEAR_END, BUCKETS);
    }

    @Test
    void keepsAnInvoicePaidAfterTheReportingDate() {
        assertThat(atYearEnd(ledger(
                        invoice("1", "A", "2020-11-01", "2020-12-01", 100).settledDate(on("2021-01-01")),
                        invoice("2", "A", "2020-11-01", "2020-12-01", 20).settledDate(YEAR_END),
                        invoice("3", "A", "2021-01-01", "2021-01-31", 3))))
                .containsExactly(0, 100, 0, 0, 0);
    }

    @Test
    void bucketsWhatIsNotYetDueAndWhatIsVeryOld() {
        assertThat(atYearEnd(ledger(
                        invoice("1", "A", "2020-12-31", "2035-01-01", 100),
                        invoice("2", "A", "1985-01-01", "1985-02-01", 7))))
                .containsExactly(100, 0, 0, 0, 7);
    }

    @Test
    void setsUnappliedCreditsAgainstTheOldestDebits() {
        InvoiceLedger ledger = ledger(
                        invoice("1", "A", "2020-06-01", "2020-07-01", 100),
                        invoice("2", "A", "2020-12-10", "2021-01-10", 100),
                        invoice("CN", "A", "2020-12-20", "2020-12-20", -10))
                .add(LedgerEntry.unappliedCredit("A", on("2020-12-15"), eur(120)))
                .add(LedgerEntry.unappliedCredit("B", on("2020-12-15"), eur(40)))
                .build();
        assertThat(exposure(ledger, YEAR_END, BUCKETS)).containsExactly(70, 0, 0, 0, 0);
        assertThat(ledger.ageAt(YEAR_END, BUCKETS, EUR).accounts())
                .extracting(Account::net)
                .containsExactly(eur(70), eur(-40));
    }

    @Test
    void agesFromTheDueDateToTheDateAsked() {
        assertThat(atYearEnd(ledger(
                        invoice("1", "A", "2020-01-01", "2020-12-31", 1),
                        invoice("2", "A", "2020-01-01", "2020-12-30", 2),
                        invoice("3", "A", "2020-01-01", "2020-12-01", 4),
                        invoice("4", "A", "2020-01-01", "2020-11-30", 8),
                        invoice("5", "A", "2020-01-01", "2020-10-02", 16),
                        invoice("6", "A", "2020-01-01", "2020-10-01", 32))))
                .containsExactly(1, 6, 8, 16, 32);
    }

    @Test
    void doesNotCountWriteOffsAsCollections() {
        List<AgeingHistory.Snapshot> history = ledger(invoice("1", "A", "2020-01-01", "2020-01-31", 100))
                .add(LedgerEntry.payment("A", "1", on("2020-12-05"), eur(30)))
                .add(LedgerEntry.writeOff("A", "1", on("2020-12-05"), eur(70)))
                .build()
                .history(YEAR_END, BUCKETS)
                .snapshots();
        assertThat(history.get(11).writeOffs()).isEqualByComparingTo("70");
        assertThat(history.get(11).collections()).isEqualByComparingTo("30");
        assertThat(whole(history.get(11).balances())).containsOnly(0);
    }

    @Property(seed = "1", tries = 50)
    void keepsItsTotalWhateverTheBuckets(@ForAll long seed) {
        InvoiceLedger ledger = build(randomItems(seed));
        assertThat(exposure(ledger, on("2020-07-14"), Buckets.of(-15, 7, 45)).stream()
                        .mapToInt(i -> i)
                        .sum())
                .isEqualTo(exposure(ledger, on("2020-07-14"), BUCKETS).stream()
                        .mapToInt(i -> i)
                        .sum());
    }

    @Test
    void agesInstalmentsApartAndCountsEntriesFromTheirOwnDates() {
        InvoiceLedger ledger = ledger(invoice("1", "A", "2020-09-01", "2021-01-15", 100)
                        .due(on("2020-10-15"), eur(100))
                        .due(on("2020-12-15"), eur(100)))
                .add(LedgerEntry.payment("A", "1", on("2020-08-20"), eur(10)))
                .add(LedgerEntry.creditNote("A", "1", on("2020-11-01"), eur(25)))
                .add(LedgerEntry.payment("A", "1", on("2021-01-02"), eur(300)))
                .build();
        assertThat(ledger.ageAt(on("2020-08-31"), BUCKETS, EUR).accounts())
                .extracting(Account::net)
                .containsExactly(eur(-10));
        assertThat(exposure(ledger, YEAR_END, BUCKETS)).containsExactly(100, 100, 0, 65, 0);
        assertThat(ledger.ageAt(on("2021-01-02"), BUCKETS, EUR).accounts())
                .extracting(Account::net)
                .containsExactly(eur(-35));
    }

    @Test
    void listsEveryBadRecord() {
        InvoiceLedger.Builder ledger = ledger(
                        invoice("1", "A", "2020-01-01", "2020-01-31", 100),
                        invoice("1", "A", "2020-01-01", "2020-01-31", 100),
                        invoice("2", "B", "2020-01-01", "2020-01-31", 100))
                .add(LedgerEntry.payment("A", "9", YEAR_END, eur(1)))
                .add(LedgerEntry.writeOff("B", "2", YEAR_END, eur(101)));
        assertThatThrownBy(ledger::build)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("given twice", "invoice '9'", "more than the 100");
    }

    @Property(seed = "1", tries = 100)
    void rebuildsTheHistoryThatAgeingEachMonthGives(@ForAll long seed) {
        List<Item> items = randomItems(seed);
        InvoiceLedger ledger = build(items);
        assertThat(ledger.history(YEAR_END, BUCKETS).snapshots()).isNotEmpty().allSatisfy(snapshot -> {
            List<Integer> expected = agedPlainly(items, snapshot.date());
            assertThat(whole(snapshot.balances())).isEqualTo(expected);
            assertThat(exposure(ledger, snapshot.date(), BUCKETS)).isEqualTo(expected);
        });
    }

    private record Item(int customer, LocalDate issued, LocalDate due, LocalDate settled, int amount) {}

    private static List<Item> randomItems(long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, 40)
                .mapToObj(i -> {
                    LocalDate issued = on("2020-01-01").plusDays(random.nextInt(300));
                    return new Item(
                            random.nextInt(3),
                            issued,
                            issued.plusDays(random.nextInt(90) - 5),
                            issued.plusDays(random.nextInt(250)),
                            random.nextInt(150) - 50);
                })
                .toList();
    }

    private static InvoiceLedger build(List<Item> items) {
        return ledger(IntStream.range(0, items.size())
                        .mapToObj(i -> {
                            Item item = items.get(i);
                            return invoice(
                                            "I" + i,
                                            "C" + item.customer,
                                            item.issued.toString(),
                                            item.due.toString(),
                                            item.amount)
                                    .settledDate(item.settled);
                        })
                        .toArray(Invoice.Builder[]::new))
                .build();
    }

    private static List<Integer> agedPlainly(List<Item> items, LocalDate date) {
        int[] totals = new int[BUCKETS.size()];
        List<Item> open = items.stream()
                .filter(i -> !i.issued.isAfter(date) && i.settled.isAfter(date))
                .sorted(Comparator.comparing(Item::due))
                .toList();
        int[] credits = new int[3];
        open.forEach(item -> credits[item.customer] -= Math.min(0, item.amount));
        for (Item item : open) {
            int debit = Math.max(0, item.amount);
            int used = Math.min(debit, credits[item.customer]);
            credits[item.customer] -= used;
            totals[BUCKETS.indexOf(date.toEpochDay() - item.due.toEpochDay())] += debit - used;
        }
        return Arrays.stream(totals).boxed().toList();
    }

    @ParameterizedTest
    @CsvSource({"01-09, 0", "01-10, -100", "01-31, -100", "02-01, -70", "03-01, 0", "04-01, 5", "05-01, -25"})
    void spareCreditIsWhatNoOpenInvoiceTakesUp(String day, int net) {
        InvoiceLedger ledger = ledger(
                        invoice("1", "A", "2020-02-01", "2020-02-01", 30).settledDate(on("2020-05-01")),
                        invoice("2", "A", "2020-03-01", "2020-03-01", 70),
                        invoice("3", "A", "2020-04-01", "2020-04-01", 5))
                .add(LedgerEntry.unappliedCredit("A", on("2020-01-10"), eur(100)))
                .build();
        assertThat(ledger.ageAt(on("2020-" + day), BUCKETS, EUR).accounts())
                .extracting(account -> whole(account.balances()))
                .isEqualTo(net == 0 ? List.of() : List.of(List.of(net, 0, 0, 0, 0)));
    }

    @Test
    void playsEntriesByDateAndPaymentsBeforeAWriteOff() {
        List<AgeingHistory.Snapshot> history = ledger(
                        invoice("1", "A", "2020-01-01", "2020-01-31", 100).writtenOffDate(on("2020-03-31")))
                .add(LedgerEntry.payment("A", "1", on("2020-03-31"), eur(30)))
                .add(LedgerEntry.payment("A", "1", on("2020-02-10"), eur(20)))
                .build()
                .history(on("2020-03-31"), BUCKETS)
                .snapshots();
        assertThat(whole(history.get(1).balances())).containsExactly(0, 80, 0, 0, 0);
        assertThat(history.get(2).writeOffs()).isEqualByComparingTo("50");
    }

    @Test
    void collectsFromTheLastBucketOnlyWhatAMonthEndShowedThere() {
        // Due on 1 January, an invoice is 31+ from 1 February; due a day earlier, at the end of January.
        List<AgeingHistory.Snapshot> history = ledger(
                        invoice("1", "A", "2019-12-01", "2020-01-01", 1).settledDate(on("2020-02-10")),
                        invoice("2", "A", "2019-12-01", "2019-12-31", 2).settledDate(on("2020-02-01")))
                .add(invoice("3", "A", "2019-12-01", "2019-12-01", 4)
                        .writtenOffDate(on("2019-12-31"))
                        .build())
                .build()
                .history(on("2020-02-29"), Buckets.of(0, 30))
                .snapshots();
        assertThat(history)
                .extracting(AgeingHistory.Snapshot::collections, AgeingHistory.Snapshot::writeOffs)
                .containsExactly(tuple(eur(0), eur(4)), tuple(eur(0), eur(0)), tuple(eur(2), eur(0)));
    }

    @Test
    void refusesRecordsThatCannotBeRight() {
        assertThatThrownBy(invoice("1", "A", "2020-01-02", "2020-01-31", 1).writtenOffDate(on("2020-01-01"))::build)
                .hasMessageContaining("before its date");
        assertThat(LedgerEntry.payment("A", "1", YEAR_END, eur(0)).amount()).isZero();
        assertThatThrownBy(ledger()::build).hasMessageContaining("empty");
    }

    @ParameterizedTest
    @CsvSource({"2020-01-01, 0, 30", "2020-01-02, 20, 10"})
    void ofInvoicesDueTogetherACreditReducesTheFirstIssuedThenTheFirstById(String issued, int one, int other) {
        Customer customer = ledger(
                        invoice("b", "A", "2020-01-01", "2020-01-31", 30), invoice("a", "A", issued, "2020-01-31", 20))
                .add(LedgerEntry.unappliedCredit("A", on("2020-02-01"), eur(20)))
                .build()
                .customers()
                .get(0);
        assertThat(customer.debits())
                .extracting(debit -> debit.openAt(Debit.day(YEAR_END)).intValueExact())
                .containsExactlyInAnyOrder(one, other);
    }

    @Test
    void anAdvanceGoesToItsOwnInvoiceAndTheSettlingPaymentIsNoCredit() {
        assertThat(atYearEnd(ledger(
                                invoice("old", "A", "2020-01-01", "2020-01-31", 100),
                                invoice("new", "A", "2020-12-01", "2021-01-31", 50),
                                invoice("paid", "A", "2020-01-01", "2020-01-31", 7)
                                        .settledDate(YEAR_END))
                        .add(LedgerEntry.payment("A", "new", on("2020-11-01"), eur(20)))
                        .add(LedgerEntry.payment("A", "paid", YEAR_END, eur(7)))))
                .containsExactly(30, 0, 0, 0, 100);
    }
}
