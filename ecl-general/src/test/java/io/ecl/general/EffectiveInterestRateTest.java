package io.ecl.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EffectiveInterestRateTest {
    private static final LocalDate START = LocalDate.of(2022, 1, 24);

    @Test
    void solvesALoanWithUnevenPayments() {
        Map<LocalDate, BigDecimal> flows = yearly(
                LocalDate.of(2019, 10, 25),
                984_290.64,
                -156_452.14,
                -156_000,
                -156_000,
                -319_306.62,
                -319_306.62,
                -319_306.62,
                -319_306.62,
                -582_400);
        assertThat(EffectiveInterestRate.solve(flows).fraction()).isCloseTo(0.1884, within(5e-5));
    }

    @Test
    void solvesDeeplyNegativeAndHugeRates() {
        assertThat(fourDays(9_800)).isCloseTo(-0.8417, within(5e-5));
        assertThat(fourDays(12_000)).isCloseTo(Math.pow(1.2, 365 / 4.0) - 1, within(1e-3));
        assertThat(fourDays(10_000)).isZero();
    }

    @Test
    void refusesFlowsThatNoRateFits() {
        assertThatThrownBy(() -> EffectiveInterestRate.solve(yearly(START, 1, 2)))
                .hasMessageContaining("opposite signs");
        assertThatThrownBy(() -> EffectiveInterestRate.solve(yearly(START, 100, -10, 100)))
                .hasMessageContaining("no interest rate");
    }

    @Test
    void solvesANearTotalLossAfterDecades() {
        assertThat(EffectiveInterestRate.solve(Map.of(
                                START, BigDecimal.valueOf(-1), START.plusDays(365 * 40), new BigDecimal("1e-40")))
                        .fraction())
                .isCloseTo(-0.9, within(1e-9));
    }

    private static double fourDays(long repaid) {
        return EffectiveInterestRate.solve(
                        Map.of(START, BigDecimal.valueOf(-10_000), START.plusDays(4), BigDecimal.valueOf(repaid)))
                .fraction();
    }

    private static Map<LocalDate, BigDecimal> yearly(LocalDate first, double... amounts) {
        return IntStream.range(0, amounts.length)
                .boxed()
                .collect(Collectors.toMap(year -> first.plusYears(year), year -> BigDecimal.valueOf(amounts[year])));
    }
}
