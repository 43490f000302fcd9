package io.ecl.general;

import static io.ecl.general.Loans.EUR;
import static io.ecl.general.Loans.eur;
import static io.ecl.general.Loans.lines;
import static io.ecl.general.Loans.plain;
import static io.ecl.general.Loans.unrated;
import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.Line;
import io.ecl.core.PdCurve;
import io.ecl.core.Portfolio;
import io.ecl.core.Rate;
import io.ecl.core.Regulatory;
import io.ecl.core.Stage;
import io.ecl.core.internal.close.History;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a close notes of made-up loans, and what the next makes of it. */
class RecallTest {
    private static final LocalDate MARCH = LocalDate.of(2026, 3, 31);
    private static final LocalDate JUNE = LocalDate.of(2026, 6, 30);
    private static final GeneralApproach PLAIN = GeneralApproach.builder().build();

    private static Portfolio book(GeneralApproach approach, Loan.Builder... loans) {
        return Portfolio.of("loans", Stream.of(loans).map(Loan.Builder::build).toList(), approach);
    }

    private static Allowance inMarch(Portfolio book) {
        return Ecl.at(MARCH, EUR).measure(book).calculate();
    }

    private static List<String> firstSeenAsNew(Allowance allowance) {
        return lines(allowance).stream()
                .filter(line -> line.typedDetails()
                        .get(History.FIRST_SEEN)
                        .orElseThrow()
                        .contains(" new "))
                .map(Line::id)
                .toList();
    }

    @Test
    void aLoanIsNewOnlyIfItBeganSinceTheLastCloseOrInTheMonthOfTheFirst() {
        Allowance march = inMarch(book(
                PLAIN,
                plain("march").originationDate(MARCH.withDayOfMonth(1)),
                plain("february").originationDate(MARCH.minusMonths(1)),
                plain("undated"),
                unrated("cured").defaulted(true)));
        assertThat(lines(march).subList(0, 3))
                .extracting(line -> line.typedDetails().get(History.FIRST_SEEN).orElseThrow())
                .containsExactly("2026-03-31 new 0.1", "2026-03-31 old 0.1", "2026-03-31 old 0.1");

        Allowance june = Ecl.at(JUNE, EUR)
                .after(march)
                .measure(book(
                        PLAIN,
                        plain("april").originationDate(MARCH.plusDays(1)),
                        plain("missed").originationDate(MARCH),
                        plain("three months").monthsOnBook(3),
                        plain("four months").monthsOnBook(4),
                        plain("arrived"),
                        plain("cured").monthsOnBook(1)))
                .calculate();
        assertThat(firstSeenAsNew(june)).containsExactly("april", "three months", "arrived");
    }

    @Test
    void theRatingFirstSeenIsFollowedAlongItsCurve() {
        // In its second year an A was expected to have a PD of 5%, so 6% is no significant increase, and 10% is.
        GeneralApproach approach = GeneralApproach.builder()
                .ratingCurves(rating -> PdCurve.ofConditional(0.01, 0.05))
                .build();
        Allowance first = inMarch(
                book(approach, unrated("steady").rating("A"), unrated("worse").rating("A"), plain("own")));
        Allowance second = Ecl.at(MARCH.plusYears(1), EUR)
                .after(first)
                .measure(book(
                        approach,
                        unrated("steady").pd12m(Rate.percent("6")),
                        unrated("worse").pd12m(Rate.percent("10")),
                        plain("own")))
                .calculate();
        assertThat(lines(second))
                .extracting(line -> line.stage().orElseThrow())
                .containsExactly(Stage.ONE, Stage.TWO, Stage.ONE);
    }

    @Test
    void prudentialRatesSeeALoansArrearsDefaultDateAndCollateral() {
        Regulatory rules = Regulatory.builder()
                .rates(Regulatory.Rates.builder()
                        .putByDaysPastDue(31, Rate.percent("10"))
                        .putByMonthsInDefault(12, Rate.percent("80"))
                        .build())
                .netOfCollateralFrom(0)
                .build();
        Allowance allowance = inMarch(book(
                        PLAIN,
                        plain("late").daysPastDue(31).collateralValue(eur("30000")),
                        plain("a year").daysPastDue(0).defaulted(true).defaultDate(MARCH.minusMonths(12)),
                        plain("less").daysPastDue(0).defaulted(true).defaultDate(MARCH.minusMonths(11)))
                .withRegulatory(rules));
        assertThat(lines(allowance))
                .extracting(line ->
                        line.typedDetails().get(Line.REGULATORY_PROVISION).orElseThrow())
                .containsExactly(eur("7000"), eur("80000"), eur("0"));
    }
}
