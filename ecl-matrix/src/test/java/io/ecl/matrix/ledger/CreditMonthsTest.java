package io.ecl.matrix.ledger;

import static io.ecl.matrix.ledger.Ledgers.invoice;
import static io.ecl.matrix.ledger.Ledgers.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** The ledger is made up. */
class CreditMonthsTest {
    private static final InvoiceLedger LEDGER = InvoiceLedger.builder()
            .add(invoice("three month-ends", "A", "2026-01-10", "2026-04-10", 100)
                    .settledDate(on("2026-06-15"))
                    .build())
            .add(invoice("one month-end", "A", "2026-03-10", "2026-04-10", 300)
                    .settledDate(on("2026-06-15"))
                    .build())
            .add(invoice("paid on time", "A", "2026-01-10", "2026-06-10", 9000)
                    .settledDate(on("2026-06-05"))
                    .build())
            .build();

    private final Ledgers.Context context = Ledgers.Context.at("2026-12-31", Ledgers.BUCKETS);

    @Test
    void areMeasuredOnTheAmountsThatWentOverdue() {
        double months = CreditMonths.measuredFrom(LEDGER).measure(context, on("2025-12-31"), on("2026-12-31"));

        assertThat(months).isEqualTo((3 * 100 + 300) / 400.0);
        assertThat(context.told()).containsEntry("credit-months", "measured").containsEntry("credit_months", 1.5);
    }

    @Test
    void cannotBeMeasuredWhereNothingWentOverdue() {
        assertThatThrownBy(() -> CreditMonths.measuredFrom(LEDGER).measure(context, on("2026-07-31"), on("2026-12-31")))
                .hasMessageContaining("give a number");
    }

    @Test
    void areTakenAsGivenIfPositive() {
        assertThat(CreditMonths.of(0.5).measure(context, on("2025-12-31"), on("2026-12-31")))
                .isEqualTo(0.5);
        assertThat(context.told()).containsEntry("credit-months", 0.5);
        for (double months : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatThrownBy(() -> CreditMonths.of(months)).hasMessageContaining("more than 0");
        }
    }

    @Test
    void areValues() {
        assertThat(CreditMonths.of(3))
                .isEqualTo(CreditMonths.of(3))
                .hasSameHashCodeAs(CreditMonths.of(3))
                .isNotEqualTo(CreditMonths.of(2))
                .isNotEqualTo(CreditMonths.measuredFrom(LEDGER))
                .hasToString("3.0");
    }
}
