package io.ecl.matrix.internal.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Rate;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.internal.history.Workouts.Step;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A made-up customer over six months, whose amounts are in default in the buckets 31-60, 61-90 and 91+. */
class OpenDefaultsTest {
    private static final Buckets BUCKETS = Buckets.of(0, 30, 60, 90);

    private final Workouts workouts =
            new Workouts(Months.between(YearMonth.of(2026, 1), LocalDate.of(2026, 6, 30), Months.ALL), BUCKETS);
    private final OpenDefaults defaults = new OpenDefaults(BUCKETS, 2, owed(0, 0, 0), workouts);

    private static List<BigDecimal> owed(int from31, int from61, int from91) {
        return IntStream.of(0, 0, from31, from61, from91)
                .mapToObj(BigDecimal::valueOf)
                .toList();
    }

    private void month(int month, int entered, int writtenOff, int paid, List<BigDecimal> owed) {
        defaults.step(
                month, BigDecimal.valueOf(entered), BigDecimal.valueOf(writtenOff), BigDecimal.valueOf(paid), owed);
    }

    @Test
    void whatWasInDefaultAtTheStartIsDatedByItsBucket() {
        new OpenDefaults(BUCKETS, 2, owed(10, 20, 40), workouts).record(1, owed(10, 20, 40));
        assertThat(workouts.stock()).containsOnlyKeys(1, 2, 3);
        assertThat(workouts.stock().get(1)).containsExactly(0, 0, 10, 0, 0);
        assertThat(workouts.stock().get(2)).containsExactly(0, 0, 0, 20, 0);
        assertThat(workouts.stock().get(3)).containsExactly(0, 0, 0, 0, 40);
    }

    @Test
    void aPaymentClearsWhatAClosedBucketLostAndAWriteOffTheOldest() {
        month(1, 100, 0, 0, owed(100, 0, 0));
        assertThat(new RunOff(workouts, 31, Rate.ZERO).hasOutcomes()).isFalse();
        month(2, 50, 0, 30, owed(50, 70, 0));
        month(3, 0, 25, 0, owed(0, 50, 45));
        assertThat(workouts.steps())
                .containsExactly(
                        new Step(150, 0, 0),
                        new Step(150, 30, 0),
                        new Step(120, 0, 25),
                        new Step(95, 0, 0),
                        new Step(45, 0, 0));
        assertThat(workouts.guessed()).isZero();

        // A fifth comes back in step 1, and nothing later. An empty bucket takes the step of its first day.
        RunOff runOff = new RunOff(workouts, 31, Rate.ZERO);
        assertThat(runOff.hasOutcomes()).isTrue();
        assertThat(IntStream.range(0, 5).mapToDouble(runOff::lgdOfBucket).toArray())
                .containsExactly(new double[] {0.8, 0.8, 0.8, 1, 1}, within(1e-12));
    }

    @Test
    void inTheLastBucketAPaymentClearsTheSameAmountOrElseIsGuessedToClearTheLatest() {
        month(1, 100, 0, 0, owed(100, 0, 0));
        month(2, 50, 0, 0, owed(50, 100, 0));
        month(4, 0, 0, 20, owed(0, 0, 130));
        month(5, 0, 0, 100, owed(0, 0, 30));
        assertThat(workouts.steps()).extracting(Step::recovered).containsExactly(0.0, 0.0, 20.0, 0.0, 100.0);
        assertThat(workouts.guessed()).isEqualTo(20);
    }
}
