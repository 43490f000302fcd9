package io.ecl.matrix;

import static io.ecl.matrix.Fixtures.THREE;
import static io.ecl.matrix.Fixtures.book;
import static io.ecl.matrix.Fixtures.codes;
import static io.ecl.matrix.Fixtures.eur;
import static io.ecl.matrix.Fixtures.fixed;
import static io.ecl.matrix.Fixtures.measure;
import static io.ecl.matrix.Fixtures.rates;
import static io.ecl.matrix.Fixtures.result;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Allowance;
import io.ecl.core.PdCurve;
import io.ecl.core.Rate;
import io.ecl.core.RatingCurves;
import java.util.List;
import org.junit.jupiter.api.Test;

/** All accounts are made up. */
class ReceivablesBookTest {
    private static CounterpartyRisk given(String percent) {
        return CounterpartyRisk.given(Rate.percent(percent));
    }

    @Test
    void setsCreditsAgainstTheOldestDebitsAndAddsBackAccountsInCredit() {
        Allowance allowance = measure(
                book(THREE, Account.of("A", 800, -300, 100), Account.of("B", 0, -700, 200)),
                fixed(1, 10, 50).ledgerTotal(eur("90")));
        Schedule schedule = result(allowance).schedule();
        assertThat(allowance.total()).isEqualTo(eur("6"));
        assertThat(List.of(schedule.net(), schedule.creditBalances(), schedule.gross(), schedule.netOfAllowance()))
                .containsExactly(eur("100"), eur("500"), eur("600"), eur("94"));
        assertThat(schedule.difference()).contains(eur("10"));
        assertThat(codes(allowance)).contains("ledger-does-not-tie");
    }

    @Test
    void floorsEveryLineOfACountryButSpecificProvisions() {
        Receivables book = book(
                THREE,
                Account.of("Home", 1000, 0, 0),
                Account.of("Away", 1000, 1000, 0).with("country", "x"),
                Account.of("State", 1000, 0, 0).with("country", "X"),
                Account.of("Bust", 1000, 0, 0).with("country", "X"));
        Allowance allowance = measure(
                book,
                fixed(1, 10, 50)
                        .putSovereignFloor("X", given("5"))
                        .putSovereignFloor("Y", given("9"))
                        .addIndividual(
                                Assessment.of("State", Category.GOVERNMENT, given("2")),
                                Assessment.of("Bust", Category.SPECIFIC, given("3"))));
        assertThat(allowance.total()).isEqualTo(eur("240"));
        assertThat(result(allowance).schedule().specificProvision()).isEqualTo(eur("30"));
        assertThat(result(allowance).lines())
                .filteredOn(MatrixLine::floored)
                .extracting(MatrixLine::id)
                .containsExactly("Current/X", "State");
        assertThat(allowance.explain("Current/X").sum()).isCloseTo(50, within(1e-9));
        assertThat(codes(allowance)).containsOnlyOnce("sovereign-floor-unused");
    }

    @Test
    void conditionsPdsAndRatingsButNotGivenRates() {
        RatingCurves curves = rating -> PdCurve.ofConditional(0.1, 0.2);
        Allowance allowance = measure(
                book(THREE, Account.of("A", 1000, 0, 0), Account.of("B", 1000, 0, 0), Account.of("C", 1000, 0, 0)),
                fixed(1, 10, 50)
                        .forwardLooking((m, overall) -> (segment, scenario) -> 2)
                        .addIndividual(
                                Assessment.of("A", Category.INTER_COMPANY, given("4")),
                                Assessment.of(
                                        "B",
                                        Category.INTER_COMPANY,
                                        CounterpartyRisk.ofPd(Rate.of(0.19), Rate.of(0.5))
                                                .overMonths(6)),
                                Assessment.of(
                                        "C",
                                        Category.GOVERNMENT,
                                        CounterpartyRisk.ofRating("B1", curves, Rate.of(0.5))
                                                .overMonths(24))));
        assertThat(rates(allowance)).containsExactly(new double[] {0.04, 0.1, 0.28}, within(1e-12));
    }

    @Test
    void takesTheFirstCategoryAndTestsMateriality() {
        Allowance allowance = measure(
                book(
                        THREE,
                        Account.of("Big", 500, 0, 0),
                        Account.of("Unrated", 400, 0, 0),
                        Account.of("Small", 100, 0, 0)),
                fixed(1, 10, 50)
                        .materiality(Rate.of(0.1))
                        .addIndividual(
                                Assessment.of("Big", Category.MATERIAL, given("2")),
                                Assessment.specific("Big"),
                                Assessment.of("Small", Category.MATERIAL, given("20"))));
        assertThat(allowance.total()).isEqualTo(eur("505"));
        assertThat(codes(allowance))
                .contains("assessed-twice", "material-account-not-assessed", "account-not-material");
    }

    @Test
    void refusesUnknownAndRepeatedAccounts() {
        Account mine = Account.of("Mine", 1, 0, 0);
        assertThatThrownBy(() -> measure(book(THREE, mine), fixed(1, 2, 3).addIndividual(Assessment.specific("Mina"))))
                .hasMessageContaining("did you mean 'Mine'");
        assertThatThrownBy(() -> book(THREE, mine, mine)).hasMessageContaining("given twice");
    }
}
