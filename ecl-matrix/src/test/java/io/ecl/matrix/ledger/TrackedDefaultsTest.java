package io.ecl.matrix.ledger;

import static io.ecl.matrix.ledger.Ledgers.eur;
import static io.ecl.matrix.ledger.Ledgers.invoice;
import static io.ecl.matrix.ledger.Ledgers.on;
import static io.ecl.matrix.ledger.Ledgers.whole;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ecl.core.Rate;
import io.ecl.matrix.Account;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.LossRates;
import io.ecl.matrix.ledger.Ledgers.Context;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TrackedDefaultsTest {
    private static final Buckets SHORT = Buckets.of(0, 30);

    // Each invoice is seen not yet due at one month-end and 1-30 at the next, unless it has closed.
    private static final InvoiceLedger LEDGER = InvoiceLedger.builder()
            .add(invoice("paid", "A", "2019-10-10", "2019-11-10", 600)
                    .settledDate(on("2019-11-05"))
                    .build())
            .add(invoice("paid at the gate", "A", "2019-10-10", "2019-11-10", 200)
                    .settledDate(on("2019-12-11"))
                    .build())
            .add(invoice("part paid", "B", "2020-01-10", "2020-02-10", 150).build())
            .add(LedgerEntry.payment("B", "part paid", on("2020-02-15"), eur(50)))
            .add(invoice("written off", "B", "2020-01-10", "2020-02-10", 50)
                    .writtenOffDate(on("2020-02-12"))
                    .build())
            .add(invoice("gate still ahead", "B", "2020-05-10", "2020-06-10", 999)
                    .settledDate(on("2020-06-01"))
                    .build())
            .putAttributes("A", Map.of("region", "north"))
            .putAttributes("B", Map.of("region", "south"))
            .build();

    private final Context context = Context.at("2020-06-30", SHORT);

    @Test
    void followsInvoicesToTheGate() {
        LossRates rates = TrackedDefaults.from(LEDGER, 31).estimate(context);
        assertThat(rates.pds()).containsExactly(Rate.of(150.0 / 1000), Rate.of(100.0 / 300), Rate.ONE);
        assertThat(rates.rates()).startsWith(Rate.of(0.075)).endsWith(Rate.of(0.5));
        assertThat(context.told()).containsKey("short-history");
        assertThat(String.valueOf(context.told().get("tracked_defaults_by_year")))
                .contains(
                        "bucket=Current, year=2019, observed=800, defaulted=0",
                        "bucket=Current, year=2020, observed=200, defaulted=150, pd=75%");
    }

    @Test
    void tracksEachSegmentAndWindowApart() {
        TrackedDefaults tracked = TrackedDefaults.from(LEDGER, 31);
        assertThat(tracked.estimate(context.in("north")).pds()).containsExactly(Rate.ZERO, Rate.ZERO, Rate.ONE);
        assertThat(tracked.estimate(context.in("south")).pds()).containsExactly(Rate.of(0.75), Rate.ONE, Rate.ONE);
        assertThat(tracked.withWindowMonths(6).estimate(context).pds())
                .containsExactly(Rate.of(0.75), Rate.ONE, Rate.ONE);
    }

    @Test
    void refusesAGateInsideABucketAndABucketNeverObserved() {
        assertThatThrownBy(() -> TrackedDefaults.from(LEDGER, 30).estimate(context))
                .hasMessageContainingAll("inside the bucket '1-30'", "[1, 31]");
        assertThatThrownBy(() ->
                        TrackedDefaults.from(LEDGER, 31).withWindowMonths(2).estimate(context))
                .hasMessageContainingAll("'Current'", "'1-30'");
    }

    private static CustomerAgeing.Row row(int month, String customer, double... balances) {
        return CustomerAgeing.Row.of(YearMonth.of(2020, month), Account.of(customer, balances));
    }

    @Test
    void followsCustomersAlongTheDiagonal() {
        CustomerAgeing ageing = CustomerAgeing.of(
                SHORT,
                List.of(
                        row(4, "A", 100, 0, 500),
                        row(5, "A", 70, 40, 500),
                        row(6, "A", 0, 0, 540),
                        row(4, "B", 100, 0, 0),
                        row(5, "B", 0, 160, 0),
                        new CustomerAgeing.Row(YearMonth.of(2020, 6), Account.of("B", 0, 0, 0), eur(10))));
        // A's 40 reaches the gate, beside older debt that does not count. B pays all but the 10 written off.
        assertThat(TrackedDefaults.from(ageing, 31).estimate(context).pds())
                .containsExactly(Rate.of(50.0 / 200), Rate.of(50.0 / 200), Rate.ONE);
        assertThat(whole(ageing.history(context).snapshots().get(1).balances())).containsExactly(70, 200, 500);
    }

    @Test
    void refusesAMissingMonth() {
        CustomerAgeing ageing = CustomerAgeing.of(SHORT, List.of(row(4, "A", 1, 1, 1), row(6, "A", 1, 1, 1)));
        assertThatThrownBy(() -> TrackedDefaults.from(ageing, 31).estimate(context))
                .hasMessageContaining("2020-05 is missing");
    }
}
