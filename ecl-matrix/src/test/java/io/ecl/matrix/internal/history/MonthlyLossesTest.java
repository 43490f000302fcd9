package io.ecl.matrix.internal.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Ecl;
import io.ecl.core.Rate;
import io.ecl.matrix.AgeingHistory;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.FlowRates;
import io.ecl.matrix.Lgd;
import io.ecl.matrix.LossRates;
import io.ecl.matrix.MatrixResult;
import io.ecl.matrix.ProvisionMatrix;
import io.ecl.matrix.Receivables;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A segment's losses at each month's own rates. The histories are made up. */
class MonthlyLossesTest {
    private static final Currency EUR = Currency.getInstance("EUR");
    private static final Buckets BUCKETS = Buckets.of(0, 30);
    private static final YearMonth MARCH = YearMonth.of(2026, 3);
    private static final LocalDate DATE = LocalDate.of(2026, 6, 30);
    private static final Months WINDOW = Months.between(MARCH, DATE, 3);
    private static final AgeingHistory AGEING = AgeingHistory.of(
            BUCKETS,
            List.of(
                    AgeingHistory.Snapshot.of(MARCH, 100, 20, 0),
                    AgeingHistory.Snapshot.of(MARCH.plusMonths(1), 200, 0, 10),
                    AgeingHistory.Snapshot.of(MARCH.plusMonths(2), 300, 50, 4),
                    AgeingHistory.Snapshot.of(MARCH.plusMonths(3), 400, 30, 10)));

    private static void assertPoint(LossHistory history, int afterMarch, double gross, double loss) {
        LossHistory.Point point = history.months().get(MARCH.plusMonths(afterMarch));
        assertThat(point.gross()).isEqualTo(gross);
        assertThat(point.loss()).isCloseTo(loss, within(1e-9));
    }

    @Test
    void aFlowThatAMonthLacksIsTakenAtItsAverage() {
        ProvisionMatrix matrix = ProvisionMatrix.builder()
                .lossRates(FlowRates.builder()
                        .history(AGEING)
                        .lastBucket(FlowRates.LastBucket.TRANSIENT)
                        .build())
                .lgd(Lgd.of(Rate.percent(60)))
                .build();
        LossHistory history = LossHistory.of(Ecl.at(DATE, EUR)
                .measure("t", Receivables.of(EUR, BUCKETS, 400, 30, 10), matrix)
                .calculate()
                .portfolio("t")
                .measured(MatrixResult.class)
                .segments()
                .get(0)
                .estimated()
                .flows());

        // The flows into 1-30 are 0, 25% and 10%, and those into default 50%, none and 20%.
        assertThat(history.months()).hasSize(3);
        assertPoint(history, 1, 210, 0.6 * 10);
        assertPoint(history, 2, 354, 0.6 * (300 * 0.25 * 0.35 + 50 * 0.35 + 4));
        assertPoint(history, 3, 440, 0.6 * (400 * 0.1 * 0.2 + 30 * 0.2 + 10));
    }

    private final Observations seen = new Observations(WINDOW, BUCKETS);

    private void followed(int month, int bucket, long observed, long defaulted) {
        seen.observed().put(month, bucket, BigDecimal.valueOf(observed));
        seen.defaulted().put(month, bucket, BigDecimal.valueOf(defaulted));
    }

    private LossHistory tracked() {
        return LossHistory.of(
                "ledger",
                AGEING,
                BUCKETS,
                WINDOW,
                seen,
                LossRates.of(List.of(Rate.ZERO, Rate.percent(30), Rate.ONE), Rate.percent(60)));
    }

    @Test
    void trackedLossesEndWithTheLastMonthWhoseFirstBucketWasFollowed() {
        followed(0, 0, 200, 10);
        followed(1, 0, 150, 30);
        followed(2, 1, 30, 30);
        LossHistory history = tracked();

        assertThat(history.months()).hasSize(2);
        assertPoint(history, 1, 210, 0.6 * (200 * 0.05 + 10));
        // May's second bucket was not observed, and takes the overall 30%.
        assertPoint(history, 2, 354, 0.6 * (300 * 0.2 + 50 * 0.3 + 4));
    }

    @Test
    void withNothingFollowedThereAreNone() {
        assertThat(tracked().months()).isEmpty();
    }

    @Test
    void aMonthWithNoBalanceHasNoRate() {
        LossHistory empty = new LossHistory("ledger", 1, Map.of(MARCH, new LossHistory.Point(0, 0)));

        assertThat(LossHistory.combine(List.of(new LossHistory.Part(() -> empty, 1))))
                .isEmpty();
    }
}
