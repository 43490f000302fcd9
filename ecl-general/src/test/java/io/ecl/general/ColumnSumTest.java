package io.ecl.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Rate;
import io.ecl.general.internal.book.LoanRow;
import io.ecl.general.internal.loss.ColumnSum;
import io.ecl.general.internal.loss.LgdPath;
import io.ecl.general.internal.loss.LossSum;
import io.ecl.general.internal.loss.PeriodSum;
import io.ecl.general.internal.loss.Terms;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ColumnSumTest {
    private static final int CAPACITY = 20;
    private static final double LGD = 0.4;

    /** One sum serves blocks of made-up loans in turn, so nothing of a block may reach the next. */
    @Property(seed = "12", tries = 40)
    void eachBlockAgreesWithThePlainSum(@ForAll long seed, @ForAll Discounting discounting) {
        Random random = new Random(seed);
        GeneralApproach approach =
                GeneralApproach.builder().discounting(discounting).build();
        ColumnSum sum = new ColumnSum(discounting, 2, CAPACITY);
        for (int longest : new int[] {200, 12, 30, 1}) {
            List<Terms> block = Stream.generate(() -> terms(approach, longest, random))
                    .limit(1 + random.nextInt(CAPACITY))
                    .toList();
            double[][][] pds = new double[2][1 + random.nextInt(5)][];
            for (double[][] path : pds) {
                Arrays.setAll(path, year -> random.doubles(block.size(), 0, 0.2).toArray());
            }
            assertThat(block).allMatch(ColumnSum::suits);
            sum.clear();
            block.forEach(sum::add);
            sum.sum(pds);

            for (int at = 0; at < block.size(); at++) {
                for (int s = 0; s < pds.length; s++) {
                    agrees(sum, s, at, block.get(at), pds[s]);
                }
            }
        }
    }

    private static void agrees(ColumnSum sum, int scenario, int at, Terms terms, double[][] path) {
        LossSum.Loss plain = new PeriodSum(terms)
                .sum(Stream.of(path).mapToDouble(year -> year[at]).toArray(), new LgdPath.ByYear(LGD));

        assertThat(sum.twelveMonths(scenario, at, LGD)).isCloseTo(plain.twelveMonths(), within(1e-7));
        assertThat(sum.lifetime(scenario, at, LGD)).isCloseTo(plain.lifetime(), within(1e-7));
        assertThat(sum.undrawn(scenario, at, LGD, false)).isCloseTo(plain.undrawnTwelveMonths(), within(1e-7));
        assertThat(sum.undrawn(scenario, at, LGD, true)).isCloseTo(plain.undrawnLifetime(), within(1e-7));
        assertThat(sum.survival(scenario, at)).isCloseTo(plain.survival(), within(1e-13));
    }

    private static Terms terms(GeneralApproach approach, int longest, Random random) {
        Loan loan = Loans.unrated("A")
                .undrawn(Loans.eur(random.nextBoolean() ? "25000" : "0"))
                .eir(Rate.of(0.02 + 0.3 * random.nextDouble()))
                .remainingMonths(1 + random.nextInt(longest))
                .repayment(List.of(Repayment.BULLET, Repayment.LINEAR, Repayment.ANNUITY)
                        .get(random.nextInt(3)))
                .build();
        return Terms.of(approach, LoanRow.of(loan), Loans.VALUATION);
    }
}
