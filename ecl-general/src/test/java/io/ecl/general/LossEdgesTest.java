package io.ecl.general;

import static io.ecl.core.Rate.percent;
import static io.ecl.general.Loans.TWO;
import static io.ecl.general.Loans.doubling;
import static io.ecl.general.Loans.eur;
import static io.ecl.general.Loans.line;
import static io.ecl.general.Loans.lines;
import static io.ecl.general.Loans.plain;
import static io.ecl.general.Loans.underTwo;
import static io.ecl.general.Loans.unrated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Adjustment;
import io.ecl.core.Allowance;
import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.PdCurve;
import io.ecl.core.Rate;
import io.ecl.core.Scenario;
import io.ecl.core.Segment;
import io.ecl.core.internal.close.History;
import io.ecl.general.internal.book.LoanRow;
import io.ecl.general.internal.loss.FryeJacobs;
import io.ecl.general.internal.loss.LgdPath;
import io.ecl.general.internal.loss.LgdQuery;
import io.ecl.general.pd.PdTable;
import io.ecl.general.pd.TransitionMatrix;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Made-up loans at no interest, unless said otherwise, so that each loss is a short sum. */
class LossEdgesTest {
    private static final PdTable SHIFTED = PdTable.from(TransitionMatrix.of(
                    List.of("good", "weak", "Default"),
                    Map.of(
                            "good", List.of(percent("90"), percent("10"), Rate.ZERO),
                            "weak", List.of(Rate.ZERO, percent("80"), percent("20")))))
            .withShiftedTransitions();

    private static Map<String, Money> byScenario(GeneralApproach.Builder approach, Loan.Builder loan) {
        return underTwo(approach, loan).portfolio("loans").eclByScenario();
    }

    @Test
    void eachScenarioDrawsItsOwnShareOfTheLimit() {
        GeneralApproach.Builder approach = GeneralApproach.builder()
                .defaults(LoanDefaults.builder()
                        .putByScenario(
                                "base",
                                LoanDefaults.builder().ccf(percent("20")).build())
                        .putByScenario(
                                "downturn",
                                LoanDefaults.builder().ccf(percent("60")).build())
                        .build());
        assertThat(byScenario(approach, plain("A").undrawn(eur("100000"))))
                .isEqualTo(Map.of("base", eur("6000"), "downturn", eur("8000")));

        Line defaulted = lines(
                        underTwo(approach, plain("A").undrawn(eur("100000")).defaulted(true)))
                .get(0);
        assertThat(defaulted.ecl()).isEqualTo(eur("65000"));
        assertThat(defaulted.typedDetails().get(GeneralApproach.ECL_UNDRAWN)).contains(eur("15000"));
    }

    @Test
    void scenariosWithOnePdKeepTheirOwnLgdsToTheEnd() {
        LgdModel lgd =
                LgdModel.byScenario(Map.of("base", LgdModel.of(percent("20")), "downturn", LgdModel.of(percent("60"))));
        // 27.1% default in three years.
        assertThat(byScenario(
                        GeneralApproach.builder().lgd(lgd),
                        plain("A").remainingMonths(36).watchlist(true)))
                .isEqualTo(Map.of("base", eur("5420"), "downturn", eur("16260")));
    }

    @Test
    void collateralSetAgainstEachPeriodFollowsItsIndexYearByYear() {
        SecuredLgd secured = SecuredLgd.builder()
                .haircut(Rate.ZERO)
                .floor(Rate.ZERO)
                .index(List.of(Rate.ZERO, percent("-50")))
                .against(SecuredLgd.Against.EACH_PERIOD)
                .build();
        // 10% of 20,000, then 9% of 60,000.
        assertThat(line(GeneralApproach.builder().lgd(secured), plain("A").collateralValue(eur("80000")))
                        .eclLifetime())
                .isEqualTo(eur("7400"));
    }

    @Test
    void principalThatIsDueOnlyAtTheEndLosesAsABulletDoes() {
        Loan.Builder year = plain("A").remainingMonths(12).repayment(Repayment.LINEAR);
        assertThat(line(year.paymentMonths(12)).ecl()).isEqualTo(eur("5000"));
        assertThat(line(year.paymentMonths(1).graceMonths(11)).ecl()).isEqualTo(eur("5000"));
    }

    @Test
    void aShortLastQuarterHasOnlyItsOwnMonthsPd() {
        // 1 - 0.729^(4/12) is 10%.
        assertThat(line(
                                GeneralApproach.builder().periods(Periods.QUARTERLY),
                                unrated("A").pd12m(percent("27.1")).remainingMonths(4))
                        .ecl())
                .isEqualTo(eur("5000"));
    }

    @Test
    void aNegativeRateMayTakeALossAboveTheExposure() {
        Loan.Builder loan = unrated("A")
                .pd12m(percent("99"))
                .lgd(Rate.ONE)
                .eir(percent("-10"))
                .remainingMonths(12);
        assertThat(line(GeneralApproach.builder().periods(Periods.ANNUAL), loan).ecl())
                .isEqualTo(eur("110000"));
    }

    @Test
    void aModelsPdIsFirstSeenAsItsWeightedYearlyRate() {
        Allowance allowance = underTwo(
                GeneralApproach.builder()
                        .pd((loan, scenario) ->
                                PdCurve.flat(percent(scenario.name().equals("base") ? "10" : "30"))),
                plain("A"));
        String seen =
                lines(allowance).get(0).typedDetails().get(History.FIRST_SEEN).orElseThrow();
        assertThat(Double.parseDouble(seen.substring(seen.lastIndexOf(' '))))
                .isCloseTo(1 - Math.sqrt(0.75 * 0.81 + 0.25 * 0.49), within(1e-12));
    }

    @Test
    void theOutlookAtOriginationShiftsTheDowngradesToo() {
        Allowance allowance = underTwo(
                GeneralApproach.builder().ratingCurves(SHIFTED).originationOutlook(doubling()),
                plain("A").ratingOrigination("good").monthsOnBook(12).remainingMonths(12));
        // In the second year, 75% × 10% × 20% + 25% × 20% × 40%.
        assertThat(lines(allowance).get(0).reasons()).anyMatch(reason -> reason.contains("against 3.5000%"));
    }

    @Test
    void transitionsAreShiftedBySegmentAndALoansOwnPdIsNoTransition() {
        Segment cards = Segment.of("cards");
        Adjustment cardsOnly = new Adjustment() {
            private static final long serialVersionUID = 1L;

            @Override
            public double factor(Segment segment, Scenario scenario) {
                return 1;
            }

            @Override
            public PdCurve shift(PdCurve curve, Segment segment, Scenario scenario) {
                return segment.equals(cards) ? Loans.DOUBLED.shift(curve, segment, scenario) : curve;
            }
        };
        GeneralApproach.Builder approach =
                GeneralApproach.builder().ratingCurves(SHIFTED).forwardLooking((measurement, rate) -> cardsOnly);
        Loan.Builder rated = unrated("A").rating("good").watchlist(true);
        assertThat(byScenario(approach, rated)).containsEntry("downturn", eur("1000"));
        assertThat(byScenario(approach, rated.segment(cards))).containsEntry("downturn", eur("4000"));
        assertThat(byScenario(approach, plain("A").segment(cards))).containsEntry("downturn", eur("10000"));
    }

    @Test
    void fryeJacobsTakesEachYearsOwnPdsAndLeavesAnUnshiftedYearAlone() {
        // A PD of Φ(0) and a loss rate of Φ(-1) give k = 1 / √(1 - 75%) = 2. At a PD of Φ(2) the loss rate is Φ(0).
        double lgd = 2 * 0.158655253931457;
        double shifted = 0.977249868051821;
        LgdQuery query = new LgdQuery(LoanRow.of(plain("A").build()), TWO.list().get(1), 3);
        query.shift(PdCurve.ofConditional(0.1, 0.5, 0.2), new double[] {0.1, shifted, 0.3});
        LgdPath path = FryeJacobs.path((start, ead) -> lgd * ead / 100, percent("75"), query);
        assertThat(path.at(11, 100)).isCloseTo(lgd, within(1e-12));
        assertThat(path.at(12, 100)).isCloseTo(0.5 / shifted, within(1e-9));
    }
}
