package io.ecl.fli;

import static io.ecl.fli.CalendarPeriod.month;
import static io.ecl.fli.CalendarPeriod.quarter;
import static io.ecl.fli.CalendarPeriod.year;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Adjustment;
import io.ecl.core.InvalidInputException;
import io.ecl.core.PdCurve;
import io.ecl.core.Rate;
import io.ecl.core.Rounding;
import io.ecl.core.Scenario;
import io.ecl.core.Segment;
import java.time.YearMonth;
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

    @Test
    void fitsOnlyTheWindowUpToTheReportingDate() {
        TimeSeries losses = TimeSeries.of(quarter(2018, 3), 0.9, 0.02, 0.04, 0.025, 0.035, 0.9, 0.9);
        MacroModel.Builder model = line().losses(losses)
                .drivers(List.of(Driver.positive("jobless", TimeSeries.of(quarter(2018, 3), 1, 2, 6, 3, 5, 1, 1))))
                .windowStart(quarter(2018, 4));
        host.forLoans(level(model).build());
        assertThat(host.shown("forward-looking.regression", "to")).isEqualTo("2019 Q4");
        assertThat(host.matrixFactor(level(model.windowEnd(quarter(2019, 3))).build(), 0.5))
                .isCloseTo(1.5, within(1e-12));
        assertThat(host.shown("regression_fit", "periods"))
                .isEqualTo(List.of("2018 Q4", "2019 Q1", "2019 Q2", "2019 Q3"));
        assertThat(host.number("regression_fit", "series", "observed", 1)).isEqualTo(0.04);
    }

    @Test
    void comparesItsWindowWithTheOneThatTheMatrixMeasured() {
        assertThat(windowDiffers("2019-02", "2019-11")).isFalse();
        assertThat(windowDiffers("2018-12", "2019-12")).isTrue();
        assertThat(windowDiffers("2019-01", "2019-09")).isTrue();
    }

    private static boolean windowDiffers(String first, String last) {
        Host matrix = new Host();
        matrix.notes().addWindow(YearMonth.parse(first), YearMonth.parse(last));
        matrix.matrixFactor(
                level(line().losses(quarters(0.5, 0.02, 0.04, 0.025, 0.035)).windowStart(quarter(2019, 1)))
                        .build(),
                0.5);
        return matrix.findings.contains("regression-window-differs");
    }

    @Test
    void aSoundFitRaisesNothing() {
        // Twelve quarters, and forecasts at both ends of what was seen. The residuals are at right angles to the
        // driver and change sign 8 times: Durbin-Watson is 32 / 12, within 1.96 × 2 / √12 of 2.
        double[] x = {2, 2, 6, 6, 2, 2, 6, 6, 2, 2, 6, 6};
        double[] residual = {1, -1, 1, -1, -1, 1, -1, 1, 1, -1, -1, 1};
        double[] y = IntStream.range(0, 12)
                .mapToDouble(i -> 0.01 + 0.005 * x[i] + 0.001 * residual[i])
                .toArray();
        host.forLoans(level(line().losses(quarters(y))
                        .drivers(List.of(Driver.positive("jobless", quarters(x))))
                        .forecast(forecast("jobless", 6, 2))
                        .forecastYears(2))
                .build());
        assertThat(host.number("regression", 0, "durbin_watson")).isCloseTo(32 / 12.0, within(1e-9));
        assertThat(host.number("regression_fit", "series", "fitted", 0)).isCloseTo(0.02, within(1e-12));
        assertThat(host.findings).isEmpty();
    }

    @Test
    void eachScenarioHasItsOwnForecastAndTheFindingWeighsThem() {
        Scenario up = Scenario.of("up", Rate.of(0.75));
        Scenario down = Scenario.of("down", Rate.of(0.25));
        Host two = new Host(Rounding.standard(), up, down);
        Forecast both = Forecast.byScenario(Map.of("up", forecast("jobless", 2.5), "down", forecast("jobless", 7)));
        Adjustment adjustment = two.forLoans(level(line().forecast(both)).build());
        assertThat(adjustment.factor(Segment.ALL, up)).isCloseTo(0.75, within(1e-12));
        assertThat(adjustment.factor(Segment.ALL, down)).isCloseTo(1.5, within(1e-12));
        assertThat(two.findings).contains("weighted-factor-below-1");
        assertRefused(line().forecast(both), "not a scenario");
    }

    @Test
    void theBestFitWinsAndAConstantDriverIsOnlyReported() {
        MacroModel.Builder model = line().gates(Gates.builder().intercept(false).build())
                .drivers(List.of(
                        Driver.positive("rough", quarters(2, 6.2, 3.1, 4.9)),
                        Driver.positive("flat", quarters(2, 2, 2)),
                        Driver.positive("jobless", quarters(6, 3, 5))));
        // The three quarters with a jobless rate have a mean loss of 10% / 3.
        assertThat(host.matrixFactor(level(model).build(), 0.5)).isCloseTo(1.35, within(1e-12));
        assertThat(host.shown("regression", 0, "failed_gates")).isEqualTo(List.of());
        assertThat(host.shown("regression", 1, "failed_gates")).isEqualTo(List.of("constant"));
        assertThat(host.findings).contains("periods-without-driver");
        assertRefused(line().addDriver(Driver.positive("short", quarters(2, 2))), "share 2");
    }

    @Test
    void twoLagsOfOneDriverAreNeverCombined() {
        host.forLoans(level(line().maxDrivers(2)
                        .drivers(List.of(Driver.positive("jobless", quarters(9, 2, 6, 3, 5))
                                .withLags(0, 1))))
                .build());
        assertThat(host.shown("regression_search", "tried")).isEqualTo(0);
    }

    @Test
    void aBaseRateOfZeroLeavesTheFactorAtOne() {
        MacroModel model = line().losses(quarters(0.1, 0.12, 0.16, 0.185, 0.22)).build();
        assertThat(host.matrixFactor(Regression.builder().model(model).build(), 0))
                .isEqualTo(1);
        assertThat(host.findings).contains("no-base-loss-rate");
    }

    @Test
    void settingsAreAcceptedUpToTheirLimits() {
        Driver driver = Driver.positive("jobless", quarters(1));
        assertThatCode(() -> line().losses(quarters(1))
                        .forecastYears(100)
                        .drivers(List.of(driver.withLags(120)))
                        .gates(Gates.builder()
                                .confidence(Rate.of(0.5))
                                .varianceInflation(1)
                                .build())
                        .build())
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> line().addDriver(driver)
                        .maxDrivers(0)
                        .forecastYears(101)
                        .windowStart(year(2019))
                        .windowEnd(year(2018))
                        .build())
                .hasMessageContainingAll(
                        "given twice", "max-drivers is 0", "forecast-years is 101", "earlier period first");
        assertThatThrownBy(() -> line().drivers(List.of()).build()).hasMessageContaining("no drivers");
        assertThatThrownBy(() -> Gates.builder().confidence(Rate.ONE).build()).hasMessageContaining("less than 100%");
        assertThatThrownBy(() -> level(line()).afterPath(AfterPath.held()).build())
                .hasMessageContaining("no path");
    }

    @Test
    void aSecondDriverMustRaiseTheAdjustedRSquared() {
        // In thousandths the losses are 20 + 2x + e, with e at right angles to x: R² is 32 / 40. The second driver
        // explains 1 / 26 of e, which raises R² but is not worth a degree of freedom.
        MacroModel.Builder model = line().maxDrivers(2)
                .gates(Gates.builder().confidence(Rate.of(0.5)).build())
                .losses(quarters(0.023, 0.021, 0.019, 0.017, 0.023, 0.021, 0.019, 0.017))
                .drivers(List.of(
                        Driver.positive("jobless", quarters(1, 1, -1, -1, 1, 1, -1, -1)),
                        Driver.positive("weak", quarters(6, 4, 6, 4, -4, -6, -4, -6))));
        host.forLoans(level(model).build());
        assertThat(host.number("regression", 0, "adjusted_r_squared")).isCloseTo(1 - 0.2 * 7 / 6, within(1e-9));
        assertThat(host.shown("regression_search", "best", 0, "failed_gates")).isEqualTo(List.of());
        assertThat(host.shown("regression_fit", "drivers")).isEqualTo("jobless");
    }
}
