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

import io.ecl.core.Money;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Rate;
import io.ecl.core.Stage;
import java.util.List;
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
        assertThat(result.lines().get(0).details()).containsEntry("exposure", eur(750_000));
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
