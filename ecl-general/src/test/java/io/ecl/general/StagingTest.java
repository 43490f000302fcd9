package io.ecl.general;

import static io.ecl.core.Rate.percent;
import static io.ecl.general.Loans.codes;
import static io.ecl.general.Loans.doubling;
import static io.ecl.general.Loans.engine;
import static io.ecl.general.Loans.eur;
import static io.ecl.general.Loans.line;
import static io.ecl.general.Loans.lines;
import static io.ecl.general.Loans.measure;
import static io.ecl.general.Loans.plain;
import static io.ecl.general.Loans.unrated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ecl.core.Allowance;
import io.ecl.core.Line;
import io.ecl.core.PdCurve;
import io.ecl.core.Rate;
import io.ecl.core.Scenario;
import io.ecl.core.Scenarios;
import io.ecl.core.Stage;
import io.ecl.general.pd.PdTable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StagingTest {
    private static final PdTable RATINGS =
            PdTable.flat(Map.of("AA", percent("0.02"), "BBB", percent("0.3"), "BB", percent("0.4")));

    @Test
    void arrearsCountFromTheirThresholds() {
        assertThat(stages(
                        Staging.builder(),
                        plain("A").daysPastDue(29),
                        plain("B").daysPastDue(30),
                        plain("C").daysPastDue(89),
                        plain("D").daysPastDue(90)))
                .containsExactly(1, 2, 2, 3);
        assertThat(stages(
                        Staging.builder().stage2Days(31).stage3Days(180),
                        plain("A").daysPastDue(30),
                        plain("B").daysPastDue(90)))
                .containsExactly(1, 2);
    }

    @Test
    void everyRuleThatFiredIsRecorded() {
        StagingRule own = risk ->
                Optional.of(StageTrigger.of("sector", Stage.TWO, risk.loan().attribute("sector")));
        Line line = line(
                approach(Staging.builder().addRule(own)),
                plain("A")
                        .daysPastDue(95)
                        .watchlist(true)
                        .covenantBreach(true)
                        .forborne(true)
                        .pd12mOrigination(percent("2"))
                        .putAttribute("sector", "coal"));
        assertThat(line.reasons())
                .containsExactly(
                        "days-past-due: 95 is at least 90",
                        "watchlist: flagged",
                        "covenant-breach: flagged",
                        "forborne: flagged",
                        "pd-test: 10.0000% a year now against 2.0000% expected at origination",
                        "sector: coal");
    }

    @Test
    void stage2ByArrearsAloneIsAFinding() {
        assertThat(codes(measure(GeneralApproach.builder(), pds("10", "10").daysPastDue(45))))
                .contains("arrears-with-unchanged-pd");
        assertThat(codes(measure(GeneralApproach.builder(), pds("10", "2").daysPastDue(45))))
                .doesNotContain("arrears-with-unchanged-pd");
    }

    @Test
    void pdTestNeedsBothThresholdsUnlessToldOtherwise() {
        Loan.Builder[] loans = {
            pds("3.5", "2"), pds("3.49", "2"), pds("0.269", "0.1"), pds("0.09", "0.03"), pds("0", "0")
        };
        assertThat(stages(Staging.builder(), loans)).containsExactly(2, 1, 2, 1, 1);
        assertThat(stages(Staging.builder().pdTest(PdTest.builder().either(true).build()), loans))
                .containsExactly(2, 2, 2, 2, 1);
        assertThat(stages(
                        Staging.builder()
                                .pdTest(PdTest.builder().absolute(percent("10")).build()),
                        plain("A")))
                .containsExactly(2);
    }

    @Test
    void originationCurveIsReadForTheSameWindow() {
        var rising = GeneralApproach.builder().ratingCurves(rating -> PdCurve.ofConditional(0.01, 0.01, 0.08));
        assertThat(line(rising, plain("A").ratingOrigination("B")).stage()).contains(Stage.TWO);
        assertThat(line(rising, plain("A").ratingOrigination("B").monthsOnBook(24))
                        .stage())
                .contains(Stage.ONE);
    }

    @Test
    void anOutlookThatWasForeseenIsNoIncrease() {
        Scenarios downturn = Scenarios.of(Scenario.of("downturn", Rate.ONE));
        List<Loan> book = List.of(pds("2", "2").build());
        var approach = GeneralApproach.builder().forwardLooking(doubling());
        Allowance unforeseen = engine().scenarios(downturn)
                .measure("loans", book, approach.build())
                .calculate();
        assertThat(lines(unforeseen).get(0).stage()).contains(Stage.TWO);
        assertThat(codes(unforeseen)).contains("no-origination-outlook");
        assertThat(lines(engine().scenarios(downturn)
                                .measure(
                                        "loans",
                                        book,
                                        approach.originationOutlook(doubling()).build())
                                .calculate())
                        .get(0)
                        .stage())
                .contains(Stage.ONE);
    }

    @Test
    void gradeDIsDefaultOnlyWithoutAPd() {
        assertThat(stages(
                        Staging.builder(),
                        unrated("A").rating("D"),
                        unrated("B").rating("SD")))
                .containsExactly(3, 3);
        var own = GeneralApproach.builder().ratingCurves(PdTable.flat(Map.of("C", percent("5"), "D", percent("10"))));
        assertThat(line(own, unrated("A").rating("D")).ecl()).isEqualTo(eur("5000"));
    }

    @Test
    void lowCreditRiskTurnsOffOnlyThePdAndNotchTests() {
        Loan.Builder[] loans = {
            rated("A", "AA", "BBB"),
            rated("B", "BBB-", "Ba2"),
            rated("C", "BBB-", "Ba1"),
            rated("D", "AA", "BBB").watchlist(true)
        };
        assertThat(stages(Staging.builder().downgradeNotches(2), loans)).containsExactly(2, 2, 1, 2);
        assertThat(stages(Staging.builder().downgradeNotches(2).lowCreditRisk(LowCreditRisk.investmentGrade()), loans))
                .containsExactly(1, 2, 1, 2);
        assertThat(stages(
                        Staging.builder().downgradeNotches(2).lowCreditRisk(LowCreditRisk.pdAtMost(percent("0.4"))),
                        loans))
                .containsExactly(1, 1, 1, 2);
    }

    @Test
    void probationDelaysACure() {
        assertThat(stages(
                        Staging.builder().stage3ProbationMonths(3).stage2ProbationMonths(6),
                        plain("A").previousStage(Stage.THREE).monthsSinceCure(2),
                        plain("B").previousStage(Stage.THREE).monthsSinceCure(3),
                        plain("C").previousStage(Stage.TWO).monthsSinceCure(5),
                        plain("D").previousStage(Stage.TWO).monthsSinceCure(6)))
                .containsExactly(3, 2, 2, 1);
    }

    @Test
    void contagionReachesLoansEarlierInTheBook() {
        Loan.Builder[] loans = {
            plain("A").borrower("x"),
            plain("B").borrower("y"),
            plain("C").borrower("x").defaulted(true),
            plain("D").borrower("y").watchlist(true)
        };
        assertThat(stages(Staging.builder().contagionFrom(Stage.TWO), loans)).containsExactly(3, 2, 3, 2);
        assertThat(stages(Staging.builder().contagionFrom(Stage.THREE), loans)).containsExactly(3, 1, 3, 2);
        assertThat(measure(approach(Staging.builder().contagionFrom(Stage.THREE)), loans)
                        .explain("A")
                        .ecl())
                .isEqualTo(eur("50000"));
    }

    @Test
    void contagionRefusesABookThatCanBeReadOnlyOnce() {
        Iterator<Loan> once = List.of(plain("A").build()).iterator();
        Iterable<Loan> book = () -> once;
        assertThatThrownBy(() -> engine().measure(
                                "loans",
                                book,
                                approach(Staging.builder().contagionFrom(Stage.TWO))
                                        .build())
                        .calculate())
                .hasMessageContaining("two passes");
    }

    @Test
    void overrideHasTheLastWordAndMustMatchALoan() {
        var staging = Staging.builder().putOverride("A", StageOverride.of(Stage.ONE, "the payment was misposted"));
        Allowance allowance = measure(approach(staging), plain("A").daysPastDue(40));
        assertThat(allowance.total()).isEqualTo(eur("5000"));
        assertThat(codes(allowance)).contains("stage-overridden");
        assertThatThrownBy(() -> stages(staging, plain("B"))).hasMessageContaining("'A' matches no loan");
    }

    @Test
    void aRuleThatLacksItsDataIsAFinding() {
        var strict =
                Staging.builder().contagionFrom(Stage.TWO).downgradeNotches(2).stage2ProbationMonths(1);
        Loan.Builder complete = rated("A", "BB", "BB")
                .daysPastDue(0)
                .borrower("x")
                .previousStage(Stage.ONE)
                .originationDate(LocalDate.of(2025, 6, 30))
                .monthsOnBook(12);
        assertThat(codes(measure(approach(strict), complete))).isEmpty();
        Loan.Builder bare = pds("1", "1").daysPastDue(0).originationDate(LocalDate.of(2025, 6, 30));
        assertThat(codes(measure(approach(Staging.builder()), bare))).isEmpty();
        assertThat(codes(measure(approach(strict), bare)))
                .containsExactlyInAnyOrder("no-borrower", "no-previous-stage", "no-ratings-to-compare");
        assertThat(codes(measure(
                        approach(Staging.builder().stage3ProbationMonths(1)).originationOutlook(doubling()), bare)))
                .containsExactlyInAnyOrder("no-previous-stage", "no-months-on-book");
        assertThat(codes(measure(approach(strict), complete.monthsOnBook(OptionalInt.empty()))))
                .containsExactly("no-months-on-book");
    }

    @Test
    void lowCreditRiskLooksAtTheWeightedPd() {
        // 2% and 4% weigh 2.5%.
        assertThat(Stream.of("2.5", "2.49")
                        .map(limit -> lines(engine().scenarios(Loans.TWO)
                                        .measure(
                                                "loans",
                                                List.of(pds("2", "1").build()),
                                                approach(Staging.builder()
                                                                .lowCreditRisk(LowCreditRisk.pdAtMost(percent(limit))))
                                                        .forwardLooking(doubling())
                                                        .build())
                                        .calculate())
                                .get(0)
                                .stage()
                                .orElseThrow()))
                .containsExactly(Stage.ONE, Stage.TWO);
    }

    @Test
    void contagionNamesTheSameWorstLoanInAnyOrder() {
        var staging = approach(Staging.builder().contagionFrom(Stage.TWO));
        List<Loan.Builder> loans = new ArrayList<>(List.of(
                plain("A").watchlist(true),
                plain("B").defaulted(true),
                plain("C").defaulted(true)));
        loans.forEach(loan -> loan.borrower("x"));
        for (int turn = 0; turn < 3; turn++) {
            Collections.rotate(loans, 1);
            assertThat(lines(measure(staging, loans.toArray(Loan.Builder[]::new))))
                    .flatMap(Line::reasons)
                    .filteredOn(reason -> reason.startsWith("contagion"))
                    .containsExactly("contagion: the borrower's 'B' is in stage 3");
        }
    }

    @Test
    void settingsAreAcceptedUpToTheirLimits() {
        assertThat(stages(
                        Staging.builder()
                                .stage2Days(1)
                                .stage3Days(1)
                                .pdTest(PdTest.builder().multiple(1).build()),
                        plain("A").daysPastDue(1),
                        pds("10.2", "10")))
                .containsExactly(3, 2);
        assertThatThrownBy(() -> PdTest.builder().absolute(percent("101")).build())
                .hasMessageContaining("absolute limit");
    }

    @Test
    void aDoubledPdMustAlsoRiseByTheDifference() {
        assertThat(stages(Staging.builder(), pds("0.268", "0.1"))).containsExactly(1);
    }

    @Test
    void anOverrideMatchesALoanThatIsNotedForNothingElse() {
        assertThat(stages(
                        Staging.builder().putOverride("1/1", StageOverride.of(Stage.TWO, "a lost licence")),
                        pds("1", "1").daysPastDue(0)))
                .containsExactly(2);
    }

    private static Loan.Builder pds(String now, String then) {
        return unrated(now + "/" + then).pd12m(percent(now)).pd12mOrigination(percent(then));
    }

    private static Loan.Builder rated(String id, String then, String now) {
        return unrated(id).ratingOrigination(then).rating(now);
    }

    private static GeneralApproach.Builder approach(Staging.Builder staging) {
        return GeneralApproach.builder().ratingCurves(RATINGS).staging(staging.build());
    }

    private static List<Integer> stages(Staging.Builder staging, Loan.Builder... loans) {
        return lines(measure(approach(staging), loans)).stream()
                .map(line -> line.stage().orElseThrow().number())
                .toList();
    }
}
