package io.ecl.general.instrument;

import static io.ecl.core.Rate.percent;
import static io.ecl.general.instrument.Fixtures.DATE;
import static io.ecl.general.instrument.Fixtures.codes;
import static io.ecl.general.instrument.Fixtures.ecl;
import static io.ecl.general.instrument.Fixtures.eur;
import static io.ecl.general.instrument.Fixtures.measure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.PortfolioResult;
import io.ecl.core.Stage;
import org.junit.jupiter.api.Test;

class ImpairedAssetsTest {
    private static final CollateralSale PROPERTY = CollateralSale.builder()
            .value(eur(200))
            .monthsToSale(60)
            .haircut(percent("10"))
            .sellingCosts(percent("10"))
            .upkeep(percent("5"))
            .build();

    @Test
    void aPropertySoldAfterFiveYearsLeavesALossOf216() {
        assertThat(PROPERTY.flows(DATE, eur(300)))
                .extracting(Recovery.Flow::amount)
                .containsExactly(eur(-10), eur(-10), eur(-10), eur(-10), eur(152));
        PortfolioResult result = impaired(outcome(PROPERTY).build());
        assertThat(ecl(result)).isCloseTo(216, within(0.5));
        assertThat(result.lines().get(0).stage()).contains(Stage.THREE);
    }

    @Test
    void priorClaimsArePaidAndEqualOnesShareTheRest() {
        CollateralSale sale = CollateralSale.builder()
                .value(eur(200))
                .monthsToSale(0)
                .priorClaims(eur(80))
                .equalClaims(eur(100))
                .build();
        assertThat(ecl(impaired(outcome(sale).build()))).isEqualTo(300 - 120 * 0.75);
    }

    @Test
    void outcomesAreWeightedWithinEachScenario() {
        PortfolioResult result = impaired(
                outcome(Recovery.after(12, eur(210))).probability(percent("40")).build(),
                outcome(Recovery.on(DATE, eur(100))).probability(percent("60")).build(),
                Outcome.builder().name("nothing").scenario("downturn").build());
        assertThat(result.eclByScenario()).containsEntry("base", eur(160)).containsEntry("downturn", eur(300));
        assertThat(ecl(result)).isEqualTo(195);
    }

    @Test
    void theLossIsAtLeastZero() {
        PortfolioResult result = impaired(outcome(Recovery.after(0, eur(400))).build());
        assertThat(ecl(result)).isZero();
        assertThat(codes(result)).contains("recoveries-exceed-claim");
    }

    @Test
    void refusesOutcomesThatDoNotAddUpOrNameNoScenario() {
        assertThatThrownBy(() ->
                        impaired(outcome(PROPERTY).probability(percent("90")).build()))
                .hasMessageContaining("sum to 90%");
        assertThatThrownBy(() -> impaired(outcome(PROPERTY).scenario("downtrun").build()))
                .hasMessageContaining("did you mean 'downturn'");
    }

    @Test
    void aPurchasedAssetCarriesOnlyTheChangeSincePurchase() {
        assertThat(bought(4000).build().creditAdjustedEir().fraction()).isCloseTo(0.1547, within(5e-5));
        assertThat(ecl(purchased(bought(4000)))).isZero();
        assertThat(ecl(purchased(bought(3000)))).isCloseTo(1000 * Math.sqrt(0.75), within(0.005));
        assertThat(ecl(purchased(bought(4500)))).isCloseTo(-500 * Math.sqrt(0.75), within(0.005));
    }

    @Test
    void cashReceivedEarlyLowersTheGrossAmount() {
        PortfolioResult result = purchased(bought(3000).putReceived(DATE, eur(1000)));
        assertThat(result.totals().gross().amount().doubleValue())
                .isCloseTo(Math.sqrt(3000.0 * 4000) - 1000, within(0.005));
        assertThat(codes(result)).contains("receipts-differ");
    }

    private static Outcome.Builder outcome(Recovery recovery) {
        return Outcome.builder().name("workout").addRecovery(recovery);
    }

    private static PortfolioResult impaired(Outcome... outcomes) {
        return measure(
                ImpairedAsset.builder()
                        .id("loan")
                        .balance(eur(300))
                        .eir(percent("5"))
                        .addOutcomes(outcomes)
                        .build(),
                Instruments.individuallyAssessed());
    }

    private static PurchasedAsset.Builder bought(long nowExpected) {
        return PurchasedAsset.builder()
                .id("bond")
                .purchaseDate(DATE.minusYears(1))
                .price(eur(3000))
                .putExpectedAtPurchase(DATE.plusYears(1), eur(4000))
                .addOutcome(outcome(Recovery.on(DATE.plusYears(1), eur(nowExpected)))
                        .build());
    }

    private static PortfolioResult purchased(PurchasedAsset.Builder asset) {
        return measure(asset.build(), Instruments.purchasedImpaired());
    }
}
