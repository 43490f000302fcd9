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
import io.ecl.core.Finding;
import io.ecl.core.PdCurve;
import io.ecl.core.Rate;
import io.ecl.core.RatingCurves;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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

    @Test
    void aCustomerIsAssessedAndSizedOverAllItsAccounts() {
        // Of 200, neither of the group's accounts passes 25% alone; Edge is exactly on it.
        Allowance allowance = measure(
                book(
                        THREE,
                        Account.of("G", 40, 0, 0).with("customer", "G"),
                        Account.of("F", 0, 40, 0).with("customer", "G"),
                        Account.of("Edge", 50, 0, 0),
                        Account.of("Big", 70, 0, 0)),
                fixed(1, 10, 50)
                        .materiality(Rate.of(0.25))
                        .ledgerTotal(eur("200"))
                        .addIndividual(Assessment.of("G", Category.MATERIAL, given("20")), Assessment.specific("Big")));
        assertThat(result(allowance).lines())
                .extracting(MatrixLine::id)
                .containsExactly("Current", "1-30", "31+", "Big", "F", "G");
        assertThat(allowance.total()).isEqualTo(eur("86.50"));
        assertThat(result(allowance).schedule().generalProvision()).isEqualTo(eur("16.50"));
        assertThat(codes(allowance)).containsExactly("single-scenario", "no-forward-looking-adjustment");
    }

    @Test
    void passesOnARatingTablesFindingsAndQuestionsAZeroRateOnABalance() {
        Function<String, CounterpartyRisk> rated = place -> CounterpartyRisk.ofRating(
                "Aaa",
                new RatingCurves() {
                    private static final long serialVersionUID = 1L;

                    @Override
                    public PdCurve curve(String rating) {
                        return PdCurve.flat(Rate.ZERO);
                    }

                    @Override
                    public List<Finding> findings() {
                        return List.of(Finding.of("table", place, ""));
                    }
                },
                Rate.ONE);
        Allowance allowance = measure(
                book(
                        THREE,
                        Account.of("A", 1, 0, 0).with("country", "X"),
                        Account.of("B", 0, 0, 0),
                        Account.of("C", -1, 0, 0).with("country", "Y")),
                fixed(1, 2, 3)
                        .notches(1)
                        .putSovereignFloor("X", rated.apply("countries"))
                        .putSovereignFloor("Y", given("1"))
                        .addIndividual(
                                Assessment.of("A", Category.GOVERNMENT, rated.apply("firms")),
                                Assessment.of("B", Category.GOVERNMENT, given("0"))));
        assertThat(allowance.portfolio("trade").findings())
                .extracting(finding -> finding.code() + " " + finding.place())
                .containsExactlyInAnyOrder(
                        "table trade: countries",
                        "table trade: firms",
                        "zero-loss-rate trade: A",
                        "sovereign-floor-unused trade: Y");
    }

    @Test
    void refusesRepeatedSettingsAndTermsOutOfRange() {
        assertThatThrownBy(fixed(1, 2, 3)
                        .addIndividual(Assessment.specific("A"), Assessment.specific("A"))
                        .putSovereignFloor("X", given("1"))
                        .putSovereignFloor("x", given("2"))::build)
                .hasMessageContainingAll("assessed twice", "lists 'x' twice");
        assertThatThrownBy(() -> book(THREE, Account.of("A", 1))).hasMessageContaining("1 entries");
        CounterpartyRisk risk = CounterpartyRisk.ofPd(Rate.of(0.01), Rate.ONE);
        assertThat(risk.overMonths(0).lossRate()).isEqualTo(Rate.ZERO);
        assertThat(risk.overMonths(1200).lossRate().fraction()).isCloseTo(1 - Math.pow(0.99, 100), within(1e-12));
        assertThatThrownBy(() -> risk.overMonths(1201)).hasMessageContaining("0 to 1200");
    }

    @Test
    void theScheduleAndTheLinesShowEachPartAndBothRates() {
        Allowance allowance = measure(
                book(THREE, Account.of("A", 100, 0, 0).with("country", "X"), Account.of("Bust", 0, 0, 7)),
                fixed(1, 10, 50).putSovereignFloor("X", given("5")).addIndividual(Assessment.specific("Bust")));
        assertThat(result(allowance).schedule().categories())
                .contains(
                        new Schedule.Part(Category.GENERAL, eur("100"), eur("5")),
                        new Schedule.Part(Category.SPECIFIC, eur("7"), eur("7")),
                        new Schedule.Part(Category.GOVERNMENT, eur("0"), eur("0")));
        assertThat(allowance.portfolio("trade").lines().get(0).details())
                .isEqualTo(Map.of(
                        "category",
                        "general",
                        "bucket",
                        "Current",
                        "country",
                        "X",
                        "historical_rate",
                        Rate.of(0.01),
                        "own_rate",
                        Rate.of(0.01),
                        "floor_rate",
                        Rate.of(0.05),
                        "loss_rate",
                        Rate.of(0.05)));
    }

    @Test
    void anAccountThatNetsToZeroKeepsItsSegmentsLines() {
        assertThat(rates(measure(book(THREE, Account.of("A", 5, -5, 0)), fixed(1, 10, 50))))
                .containsExactly(0.01, 0.1, 0.5);
    }
}
