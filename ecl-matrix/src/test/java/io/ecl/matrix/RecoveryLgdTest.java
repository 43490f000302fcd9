package io.ecl.matrix;

import static io.ecl.core.Rate.percent;
import static io.ecl.matrix.Fixtures.THREE;
import static io.ecl.matrix.Fixtures.book;
import static io.ecl.matrix.Fixtures.codes;
import static io.ecl.matrix.Fixtures.eur;
import static io.ecl.matrix.Fixtures.matrix;
import static io.ecl.matrix.Fixtures.measure;
import static io.ecl.matrix.Fixtures.percents;
import static io.ecl.matrix.Fixtures.rates;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Allowance;
import io.ecl.core.Rate;
import io.ecl.matrix.AgeingHistory.Snapshot;
import java.time.Period;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecoveryLgdTest {
    @ParameterizedTest
    @CsvSource({"17.78, 0.8264", "21.26, 0.7924"})
    void publishedFiguresAtTenPercentAndThreeMonths(String recovered, double lgd) {
        ProvisionMatrix.Builder matrix = matrix(LossRates.fromPds(percents(1, 10, 100)))
                .lgd(Lgd.recovering(percent(recovered), Period.ofMonths(3), percent("10")));
        assertThat(rates(measure(book(THREE, Account.of("a", 0, 0, 100)), matrix))[2])
                .isCloseTo(lgd, within(0.00005));
    }

    private static Allowance withLgd(Lgd lgd) {
        return measure(
                book(THREE, Account.of("a", 0, 0, 100)),
                matrix(LossRates.fromPds(percents(1, 10, 100))).lgd(lgd));
    }

    private static AgeingHistory quarters(double defaulted, double left) {
        return AgeingHistory.of(
                Buckets.of(0, 90, 180),
                List.of(
                        Snapshot.of(YearMonth.of(2019, 9), 0, defaulted, 0, 0),
                        Snapshot.of(YearMonth.of(2019, 12), 0, 7, left, 0)));
    }

    private static Allowance measured(AgeingHistory history) {
        return withLgd(RecoveryLgd.builder()
                .measuredRecovery(new MeasuredRecovery(history, "1-90", 3))
                .build());
    }

    @ParameterizedTest
    @CsvSource({"-1, 0, true", "0, 0, false", "30, 30, false", "100, 100, false", "101, 100, true"})
    void whatIsLeftAQuarterAfterDefaultIsLost(double left, String ecl, boolean questioned) {
        Allowance allowance = measured(quarters(100, left));
        assertThat(allowance.total()).isEqualTo(eur(ecl));
        assertThat(codes(allowance).contains("recovery-rate-out-of-range")).isEqualTo(questioned);
    }

    @Test
    void yearsMonthsAndDaysAllDelayARecovery() {
        // 73 days are a fifth of a year, so this is 1.7 years.
        assertThat(rates(withLgd(Lgd.recovering(percent("50"), Period.of(1, 6, 73), percent("10"))))[2])
                .isCloseTo(1 - 0.5 / Math.pow(1.1, 1.7), within(1e-12));
    }

    @Test
    void aYearlyLgdIsThatOfTheReportingYear() {
        assertThat(withLgd(Lgd.byYear(Map.of(2018, percent("10"), 2019, percent("60"))))
                        .total())
                .isEqualTo(eur("60"));
    }

    @Test
    void refusesWhatCannotBeRight() {
        assertThatThrownBy(() -> measured(quarters(0, 0))).hasMessageContaining("nothing in '1-90'");
        assertThatThrownBy(() -> new MeasuredRecovery(quarters(1, 1), "1-90", 4))
                .hasMessageContaining("multiple");
        assertThatThrownBy(() -> Lgd.recovering(percent("101"), Period.ZERO, Rate.ZERO))
                .hasMessageContaining("101%");
        assertThatThrownBy(() -> Lgd.byYear(Map.of(2019, percent("101")))).hasMessageContaining("101%");
        assertThatThrownBy(RecoveryLgd.builder().putRecoveryRateByYear(2019, percent("101"))::build)
                .hasMessageContaining("101%");
    }
}
