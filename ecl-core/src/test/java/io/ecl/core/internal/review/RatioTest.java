package io.ecl.core.internal.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Rate;
import io.ecl.core.segment.SegmentationReview;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The customers are made up. */
class RatioTest {
    /** So many customers of one size, of whom some default on an amount. */
    private static Ratio alike(int customers, double size, int defaults, double amount) {
        return IntStream.range(0, customers)
                .mapToObj(i -> Ratio.of(size, i < defaults ? amount : 0))
                .reduce(Ratio.NONE, Ratio::plus);
    }

    private static double information(double goods, double bads) {
        return (goods - bads) * Math.log(goods / bads);
    }

    @Test
    void twoCustomersGiveAVariance() {
        // At the rate of 10% their residuals are 1 and -1.
        assertThat(Ratio.of(10, 2).plus(Ratio.of(30, 2)).variance())
                .isCloseTo(2.0 / (2 - 1) * (1 + 1) / (40 * 40), within(1e-15));
        assertThat(Ratio.of(10, 2).variance()).isZero();
    }

    @Test
    void partDefaultsLowerTheDispersionOnceThereAreFive() {
        // Each customer's share is 0 or a half, so its variance is 1/16 where all or nothing would give 3/16.
        assertThat(alike(10, 2, 5, 1).dispersion()).isCloseTo(1.0 / 3, within(1e-12));
        assertThat(alike(8, 2, 4, 1).dispersion()).isEqualTo(1);
    }

    @Test
    void theRobustVarianceLimitsTheEffectiveCustomers() {
        SegmentationReview.Estimate estimate = alike(100, 1, 20, 1).estimate(0.1);

        // The variance is 0.2 × 0.8 / 99, and Wilson's bounds are the roots of the score equation.
        for (Rate bound : List.of(estimate.lower(), estimate.upper())) {
            double p = bound.fraction();
            assertThat(Math.abs(0.2 - p) / Math.sqrt(p * (1 - p) / 99)).isCloseTo(1.959964, within(1e-6));
        }
    }

    @Test
    void fiveExpectedDefaultsTakeTheNormalCurveOnThePooledVariance() {
        // erfc(z / √2), with z = 0.08 / √(0.05 × 0.95 × 200/199 × 2/100). Fisher's test would give about twice that.
        assertThat(alike(100, 1, 9, 1).chanceOfGap(alike(100, 1, 1, 1))).isCloseTo(0.0096242, within(3e-7));
    }

    @Test
    void aSmallRiskyGroupIsJudgedOnItsOwnVariance() {
        // erfc(z / √2), with Welch's z = (p - q) / √(p(1 - p) / 49 + q(1 - q) / 449).
        assertThat(alike(50, 1, 10, 1).chanceOfGap(alike(450, 1, 40, 1))).isCloseTo(0.0583756, within(3e-7));
    }

    @Test
    void aPartWithNoDefaultCountsHalfOfOneOrOfItsDue() {
        assertThat(Ratio.informationValue(List.of(alike(10, 1, 0, 0), alike(90, 1, 20, 1))))
                .isCloseTo(information(10 / 80.0, 0.5 / 20) + information(70 / 80.0, 1), within(1e-12));
        assertThat(Ratio.informationValue(List.of(alike(2, 1, 0, 0), alike(98, 1, 20, 1))))
                .isCloseTo(information(2 / 80.0, 0.5 * 0.02) + information(78 / 80.0, 1), within(1e-12));
    }

    @Test
    void soDoesAPartWithNothingElse() {
        assertThat(Ratio.informationValue(List.of(alike(10, 1, 10, 1), alike(90, 1, 10, 1))))
                .isCloseTo(information(0.5 / 100, 0.5) + information(1, 0.5), within(1e-12));
        assertThat(Ratio.informationValue(List.of(Ratio.of(1, 1), alike(9, 111, 1, 9))))
                .isCloseTo(information(0.5 * 0.001, 0.1) + information(1, 0.9), within(1e-12));
        assertThat(Ratio.informationValue(List.of(alike(3, 1, 3, 1), alike(4, 1, 4, 1))))
                .isZero();
    }
}
