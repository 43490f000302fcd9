package io.ecl.matrix.internal.history;

import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.matrix.Account;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.ledger.CustomerAgeing;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** One made-up customer over three months, in default from 31 days past due. */
class DiagonalTest {
    private static final Buckets BUCKETS = Buckets.of(0, 30);
    private static final Months MONTHS = Months.between(YearMonth.of(2026, 1), LocalDate.of(2026, 3, 31), Months.ALL);

    private final Map<YearMonth, CustomerAgeing.Row> rows = new HashMap<>();

    private void month(int month, long writtenOff, double... owed) {
        rows.put(
                MONTHS.get(month),
                new CustomerAgeing.Row(MONTHS.get(month), Account.of("A", owed), BigDecimal.valueOf(writtenOff)));
    }

    @Test
    void onlyTheFirstBucketsDefaultsCountForEachMonthOfCredit() {
        month(0, 0, 300, 50, 0);
        month(1, 0, 300, 40, 20);
        month(2, 0, 300, 0, 30);
        Observations seen = new Observations(MONTHS, BUCKETS);
        new Diagonal("A", rows, MONTHS, 3).track(2, new int[] {0, 1}, 3, seen);

        assertThat(seen.defaulted().rows().get(0))
                .extracting(BigDecimal::intValueExact)
                .containsExactly(3 * 30, 20, 0);
        assertThat(seen.defaulted().rows().get(1))
                .extracting(BigDecimal::intValueExact)
                .containsExactly(0, 30, 0);
    }

    @Test
    void aWriteOffBeforeTheGateIsLostInStep0() {
        month(0, 0, 0, 100, 0);
        month(1, 40, 0, 0, 60);
        Workouts workouts = new Workouts(MONTHS, BUCKETS);
        new Diagonal("A", rows, MONTHS, 3).runOff(2, BUCKETS, true, workouts);

        assertThat(workouts.steps()).containsExactly(new Workouts.Step(100, 0, 40), new Workouts.Step(60, 60, 0));
    }
}
