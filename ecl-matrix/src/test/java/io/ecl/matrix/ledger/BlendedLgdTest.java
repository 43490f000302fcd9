package io.ecl.matrix.ledger;

import static io.ecl.matrix.ledger.Ledgers.BUCKETS;
import static io.ecl.matrix.ledger.Ledgers.EUR;
import static io.ecl.matrix.ledger.Ledgers.eur;
import static io.ecl.matrix.ledger.Ledgers.invoice;
import static io.ecl.matrix.ledger.Ledgers.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Rate;
import io.ecl.matrix.Account;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.ledger.BlendedLgd.Measure;
import io.ecl.matrix.ledger.Ledgers.Context;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BlendedLgdTest {
    // 100 defaults in each of April, May and June. Cumulative recoveries are 20, 40, 50; 10, 20; and 30. April loses
    // 15, net.
    private static final InvoiceLedger LEDGER = InvoiceLedger.builder()
            .add(invoice("Apr", "A", "2020-01-01", "2020-03-05", 100).build())
            .add(LedgerEntry.payment("A", "Apr", on("2020-04-20"), eur(20)))
            .add(LedgerEntry.payment("A", "Apr", on("2020-05-20"), eur(20)))
            .add(LedgerEntry.writeOff("A", "Apr", on("2020-05-25"), eur(15)))
            .add(LedgerEntry.payment("A", "Apr", on("2020-06-20"), eur(10)))
            .add(invoice("May", "B", "2020-01-01", "2020-04-05", 100).build())
            .add(LedgerEntry.payment("B", "May", on("2020-05-20"), eur(10)))
            .add(LedgerEntry.payment("B", "May", on("2020-06-20"), eur(10)))
            .add(invoice("Jun", "B", "2020-01-01", "2020-05-05", 100).build())
            .add(LedgerEntry.payment("B", "Jun", on("2020-06-20"), eur(30)))
            .add(LedgerEntry.payment("B", "Jun", on("2020-07-01"), eur(70)))
            .build();

    private final Context context = Context.at("2020-06-30", Buckets.of(0, 30));

    private static BlendedLgd.Builder only(Measure measure) {
        return BlendedLgd.builder()
                .history(LEDGER)
                .defaultDays(31)
                .ruleMonths(2)
                .downsideMonths(1)
                .benchmark(Rate.of(0.6))
                .putWeight(measure, Rate.ONE);
    }

    private void check(BlendedLgd.Builder lgd, double expected) {
        assertThat(lgd.build().measure(context).fraction()).isCloseTo(expected, within(1e-12));
    }

    @Test
    void measuresInFiveWays() {
        check(only(Measure.WRITE_OFFS), 15.0 / 300);
        check(only(Measure.RULE_BASED), (15.0 + 35) / 300);
        check(only(Measure.DOWNSIDE), (15.0 + 35 + 80) / 300);
        check(only(Measure.CHAIN_LADDER), 1 - (50 + 20 * 1.25 + 30 * 2 * 1.25) / 300);
        check(only(Measure.BENCHMARK), 0.6);
        assertThat(String.valueOf(context.told().get("lgd_blend")))
                .contains("write_offs=5%", "chain_ladder=50%", "benchmark=60%");
    }

    @Test
    void weighsTheMeasures() {
        check(
                BlendedLgd.builder()
                        .history(LEDGER)
                        .defaultDays(31)
                        .putWeight(Measure.WRITE_OFFS, Rate.of(0.2))
                        .putWeight(Measure.CHAIN_LADDER, Rate.of(0.8)),
                0.2 * 0.05 + 0.8 * 0.5);
    }

    @Test
    void takesOffVatThenInsuranceAndAddsCosts() {
        // Without VAT, A loses 50 and B 100. The insurer pays 80% of 40, and the limit of 60 in place of 72.
        check(
                only(Measure.BENCHMARK)
                        .vat(Rate.of(0.2))
                        .collectionCosts(Rate.of(0.03))
                        .insurance(CreditInsurance.covering(Rate.of(0.8))
                                .withDeductible(eur(10))
                                .withLimit(eur(60))),
                (150.0 - 32 - 60) / 300 + 0.03);
        check(only(Measure.BENCHMARK).collectionCosts(Rate.of(0.5)), 1);
        assertThat(context.told()).containsKey("lgd-capped");
    }

    @Test
    void countsAnEarlyWriteOffAsADefaultAndLaterCashAsARecovery() {
        InvoiceLedger ledger = InvoiceLedger.builder()
                .add(invoice("1", "A", "2020-01-01", "2020-03-05", 100)
                        .writtenOffDate(on("2020-02-01"))
                        .build())
                .add(LedgerEntry.payment("A", "1", on("2020-05-20"), eur(30)))
                .build();
        check(BlendedLgd.builder().history(ledger).defaultDays(31).putWeight(Measure.WRITE_OFFS, Rate.ONE), 0.7);
        assertThat(ledger.ageAt(context.date(), BUCKETS, EUR).accounts()).isEmpty();
    }

    @Test
    void readsDefaultsFromCustomersAgeing() {
        // The opening 30 is of unknown date and is paid first. Of May's 100, 20 is written off and 50 paid.
        CustomerAgeing ageing = CustomerAgeing.of(
                context.buckets(),
                List.of(
                        CustomerAgeing.Row.of(YearMonth.of(2020, 4), Account.of("A", 0, 100, 30)),
                        CustomerAgeing.Row.of(YearMonth.of(2020, 5), Account.of("A", 0, 0, 100)),
                        new CustomerAgeing.Row(YearMonth.of(2020, 6), Account.of("A", 0, 0, 30), eur(20))));
        check(BlendedLgd.builder().history(ageing).defaultDays(31).putWeight(Measure.WRITE_OFFS, Rate.ONE), 0.2);
        check(
                BlendedLgd.builder()
                        .history(ageing)
                        .defaultDays(31)
                        .ruleMonths(1)
                        .putWeight(Measure.RULE_BASED, Rate.ONE),
                0.5);
    }

    @Test
    void refusesWhatItCannotMeasure() {
        assertThatThrownBy(() -> BlendedLgd.builder()
                        .history(LEDGER)
                        .defaultDays(31)
                        .putWeight(Measure.DOWNSIDE, Rate.of(0.9))
                        .build())
                .hasMessageContaining("sum to 90%");
        assertThatThrownBy(() -> BlendedLgd.builder()
                        .history(LEDGER)
                        .defaultDays(31)
                        .putWeight(Measure.BENCHMARK, Rate.ONE)
                        .build())
                .hasMessageContaining("no LGD");
        assertThatThrownBy(() -> BlendedLgd.builder()
                        .history(LEDGER)
                        .defaultDays(365)
                        .windowMonths(1)
                        .putWeight(Measure.DOWNSIDE, Rate.ONE)
                        .build()
                        .measure(context))
                .hasMessageContaining("nothing defaulted");
    }

    private static BlendedLgd.Builder of(CreditHistory history, Measure measure) {
        return only(measure).history(history);
    }

    @Test
    void theRulesAreTwelveAndSixMonthsByDefault() {
        BlendedLgd lgd = BlendedLgd.builder()
                .history(LEDGER)
                .defaultDays(1)
                .putWeight(Measure.DOWNSIDE, Rate.ONE)
                .build();
        assertThat(List.of(lgd.ruleMonths(), lgd.downsideMonths())).containsExactly(12, 6);
    }

    @Test
    void countsTheFirstMonthOfTheWindowAndShowsTheTriangle() {
        check(only(Measure.WRITE_OFFS).windowMonths(2), 0);
        check(only(Measure.CHAIN_LADDER).windowMonths(3), 0.5);
        assertThat(context.told())
                .containsEntry(
                        "recovery_triangle",
                        Map.of(
                                "2020-04",
                                List.of(20.0, 40.0, 50.0),
                                "2020-05",
                                List.of(10.0, 20.0),
                                "2020-06",
                                List.of(30.0)));
    }

    @Test
    void onTheGateDayAPaymentAvoidsDefaultAndAWriteOffDoesNot() {
        // The gate is 5 April. Of 100, 20 is paid, 30 is written off and 50 stays open.
        InvoiceLedger ledger = InvoiceLedger.builder()
                .add(invoice("1", "A", "2020-01-01", "2020-03-05", 100).build())
                .add(LedgerEntry.payment("A", "1", on("2020-04-05"), eur(20)))
                .add(LedgerEntry.writeOff("A", "1", on("2020-04-05"), eur(30)))
                .build();
        check(of(ledger, Measure.WRITE_OFFS), 30.0 / 80);
    }

    @Test
    void aRecoveryBelongsToTheMonthOfTheLoss() {
        InvoiceLedger ledger = InvoiceLedger.builder()
                .add(invoice("1", "A", "2020-01-01", "2020-03-05", 100).build())
                .add(LedgerEntry.writeOff("A", "1", on("2020-03-10"), eur(40)))
                .add(LedgerEntry.payment("A", "1", on("2020-05-05"), eur(60)))
                .add(LedgerEntry.payment("A", "1", on("2020-06-05"), eur(10)))
                .build();
        check(of(ledger, Measure.WRITE_OFFS), 0.3);
        assertThat(context.told())
                .containsEntry(
                        "recovery_triangle",
                        Map.of("2020-03", List.of(0.0, 0.0, 0.0, 10.0), "2020-04", List.of(0.0, 60.0, 60.0)));
    }

    @Test
    void aCreditThatIsWithdrawnAfterTheGateAddsToTheDefault() {
        InvoiceLedger ledger = InvoiceLedger.builder()
                .add(invoice("1", "A", "2020-01-01", "2020-03-05", 100)
                        .writtenOffDate(on("2020-06-01"))
                        .build())
                .add(invoice("CN", "A", "2020-02-01", "2020-02-01", -40)
                        .settledDate(on("2020-05-01"))
                        .build())
                .build();
        check(of(ledger, Measure.WRITE_OFFS), 1);
        assertThat(context.told()).doesNotContainKey("lgd-capped");
    }

    @Test
    void inCustomersAgeingOldDebtIsClearedFirstAndAnEarlyWriteOffDefaults() {
        // A's 30 paid in June is the debt it opened with. B's 25 is written off before the gate.
        CustomerAgeing ageing = CustomerAgeing.of(
                context.buckets(),
                List.of(
                        CustomerAgeing.Row.of(YearMonth.of(2020, 4), Account.of("A", 0, 100, 30)),
                        CustomerAgeing.Row.of(YearMonth.of(2020, 5), Account.of("A", 0, 0, 130)),
                        CustomerAgeing.Row.of(YearMonth.of(2020, 6), Account.of("A", 0, 0, 100)),
                        CustomerAgeing.Row.of(YearMonth.of(2020, 5), Account.of("B", 25, 0, 0)),
                        new CustomerAgeing.Row(YearMonth.of(2020, 6), Account.of("B", 0, 0, 0), eur(25))));
        check(of(ageing, Measure.WRITE_OFFS), 25.0 / 125);
        check(of(ageing, Measure.DOWNSIDE), 1);
    }

    @Test
    void aBenchmarkAloneNeedsNoDefaultsUnlessInsured() {
        BlendedLgd.Builder lgd = only(Measure.BENCHMARK).defaultDays(365).windowMonths(1);
        check(lgd, 0.6);
        assertThatThrownBy(() ->
                        check(lgd.insurance(CreditInsurance.covering(Rate.ONE).withLimit(eur(0))), 0))
                .hasMessageContaining("nothing defaulted");
    }

    @Test
    void refusesSettingsOutOfRange() {
        check(only(Measure.RULE_BASED).ruleMonths(0).downsideMonths(0), (15.0 + 35 + 80 + 70) / 300);
        assertThat(List.of(
                        only(Measure.DOWNSIDE).defaultDays(0),
                        only(Measure.DOWNSIDE).downsideMonths(3),
                        only(Measure.DOWNSIDE).downsideMonths(-1),
                        only(Measure.DOWNSIDE).windowMonths(0),
                        only(Measure.DOWNSIDE).benchmark(Rate.of(1.1)),
                        only(Measure.DOWNSIDE)
                                .putWeight(Measure.WRITE_OFFS, Rate.of(-0.5))
                                .putWeight(Measure.BENCHMARK, Rate.of(0.5))))
                .allSatisfy(lgd -> assertThatThrownBy(lgd::build).isInstanceOf(InvalidInputException.class));
    }
}
