package io.ecl.matrix.ledger;

import static io.ecl.matrix.ledger.Ledgers.EUR;
import static io.ecl.matrix.ledger.Ledgers.eur;
import static io.ecl.matrix.ledger.Ledgers.invoice;
import static io.ecl.matrix.ledger.Ledgers.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.Finding;
import io.ecl.core.Rate;
import io.ecl.matrix.Account;
import io.ecl.matrix.Assessment;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.Category;
import io.ecl.matrix.CounterpartyRisk;
import io.ecl.matrix.Lgd;
import io.ecl.matrix.LossRateModel;
import io.ecl.matrix.LossRates;
import io.ecl.matrix.MatrixResult;
import io.ecl.matrix.ProvisionMatrix;
import io.ecl.matrix.Receivables;
import io.ecl.matrix.SegmentRates;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Made up, with the gate at 31 days. Each month 100 defaults on about the 10th: 70 is paid in the next month, in step 1, and
 * 30 is written off in step 15. So 1 in default is worth 0.7 up to step 1, and nothing after it.
 */
class RunOffLgdTest {
    private static final LocalDate DATE = on("2026-12-31");
    private static final Buckets BUCKETS = Buckets.of(0, 30);
    private static final LossRateModel PDS = LossRates.fromPds(Rate.percent(10), Rate.percent(50), Rate.ONE);

    private static InvoiceLedger.Builder steady() {
        InvoiceLedger.Builder ledger = InvoiceLedger.builder();
        for (LocalDate due = on("2024-01-10"); due.isBefore(on("2026-12-01")); due = due.plusMonths(1)) {
            String issued = due.minusMonths(1).toString();
            ledger.add(invoice("good" + due, "A", issued, due.toString(), 70)
                    .settledDate(due.plusMonths(2))
                    .build());
            ledger.add(invoice("bad" + due, "A", issued, due.toString(), 30)
                    .writtenOffDate(due.plusMonths(16))
                    .build());
        }
        return ledger;
    }

    private static Allowance measure(InvoiceLedger ledger, LocalDate date, ProvisionMatrix.Builder matrix) {
        return Ecl.at(date, EUR)
                .measure("t", ledger.ageAt(date, BUCKETS, EUR), matrix.build())
                .calculate();
    }

    private static Allowance measure(InvoiceLedger ledger, Lgd lgd) {
        return measure(ledger, DATE, ProvisionMatrix.builder().lossRates(PDS).lgd(lgd));
    }

    private static SegmentRates rates(Allowance allowance) {
        return allowance.portfolio("t").measured(MatrixResult.class).segments().get(0);
    }

    private static double ecl(Allowance allowance) {
        return allowance.total().amount().doubleValue();
    }

    @Test
    void ratesEachAmountByItsAge() {
        InvoiceLedger ledger = steady().build();
        Allowance allowance = measure(ledger, RunOffLgd.from(ledger, 31));
        assertThat(ecl(allowance)).isEqualTo(15 * 30);
        assertThat(rates(allowance).estimated().rates().get(0).fraction()).isCloseTo(0.1 * 0.3, within(1e-12));
        List<RunOffLgd.Month> months =
                rates(allowance).typedWorkings().get(RunOffLgd.BY_MONTH).orElseThrow();
        assertThat(months).hasSize(16);
        assertThat(months.get(1).balance()).isEqualTo(100);
        assertThat(months.get(1).recovered()).isEqualTo(Rate.percent(70));
        assertThat(months.get(15).writtenOff()).isEqualTo(Rate.ONE);
        assertThat(allowance.findings())
                .extracting(Finding::code)
                .containsOnly("single-scenario", "no-forward-looking-adjustment");
        assertThat(allowance.explain("31+").reasons()).anyMatch(reason -> reason.contains("months in default"));
    }

    @Test
    void inMidMonthTheStepInProgressIsTheNext() {
        InvoiceLedger ledger = steady().build();
        // November's default is still whole on the 5th, and 14 older losses are open.
        assertThat(ecl(measure(
                        ledger,
                        on("2026-12-05"),
                        ProvisionMatrix.builder()
                                .lossRates(LossRates.fromPds(Rate.ZERO, Rate.ZERO, Rate.ONE))
                                .lgd(RunOffLgd.from(ledger, 31)))))
                .isEqualTo(15 * 30);
    }

    @Test
    void discountsEachStepAndThenAppliesTheOptions() {
        InvoiceLedger ledger = steady().build();
        Allowance allowance = measure(
                ledger,
                RunOffLgd.builder()
                        .history(ledger)
                        .defaultDays(31)
                        .discountRate(Rate.percent(12))
                        .vat(Rate.percent(25))
                        .insurance(CreditInsurance.covering(Rate.percent(50)))
                        .collectionCosts(Rate.percent(2))
                        .build());
        double month = Math.pow(1.12, 1.0 / 12);
        assertThat(rates(allowance)
                        .typedWorkings()
                        .get(RunOffLgd.AT_DEFAULT)
                        .orElseThrow()
                        .fraction())
                .isCloseTo((1 - 0.7 / month / month) * 0.4 + 0.02, within(1e-12));
        assertThat(ecl(allowance)).isCloseTo((100 - 70 / month + 14 * 30) * 0.4 + 0.02 * 520, within(0.005));
    }

    @Test
    void inABlendItsWeightGoesByAge() {
        InvoiceLedger ledger = steady().build();
        Lgd half = BlendedLgd.builder()
                .history(ledger)
                .defaultDays(31)
                .benchmark(Rate.percent(40))
                .putWeight(BlendedLgd.Measure.RUN_OFF, Rate.percent(50))
                .putWeight(BlendedLgd.Measure.BENCHMARK, Rate.percent(50))
                .build();
        assertThat(ecl(measure(ledger, half))).isEqualTo((450 + 0.4 * 520) / 2);
    }

    @Test
    void anAccountAssessedApartDoesNotAgeTheGeneralBook() {
        InvoiceLedger ledger = steady().add(
                        invoice("old", "B", "2024-01-01", "2024-02-01", 5000).build())
                .build();
        Allowance allowance = measure(
                ledger,
                DATE,
                ProvisionMatrix.builder()
                        .lossRates(PDS)
                        .lgd(RunOffLgd.from(ledger, 31))
                        .addIndividual(Assessment.of("B", Category.SPECIFIC, CounterpartyRisk.given(Rate.ONE))));
        // B still counts in the history: 34 defaults have been through step 1.
        assertThat(ecl(allowance)).isCloseTo(5000 + 14 * 30 + 100 * (1 - 34 * 70 / (3400 + 5000.0)), within(0.005));
    }

    @Test
    void anEarlyWriteOffIsLostInStepZeroOnceItsGateHasPassed() {
        InvoiceLedger ledger = InvoiceLedger.builder()
                .add(invoice("1", "A", "2026-01-01", "2026-02-01", 60)
                        .settledDate(on("2026-05-05"))
                        .build())
                .add(invoice("2", "A", "2026-01-01", "2026-02-01", 40)
                        .writtenOffDate(on("2026-01-20"))
                        .build())
                .add(LedgerEntry.payment("A", "2", on("2026-09-01"), eur(10)))
                .add(invoice("3", "A", "2026-12-01", "2026-12-20", 900)
                        .writtenOffDate(on("2026-12-22"))
                        .build())
                .build();
        assertThat(RunOffLgd.from(ledger, 31)
                        .measure(Ledgers.Context.at("2026-12-31", BUCKETS))
                        .fraction())
                .isCloseTo(0.3, within(1e-12));
    }

    @Test
    void aCustomersAgeingGivesTheSame() {
        InvoiceLedger ledger = steady().build();
        List<CustomerAgeing.Row> rows = ledger.history(DATE, BUCKETS).snapshots().stream()
                .map(row -> new CustomerAgeing.Row(
                        YearMonth.from(row.date()), Account.of("A", row.balances()), row.writeOffs()))
                .toList();
        assertThat(ecl(measure(ledger, RunOffLgd.from(CustomerAgeing.of(BUCKETS, rows), 31))))
                .isEqualTo(450);
    }

    @Test
    void aSingleLgdOnOldDefaultsIsAFindingWithBothFigures() {
        InvoiceLedger ledger = steady().build();
        Allowance allowance = measure(
                ledger,
                DATE,
                ProvisionMatrix.builder()
                        .lossRates(TrackedDefaults.from(ledger, 31))
                        .lgd(Lgd.of(Rate.percent(30))));
        assertThat(allowance.findings())
                .filteredOn(finding -> finding.code().equals("aged-defaults"))
                .singleElement()
                .satisfies(finding -> assertThat(finding.message())
                        .startsWith("EUR 90.00 ")
                        .contains("run-off", "EUR 450.00, not EUR 156.00"));
    }

    @Test
    void theBucketsAloneCanShowOldDefaults() {
        Receivables book = Receivables.of(EUR, Buckets.of(0, 90, 540), 900, 80, 20, 7);
        ProvisionMatrix matrix = ProvisionMatrix.builder()
                .lossRates(LossRates.fromPds(Rate.percent(1), Rate.percent(9), Rate.ONE, Rate.ONE))
                .lgd(Lgd.of(Rate.percent(40)))
                .build();
        assertThat(Ecl.at(DATE, EUR).measure("t", book, matrix).calculate().findings())
                .anyMatch(finding -> finding.code().equals("aged-defaults")
                        && finding.message().startsWith("EUR 7.00 "));
    }

    @Test
    void aHistoryShorterThanAWorkoutSaysSo() {
        InvoiceLedger ledger = steady().build();
        assertThat(measure(
                                ledger,
                                RunOffLgd.builder()
                                        .history(ledger)
                                        .defaultDays(31)
                                        .windowMonths(6)
                                        .build())
                        .findings())
                .extracting(Finding::code)
                .contains("run-off-incomplete", "no-write-offs");
    }

    @Test
    void refusesAnotherGateThanThePds() {
        InvoiceLedger ledger = steady().build();
        assertThatThrownBy(() -> measure(
                        ledger,
                        DATE,
                        ProvisionMatrix.builder()
                                .lossRates(TrackedDefaults.from(ledger, 31))
                                .lgd(RunOffLgd.from(ledger, 1))))
                .hasMessageContaining("give both the same gate");
        assertThatThrownBy(() -> measure(ledger, RunOffLgd.from(ledger, 45))).hasMessageContaining("inside the bucket");
    }

    @Test
    void recordsTheMonthsThatItHadOfItsWindow() {
        InvoiceLedger ledger = steady().build();
        Allowance allowance = measure(
                ledger,
                RunOffLgd.builder()
                        .history(ledger)
                        .defaultDays(31)
                        .windowMonths(60)
                        .vat(Rate.percent(25))
                        .build());

        // December 2023, when the first invoice was issued, to December 2026.
        assertThat(rates(allowance).typedAssumptions().get(RunOffLgd.ASSUMED))
                .contains(new RunOffLgd.Settings(31, 37, Rate.ZERO, Rate.percent(25), null, Rate.ZERO));
    }

    @Test
    void anAssessedCustomersDefaultsAreNotInTheStock() {
        YearMonth december = YearMonth.from(DATE);
        CustomerAgeing ageing = CustomerAgeing.of(
                BUCKETS,
                List.of(
                        CustomerAgeing.Row.of(december.minusMonths(2), Account.of("paid", 0, 10, 0)),
                        CustomerAgeing.Row.of(december.minusMonths(1), Account.of("paid", 0, 0, 10)),
                        CustomerAgeing.Row.of(december.minusMonths(1), Account.of("A", 0, 60, 0)),
                        CustomerAgeing.Row.of(december.minusMonths(1), Account.of("B", 0, 500, 0)),
                        CustomerAgeing.Row.of(december, Account.of("A", 0, 0, 60)),
                        CustomerAgeing.Row.of(december, Account.of("B", 0, 0, 500))));
        Allowance allowance = Ecl.at(DATE, EUR)
                .measure(
                        "t",
                        Receivables.of(EUR, BUCKETS, List.of(Account.of("A", 0, 0, 60), Account.of("B", 0, 0, 500))),
                        ProvisionMatrix.builder()
                                .lossRates(PDS)
                                .lgd(RunOffLgd.from(ageing, 31))
                                .addIndividual(Assessment.specific("B"))
                                .build())
                .calculate();

        assertThat(rates(allowance).typedWorkings().get(RunOffLgd.BY_MONTH).orElseThrow().stream()
                        .mapToDouble(RunOffLgd.Month::balance)
                        .sum())
                .isEqualTo(60);
    }
}
