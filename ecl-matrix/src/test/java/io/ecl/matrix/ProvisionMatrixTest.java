package io.ecl.matrix;

import static io.ecl.matrix.Fixtures.DATE;
import static io.ecl.matrix.Fixtures.EUR;
import static io.ecl.matrix.Fixtures.FIVE;
import static io.ecl.matrix.Fixtures.THREE;
import static io.ecl.matrix.Fixtures.book;
import static io.ecl.matrix.Fixtures.codes;
import static io.ecl.matrix.Fixtures.eur;
import static io.ecl.matrix.Fixtures.fixed;
import static io.ecl.matrix.Fixtures.matrix;
import static io.ecl.matrix.Fixtures.measure;
import static io.ecl.matrix.Fixtures.percents;
import static io.ecl.matrix.Fixtures.rates;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Adjustment;
import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.Finding;
import io.ecl.core.InvalidInputException;
import io.ecl.core.PdCurve;
import io.ecl.core.Rate;
import io.ecl.core.Rounding;
import io.ecl.core.Scenario;
import io.ecl.core.Scenarios;
import io.ecl.core.Segment;
import io.ecl.core.SegmentationRule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ProvisionMatrixTest {
    private final Receivables thousands = Receivables.of(EUR, THREE, 1000, 1000, 1000);

    @Test
    void reproducesIllustrativeExample12() {
        Allowance allowance =
                measure(Receivables.of(EUR, FIVE, 15e6, 7.5e6, 4e6, 2.5e6, 1e6), fixed(0.3, 1.6, 3.6, 6.6, 10.6));
        assertThat(allowance.total()).isEqualTo(eur("580000"));
        assertThat(allowance.explain("31-60").ecl()).isEqualTo(eur("144000"));
    }

    @Test
    void reproducesThePublishedPaymentProfile() {
        Allowance allowance = measure(
                Receivables.of(EUR, FIVE, 300_000, 140_000, 60_000, 23_000, 5_000),
                matrix(PaymentProfile.of(100_000, 50_000, 27_000, 15_000, 6_000)));
        assertThat(rates(allowance)).containsExactly(new double[] {0.02, 0.04, 0.087, 0.25, 1}, within(5e-4));
        assertThat(allowance.total().amount().doubleValue()).isCloseTo(27_567, within(0.5));
    }

    @Test
    void reproducesThePublishedRegressionTotalWithAndWithoutTheCap() {
        Receivables book = Receivables.of(EUR, Buckets.of(0, 30, 60), 103_543, 3_246, 539, 5_149);
        ProvisionMatrix.Builder matrix = fixed(0.55, 15.56, 58.15, 80.87);
        // The publication adds its lines before rounding them.
        assertThat(measure(book, matrix).total().amount())
                .isCloseTo(new BigDecimal("5551.99"), within(new BigDecimal("0.01")));
        matrix.forwardLooking((measurement, overall) -> (segment, scenario) -> 1 + 0.0156 / 0.0494);
        Function<ProvisionMatrix, Allowance> run = model -> Ecl.at(DATE, EUR)
                .rounding(Rounding.standard().withAdjustedRates(4))
                .measure("trade", book, model)
                .calculate();
        Allowance capped = run.apply(matrix.build());
        Allowance uncapped = run.apply(matrix.capLossRates(false).build());
        assertThat(capped.total()).isEqualTo(eur("6971.36"));
        assertThat(codes(capped)).contains("loss-rate-capped");
        assertThat(uncapped.total()).isEqualTo(eur("7301.41"));
        assertThat(codes(uncapped)).contains("loss-rate-above-100");
    }

    @Test
    void capsInEachScenarioBeforeWeighting() {
        Allowance allowance = Ecl.at(DATE, EUR)
                .scenarios(Scenarios.of(Scenario.of("up", Rate.of(0.5)), Scenario.of("down", Rate.of(0.5))))
                .measure(
                        "trade",
                        thousands,
                        fixed(1, 10, 80)
                                .forwardLooking(
                                        (m, overall) -> (segment, s) -> s.name().equals("up") ? 0.5 : 1.5)
                                .build())
                .calculate();
        assertThat(rates(allowance)).containsExactly(0.01, 0.1, 0.7);
        assertThat(allowance.eclByScenario()).containsEntry("up", eur("455")).containsEntry("down", eur("1165"));
        assertThat(allowance.explain("31+").sum()).isCloseTo(700, within(1e-9));
    }

    @Test
    void appliesTheLgdToPdsButNotToLossRates() {
        Lgd half = Lgd.of(Rate.of(0.5));
        assertThat(rates(measure(
                        thousands,
                        matrix(LossRates.fromPds(percents(2, 10, 100))).lgd(half))))
                .containsExactly(0.01, 0.05, 0.5);
        Allowance fixed = measure(thousands, fixed(2, 10, 100).lgd(half));
        assertThat(rates(fixed)).containsExactly(0.02, 0.1, 1);
        assertThat(codes(fixed)).contains("lgd-not-used");
    }

    @Test
    void shiftsThePdAndKeepsTheLgd() {
        Adjustment odds = new Adjustment() {
            private static final long serialVersionUID = 1L;

            @Override
            public double factor(Segment segment, Scenario scenario) {
                return 1;
            }

            @Override
            public PdCurve shift(PdCurve curve, Segment segment, Scenario scenario) {
                return PdCurve.ofConditional(Math.sqrt(curve.conditional(0)));
            }
        };
        assertThat(rates(measure(
                        thousands,
                        matrix(LossRates.fromPds(percents(0, 25, 100)))
                                .lgd(Lgd.of(Rate.of(0.4)))
                                .forwardLooking((m, overall) -> odds))))
                .containsExactly(new double[] {0, 0.2, 0.4}, within(1e-12));
    }

    @Test
    void letsEachSegmentHaveItsOwnBucketsRatesAndNotches() {
        Receivables book = book(
                THREE,
                Account.of("A", 100, 200, 300).with("kind", "shop"),
                Account.of("B", 100, 200, 300).with("kind", "export"));
        Allowance allowance = measure(
                book,
                fixed(1, 10, 50)
                        .segmentBy(SegmentationRule.byAttributes("kind"))
                        .putNotchesBySegment(Segment.of("shop"), 1)
                        .putNotchesBySegment(Segment.of("shopp"), 2)
                        .putBucketsBySegment(Segment.of("export"), Buckets.of(30))
                        .putLossRatesBySegment(Segment.of("export"), LossRates.fixed(percents(2, 20))));
        assertThat(rates(allowance)).containsExactly(0.02, 0.2, 0.1, 0.5, 0.5);
        assertThat(allowance.total()).isEqualTo(eur("326"));
        assertThat(codes(allowance)).containsOnlyOnce("segment-setting-unused");
    }

    @Test
    void roundsAnExactHalfCentUp() {
        assertThat(measure(
                                Receivables.of(EUR, THREE, 50, 0, 0),
                                fixed(0.7, 1, 1).forwardLooking((m, overall) -> (segment, s) -> 0.7))
                        .total())
                .isEqualTo(eur("0.25"));
    }

    @Test
    void questionsRatesThatAreZeroOrFallWithAge() {
        assertThat(codes(measure(thousands, fixed(0, 10, 5)))).contains("zero-loss-rate", "loss-rate-falls-with-age");
        assertThat(codes(measure(thousands, fixed(1, 5, 5))))
                .doesNotContain("zero-loss-rate", "loss-rate-falls-with-age");
    }

    @Test
    void refusesBadInput() {
        assertThatThrownBy(() -> measure(thousands, fixed(1, 2))).hasMessageContaining("2 entries for the 3 buckets");
        assertThatThrownBy(() -> fixed(1, 2, 300)).hasMessageContaining("300%");
        assertThatThrownBy(() -> fixed(1, 2, 3).notches(3).build()).hasMessageContaining("3 notches");
        assertThatThrownBy(() -> Account.of("A", Double.NaN)).hasMessageContaining("NaN");
        assertThatThrownBy(() -> Buckets.of(30, 0)).hasMessageContaining("do not rise");
        assertThatThrownBy(() -> PaymentProfile.of(100, 60, 50)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> measure(thousands, fixed(1, 2).buckets(Buckets.of(45))))
                .hasMessageContaining("cannot be regrouped");
        assertThatThrownBy(() -> measure(Receivables.of(Currency.getInstance("USD"), THREE, 1, 1, 1), fixed(1, 2, 3)))
                .hasMessageContaining("mixed currencies");
    }

    @Test
    void theForecastSeesTheOverallRateBeforeNotches() {
        List<Rate> seen = new ArrayList<>();
        measure(
                Receivables.of(EUR, THREE, 700, 200, 100),
                fixed(1, 10, 50).notches(1).forwardLooking((m, overall) -> {
                    seen.add(overall.orElseThrow());
                    return (segment, scenario) -> 0;
                }));
        assertThat(seen).containsExactly(Rate.of((7.0 + 20 + 50) / 1000));
    }

    @Test
    void notchesCountAsForwardLookingAndAFullLossIsNotCapped() {
        assertThat(codes(measure(thousands, fixed(1, 2, 100).notches(2)))).containsExactly("single-scenario");
        assertThat(codes(measure(thousands, fixed(1, 2, 100).putNotchesBySegment(Segment.ALL, 1))))
                .containsExactly("single-scenario");
        assertThat(codes(measure(thousands, fixed(1, 2, 100).putNotchesBySegment(Segment.ALL, 0))))
                .containsExactly("single-scenario", "no-forward-looking-adjustment");
    }

    @Test
    void bucketsFromTheDefaultBucketOnHaveAPdOfOne() {
        Allowance allowance = measure(
                thousands,
                matrix(LossRates.fromPds("1-30", percents(2, 10, 100))).lgd(Lgd.of(Rate.of(0.5))));
        assertThat(rates(allowance)).containsExactly(0.01, 0.5, 0.5);
        assertThat(allowance.findings())
                .filteredOn(finding -> finding.code().equals("pd-not-used"))
                .extracting(Finding::place)
                .containsExactly("trade: 1-30");
    }

    @Test
    void aProfileWithNoLossesServesOnlyTheBucketsItReached() {
        ProvisionMatrix.Builder matrix = matrix(PaymentProfile.of(100, 100, 0));
        assertThat(codes(measure(Receivables.of(EUR, THREE, 5, 0, 0), matrix))).containsOnlyOnce("zero-loss-rate");
        assertThatThrownBy(() -> measure(thousands, matrix)).hasMessageContaining("reached bucket '1-30'");
        assertThatThrownBy(() -> measure(thousands, matrix(PaymentProfile.of(100, 5))))
                .hasMessageContaining("1 entries");
        assertThatThrownBy(() -> PaymentProfile.of(0)).hasMessageContaining("positive sales");
    }

    @Test
    void recordsAnAssumptionOnceUnlessSegmentsDiffer() {
        Allowance allowance = measure(
                book(THREE, Account.of("A", 1, 1, 1), Account.of("B", 1, 1, 1)),
                matrix(LossRates.fromPds(percents(1, 2, 3)))
                        .segmentBy(account -> Segment.of(account.id()))
                        .putLgdBySegment(Segment.of("B"), Lgd.of(Rate.of(0.5))));
        assertThat(allowance.portfolio("trade").assumptions())
                .containsEntry("loss-rates", Map.of("pd", List.of(percents(1, 2, 3))))
                .containsEntry("lgd", Map.of("by-segment", Map.of("A", Rate.ONE, "B", Rate.of(0.5))))
                .containsEntry("buckets", List.of("Current", "1-30", "31+"))
                .containsEntry("forward-looking.notches", 0)
                .containsEntry("loss-rate-cap", Rate.ONE);
    }

    @Test
    void refusesSettingsThatCannotBeRight() {
        assertThatThrownBy(() -> Buckets.of(30, 30)).hasMessageContaining("do not rise");
        assertThatThrownBy(ProvisionMatrix.builder()::build).hasMessageContaining("no loss rates");
        assertThatThrownBy(fixed(1, 2, 3).materiality(Rate.of(5))::build).hasMessageContaining("500%");
        assertThatThrownBy(() -> measure(thousands, matrix(context -> LossRates.of(List.of(percents(1, 2, 3, 4))))))
                .hasMessageContaining("4 entries");
        assertThatThrownBy(
                        () -> measure(thousands, fixed(1, 2, 3).forwardLooking((m, overall) -> (segment, s) -> -0.1)))
                .hasMessageContaining("-0.1");
    }

    @Test
    void aUsersModelCannotGiveARateAboveOne() {
        assertThatThrownBy(() -> new LossRates(List.of(Rate.ONE), List.of(Rate.of(1.1)), null))
                .hasMessageContaining("a loss rate is 110%");
        assertThatThrownBy(() -> new LossRates(List.of(Rate.of(1.1)), List.of(Rate.ONE), null))
                .hasMessageContaining("a PD is 110%");
    }
}
