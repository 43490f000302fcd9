package io.ecl.general;

import static io.ecl.core.Rate.percent;
import static io.ecl.general.Loans.eur;
import static io.ecl.general.Loans.line;
import static io.ecl.general.Loans.plain;
import static io.ecl.general.Loans.unrated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Rate;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SeriesSumTest {

    /** One sum serves all of a loan's scenarios, so each differs from the one before in at most one thing that its tail depends on. */
    @Property(seed = "9", tries = 200)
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
                .build();
        GeneralApproach approach = GeneralApproach.builder()
                .discounting(discounting)
                .interestInEad(interest)
                .build();
        Terms terms = Terms.of(loan, Loans.VALUATION, 12);
        LossSum series = SeriesSum.of(approach, terms);
        double[] pds = {0.02};
        double[] lgds = {0.5};
        for (int scenario = 0; scenario < 12; scenario++) {
            if (random.nextBoolean()) {
                pds = varied(pds, random, 0, 0.003, 0.02, 0.1, 0.11, 0.6, 1);
            } else {
                lgds = varied(lgds, random, 0, 0.2, 0.5, 1);
            }
            assertThat(figures(series.sum(pds, lgds)))
                    .containsExactly(figures(new PeriodSum(approach, terms).sum(pds, lgds)), within(1e-7));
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

    private static double[] figures(Loss loss) {
        return new double[] {
            loss.twelveMonths(),
            loss.lifetime(),
            loss.undrawnTwelveMonths(),
            loss.undrawnLifetime(),
            1e6 * loss.survival()
        };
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
