package io.ecl.general;

import static io.ecl.core.Rate.percent;
import static io.ecl.general.Loans.TWO;
import static io.ecl.general.Loans.measure;
import static io.ecl.general.Loans.plain;
import static io.ecl.general.Loans.unrated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Adjustment;
import io.ecl.core.Finding;
import io.ecl.core.ForwardLooking;
import io.ecl.core.InvalidInputException;
import io.ecl.core.PdCurve;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Scenario;
import io.ecl.core.Segment;
import io.ecl.core.internal.Brief;
import io.ecl.core.internal.JointShift;
import io.ecl.general.internal.book.LoanRow;
import io.ecl.general.internal.loss.LoanCurves;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class LoanCurvesTest {

    private static final PdCurve RISING = PdCurve.ofConditional(0.1, 0.2, 0.5);

    /** Gives its own arrays jointly, and shifts nothing scenario by scenario. */
    private record Joint(List<double[]> pds) implements Adjustment, JointShift {
        @Override
        public double factor(Segment segment, Scenario scenario) {
            return 1;
        }

        @Override
        public double[][] shift(PdCurve curve, int years) {
            return pds.toArray(double[][]::new);
        }

        @Override
        public double[][][] shift(double[] flat, int count) {
            throw new UnsupportedOperationException();
        }
    }

    @Test
    void aJointShiftCountsAsAShiftOnlyWithinTheLoansLife() {
        double[] same = {0.1, 0.2, 0.5};
        double[] shorter = {0.1, 0.2};
        double[] longer = {0.1, 0.2, 0.5, 0.6};
        assertThat(today(3, same, shorter).byScenario()).isDeepEqualTo(new double[][] {same, shorter});
        assertThat(today(9, same, same).shifted()).isFalse();
        assertThat(today(2, same, shorter).shifted()).isFalse();
        assertThat(today(3, same, shorter).shifted()).isTrue();
        assertThat(today(3, longer, same).shifted()).isFalse();
        assertThat(today(4, longer, same).shifted()).isTrue();
    }

    @Test
    void aPdModelIsAskedPerScenarioEvenUnderAJointShift() {
        var approach = GeneralApproach.builder()
                .minimumPd(percent("15"))
                .pd((Loan loan, Scenario scenario) ->
                        scenario.name().equals("base") ? RISING : PdCurve.ofConditional(0.3));
        LoanCurves.Today today = new LoanCurves(approach.build(), TWO.list(), new Joint(List.of()), null, Brief.NONE)
                .today(LoanRow.of(plain("A").build()), 2);
        assertThat(today.byScenario()).isDeepEqualTo(new double[][] {{0.15, 0.2}, {0.3}});
        assertThat(today.shifted()).isFalse();
    }

    @Test
    void theOriginationWindowMayCutYears() {
        // Months 6 to 30 survive with √0.9 × 0.8 × √0.5, over two years.
        assertThat(atOrigination(null, unrated("A").ratingOrigination("B").monthsOnBook(6)))
                .isCloseTo(1 - Math.sqrt(0.8 * Math.sqrt(0.45)), within(1e-15));
    }

    @Test
    void theOriginationPdIsFlooredAndThenWeightedOverTheOutlook() {
        Loan.Builder loan = unrated("A").pd12mOrigination(percent("1"));
        assertThat(atOrigination(null, loan)).isEqualTo(0.05);
        assertThat(atOrigination(Loans.DOUBLED, loan.monthsOnBook(6)))
                .isCloseTo(1 - Math.sqrt(0.75 * 0.95 * 0.95 + 0.25 * 0.9 * 0.9), within(1e-15));
    }

    @Test
    void anOriginationOutlookThatGivesAFactorIsRefused() {
        var approach = GeneralApproach.builder().originationOutlook((measurement, rate) -> (segment, scenario) -> 1.2);
        assertThatThrownBy(() -> measure(approach, plain("A").pd12mOrigination(percent("10"))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("scales losses by 1.2");
    }

    @Test
    void anOriginationOutlookReportsUnderItsOwnName() {
        ForwardLooking outlook = (measurement, rate) -> {
            measurement.raise(Finding.of("odd", "", "first"));
            measurement.raise(Finding.of("odd", "gdp", "second"));
            measurement.assume("date", measurement.valuation().date().toString());
            measurement.show("z", 1);
            return Loans.DOUBLED;
        };
        PortfolioResult result = measure(GeneralApproach.builder().originationOutlook(outlook), plain("A"))
                .portfolio("loans");
        assertThat(result.findings())
                .extracting(Finding::place)
                .anyMatch(p -> p.endsWith("origination-outlook"))
                .anyMatch(p -> p.endsWith("origination-outlook: gdp"));
        assertThat(result.assumptions()).containsEntry("origination-outlook-date", "2026-06-30");
        assertThat(result.workings()).containsKey("origination-outlook-z");
    }

    private static LoanCurves.Today today(int years, double[] base, double[] downturn) {
        return curves(new Joint(List.of(base, downturn)), null)
                .today(LoanRow.of(unrated("A").rating("B").build()), years);
    }

    private static double atOrigination(@Nullable Adjustment outlook, Loan.Builder loan) {
        return curves(Loans.DOUBLED, outlook).atOrigination(LoanRow.of(loan.build()), 24);
    }

    private static LoanCurves curves(Adjustment adjustment, @Nullable Adjustment outlook) {
        return new LoanCurves(
                GeneralApproach.builder()
                        .ratingCurves(rating -> RISING)
                        .minimumPd(percent("5"))
                        .build(),
                TWO.list(),
                adjustment,
                outlook,
                Brief.NONE);
    }
}
