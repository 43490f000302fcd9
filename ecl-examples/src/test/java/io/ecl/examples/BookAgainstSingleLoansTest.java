package io.ecl.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Ecl;
import io.ecl.core.Finding;
import io.ecl.core.FindingCode;
import io.ecl.core.ForwardLooking;
import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Rate;
import io.ecl.core.Rounding;
import io.ecl.core.Scenario;
import io.ecl.core.Scenarios;
import io.ecl.core.Segment;
import io.ecl.core.Stage;
import io.ecl.core.Totals;
import io.ecl.core.Valuation;
import io.ecl.fli.AfterPath;
import io.ecl.fli.Correlation;
import io.ecl.fli.Overlay;
import io.ecl.fli.Vasicek;
import io.ecl.general.BookProfile;
import io.ecl.general.Discounting;
import io.ecl.general.GeneralApproach;
import io.ecl.general.LgdModel;
import io.ecl.general.Loan;
import io.ecl.general.LoanDefaults;
import io.ecl.general.LoanResult;
import io.ecl.general.PreparedApproach;
import io.ecl.general.Repayment;
import io.ecl.general.Staging;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** A book's loans are summed in columns and packed, and a single loan is not. Made-up loans must get the same from both. */
class BookAgainstSingleLoansTest {
    private static final LocalDate DATE = LocalDate.of(2026, 12, 31);
    private static final Currency EUR = Currency.getInstance("EUR");
    private static final Scenarios THREE = Scenarios.of(
            Scenario.of("base", Rate.of(0.5)), Scenario.of("up", Rate.of(0.2)), Scenario.of("down", Rate.of(0.3)));

    @Property(seed = "18", tries = 60)
    void aBookGivesEachLoanItsOwnLineAndAddsThemUp(@ForAll long seed) {
        Random random = new Random(seed);
        Currency currency = Currency.getInstance(pick(random, "EUR", "EUR", "JPY", "KWD"));
        Rounding rounding = pick(
                random,
                Rounding.standard(),
                Rounding.standard(),
                Rounding.standard().withAmounts(9));
        GeneralApproach approach = approach(random);
        List<Loan> book = IntStream.range(0, pick(random, 3, 256, 700, 1400))
                .mapToObj(n -> loan("L" + n, currency, random))
                .toList();
        PreparedApproach prepared = approach.prepare(new Valuation(DATE, currency, THREE, rounding));
        List<LoanResult> alone = book.stream().map(prepared::measure).toList();
        List<Line> expected = alone.stream().map(LoanResult::line).toList();
        Ecl ecl = Ecl.at(DATE, currency).scenarios(THREE).rounding(rounding).measure("loans", book, approach);

        PortfolioResult result = ecl.calculate().portfolio("loans");

        assertThat(result.lines()).isEqualTo(expected);
        assertThat(result.totals()).isEqualTo(sum(expected.stream(), currency));
        assertThat(result.findings().stream().map(Finding::code))
                .containsAll(alone.stream()
                        .flatMap(loan -> loan.findings().stream())
                        .map(found -> found.finding().code())
                        .collect(Collectors.toSet()));
        BookProfile profile = result.typedWorkings().get(BookProfile.KEY).orElseThrow();
        for (BookProfile.Part part : profile.bySegment()) {
            assertThat(new Totals(part.count(), part.gross(), part.ecl()))
                    .isEqualTo(sum(
                            expected.stream()
                                    .filter(line -> line.segment().name().equals(part.name())
                                            && line.stage().orElseThrow() == part.stage()),
                            currency));
        }
        assertThat(profile.largest().stream().map(BookProfile.Largest::id))
                .containsExactlyElementsOf(expected.stream()
                        .filter(line -> line.ecl().amount().signum() > 0)
                        .sorted(Comparator.comparing(Line::ecl).reversed().thenComparing(Line::id))
                        .limit(10)
                        .map(Line::id)
                        .toList());
        List<Line> streamed = new ArrayList<>();
        ecl.executor(ForkJoinPool.commonPool())
                .sink((portfolio, line) -> streamed.add(line))
                .calculate();
        assertThat(streamed).isEqualTo(expected);
    }

    @Test
    void aLoanInTheColumnsIsCappedOverItsLifeThoughNotInItsFirstYear() {
        // Three times 20% is under the cap, and three times the lifetime PD of 89% is not.
        PortfolioResult result = measure(GeneralApproach.builder().forwardLooking(Overlay.of(Rate.of(2))), 1);

        assertThat(result.lines()).extracting(Line::eclLifetime).containsOnly(Money.of(1000, EUR));
    }

    @Test
    void theProfileWeighsTheLgdsOfLoansInTheColumns() {
        LgdModel scaled =
                LgdModel.givenOr(LgdModel.of(Rate.of(0.45))).scaledBy(Map.of("base", 1.0, "up", 0.5, "down", 2.0));
        PortfolioResult result = measure(GeneralApproach.builder().lgd(scaled), 0.4, 0.1);

        // The factors weigh to 0.5 + 0.2 × 0.5 + 0.3 × 2 = 1.2.
        assertThat(result.typedWorkings().get(BookProfile.KEY).orElseThrow().largest().stream()
                        .mapToDouble(loan -> loan.lgd().fraction())
                        .toArray())
                .containsExactly(new double[] {0.48, 0.12}, within(1e-12));
    }

    @Test
    void onlyAShiftedLoanInTheColumnsLacksAnOutlookAtOrigination() {
        Vasicek vasicek = Vasicek.builder()
                .correlation(Correlation.of(Rate.of(0.06)))
                .putZ("base", List.of(0.0))
                .putZ("up", List.of(1.0))
                .putZ("down", List.of(-1.0))
                .build();
        String code = FindingCode.NO_ORIGINATION_OUTLOOK.at("", "").code();

        assertThat(measure(GeneralApproach.builder().forwardLooking(vasicek), 0.4)
                        .findings())
                .extracting(Finding::code)
                .contains(code);
        assertThat(measure(GeneralApproach.builder(), 0.4).findings())
                .extracting(Finding::code)
                .doesNotContain(code);
    }

    /** For each LGD, a ten-year bullet of 1,000 at 1% whose PD has stayed at 20%. */
    private static PortfolioResult measure(GeneralApproach.Builder approach, double... lgds) {
        List<Loan> book = Arrays.stream(lgds)
                .mapToObj(lgd -> Loan.builder()
                        .id("L" + lgd)
                        .balance(Money.of(1000, EUR))
                        .eir(Rate.of(0.01))
                        .remainingMonths(120)
                        .pd12m(Rate.of(0.2))
                        .pd12mOrigination(Rate.of(0.2))
                        .lgd(Rate.of(lgd))
                        .build())
                .toList();
        return Ecl.at(DATE, EUR)
                .scenarios(THREE)
                .measure("loans", book, approach.build())
                .calculate()
                .portfolio("loans");
    }

    private static Totals sum(Stream<Line> lines, Currency currency) {
        return lines.map(line -> new Totals(1, line.gross(), line.ecl()))
                .reduce(new Totals(0, Money.zero(currency), Money.zero(currency)), Totals::plus);
    }

    private static GeneralApproach approach(Random random) {
        Vasicek vasicek = Vasicek.builder()
                .correlation(pick(
                        random, Correlation.of(Rate.of(0.06)), Correlation.of(Rate.ZERO), Correlation.baselCorporate()))
                .putZ("base", List.of(-0.2, 0.0, 0.0))
                .putZ("up", List.of(0.9))
                .putZ("down", pick(random, List.of(-1.8), List.of(-1.8, -1.3, -0.8, -0.4, -0.2)))
                .afterPath(pick(random, AfterPath.unshifted(), AfterPath.held(), AfterPath.revertingOver(3)))
                .build();
        LgdModel given = LgdModel.givenOr(LgdModel.of(Rate.of(0.45)));
        LoanDefaults defaults = LoanDefaults.builder()
                .putPdByArrears(30, Rate.of(0.2))
                .putLgdInDefault(1, Rate.of(0.6))
                .build();
        GeneralApproach.Builder approach = GeneralApproach.builder()
                .forwardLooking(
                        pick(random, vasicek, vasicek, vasicek, ForwardLooking.none(), Overlay.of(Rate.of(0.8))))
                .lgd(pick(
                        random,
                        given,
                        given,
                        given.scaledBy(Map.of("base", 1.0, "up", 0.9, "down", 1.4)),
                        LgdModel.givenOr(LgdModel.byYear(List.of(Rate.of(0.5), Rate.of(0.3))))))
                .discounting(pick(random, Discounting.values()))
                .minimumPd(Rate.of(pick(random, 0.0, 0.0003)))
                .interestInEad(rarely(random))
                .capLossRates(!rarely(random))
                .putDefaultsBySegment(Segment.of("b"), defaults)
                .putDefaultsBySegment(
                        Segment.of("c"),
                        LoanDefaults.builder()
                                .missedPayments(pick(random, 0, 3))
                                .build())
                .staging(Staging.builder().stage2ProbationMonths(3).build());
        return random.nextBoolean()
                ? approach.build()
                : approach.segmentBy(loan -> loan.eir().fraction() > 0.1 ? Segment.of("b") : loan.segment())
                        .build();
    }

    private static Loan loan(String id, Currency currency, Random random) {
        double pd = rarely(random)
                ? pick(random, 0, 1e-9, 0.1, 0.7, 1).doubleValue()
                : Math.exp(-8 * random.nextDouble() - 1);
        BigDecimal balance = rarely(random)
                ? new BigDecimal(pick(random, "0", "-20", "1000", "0.00001", "7e14"))
                : BigDecimal.valueOf(random.nextInt(1 << 30), currency.getDefaultFractionDigits());
        Loan.Builder loan = Loan.builder()
                .id(id)
                .segment(Segment.of(pick(random, "a", "b", "c")))
                .balance(Money.of(id.equals("L0") ? BigDecimal.valueOf(5000) : balance, currency))
                .undrawn(Money.of(pick(random, 0, 0, 0, 4000), currency))
                .eir(Rate.of(rarely(random) ? pick(random, -0.01, 0.0, 1e-9, 1e-4, 3.0) : 0.3 * random.nextDouble()))
                .remainingMonths(
                        rarely(random) ? pick(random, 0, 1, 12, 13, 60, 61, 72, 1200) : 1 + random.nextInt(200))
                .repayment(pick(random, Repayment.BULLET, Repayment.LINEAR, Repayment.ANNUITY))
                .pd12m(Rate.of(pd))
                .pd12mOrigination(Optional.of(Rate.of(pd * random.nextDouble())).filter(rate -> !rarely(random)))
                .lgd(Optional.of(Rate.of(rarely(random) ? random.nextInt(2) : random.nextDouble()))
                        .filter(rate -> !rarely(random)))
                .daysPastDue(rarely(random) ? random.nextInt(500) : 0)
                .watchlist(rarely(random));
        if (rarely(random)) {
            switch (random.nextInt(6)) {
                case 0 -> loan.accruedInterest(Money.of(3, currency));
                case 1 -> loan.rating(pick(random, "BB", "D"));
                case 2 -> loan.previousStage(Stage.TWO).monthsSinceCure(1);
                case 3 -> loan.reportedStage(Stage.TWO).reportedEcl(Money.of(5, currency));
                case 4 -> loan.balloon(Money.of(100, currency));
                default -> loan.prepaymentRate(Rate.of(0.05));
            }
        }
        return loan.build();
    }

    private static boolean rarely(Random random) {
        return random.nextInt(8) == 0;
    }

    @SafeVarargs
    private static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
