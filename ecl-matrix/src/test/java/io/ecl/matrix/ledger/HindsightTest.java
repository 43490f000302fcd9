package io.ecl.matrix.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Rounding;
import io.ecl.core.Scenarios;
import io.ecl.core.Valuation;
import io.ecl.matrix.Assessment;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.Category;
import io.ecl.matrix.CounterpartyRisk;
import io.ecl.matrix.LossRates;
import io.ecl.matrix.ProvisionMatrix;
import io.ecl.matrix.ledger.Hindsight.AtDate;
import io.ecl.matrix.ledger.Hindsight.Outcome;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** All ledgers are made up, and their outcomes worked out from the entries. */
class HindsightTest {
    private static final Currency EUR = Currency.getInstance("EUR");
    private static final LocalDate THEN = LocalDate.of(2025, 12, 31);

    private final ProvisionMatrix.Builder matrix =
            ProvisionMatrix.builder().lossRates(LossRates.fixed(Rate.percent(1), Rate.percent(10), Rate.percent(50)));
    private final InvoiceLedger.Builder ledger = InvoiceLedger.builder();
    private final Hindsight.Builder backtest = Hindsight.builder()
            .valuation(new Valuation(THEN.plusDays(400), EUR, Scenarios.single(), Rounding.standard()))
            .buckets(Buckets.of(0, 30))
            .method(known -> matrix.build());

    /** Days count from the earlier date. It falls due 30 days after it is issued. */
    private void invoice(String customer, String id, int issued, long amount) {
        ledger.add(Invoice.builder()
                .id(id)
                .customer(customer)
                .invoiceDate(THEN.plusDays(issued))
                .due(THEN.plusDays(issued + 30L), BigDecimal.valueOf(amount))
                .build());
    }

    private void post(LedgerEntry.Kind kind, String customer, String id, int day, long amount) {
        ledger.add(new LedgerEntry(kind, customer, id, THEN.plusDays(day), BigDecimal.valueOf(amount)));
    }

    private void pay(String customer, String id, int day, long amount) {
        post(LedgerEntry.Kind.PAYMENT, customer, id, day, amount);
    }

    private void writeOff(String customer, String id, int day, long amount) {
        post(LedgerEntry.Kind.WRITE_OFF, customer, id, day, amount);
    }

    private AtDate result() {
        return backtest.ledger(ledger.build()).build().at(List.of(THEN)).get(0);
    }

    private static Money eur(long amount) {
        return Money.of(amount, EUR);
    }

    private static Outcome outcome(long gross, long writtenOff, long recovered, long open, long overdue) {
        return new Outcome(eur(gross), eur(writtenOff), eur(recovered), eur(open), eur(overdue));
    }

    @Test
    void followsPartPaymentsCreditNotesAndRecoveriesByBucket() {
        invoice("A", "1", -40, 1000);
        pay("A", "1", 0, 200);
        post(LedgerEntry.Kind.CREDIT_NOTE, "A", "1", 5, 100);
        pay("A", "1", 50, 300);
        writeOff("A", "1", 200, 400);
        pay("A", "1", 300, 150);
        pay("A", "1", 401, 250);
        invoice("A", "later", 1, 5000);
        writeOff("A", "later", 300, 5000);
        invoice("B", "2", -100, 600);
        writeOff("B", "2", -1, 100);
        pay("B", "2", 10, 50);
        AtDate at = result();
        assertThat(at.lines())
                .extracting(Hindsight.Row::outcome)
                .containsExactly(outcome(0, 0, 0, 0, 0), outcome(800, 400, 150, 0, 0), outcome(500, 0, 0, 450, 450));
        assertThat(at.ecl(Hindsight.OWN)).contains(eur(330));
        assertThat(at.outcome().collected()).isEqualTo(eur(450));
        assertThat(at.outcome().miss(eur(330))).isEqualTo(eur(330 - 700));
    }

    @Test
    void creditsLimitTheLossToWhatWasAtRisk() {
        // The unapplied 50 stands against the older invoice, and moves on when that is written off in full.
        invoice("A", "1", -100, 100);
        invoice("A", "2", -10, 100);
        pay("A", null, -5, 50);
        writeOff("A", "1", 60, 100);
        pay("A", "2", 70, 50);
        invoice("in credit", "3", -10, 100);
        pay("in credit", null, -5, 300);
        writeOff("in credit", "3", 60, 100);
        invoice("advance", "4", 20, 900);
        pay("advance", "4", -3, 400);
        AtDate at = result();
        assertThat(at.outcome()).isEqualTo(outcome(150, 100, 0, 0, 0));
        assertThat(at.ecl(Hindsight.OWN)).contains(eur(26));
    }

    @Test
    void aPaymentThatBouncesLaterWasNotOpenThen() {
        invoice("A", "1", -20, 100);
        pay("A", "1", -2, 100);
        pay("A", "1", 3, -100);
        writeOff("A", "1", 90, 100);
        invoice("A", "2", -10, 700);
        pay("A", "2", 20, 700);
        assertThat(result().outcome()).isEqualTo(outcome(700, 0, 0, 0, 0));
    }

    @Test
    void todaysJudgementsAreLeftOutOrReported() {
        Stream.of("failed", "sister").forEach(customer -> invoice(customer, "1", -10, 1000));
        invoice("new sister", "1", 10, 1000);
        writeOff("failed", "1", 100, 1000);
        CounterpartyRisk low = CounterpartyRisk.given(Rate.percent(2));
        matrix.notches(1)
                .ledgerTotal(eur(5))
                .addIndividual(
                        Assessment.specific("failed"),
                        Assessment.of("sister", Category.INTER_COMPANY, low),
                        Assessment.of("new sister", Category.INTER_COMPANY, low));
        AtDate at = result();
        assertThat(at.ecl(Hindsight.OWN)).contains(eur(10 + 20));
        assertThat(at.lines().get(3).name()).isEqualTo("sister");
        assertThat(at.lines().get(3).outcome()).isEqualTo(outcome(1000, 0, 0, 1000, 1000));
        assertThat(at.findings())
                .extracting(raised -> raised.finding().message())
                .anyMatch(text -> text.matches("left out.*forward-looking.*1 specific.*"))
                .anyMatch(text -> text.matches("used as given.*loss rates.*inter-company.*"));
    }

    @Test
    void aSteadyLedgerShowsWhichEstimatorWasRight() {
        // Each month sells 1,000: 800 is paid on time, 100 in the first month overdue, 60 in default, and 40 is written
        // off.
        for (int month = 0; month < 30; month++) {
            LocalDate issued = THEN.minusMonths(month).withDayOfMonth(10);
            String id = issued.toString();
            ledger.add(Invoice.builder()
                    .id(id)
                    .customer("A")
                    .invoiceDate(issued)
                    .due(issued.plusMonths(1), BigDecimal.valueOf(1000))
                    .build());
            int[] days = Stream.of(1, 2, 3, 4)
                    .mapToInt(after -> (int) (issued.plusMonths(after).toEpochDay() - THEN.toEpochDay()))
                    .toArray();
            pay("A", id, days[0], 800);
            pay("A", id, days[0] + 25, 100);
            pay("A", id, days[2], 60);
            writeOff("A", id, days[3], 40);
        }
        AtDate at = result();
        assertThat(at.outcome()).isEqualTo(outcome(1000 + 200 + 100 + 40, 160, 0, 0, 0));
        assertThat(at.unavailable()).isEmpty();
        assertThat(at.ecl("tracked")).contains(eur(100 + 100 + 140));
        assertThat(at.ecl("tracked-run-off")).contains(eur(160));
        assertThat(at.ecl("payment-profile")).contains(eur(40 + 40 + 56));
        assertThat(at.ecl(Hindsight.OWN)).contains(eur(10 + 20 + 70));
        assertThat(at.closest().orElseThrow().name()).endsWith("run-off");
    }

    @Test
    void aShortHistoryAndAnOpenOutcomeAreSaid() {
        invoice("A", "1", -5, 1000);
        backtest.valuation(new Valuation(THEN.plusDays(60), EUR, Scenarios.single(), Rounding.standard()))
                .method(known -> ProvisionMatrix.builder()
                        .lossRates(TrackedDefaults.from(known, 31))
                        .build());
        AtDate at = result();
        assertThat(at.unavailable()).hasSize(6);
        assertThat(at.unavailable().get(Hindsight.OWN)).startsWith("bucket 'Current' holds 1000");
        assertThat(at.outcome()).isEqualTo(outcome(1000, 0, 0, 1000, 0));
        assertThat(at.closest()).isEmpty();
        assertThat(at.findings())
                .extracting(raised -> raised.finding().code())
                .containsExactly("outcome-immature", "no-write-offs");
    }

    @Test
    void refusesDatesWithNoLedgerOrNoOutcome() {
        invoice("A", "1", 0, 1000);
        assertThatThrownBy(() ->
                        backtest.ledger(ledger.build()).build().at(List.of(THEN.minusDays(1), THEN.plusDays(400))))
                .hasMessageContainingAll(
                        "before the ledger begins on 2025-12-31", "before the reporting date 2027-02-04");
    }

    @Test
    void theEarlierDayIsThePastAndTheLaterOneCounts() {
        invoice("A", "1", 0, 100);
        writeOff("A", "1", 0, 30);
        writeOff("A", "1", 400, 20);

        assertThat(result().outcome()).isEqualTo(outcome(70, 20, 0, 50, 50));
    }

    @Test
    void anAmountIsLongOverdueFromDay366() {
        ledger.add(Ledgers.invoice("1", "A", "2025-12-01", THEN.plusDays(34).toString(), 100)
                .build());
        ledger.add(Ledgers.invoice("2", "A", "2025-12-01", THEN.plusDays(35).toString(), 7)
                .build());

        assertThat(result().outcome()).isEqualTo(outcome(107, 0, 0, 107, 100));
    }

    @Test
    void aWriteOffStaysWithItsOwnInvoice() {
        invoice("A", "old", -100, 100);
        invoice("A", "new", -10, 60);
        pay("A", "old", 5, 100);
        writeOff("A", "new", 200, 60);

        assertThat(result().lines())
                .extracting(Hindsight.Row::outcome)
                .containsExactly(outcome(60, 60, 0, 0, 0), outcome(0, 0, 0, 0, 0), outcome(100, 0, 0, 0, 0));
    }

    @Test
    void anExcessFallsOnTheDebitThatWasDueFirst() {
        // The unapplied 50 stands against the oldest invoice, so only 50 of its write-off is its own.
        invoice("A", "oldest", -100, 100);
        ledger.add(Ledgers.invoice(
                        "long terms",
                        "A",
                        THEN.minusDays(60).toString(),
                        THEN.plusDays(20).toString(),
                        300)
                .build());
        invoice("A", "overdue", -40, 200);
        pay("A", null, -5, 50);
        writeOff("A", "oldest", 60, 100);
        pay("A", "overdue", 70, 150);
        pay("A", "long terms", 70, 300);

        assertThat(result().lines())
                .extracting(Hindsight.Row::outcome)
                .containsExactly(outcome(300, 0, 0, 0, 0), outcome(200, 50, 0, 0, 0), outcome(50, 50, 0, 0, 0));
    }
}
