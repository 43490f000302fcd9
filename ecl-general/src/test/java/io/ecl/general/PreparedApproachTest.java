package io.ecl.general;

import static io.ecl.general.Loans.DOUBLED;
import static io.ecl.general.Loans.VALUATION;
import static io.ecl.general.Loans.eur;
import static io.ecl.general.Loans.plain;
import static io.ecl.general.Loans.unrated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Segment;
import io.ecl.core.Stage;
import java.util.Currency;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PreparedApproachTest {
    private final AtomicInteger fits = new AtomicInteger();
    private final GeneralApproach.Builder approach = GeneralApproach.builder().forwardLooking((measurement, rate) -> {
        fits.incrementAndGet();
        return DOUBLED;
    });

    @Test
    void periodsAreTypedAndAddUp() {
        // Base 10% and 9%, at 75%; downturn 20% and 16%, at 25%; each of 50,000.
        LoanResult result = approach.periods(Periods.ANNUAL)
                .build()
                .prepare(VALUATION)
                .measure(plain("A").watchlist(true).build());
        assertThat(result.stage()).isEqualTo(Stage.TWO);
        assertThat(result.ecl())
                .isEqualTo(eur("11625"))
                .isEqualTo(result.explanation().ecl());
        assertThat(result.periods()).extracting(LoanResult.Period::endMonth).containsExactly(12, 24, 12, 24);
        assertThat(result.periods().stream().mapToDouble(LoanResult.Period::ecl).toArray())
                .containsExactly(new double[] {3750, 3375, 2500, 2000}, within(1e-8));
        assertThat(result.findings())
                .extracting(finding -> finding.finding().code())
                .contains("no-origination-risk");
    }

    @Test
    void threadsShareOneFitAndGetTheBooksLines() {
        List<Loan> book = IntStream.range(0, 3000)
                .mapToObj(i -> plain("L" + i)
                        .eir(Rate.percent(i % 9))
                        .remainingMonths(1 + i % 200)
                        .daysPastDue(i % 120)
                        .repayment(i % 2 == 0 ? Repayment.ANNUITY : Repayment.LINEAR)
                        .build())
                .toList();
        PreparedApproach prepared = approach.build().prepare(VALUATION);
        List<Line> alone =
                book.parallelStream().map(loan -> prepared.measure(loan).line()).toList();
        assertThat(fits).hasValue(1);
        assertThat(alone)
                .isEqualTo(Loans.engine()
                        .scenarios(Loans.TWO)
                        .measure("p", book, approach.build())
                        .calculate()
                        .portfolio("p")
                        .lines());
    }

    @Test
    void anotherLoansOverrideIsIgnoredAndContagionIsAFinding() {
        Staging staging = Staging.builder()
                .putOverride("B", StageOverride.of(Stage.THREE, "insolvent"))
                .contagionFrom(Stage.THREE)
                .build();
        PreparedApproach prepared = approach.staging(staging).build().prepare(VALUATION);
        assertThat(prepared.measure(plain("A").build()).ecl()).isEqualTo(eur("6250"));
        assertThat(prepared.measure(plain("B").build()).periods())
                .extracting(LoanResult.Period::ecl)
                .containsExactly(37_500.0, 12_500.0);
        assertThat(prepared.findings())
                .extracting(finding -> finding.finding().code())
                .containsExactly("contagion-not-applied");
    }

    @Test
    void aBadLoanIsRefusedByName() {
        PreparedApproach prepared = approach.build().prepare(VALUATION);
        assertThatThrownBy(() -> prepared.measure(unrated("A").build())).hasMessageContaining("loan 'A': it has no PD");
        assertThatThrownBy(() -> prepared.measure(plain("A")
                        .balance(Money.of(7, Currency.getInstance("USD")))
                        .build()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("USD");
    }

    @Test
    void modelsSeeWhatThePortfolioGaveALoanAlone() {
        // 20% of 100,000 at an LGD of 30%, which the model gives only if it sees the segment and the default.
        Segment retail = Segment.of("retail");
        PreparedApproach prepared = GeneralApproach.builder()
                .segmentBy(loan -> retail)
                .defaults(LoanDefaults.builder().pd12m(Rate.percent(20)).build())
                .lgd((loan, scenario, year) -> Rate.percent(
                        loan.segment().equals(retail) && loan.pd12m().isPresent() ? 30 : 99))
                .build()
                .prepare(VALUATION);
        Line line = prepared.measure(unrated("A").build()).line();
        assertThat(line.segment()).isEqualTo(retail);
        assertThat(line.ecl()).isEqualTo(eur("6000"));
    }
}
