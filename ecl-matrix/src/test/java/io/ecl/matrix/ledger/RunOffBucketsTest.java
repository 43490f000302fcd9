package io.ecl.matrix.ledger;

import static io.ecl.matrix.ledger.Ledgers.invoice;
import static io.ecl.matrix.ledger.Ledgers.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Rate;
import io.ecl.matrix.Buckets;
import org.junit.jupiter.api.Test;

class RunOffBucketsTest {
    @Test
    void eachBucketInDefaultIsRatedByItsOwnAmounts() {
        // Made up: 70% of a default is paid in its first whole month, which November's still has before it.
        InvoiceLedger ledger = InvoiceLedger.builder()
                .add(invoice("paid", "A", "2026-01-01", "2026-01-10", 70)
                        .settledDate(on("2026-03-10"))
                        .build())
                .add(invoice("old", "A", "2026-01-01", "2026-01-10", 30).build())
                .add(invoice("new", "A", "2026-11-01", "2026-11-10", 100).build())
                .build();
        assertThat(RunOffLgd.from(ledger, 31)
                        .perBucket(Ledgers.Context.at("2026-12-31", Buckets.of(0, 30, 60)))
                        .orElseThrow()
                        .stream()
                        .mapToDouble(Rate::fraction)
                        .toArray())
                .containsExactly(new double[] {0.3, 0.3, 0.3, 1}, within(1e-12));
    }
}
