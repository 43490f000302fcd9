package io.ecl.general;

import static io.ecl.core.Rate.percent;
import static io.ecl.general.Loans.TWO;
import static io.ecl.general.Loans.codes;
import static io.ecl.general.Loans.doubling;
import static io.ecl.general.Loans.engine;
import static io.ecl.general.Loans.eur;
import static io.ecl.general.Loans.line;
import static io.ecl.general.Loans.measure;
import static io.ecl.general.Loans.plain;
import static io.ecl.general.Loans.unrated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.ForwardLooking;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Line;
import io.ecl.core.Rate;
import io.ecl.general.pd.PdTable;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GeneralApproachTest {
    @Test
    void illustrativeExample8() {
        assertThat(line(unrated("A")
                                .balance(eur("1000000"))
                                .pd12m(percent("0.5"))
                                .lgd(percent("25")))
                        .ecl())
                .isEqualTo(eur("1250"));
    }

    @Test
    void illustrativeExample9() {
        // 1,000 loans a group; the losses are present values already.
        assertThat(line(unrated("X")
                                .balance(eur("200000"))
                                .pd12m(Rate.of(5 / 1000.0))
                                .lgd(Rate.of(600 / (4 * 200.0))))
                        .ecl())
                .isEqualTo(eur("750"));
        assertThat(line(unrated("Y")
                                .balance(eur("300000"))
                                .pd12m(Rate.of(3 / 1000.0))
                                .lgd(Rate.of(450 / (2 * 300.0))))
                        .ecl())
                .isEqualTo(eur("675"));
    }

    @Test
    void publishedLoanWithYearlyPayments() {
        var loan = unrated("A")
                .eir(percent("7.92644"))
                .remainingMonths(60)
                .lgd(percent("80"))
                .rating("standard")
                .repayment(Repayment.SCHEDULE);
        IntStream.rangeClosed(1, 5).forEach(year -> loan.putPayment(12 * year, eur("25000")));
        var table = PdTable.fromCumulative(Map.of(
                "standard",
                Map.of(1, percent("3"), 2, percent("6"), 3, percent("9"), 4, percent("13"), 5, percent("17"))));
        Line line = line(GeneralApproach.builder().periods(Periods.ANNUAL).ratingCurves(table), loan);
        assertThat(line.ecl().amount().doubleValue()).isCloseTo(2224, within(0.5));
        assertThat(line.eclLifetime().amount().doubleValue()).isCloseTo(6722, within(0.5));
    }

    @Test
    void optionsOfExposureAndDiscounting() {
        // At 21%, half a year's discount is 1.1.
        assertThat(line(annual(), plain("A").eir(percent("21"))).ecl()).isEqualTo(eur("4132.23"));
        assertThat(line(annual().discounting(Discounting.MID_PERIOD), plain("A").eir(percent("21")))
                        .ecl())
                .isEqualTo(eur("4545.45"));
        assertThat(line(annual().interestInEad(true), plain("A").eir(percent("21")))
                        .ecl())
                .isEqualTo(eur("5000"));
        // The second year adds 9% × 50% of what is left.
        assertThat(line(annual(), plain("A").prepaymentRate(percent("20"))).eclLifetime())
                .isEqualTo(eur("8600"));
        assertThat(line(annual(), plain("A").repayment(Repayment.LINEAR)).eclLifetime())
                .isEqualTo(eur("7250"));
        assertThat(line(annual().ead((loan, months) -> month -> month < 12 ? 1000 : 0), plain("A"))
                        .eclLifetime())
                .isEqualTo(eur("50"));
    }

    @Test
    void livesComeFromDatesBehaviourOrTheWorkoutTerm() {
        var life = OptionalInt.empty();
        assertThat(line(plain("A")
                                .remainingMonths(life)
                                .originationDate(LocalDate.of(2025, 6, 1))
                                .termMonths(36))
                        .eclLifetime())
                .isEqualTo(eur("9500"));
        assertThat(line(plain("A").remainingMonths(life).maturityDate(LocalDate.of(2028, 6, 15)))
                        .eclLifetime())
                .isEqualTo(eur("9500"));
        assertThat(line(plain("A").remainingMonths(1).behaviouralMonths(24)).eclLifetime())
                .isEqualTo(eur("9500"));
        assertThat(line(plain("A").remainingMonths(-2).repayment(Repayment.LINEAR))
                        .eclLifetime())
                .isEqualTo(eur("5000"));
        assertThat(line(GeneralApproach.builder().workoutMonths(24), plain("A").remainingMonths(0))
                        .eclLifetime())
                .isEqualTo(eur("9500"));
    }

    @Test
    void undrawnPartIsShownApart() {
        Line line = line(
                plain("A").accruedInterest(eur("2000")).undrawn(eur("50000")).ccf(CcfClass.COMMITMENT.ccf()));
        assertThat(line.gross()).isEqualTo(eur("102000"));
        assertThat(line.ecl()).isEqualTo(eur("6100"));
        assertThat(line.details()).containsEntry("ecl_undrawn", eur("1000"));
    }

    @Test
    void stage3LosesLgdOfTodaysExposureAndRoundsHalfUp() {
        Line line = line(unrated("A").balance(eur("100.10")).lgd(percent("45")).defaulted(true));
        assertThat(List.of(line.ecl(), line.eclLifetime())).containsOnly(eur("45.05"));
        assertThat(line.details()).containsEntry("interest_base", eur("55.05"));
    }

    @Test
    void lgdByYearAndFromCollateral() {
        assertThat(line(
                                GeneralApproach.builder().lgd(LgdModel.byYear(List.of(percent("50"), percent("20")))),
                                plain("A"))
                        .eclLifetime())
                .isEqualTo(eur("6800"));
        var secured = SecuredLgd.builder()
                .cureRate(percent("20"))
                .haircut(percent("45"))
                .sellingCosts(percent("20"))
                .monthsToSale(12)
                .insuredShare(percent("50"))
                .build();
        // The sale yields 100,000 × 0.55 × 0.8 / 1.1 = 40,000, so LGD = 0.8 × 0.6 × 0.5.
        assertThat(line(
                                GeneralApproach.builder().lgd(secured),
                                unrated("A")
                                        .eir(percent("10"))
                                        .collateralValue(eur("100000"))
                                        .defaulted(true))
                        .ecl())
                .isEqualTo(eur("24000"));
    }

    @Test
    void scenariosAreMeasuredApartAndThenWeighted() {
        var approach = GeneralApproach.builder()
                .forwardLooking(doubling())
                .lgd(LgdModel.given().scaledBy(Map.of("base", 1.0, "downturn", 3.0)))
                .build();
        Allowance allowance = engine().scenarios(TWO)
                .measure("loans", List.of(plain("A").build()), approach)
                .calculate();
        assertThat(allowance.eclByScenario()).isEqualTo(Map.of("base", eur("5000"), "downturn", eur("20000")));
        assertThat(allowance.total()).isEqualTo(eur("8750"));
        assertThat(codes(allowance)).contains("loss-rate-capped");
    }

    @Test
    void factorIsCappedAtTheExposureUnlessTurnedOff() {
        ForwardLooking tripled = (measurement, lossRate) -> (segment, scenario) -> 3;
        // A certain default at an LGD of 50% and no interest loses 50,000 before the factor.
        Loan.Builder doomed = unrated("A").pd12m(Rate.ONE).eir(Rate.ZERO);
        Allowance capped = measure(GeneralApproach.builder().forwardLooking(tripled), doomed);
        assertThat(capped.total()).isEqualTo(eur("100000"));
        assertThat(capped.explain("A").sum()).isCloseTo(100000, within(1e-6));
        Allowance free =
                measure(GeneralApproach.builder().forwardLooking(tripled).capLossRates(false), doomed);
        assertThat(free.total()).isEqualTo(eur("150000"));
        assertThat(codes(free)).contains("loss-rate-above-100");
    }

    @Test
    void factorLeavesStage3Alone() {
        ForwardLooking raised = (measurement, lossRate) -> (segment, scenario) -> 1.2;
        Allowance allowance = measure(
                GeneralApproach.builder().forwardLooking(raised), unrated("A").defaulted(true));
        assertThat(allowance.total()).isEqualTo(eur("50000"));
        assertThat(allowance.explain("A").sum()).isCloseTo(50000, within(1e-6));
    }

    @Test
    void gradeDIsPerformingOnlyWithAPdOfItsOwn() {
        Allowance graded = measure(
                GeneralApproach.builder(),
                unrated("A").rating("D").pd12m(Rate.of(0.1)).eir(Rate.ZERO));
        assertThat(graded.total()).isEqualTo(eur("5000"));
        assertThat(codes(graded)).contains("grade-d-performing");
        assertThat(measure(GeneralApproach.builder(), unrated("A").rating("D")).total())
                .isEqualTo(eur("50000"));
        assertThat(measure(GeneralApproach.builder(), unrated("A").rating("SD").pd12m(Rate.of(0.1)))
                        .total())
                .isEqualTo(eur("50000"));
    }

    @Test
    void zeroPdIsAFindingUnlessFloored() {
        assertThat(codes(measure(GeneralApproach.builder(), plain("A").pd12m(Rate.ZERO))))
                .contains("zero-pd", "no-origination-risk", "no-arrears-data");
        assertThat(line(
                                GeneralApproach.builder().minimumPd(percent("1")),
                                plain("A").pd12m(Rate.ZERO))
                        .ecl())
                .isEqualTo(eur("500"));
    }

    @Test
    void everyBadLoanIsNamed() {
        assertThatThrownBy(() -> measure(
                        GeneralApproach.builder(),
                        unrated("A"),
                        plain("B"),
                        plain("C").lgd(Optional.empty())))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("loan 'A': it has no PD", "loan 'C': it has no LGD");
        assertThatThrownBy(() -> plain("A")
                        .undrawn(eur("-1"))
                        .remainingMonths(1201)
                        .repayment(Repayment.SCHEDULE)
                        .build())
                .hasMessageContainingAll("undrawn is EUR -1.00", "1201", "no payments");
    }

    @Test
    void anEndlessBookStreamsUntilCancelled() {
        Iterable<Loan> endless = () ->
                Stream.iterate(0, n -> n + 1).map(n -> plain("L" + n).build()).iterator();
        AtomicLong seen = new AtomicLong();
        Ecl run = engine().measure("loans", endless, GeneralApproach.builder().build())
                .sink((portfolio, line) -> seen.incrementAndGet())
                .cancelWhen(() -> seen.get() > 2000);
        assertThatThrownBy(run::calculate).isInstanceOf(CancellationException.class);
        assertThat(seen.get()).isBetween(2000L, 5000L);
    }

    @Test
    void survivesSerialization() throws IOException, ClassNotFoundException {
        var approach = GeneralApproach.builder()
                .ratingCurves(PdTable.flat(Map.of("B", percent("10"))))
                .staging(Staging.builder()
                        .lowCreditRisk(LowCreditRisk.investmentGrade())
                        .build())
                .build();
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(approach);
            out.writeObject(unrated("A").rating("B").build());
        }
        try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            var copy = (GeneralApproach) in.readObject();
            assertThat(engine().measure("loans", List.of((Loan) in.readObject()), copy)
                            .calculate()
                            .total())
                    .isEqualTo(eur("5000"));
        }
    }

    @Test
    void stage3KeepsTheUndrawnProvisionOutOfTheInterestBase() {
        Loan.Builder loan = plain("A").undrawn(eur("20000"));
        assertThat(line(loan.rating("B")).details())
                .isEqualTo(Map.of(
                        "rating",
                        "B",
                        "ecl_undrawn",
                        eur("1000"),
                        "pd_12m",
                        Rate.of(0.1),
                        "first_seen",
                        "2026-06-30 old 0.1"));
        assertThat(line(loan.defaulted(true)).details())
                .containsAllEntriesOf(
                        Map.of("rating", "B", "ecl_undrawn", eur("10000"), "interest_base", eur("50000")));

        assertThat(line(plain("A").defaulted(true)).details())
                .containsOnlyKeys("interest_base", "eir", "default_date", "first_seen");
    }

    @Test
    void onlyACapOnTheBookedFigureIsAFinding() {
        // Times 15, the 12-month loss is 75,000 and the lifetime loss 142,500.
        var approach = GeneralApproach.builder()
                .forwardLooking((measurement, rate) ->
                        (segment, scenario) -> scenario.name().equals("base") ? 15 : 0);
        assertThat(codes(measure(approach, plain("A")))).doesNotContain("loss-rate-capped");
        assertThat(codes(measure(GeneralApproach.builder(), plain("A").lgd(Rate.ONE))))
                .doesNotContain("loss-rate-capped");
        Allowance capped = engine().scenarios(TWO)
                .measure("loans", List.of(plain("A").watchlist(true).build()), approach.build())
                .calculate();
        assertThat(codes(capped)).contains("loss-rate-capped");
        assertThat(capped.total()).isEqualTo(eur("75000"));
        assertThat(capped.explain("A").sum()).isCloseTo(75000, within(1e-6));
    }

    @Test
    void maturityAndLatePaymentsAreFindings() {
        Loan.Builder scheduled = plain("A").repayment(Repayment.SCHEDULE).putPayment(24, eur("100000"));
        assertThat(codes(measure(GeneralApproach.builder(), scheduled)))
                .doesNotContain("payments-after-maturity", "matured-unpaid");
        assertThat(codes(measure(GeneralApproach.builder(), scheduled.remainingMonths(23))))
                .contains("payments-after-maturity");
        assertThat(codes(measure(GeneralApproach.builder().workoutMonths(1200), scheduled.remainingMonths(0))))
                .contains("payments-after-maturity", "matured-unpaid");
        assertThat(codes(measure(GeneralApproach.builder().workoutMonths(1), scheduled.balance(eur("0")))))
                .doesNotContain("matured-unpaid");
    }

    @Test
    void settingsAndTheTablesFindingsAreReported() {
        var falling = PdTable.fromCumulative(Map.of("B", Map.of(1, percent("2"), 2, percent("1"))));
        Allowance allowance = measure(annual().ratingCurves(falling).capLossRates(false), plain("A"));
        assertThat(codes(allowance)).contains("cumulative-pd-falls");
        assertThat(allowance.portfolio("loans").assumptions())
                .containsAllEntriesOf(Map.of(
                        "periods",
                        "annual",
                        "discounting",
                        "end-of-period",
                        "interest-in-ead",
                        false,
                        "workout-months",
                        12,
                        "minimum-pd",
                        Rate.ZERO,
                        "loss-rate-cap",
                        "none"))
                .containsKey("staging");
    }

    @Test
    void aBookThatBreaksOffIsRefused() {
        Iterable<Loan> book = () -> Stream.of("1", "-1")
                .map(undrawn -> plain(undrawn).undrawn(eur(undrawn)).build())
                .iterator();
        assertThatThrownBy(engine().measure(
                                "loans", book, GeneralApproach.builder().build())::calculate)
                .hasMessageContaining("loan '-1'");
    }

    private static GeneralApproach.Builder annual() {
        return GeneralApproach.builder().periods(Periods.ANNUAL);
    }
}
