package io.ecl.core;

import static io.ecl.core.GivenLines.book;
import static io.ecl.core.GivenLines.line;
import static io.ecl.core.GivenLosses.DATE;
import static io.ecl.core.GivenLosses.EUR;
import static io.ecl.core.GivenLosses.eur;
import static io.ecl.core.Stage.ONE;
import static io.ecl.core.Stage.THREE;
import static io.ecl.core.Stage.TWO;
import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.internal.close.Addition;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The allowance of made-up lines beside a prudential provision and the figures of another system. */
class OtherFiguresTest {
    private static Allowance under(Regulatory.Builder rules, Line... lines) {
        return Ecl.at(DATE, EUR)
                .measure(book(lines).withRegulatory(rules.build()))
                .calculate();
    }

    private static Regulatory.Result result(Allowance allowance) {
        return allowance.portfolio("p").regulatory().orElseThrow();
    }

    private static Line secured(String id, int days, int months) {
        return line(id, THREE, 1000, 0)
                .withDetail(Line.DAYS_PAST_DUE, days)
                .withDetail(Line.MONTHS_IN_DEFAULT, months)
                .withDetail(Line.COLLATERAL_VALUE, eur("600"));
    }

    @Test
    void collateralCountsFromItsAgeInTheUnitOfTheRates() {
        Regulatory.Rates byMonths = Regulatory.Rates.builder()
                .putByMonthsInDefault(0, Rate.percent("50"))
                .build();
        Regulatory.Rates byDays = Regulatory.Rates.builder()
                .putByDaysPastDue(0, Rate.percent("50"))
                .build();
        Regulatory.Builder rules = Regulatory.builder().netOfCollateralFrom(12);
        assertThat(result(under(rules.rates(byMonths), secured("a", 400, 11), secured("b", 400, 12)))
                        .provision())
                .isEqualTo(eur("700"));
        assertThat(result(under(rules.rates(byDays), secured("a", 11, 20), secured("b", 12, 20)))
                        .provision())
                .isEqualTo(eur("700"));
    }

    // Provisions of 20 and 100 against ECLs of 50 and 30: 40 short in total, and 70 short on the second.
    private static Allowance twoLoans(Regulatory.Compare compare, Regulatory.Excess excess) {
        Regulatory.Rates rates = Regulatory.Rates.builder()
                .putByStage(ONE, Rate.percent("2"))
                .putByStage(TWO, Rate.percent("10"))
                .build();
        return under(
                Regulatory.builder().rates(rates).compare(compare).excess(excess),
                line("a", ONE, 1000, 50),
                line("b", TWO, 1000, 30));
    }

    @Test
    void theExcessIsInTheReserveOrInTheAllowanceAndNeverInBoth() {
        Map<Stage, Money> byStage = Map.of(ONE, eur("20"), TWO, eur("100"));
        Allowance reserved = twoLoans(Regulatory.Compare.TOTAL, Regulatory.Excess.RESERVE);
        assertThat(result(reserved))
                .isEqualTo(new Regulatory.Result(eur("120"), eur("80"), eur("40"), eur("40"), eur("0"), byStage));
        assertThat(reserved.findings()).extracting(Finding::code).doesNotContain("regulatory-excess-in-allowance");

        Allowance added = twoLoans(Regulatory.Compare.EACH, Regulatory.Excess.ALLOWANCE);
        assertThat(result(added))
                .isEqualTo(new Regulatory.Result(eur("120"), eur("80"), eur("70"), eur("0"), eur("70"), byStage));
        assertThat(added.findings()).extracting(Finding::code).contains("regulatory-excess-in-allowance");
        assertThat(added.portfolio("p").byStage().get(TWO).ecl()).isEqualTo(eur("100"));
        assertThat(added.portfolio("p")
                        .typedWorkings()
                        .get(Addition.EXCESS_LINES)
                        .orElseThrow())
                .containsExactly(new Addition(2, eur("70")));
    }

    @Test
    void onlyAComparisonOfEachKeepsOneLoansSurplusFromCoveringAnother() {
        Regulatory.Builder rules = Regulatory.builder()
                .rates(Regulatory.Rates.builder()
                        .putByStage(ONE, Rate.percent("4"))
                        .build());
        Line[] lines = {line("a", ONE, 1000, 50), line("b", ONE, 1000, 10)};
        assertThat(result(under(rules, lines)).excess()).isEqualTo(eur("20"));
        assertThat(result(under(rules.compare(Regulatory.Compare.EACH), lines)).excess())
                .isEqualTo(eur("30"));
    }

    @Test
    void aStageReportedWithoutAnEclIsStillCompared() {
        Allowance allowance = Ecl.at(DATE, EUR)
                .measure(book(line("a", TWO, 1000, 30).withDetail(ReportedFigures.STAGE, ONE)))
                .calculate();
        assertThat(allowance.portfolio("p").reported().orElseThrow().stages())
                .isEqualTo(Map.of(ONE, Map.of(TWO, new Totals(1, eur("1000"), eur("30")))));
        assertThat(allowance.findings())
                .filteredOn(found -> found.code().equals("reported-figures-differ"))
                .extracting(Finding::message)
                .containsExactly("1 exposure(s) are in another stage than the one reported");
    }

    @Test
    void anEclReportedWithoutAStageIsStillComparedAndAgreementIsNoFinding() {
        Allowance allowance = Ecl.at(DATE, EUR)
                .measure(book(line("a", TWO, 1000, 30).withDetail(ReportedFigures.ECL, eur("30"))))
                .calculate();
        assertThat(allowance.portfolio("p").reported().orElseThrow().ours()).isEqualTo(eur("30"));
        assertThat(allowance.findings()).extracting(Finding::code).doesNotContain("reported-figures-differ");
    }
}
