package io.ecl.core;

import static io.ecl.core.GivenLosses.USD;
import static io.ecl.core.GivenLosses.eur;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ValuesTest {
    private record Customer(String id, Map<String, String> attributes) implements Exposure {}

    @Test
    void aRateCannotBeMistaken() {
        assertThat(Rate.parse("17.78%")).isEqualTo(Rate.parse("0.1778")).hasToString("17.78%");
        assertThatThrownBy(() -> Rate.parse("4.5")).hasMessageContaining("write 4.5%");
        assertThatThrownBy(() -> Rate.of(Double.NaN)).hasMessageContaining("NaN");
    }

    @Test
    void moneyIsExactAndKeepsItsCurrency() {
        assertThat(eur("0.1").plus(eur("0.200"))).isEqualTo(eur("0.3")).hasToString("EUR 0.30");
        assertThatThrownBy(() -> eur("1").plus(Money.of("1", USD)))
                .hasMessageContainingAll("mixed currencies", "USD", "EUR");
    }

    @Test
    void weightsMustSumToOne() {
        assertThatThrownBy(
                        () -> Scenarios.of(Scenario.of("a", Rate.percent("60")), Scenario.of("b", Rate.percent("30"))))
                .hasMessageContaining("weights sum to 90%");
    }

    @Test
    void roundsHalfUpInDecimal() {
        assertThat(Rounding.standard().withAdjustedRates(3).adjustedRate(0.12649999999999997))
                .isEqualTo(0.127);
        assertThat(Rounding.standard().historicalRate(0.123456789)).isEqualTo(0.123456789);
        assertThat(Rounding.standard().amount(new BigDecimal("2.5"), Currency.getInstance("JPY")))
                .hasToString("JPY 3");
    }

    @Test
    void theHazardIsConstantWithinAYearAndTheLastYearHolds() {
        PdCurve curve = PdCurve.ofConditional(0.19, 0.36);
        assertThat(curve.cumulative(6)).isCloseTo(0.1, within(1e-15));
        assertThat(curve.cumulative(30)).isCloseTo(1 - 0.81 * 0.64 * 0.8, within(1e-15));
    }

    @Test
    void theFirstMatchingRuleWins() {
        SegmentationRule<Customer> key = customer -> customer.id().startsWith("K") ? Segment.of("key") : null;
        SegmentationRule<Customer> rule = key.or(SegmentationRule.byAttributes("region"));
        Customer blank = new Customer("C2", Map.of("region", ""));
        assertThat(rule.segmentOf(new Customer("K1", Map.of("region", "north"))))
                .hasToString("key");
        assertThat(rule.segmentOf(new Customer("C1", Map.of("region", "north"))))
                .hasToString("north");
        assertThat(rule.otherwise(Segment.of("rest")).segmentOf(blank)).hasToString("rest");
        assertThatThrownBy(() -> rule.segmentOf(blank)).hasMessageContaining("no segmentation rule covers 'C2'");
        assertThatThrownBy(() -> blank.attribute("regoin")).hasMessageContaining("did you mean 'region'");
    }

    @Test
    void aShareRunsFromZeroToOne() {
        assertThat(Rate.parse("1").requireShare("x")).isEqualTo(Rate.ONE).isGreaterThan(Rate.ZERO);
        assertThat(Rate.of(-0.0).requireShare("x")).isEqualTo(Rate.ZERO);
        assertThatThrownBy(() -> Scenario.of("a", Rate.of(-0.01))).hasMessageContaining("-1%");
        assertThatThrownBy(() -> Scenario.of("a", Rate.of(1.01))).hasMessageContaining("101%");
    }

    @Test
    void moneyComparesByAmountAndIsNotRounded() {
        assertThat(eur("0.01").times(Rate.of(0.5))).hasToString("EUR 0.005").isLessThan(eur("0.01"));
    }

    @Test
    void aPdRunsFromZeroToOne() {
        PdCurve curve = PdCurve.ofConditional(0, 1);
        assertThat(curve.years()).isEqualTo(2);
        assertThat(curve.cumulative(12)).isEqualTo(0);
        assertThat(curve.cumulative(13)).isEqualTo(1);
        assertThat(PdCurve.flat(Rate.of(0.1)))
                .isEqualTo(PdCurve.ofConditional(0.1))
                .isNotEqualTo(curve);
        Adjustment overlay = (segment, scenario) -> 2;
        assertThat(overlay.shift(curve, Segment.ALL, Scenario.of("base", Rate.ONE)))
                .isSameAs(curve);
        assertThatThrownBy(() -> PdCurve.ofConditional(0.1, 1.01)).hasMessageContaining("1.01");
        assertThatThrownBy(() -> PdCurve.ofConditional(-0.01)).hasMessageContaining("-0.01");
        assertThatThrownBy(PdCurve::ofConditional).hasMessageContaining("empty");
    }

    @Test
    void anAttributeIsFoundInAnyCaseAndItsOwnFirst() {
        Customer customer = new Customer("C", Map.of("Region", "south", "REGION", "north", "area", "east"));
        assertThat(customer.attribute("Region")).isEqualTo("south");
        assertThat(customer.attribute("region")).isEqualTo("north");
    }
}
