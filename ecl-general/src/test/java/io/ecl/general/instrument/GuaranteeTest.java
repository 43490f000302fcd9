package io.ecl.general.instrument;

import static io.ecl.core.Rate.percent;
import static io.ecl.general.instrument.Fixtures.BASIS;
import static io.ecl.general.instrument.Fixtures.DATE;
import static io.ecl.general.instrument.Fixtures.TRIPLED_IN_DOWNTURN;
import static io.ecl.general.instrument.Fixtures.codes;
import static io.ecl.general.instrument.Fixtures.ecl;
import static io.ecl.general.instrument.Fixtures.eur;
import static io.ecl.general.instrument.Fixtures.measure;
import static io.ecl.general.instrument.Fixtures.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.Finding;
import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Rate;
import io.ecl.core.Stage;
import io.ecl.general.Repayment;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuaranteeTest {
    @ParameterizedTest
    @CsvSource({"31216, 60, 7, 27574", "1268165, 45, 6, 1099076", "1268165, 45, 18, 760899"})
    void theInitialValueAmortisesInAStraightLine(long initial, int term, int elapsed, double left) {
        PortfolioResult result =
                carry(guarantee().eclAtIssue(eur(initial)).termMonths(term).issueDate(DATE.minusMonths(elapsed)));
        assertThat(ecl(result)).isCloseTo(left, within(0.5));
        assertThat(codes(result)).contains("guarantee-value-proxy");
    }

    @Test
    void theInterestSavedIsDiscountedAtTheMarketRateAndYieldsToAFee() {
        InterestSaved saved = new InterestSaved(eur(100_000_000), percent("8"), percent("10"));
        assertThat(ecl(carry(guarantee().interestSaved(saved)))).isCloseTo(4_974_000, within(500.0));
        assertThat(ecl(carry(guarantee().interestSaved(saved).fee(eur(9000))))).isEqualTo(9000);
    }

    @Test
    void theEclAtIssueCanBeEstimated() {
        assertThat(ecl(carry(guarantee().qualityAtIssue(CreditQuality.rated("BB")))))
                .isEqualTo(135_500); // 500,000 x (1 - 0.9^3)
    }

    @Test
    void aContingentFacilityCountsAtItsCcf() {
        PortfolioResult result = carry(
                guarantee().fee(eur(0)).drawn(eur(0)).contingent(eur(7_500_000)).ccf(percent("10")));
        assertThat(result.lines().get(0).typedDetails().get(Line.EXPOSURE)).contains(eur(750_000));
        assertThat(ecl(result)).isEqualTo(3750);
        assertThat(result.totals().gross()).isEqualTo(eur(0));
    }

    @Test
    void theHigherIsTakenAfterWeighting() {
        // The scenarios lose 5,000 and 15,000, which weigh 7,500.
        assertThat(ecl(measure(guarantee().fee(eur(8000)).build(), Instruments.guarantees(TRIPLED_IN_DOWNTURN))))
                .isEqualTo(8000);
        assertThat(ecl(measure(guarantee().fee(eur(7000)).build(), Instruments.guarantees(TRIPLED_IN_DOWNTURN))))
                .isEqualTo(7500);
    }

    @Test
    void theCapAndNetAssetsLimitTheEcl() {
        Guarantee.Builder called = guarantee().fee(eur(0)).stage(Stage.THREE).cap(eur(200_000));
        assertThat(ecl(carry(called))).isEqualTo(200_000);
        PortfolioResult limited = carry(called.guarantorNetAssets(eur(50_000)));
        assertThat(ecl(limited)).isEqualTo(50_000);
        assertThat(codes(limited)).contains("guarantee-limited-to-net-assets");
    }

    @Test
    void aRevolvingFacilityMayStayUnamortisedUntilItExpires() {
        Guarantee.Builder revolving = guarantee().fee(eur(36_000)).unamortisedRevolving(true);
        PortfolioResult live = carry(revolving.issueDate(DATE.minusYears(2)));
        assertThat(ecl(live)).isEqualTo(36_000);
        assertThat(codes(live)).contains("guarantee-not-amortised");
        PortfolioResult expired = carry(revolving.issueDate(DATE.minusYears(4)));
        assertThat(ecl(expired)).isZero();
        assertThat(codes(expired)).contains("guarantee-expired");
    }

    @Test
    void refusesAGuaranteeWithoutAnInitialValue() {
        assertThatThrownBy(() -> guarantee().build()).hasMessageContaining("no initial value");
    }

    @Test
    void refusesWhatLiesJustOutsideItsLimits() {
        Money minus = eur(-1);
        for (Guarantee.Builder bad : List.of(
                guarantee().drawn(minus),
                guarantee().contingent(minus),
                guarantee().cap(minus),
                guarantee().eclAtIssue(minus),
                guarantee().guarantorNetAssets(minus))) {
            refused(bad.fee(eur(0))::build, "0 or more");
        }
        refused(guarantee().fee(minus)::build, "0 or more");
        refused(guarantee().fee(eur(0)).eir(percent("-100"))::build, "above -100%");
        refused(guarantee().fee(eur(0)).termMonths(1201)::build, "1 to 1200");
        refused(
                () -> carry(guarantee().fee(eur(0)).termMonths(1200).issueDate(DATE.plusDays(1))),
                "after the reporting date");
        refused(() -> new InterestSaved(minus, Rate.ZERO, Rate.ZERO), "0 or more");
        refused(() -> new InterestSaved(eur(1), percent("-100"), Rate.ZERO), "above -100%");
        refused(() -> new InterestSaved(eur(1), percent("1"), Rate.ZERO), "below the guaranteed rate");
        assertThat(carry(guarantee().interestSaved(new InterestSaved(eur(1000), percent("5"), percent("5"))))
                        .lines()
                        .get(0)
                        .details())
                .containsEntry("initial_value", eur(0))
                .containsEntry("unamortised_value", eur(0));
    }

    @Test
    void aCapOnThePayoutLimitsEachDefault() {
        Guarantee capped = guarantee().fee(eur(0)).cap(eur(100_000)).build();
        PortfolioResult payout = measure(capped, Instruments.guarantees(BASIS, CapLimits.PAYOUT));
        assertThat(ecl(payout)).isEqualTo(1000); // 1% of the cap
        assertThat(codes(payout)).isEmpty();
        assertThat(payout.typedAssumptions().get(Guarantee.CAP_LIMITS)).contains(CapLimits.PAYOUT);
        PortfolioResult plain = measure(capped, Instruments.guarantees(BASIS));
        assertThat(ecl(plain)).isEqualTo(5000);
        assertThat(plain.findings())
                .anySatisfy(found -> assertThat(found.message()).contains("cap-limits: payout", "EUR 1000.00"));
    }

    @Test
    void theCapStopsBindingAsTheDebtIsRepaid() {
        Guarantee linear = guarantee()
                .fee(eur(0))
                .cap(eur(200_000))
                .stage(Stage.TWO)
                .terms(loan -> loan.repayment(Repayment.LINEAR))
                .build();
        double expected = 0;
        for (int month = 0; month < 36; month++) {
            expected += (Math.pow(0.99, month / 12.0) - Math.pow(0.99, (month + 1) / 12.0))
                    * Math.min(200_000, 500_000 * (1 - month / 36.0));
        }
        assertThat(ecl(measure(linear, Instruments.guarantees(BASIS, CapLimits.PAYOUT))))
                .isCloseTo(expected, within(0.005));
    }

    @Test
    void netAssetsLimitAllOfAGuarantorsGuaranteesTogether() {
        // Called, they lose 500,000 and 250,000.
        assertThat(ecls(
                        called("a").guarantor("P").guarantorNetAssets(eur(300_000)),
                        called("b").guarantor("P").drawn(eur(500_000)),
                        called("c").guarantor("Q").guarantorNetAssets(eur(600_000)),
                        called("d").guarantorNetAssets(eur(300_000))))
                .containsExactly(eur(200_000), eur(100_000), eur(500_000), eur(300_000));
        refused(
                () -> ecls(
                        called("a").guarantor("P").guarantorNetAssets(eur(1)),
                        called("b").guarantor("P").guarantorNetAssets(eur(2))),
                "give one figure");
    }

    @Test
    void jointGuarantorsShareAFacilityByTheirNetAssets() {
        Guarantee.Builder large = called("a").facility("F").guarantor("P").guarantorNetAssets(eur(3_000_000));
        Guarantee.Builder small = called("b").facility("F").guarantor("Q");
        assertThat(ecls(large, small)).containsExactly(eur(500_000), eur(500_000));
        assertThat(run(large, small).findings()).extracting(Finding::code).contains("guarantee-not-shared");
        small.guarantorNetAssets(eur(1_000_000));
        Guarantee.Builder lapsed = guarantee()
                .fee(eur(0))
                .issueDate(DATE.minusYears(4))
                .facility("F")
                .guarantorNetAssets(eur(9));
        assertThat(ecls(large, small, lapsed)).containsExactly(eur(375_000), eur(125_000), eur(0));
        // Q owes 125,000 and 1,875,000, which is twice what it has.
        assertThat(ecls(large, small, called("c").guarantor("Q").drawn(eur(3_750_000))))
                .containsExactly(eur(375_000), eur(62_500), eur(937_500));
        large.cap(eur(300_000));
        assertThat(ecls(large, small)).containsExactly(eur(225_000), eur(125_000));
        assertThat(run(large, small).findings()).extracting(Finding::code).containsOnlyOnce("guarantee-cap-shared");
    }

    @Test
    void theRiskAtIssueFeedsThePdTest() {
        Guarantee.Builder worse = guarantee().fee(eur(0)).quality(CreditQuality.rated("BB"));
        assertThat(ecl(carry(worse.qualityAtIssue(CreditQuality.rated("A"))))).isEqualTo(135_500);
        assertThat(codes(carry(worse.qualityAtIssue(CreditQuality.rated("AAA")))))
                .contains("no-origination-risk");
    }

    private static Guarantee.Builder called(String id) {
        return guarantee().id(id).fee(eur(0)).stage(Stage.THREE);
    }

    private static Allowance run(Guarantee.Builder... book) {
        return Ecl.at(DATE, Fixtures.EUR)
                .scenarios(Fixtures.TWO)
                .measure("book", Stream.of(book).map(Guarantee.Builder::build).toList(), Instruments.guarantees(BASIS))
                .calculate();
    }

    private static List<Money> ecls(Guarantee.Builder... book) {
        Allowance allowance = run(book);
        List<Line> lines = allowance.portfolio("book").lines();
        lines.forEach(line -> assertThat(allowance.explain(line.id()).sum())
                .isCloseTo(line.ecl().amount().doubleValue(), within(0.00501)));
        return lines.stream().map(Line::ecl).toList();
    }

    private static Guarantee.Builder guarantee() {
        return Guarantee.builder()
                .id("g")
                .drawn(eur(1_000_000))
                .quality(CreditQuality.rated("A"))
                .lgd(percent("50"))
                .eir(Rate.ZERO)
                .issueDate(DATE)
                .termMonths(36);
    }

    private static PortfolioResult carry(Guarantee.Builder guarantee) {
        return measure(guarantee.build(), Instruments.guarantees(BASIS));
    }
}
