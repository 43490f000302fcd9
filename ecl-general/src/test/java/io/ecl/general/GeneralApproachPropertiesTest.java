package io.ecl.general;

import static io.ecl.general.Loans.TWO;
import static io.ecl.general.Loans.doubling;
import static io.ecl.general.Loans.engine;
import static io.ecl.general.Loans.eur;
import static io.ecl.general.Loans.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.Line;
import io.ecl.core.PdCurve;
import io.ecl.core.Rate;
import io.ecl.core.Scenario;
import io.ecl.core.Stage;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;

class GeneralApproachPropertiesTest {
    private static final String SEED = "9";

    @Provide
    Arbitrary<Loan> loans() {
        Arbitrary<Double> eir =
                Arbitraries.oneOf(share().map(x -> x * 0.6 - 0.02), Arbitraries.of(0.0, 1e-12, 1e-6, 1e-4, 3.0));
        return Combinators.combine(
                        Arbitraries.integers().between(0, 10_000_000),
                        Arbitraries.of(0, 25_000),
                        eir,
                        Arbitraries.integers().between(-2, 480),
                        Arbitraries.of(Repayment.BULLET, Repayment.LINEAR, Repayment.ANNUITY),
                        share().map(x -> x * x * x),
                        share(),
                        Arbitraries.of(0, 45, 45, 120))
                .as((balance, undrawn, rate, months, repayment, pd, lgd, days) -> Loan.builder()
                        .id("A")
                        .balance(eur(balance.toString()))
                        .undrawn(eur(undrawn.toString()))
                        .eir(Rate.of(rate))
                        .remainingMonths(months)
                        .repayment(repayment)
                        .pd12m(Rate.of(pd))
                        .lgd(Rate.of(lgd))
                        .daysPastDue(days)
                        .build());
    }

    @Provide
    Arbitrary<Double> share() {
        return Arbitraries.integers()
                .between(-300, 10_300)
                .withDistribution(RandomDistribution.uniform())
                .map(n -> Math.max(0, Math.min(1, n / 10_000.0)));
    }

    @Property(seed = SEED, tries = 300, edgeCases = EdgeCasesMode.NONE)
    void twelveMonthsIsAtMostLifetimeIsAtMostTheLossOfTheLargestExposure(
            @ForAll("loans") Loan any, @ForAll Periods periods) {
        Loan loan = Loan.builder()
                .from(any)
                .eir(Rate.of(Math.abs(any.eir().fraction())))
                .build();
        Line line = lines(weighted(GeneralApproach.builder().periods(periods), loan))
                .get(0);
        assertThat(line.ecl12m().orElseThrow()).isLessThanOrEqualTo(line.eclLifetime());
        assertThat(line.eclLifetime().amount().doubleValue())
                .isBetween(
                        0.0,
                        loan.gross().plus(loan.undrawn()).amount().doubleValue()
                                        * loan.lgd().orElseThrow().fraction()
                                + 0.0051);
    }

    @Property(seed = SEED, tries = 300, edgeCases = EdgeCasesMode.NONE)
    void eclRisesWithLgd(@ForAll("loans") Loan loan, @ForAll("share") double step) {
        Loan worse = Loan.builder()
                .from(loan)
                .lgd(raised(loan.lgd().orElseThrow(), step))
                .build();
        assertThat(weighted(GeneralApproach.builder(), worse).total())
                .isGreaterThanOrEqualTo(
                        weighted(GeneralApproach.builder(), loan).total());
    }

    @Property(seed = SEED, tries = 300, edgeCases = EdgeCasesMode.NONE)
    void eclOfABulletRisesWithPd(@ForAll("loans") Loan any, @ForAll("share") double step) {
        Loan loan = Loan.builder()
                .from(any)
                .repayment(Repayment.BULLET)
                .eir(Rate.of(Math.abs(any.eir().fraction())))
                .build();
        Loan worse = Loan.builder()
                .from(loan)
                .pd12m(raised(loan.pd12m().orElseThrow(), step))
                .build();
        assertThat(weighted(GeneralApproach.builder(), worse).total())
                .isGreaterThanOrEqualTo(
                        weighted(GeneralApproach.builder(), loan).total());
    }

    /** The result comes from the series and the explanation from the plain sum, so this also holds one to the other. */
    @Property(seed = SEED, tries = 1000, edgeCases = EdgeCasesMode.NONE)
    void explanationSumsToTheResult(
            @ForAll("loans") Loan loan,
            @ForAll Discounting discounting,
            @ForAll boolean interest,
            @ForAll("share") double later) {
        var approach = GeneralApproach.builder()
                .discounting(discounting)
                .interestInEad(interest)
                .pd((Loan each, Scenario scenario) ->
                        PdCurve.ofConditional(each.pd12m().orElseThrow().fraction(), later / 5, 0, later / 10))
                .lgd(LgdModel.byYear(List.of(loan.lgd().orElseThrow(), Rate.of(later))));
        Allowance allowance = weighted(approach, loan);
        assertThat(allowance.explain("A").sum())
                .isCloseTo(allowance.total().amount().doubleValue(), within(0.00501));
    }

    @Property(seed = SEED, tries = 3, edgeCases = EdgeCasesMode.NONE)
    void threadsChangeNothing(@ForAll("loans") Loan seed) {
        List<Loan> book = IntStream.range(0, 3000)
                .mapToObj(n -> Loan.builder()
                        .from(seed)
                        .id("L" + n)
                        .borrower("B" + n % 700)
                        .balance(eur(Integer.toString(1000 + 37 * n)))
                        .remainingMonths(n % 360)
                        .daysPastDue(n % 97 == 0 ? n % 120 : 0)
                        .build())
                .toList();
        var approach = GeneralApproach.builder()
                .forwardLooking(doubling())
                .staging(Staging.builder().contagionFrom(Stage.TWO).build())
                .build();
        Ecl run = engine().scenarios(TWO).measure("loans", book, approach);
        Allowance one = run.calculate();
        ExecutorService pool = Executors.newFixedThreadPool(4);
        try {
            Allowance several = run.executor(pool).calculate();
            assertThat(lines(several)).isEqualTo(lines(one));
            assertThat(several.findings()).isEqualTo(one.findings());
            assertThat(several.eclByScenario()).isEqualTo(one.eclByScenario());
        } finally {
            pool.shutdown();
        }
    }

    private static Rate raised(Rate rate, double step) {
        return Rate.of(Math.min(1, rate.fraction() + step));
    }

    private static Allowance weighted(GeneralApproach.Builder approach, Loan loan) {
        return engine().scenarios(TWO)
                .measure(
                        "loans",
                        List.of(loan),
                        approach.forwardLooking(doubling()).build())
                .calculate();
    }
}
