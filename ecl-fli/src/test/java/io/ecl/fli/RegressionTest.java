package io.ecl.fli;

import static io.ecl.fli.CalendarPeriod.month;
import static io.ecl.fli.CalendarPeriod.quarter;
import static io.ecl.fli.CalendarPeriod.year;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Adjustment;
import io.ecl.core.InvalidInputException;
import io.ecl.core.PdCurve;
import io.ecl.core.Rate;
import io.ecl.core.Rounding;
import io.ecl.core.Segment;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

/** Apart from the published example, the data are made up. */
class RegressionTest {
    private final Host host = new Host();

    private static TimeSeries quarters(double... values) {
        return TimeSeries.of(quarter(2019, 4).plus(1 - values.length), values);
    }

    private static Forecast forecast(String driver, double... years) {
        return Forecast.of(Map.of(driver, TimeSeries.of(year(2020), years)));
    }

    /** Losses of exactly 1% + 0.5% × jobless, with a mean of 3%. */
    private static MacroModel.Builder line() {
        return MacroModel.builder()
                .losses(quarters(0.02, 0.04, 0.025, 0.035))
                .addDriver(Driver.positive("jobless", quarters(2, 6, 3, 5)))
                .forecast(forecast("jobless", 7));
    }

    private static Regression.Builder level(MacroModel.Builder model) {
        return Regression.builder().model(model.build()).target(Regression.Target.LEVEL);
    }

    @Test
    void reproducesThePublishedExample() {
        Host rounded = new Host(Rounding.standard().withHistoricalRates(4), Host.BASE);
        MacroModel model = MacroModel.builder()
                .losses(quarters(0.0485, 0.0561, 0.058, 0.0602, 0.0414, 0.0432, 0.0462, 0.048))
                .addDriver(Driver.negative("GDP", quarters(5.36, 2.5, 4.03, 4, 5.36, 2.5, 4.03, 4)))
                .addDriver(Driver.positive("lending", quarters(10.25, 10.02, 10, 10.07, 10.25, 10.02, 10, 10.07)))
                .forecast(forecast("GDP", 1.4))
                .build();
        assertThat(rounded.matrixFactor(Regression.builder().model(model).build(), 5551.99 / 112_477))
                .isCloseTo(1.3158, within(5e-5));
        assertThat(rounded.number("regression", 0, "critical_t")).isCloseTo(2.015, within(5e-4));
        assertThat(rounded.number("regression", 0, "slope")).isCloseTo(-0.0066, within(5e-5));
        assertThat(rounded.number("regression_factors", 0, "predicted")).isEqualTo(0.0156);
        assertThat(rounded.shown("regression", 1, "failed_gates")).isEqualTo(List.of("sign"));
        assertThat(rounded.findings).contains("few-observations", "forecast-outside-history");
    }

    @Test
    void dividesAPredictedLevelByTheMean() {
        assertThat(host.matrixFactor(level(line()).build(), 0.5)).isCloseTo(1.5, within(1e-12));
    }

    @Test
    void floorsTheFactorAtZero() {
        assertThat(host.matrixFactor(
                        level(line().forecast(forecast("jobless", -9))).build(), 0.5))
                .isZero();
        assertThat(host.findings).contains("weighted-factor-below-1");
    }

    @Test
    void leavesRatesAloneWhenNoDriverPasses() {
        assertThat(host.matrixFactor(
                        level(line().drivers(List.of(Driver.negative("jobless", quarters(2, 6, 3, 5)))))
                                .build(),
                        0.5))
                .isEqualTo(1);
        assertThat(host.findings).contains("no-significant-driver");
    }

    @Test
    void theInterceptGateCanBeTurnedOff() {
        MacroModel.Builder throughOrigin = line().losses(quarters(0.0101, 0.0301, 0.0149, 0.0249));
        assertThat(host.matrixFactor(level(throughOrigin).build(), 0.5)).isEqualTo(1);
        assertThat(host.matrixFactor(
                        level(throughOrigin.gates(
                                        Gates.builder().intercept(false).build()))
                                .build(),
                        0.5))
                .isCloseTo(1.75, within(1e-9));
    }

    @Test
    void averagesMonthsAndIgnoresTheFuture() {
        MacroModel.Builder model = line().losses(TimeSeries.of(quarter(2019, 1), 0.02, 0.04, 0.025, 0.035, 0.9))
                .drivers(List.of(
                        Driver.positive("jobless", TimeSeries.of(month(2019, 1), 1, 2, 3, 5, 6, 7, 3, 3, 3, 4, 6))));
        assertThat(host.matrixFactor(level(model).build(), 0.5)).isCloseTo(1.5, within(1e-12));
        assertThat(host.findings).contains("incomplete-period").doesNotContain("regression-window-differs");
    }

    @Test
    void reportsAWindowThatIsNotTheLossRatesOwn() {
        host.forLoans(level(line()).lossRatesStart(month(2017, 1)).build());
        assertThat(host.findings).contains("regression-window-differs");
    }

    @Test
    void reportsAutocorrelatedResiduals() {
        // Residuals of + + + + - - - - twice over, at right angles to the driver: three jumps of 2 give 12 / 16.
        double[] x = IntStream.range(0, 16).mapToDouble(i -> i % 4).toArray();
        double[] y = IntStream.range(0, 16)
                .mapToDouble(i -> 0.02 + 0.01 * x[i] + (i % 8 < 4 ? 0.001 : -0.001))
                .toArray();
        host.forLoans(level(line().losses(quarters(y)).drivers(List.of(Driver.positive("jobless", quarters(x)))))
                .build());
        assertThat(host.number("regression", 0, "durbin_watson")).isCloseTo(0.75, within(1e-9));
        assertThat(host.findings).contains("autocorrelated-residuals").doesNotContain("few-observations");
    }

    @Test
    void aLagTakesItsFirstPeriodsFromHistory() {
        Driver lagged = Driver.positive("jobless", quarters(2, 6, 3, 5, 11)).withLags(1);
        // The driver averages (11 + 3 × 7) / 4 = 8.
        assertThat(host.matrixFactor(level(line().drivers(List.of(lagged))).build(), 0.5))
                .isCloseTo(0.05 / 0.03, within(1e-12));
    }

    @Test
    void scalesEachYearsPdByItsOwnFactor() {
        Adjustment path =
                host.forLoans(level(line().forecast(forecast("jobless", 7, 10)).forecastYears(2))
                        .afterPath(AfterPath.revertingOver(1))
                        .build());
        PdCurve shifted = path.shift(PdCurve.ofConditional(0.1), Segment.ALL, Host.BASE);
        assertThat(IntStream.range(0, 5).mapToDouble(shifted::conditional).toArray())
                .containsExactly(new double[] {0.15, 0.2, 0.15, 0.1, 0.1}, within(1e-12));
        assertThat(path.factor(Segment.ALL, Host.BASE)).isEqualTo(1);
    }

    @Test
    void recoversSimulatedDriversAndLags() {
        Random random = new Random(7);
        double[] growth = random.doubles(202, -2, 2).toArray();
        double[] jobless = random.doubles(202, 3, 7).toArray();
        double[] twin =
                Arrays.stream(jobless).map(x -> x + 0.2 * random.nextGaussian()).toArray();
        double[] losses = IntStream.range(2, 202)
                .mapToDouble(i -> 0.02 - 0.004 * growth[i - 2] + 0.005 * jobless[i] + 0.0005 * random.nextGaussian())
                .toArray();
        MacroModel.Builder model = MacroModel.builder()
                .losses(quarters(losses))
                .maxDrivers(2)
                .addDrivers(
                        Driver.negative("growth", quarters(growth)).withLags(0, 1, 2),
                        Driver.positive("jobless", quarters(jobless)),
                        Driver.positive("twin", quarters(twin)))
                .gates(Gates.builder().correlation(Rate.of(0.3)).build())
                .forecast(Forecast.of(
                        Map.of("growth", TimeSeries.of(year(2020), 1), "jobless", TimeSeries.of(year(2020), 5))));
        host.forLoans(level(model).build());
        assertThat(host.shown("regression_search", "tried")).isEqualTo(3);
        assertThat(host.shown("regression_search", "best", 0, "selected")).isEqualTo(true);
        assertThat(host.shown("regression_search", "best", 0, "drivers", 0, "lag"))
                .isEqualTo(2);
        assertThat(host.number("regression_search", "best", 0, "drivers", 0, "slope"))
                .isCloseTo(-0.004, within(1e-4));
        assertThat(host.number("regression_search", "best", 0, "drivers", 1, "slope"))
                .isCloseTo(0.005, within(1e-4));
        assertThat(host.shown("regression_search", "best", 2, "failed_gates").toString())
                .contains("variance-inflation");
    }

    @Test
    void recoversSimulatedLinks() {
        assertRecovered(Link.LOGIT, x -> Math.exp(x) / (1 + Math.exp(x)));
        assertRecovered(Link.PROBIT, new NormalDistribution()::cumulativeProbability);
    }

    private void assertRecovered(Link link, DoubleUnaryOperator toRate) {
        Random random = new Random(11);
        double[] x = random.doubles(200, 3, 9).toArray();
        double[] y = Arrays.stream(x)
                .map(v -> toRate.applyAsDouble(-3 + 0.2 * v + 0.02 * random.nextGaussian()))
                .toArray();
        host.forLoans(level(line().losses(quarters(y)).drivers(List.of(Driver.positive("jobless", quarters(x)))))
                .link(link)
                .build());
        assertThat(host.number("regression", 0, "slope")).isCloseTo(0.2, within(0.003));
        assertThat(host.number("regression_factors", 0, "predicted"))
                .isCloseTo(toRate.applyAsDouble(-1.6), within(0.001));
    }

    @Test
    void namesTheCauseOfBadInput() {
        assertRefused(line().drivers(List.of(Driver.positive("flat", quarters(2, 2, 2, 2)))), "'flat' is constant");
        assertRefused(line().windowStart(quarter(2019, 3)), "too few observations");
        assertRefused(line().losses(quarters(2, 4, 2.5, 3.5)), "give fractions");
        assertRefused(
                line().losses(TimeSeries.of(
                        Map.of(quarter(2019, 1), 0.1, quarter(2019, 3), 0.2, quarter(2019, 4), 0.3))),
                "no rate for 2019 Q2");
        assertRefused(
                line().forecast(Forecast.of(Map.of("jobless", TimeSeries.of(quarter(2020, 1), 7, 7)))),
                "no value for 2020 Q3");
        assertRefused(line().forecast(forecast("growth", 1)), "no forecast of the selected driver 'jobless'");
        assertThatThrownBy(() -> quarters(1, Double.NaN)).hasMessageContaining("2019 Q4 is NaN");
        assertThatThrownBy(() ->
                        host.forLoans(Regression.builder().model(line().build()).build()))
                .hasMessageContaining("use the target 'level'");
    }

    private void assertRefused(MacroModel.Builder model, String cause) {
        assertThatThrownBy(() -> host.forLoans(level(model).build()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }
}
