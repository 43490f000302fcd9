package io.ecl.general;

import static io.ecl.core.Rate.percent;
import static io.ecl.general.Loans.eur;
import static io.ecl.general.Loans.line;
import static io.ecl.general.Loans.plain;
import static io.ecl.general.Loans.unrated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.general.internal.book.LoanRow;
import io.ecl.general.internal.loss.LgdPath;
import io.ecl.general.internal.loss.LossSum;
import io.ecl.general.internal.loss.PeriodSum;
import io.ecl.general.internal.loss.SeriesSum;
import io.ecl.general.internal.loss.Terms;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SeriesSumTest {

    /** One sum serves all of a loan's scenarios, so each differs from the one before in at most one thing that its tail depends on. */
    @Property(seed = "9", tries = 400)
    void agreesWithThePlainSumInEveryScenario(
            @ForAll long seed, @ForAll Discounting discounting, @ForAll boolean interest) {
        Random random = new Random(seed);
        Loan loan = unrated("A")
                .undrawn(eur("25000"))
                .eir(Rate.of(new double[] {-0.02, 0, 1e-9, 0.001, 0.08, 0.5}[random.nextInt(6)]))
                .remainingMonths(random.nextInt(130))
                .repayment(List.of(Repayment.BULLET, Repayment.LINEAR, Repayment.ANNUITY)
                        .get(random.nextInt(3)))
                .prepaymentRate(random.nextInt(10) == 0 ? Rate.of(0.1) : Rate.ZERO)
                .balloon(eur(List.of("0", "0", "30000", "150000").get(random.nextInt(4))))
                .graceMonths(random.nextInt(10) == 0 ? 5 : 0)
                .paymentMonths(random.nextInt(10) == 0 ? 3 : 1)
                .contractRate(Optional.of(Rate.of(0.06)).filter(rate -> random.nextInt(5) == 0))
                .build();
        GeneralApproach approach = GeneralApproach.builder()
                .discounting(discounting)
                .interestInEad(interest)
                .build();
        Terms terms = Terms.of(approach, LoanRow.of(loan), Loans.VALUATION)
                .withMissedPayments(new int[] {0, 0, 1, 3, 12, 13}[random.nextInt(6)]);
        LossSum series = SeriesSum.of(terms);
        double[] pds = {0.02};
        double[] lgds = {0.5};
        for (int scenario = 0; scenario < 12; scenario++) {
            if (random.nextBoolean()) {
                pds = varied(pds, random, 0, 0.003, 0.02, 0.1, 0.11, 0.6, 1);
            } else {
                lgds = varied(lgds, random, 0, 0.2, 0.5, 1);
            }
            assertThat(figures(series.sum(pds, new LgdPath.ByYear(lgds))))
                    .containsExactly(figures(new PeriodSum(terms).sum(pds, new LgdPath.ByYear(lgds))), within(1e-7));
        }
    }

    @Property(seed = "11", tries = 200)
    void agreesWithThePlainSumAtNoInterest(@ForAll long seed) {
        Random random = new Random(seed);
        Loan loan = unrated("A")
                .undrawn(eur("25000"))
                .remainingMonths(random.nextInt(random.nextBoolean() ? 14 : 130))
                .repayment(List.of(Repayment.BULLET, Repayment.LINEAR, Repayment.ANNUITY)
                        .get(random.nextInt(3)))
                .balloon(eur(random.nextBoolean() ? "0" : "30000"))
                .build();
        Terms terms = Terms.of(GeneralApproach.builder().build(), LoanRow.of(loan), Loans.VALUATION)
                .withMissedPayments(new int[] {0, 0, 3, 12}[random.nextInt(4)]);
        double[] pds = random.doubles(1 + random.nextInt(6), 0, 0.3).toArray();
        LgdPath lgds = new LgdPath.ByYear(random.doubles(1 + random.nextInt(6)).toArray());

        assertThat(figures(SeriesSum.of(terms).sum(pds, lgds)))
                .containsExactly(figures(new PeriodSum(terms).sum(pds, lgds)), within(1e-7));
    }

    /** What has no series is summed month by month, and scenarios that follow each other may or may not share an LGD. */
    @Property(seed = "10", tries = 400)
    void agreesWithThePlainSumUnderPrepaymentAndCollateral(
            @ForAll long seed, @ForAll Discounting discounting, @ForAll boolean interest) {
        Random random = new Random(seed);
        Loan loan = unrated("A")
                .undrawn(eur(random.nextBoolean() ? "25000" : "0"))
                .eir(Rate.of(new double[] {-0.02, 0, 1e-9, 0.001, 0.08, 0.5}[random.nextInt(6)]))
                .remainingMonths(random.nextInt(10) == 0 ? random.nextInt(2) : random.nextInt(400))
                .repayment(List.of(Repayment.BULLET, Repayment.LINEAR, Repayment.ANNUITY)
                        .get(random.nextInt(3)))
                .prepaymentRate(Rate.of(new double[] {0, 0.03, 0.1, 0.4, 1}[random.nextInt(5)]))
                .balloon(eur(List.of("0", "0", "30000", "150000").get(random.nextInt(4))))
                .contractRate(Optional.of(Rate.of(0.06)).filter(rate -> random.nextInt(3) == 0))
                .build();
        GeneralApproach approach = GeneralApproach.builder()
                .discounting(discounting)
                .interestInEad(interest)
                .build();
        Terms terms = Terms.of(approach, LoanRow.of(loan), Loans.VALUATION)
                .withMissedPayments(new int[] {0, 0, 1, 3, 12, 13}[random.nextInt(6)]);
        LossSum sum = SeriesSum.of(terms);
        double[] pds = {0.02};
        LgdPath lgd = new LgdPath.ByYear(0.4, 0.3);
        for (int scenario = 0; scenario < 6; scenario++) {
            pds = varied(pds, random, 0, 0.003, 0.02, 0.1, 0.11, 0.6, 1);
            double cover = 1 + 100_000 * random.nextDouble();
            lgd = random.nextBoolean() ? lgd : (start, ead) -> Math.max(0.05, 1 - (cover + 100 * start) / ead);
            assertThat(figures(sum.sum(pds, lgd)))
                    .containsExactly(figures(new PeriodSum(terms).sum(pds, lgd)), within(1e-7));
        }
    }

    /** Other years before the same last value, or the same years before another. */
    private static double[] varied(double[] before, Random random, double... choices) {
        if (random.nextBoolean()) {
            double[] after = before.clone();
            after[after.length - 1] = choices[random.nextInt(choices.length)];
            return after;
        }
        double[] after = random.ints(1 + random.nextInt(6), 0, choices.length)
                .mapToDouble(i -> choices[i])
                .toArray();
        after[after.length - 1] = before[before.length - 1];
        return after;
    }

    private static double[] figures(LossSum.Loss loss) {
        return new double[] {
            loss.twelveMonths(),
            loss.lifetime(),
            loss.undrawnTwelveMonths(),
            loss.undrawnLifetime(),
            1e6 * loss.survival()
        };
    }

    @Test
    void anLgdMayDependOnEachPeriodsExposure() {
        // Of 100,000 and then 50,000, half is lost but at most 30,000 is paid: 10% × 30,000 + 9% × 25,000.
        LoanRow loan = LoanRow.of(plain("A").repayment(Repayment.LINEAR).build());
        LgdPath capped = (start, ead) -> Math.min(0.5, 30_000 / ead);
        Terms annual =
                Terms.of(GeneralApproach.builder().periods(Periods.ANNUAL).build(), loan, Loans.VALUATION);
        assertThat(SeriesSum.of(annual).sum(new double[] {0.1}, capped).lifetime())
                .isCloseTo(5250, within(1e-9));
        Terms bullet = Terms.of(
                GeneralApproach.builder().build(), LoanRow.of(plain("A").build()), Loans.VALUATION);
        assertThat(SeriesSum.of(bullet).sum(new double[] {0.1}, capped).lifetime())
                .isCloseTo(5700, within(1e-9));
    }

    /** Each is an exact half cent, and the figures are those that release 1.0.0 wrote. */
    @Test
    void anInterestFreeLoanKeepsItsReleasedCent() {
        Loan.Builder loan = plain("A").remainingMonths(12).lgd(percent("45"));
        assertThat(line(loan.balance(eur("1250")).pd12m(percent("1"))).ecl()).isEqualTo(eur("5.63"));
        assertThat(line(loan.balance(eur("1310")).pd12m(percent("5"))).ecl()).isEqualTo(eur("29.47"));
    }

    /** None of them changes what such a bullet owes, so none may move an ECL that is an exact half cent. */
    @Test
    void anInterestFreeBulletKeepsItsCentUnderABalloonAContractRateOrMissedPayments() {
        GeneralApproach.Builder missed = GeneralApproach.builder()
                .defaults(LoanDefaults.builder().missedPayments(3).build());
        for (int balance = 1010; balance < 2000; balance += 20) {
            Loan loan = plain("A")
                    .remainingMonths(12)
                    .lgd(percent("45"))
                    .pd12m(percent("5"))
                    .balance(Money.of(balance, Loans.EUR))
                    .build();

            assertThat(List.of(
                            line(Loan.builder().from(loan).balloon(loan.balance())),
                            line(Loan.builder().from(loan).contractRate(Rate.ZERO)),
                            line(missed, Loan.builder().from(loan))))
                    .containsOnly(line(Loan.builder().from(loan)));
        }
    }

    @Test
    void isNotUsedForAScheduleOrAnOwnEadModel() {
        // Nothing is owed after the first month, whose PD is 1 - 0.9^(1/12): 50,000 × 0.00874161.
        Loan.Builder repaid = plain("A").repayment(Repayment.SCHEDULE).putPayment(1, eur("200000"));
        assertThat(line(repaid).eclLifetime()).isEqualTo(eur("437.08"));
        assertThat(line(GeneralApproach.builder().interestInEad(true), repaid.eir(percent("10")))
                        .eclLifetime())
                .isEqualTo(eur("437.08"));
        assertThat(line(GeneralApproach.builder().ead((loan, months) -> month -> 1000), plain("A"))
                        .eclLifetime())
                .isEqualTo(eur("95"));
    }
}
