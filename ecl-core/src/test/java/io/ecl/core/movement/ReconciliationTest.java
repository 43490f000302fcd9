package io.ecl.core.movement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.GivenLosses;
import io.ecl.core.Money;
import io.ecl.core.Portfolio;
import io.ecl.core.PostModelAdjustment;
import io.ecl.core.Stage;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ReconciliationTest {
    private static final Currency EUR = Currency.getInstance("EUR");

    private static Money eur(long cents) {
        return Money.of(BigDecimal.valueOf(cents, 2), EUR);
    }

    @Test
    void exchangeAndModificationsAreKeptOutOfRemeasurement() {
        // 100 of a foreign currency at 0.90, then 120 at 0.80, of which 4.00 came from a modification.
        Reconciliation result = Reconciliation.builder(EUR)
                .opening(new Position("p", "a", Column.STAGE_1, eur(90_000), eur(9000), new BigDecimal("0.9"), false))
                .closing(new Position("p", "a", Column.STAGE_2, eur(80_000), eur(9600), new BigDecimal("0.8"), false))
                .modification("p", "a", eur(0), eur(400))
                .build();
        assertThat(Stream.of(Cause.EXCHANGE_DIFFERENCES, Cause.MODIFICATIONS, Cause.REMEASUREMENT)
                        .map(result.allowance()::movement))
                .containsExactly(eur(-1000), eur(400), eur(1200));
        assertThat(result.journal())
                .containsExactly(
                        new Posting("Impairment loss", "Loss allowance", eur(1600)),
                        new Posting("Loss allowance", "Exchange differences", eur(1000)));
    }

    @Property(seed = "1")
    void everyColumnFootsAndTransfersNetToZero(@ForAll long seed) {
        Random random = new Random(seed);
        Function<Integer, Position> position = n -> new Position(
                "p",
                "L" + n,
                List.of(Column.values()).get(random.nextInt(5)),
                eur(random.nextInt(99_999)),
                eur(random.nextInt(999)),
                BigDecimal.valueOf(1 + random.nextInt(200), 2),
                false);
        Reconciliation.Builder builder = Reconciliation.builder(EUR);
        IntStream.range(0, 20)
                .forEach(n -> builder.opening(position.apply(n))
                        .closing(position.apply(n + 5))
                        .writeOff("p", "L" + n, eur(random.nextInt(300))));
        RollForward table = builder.build().allowance();
        assertThat(table.movement(Cause.TRANSFERS)).isEqualTo(eur(0));
        for (Column column : Column.values()) {
            assertThat(Stream.of(Cause.values())
                            .map(cause -> table.movement(cause, column))
                            .reduce(table.opening(column), Money::plus))
                    .isEqualTo(table.closing(column));
        }
    }

    private static Position loan(String id, Column column, long gross, long ecl) {
        return Position.of("p", id, column, eur(gross), eur(ecl));
    }

    /** New, derecognised, written off, transfers, remeasurement, modifications and exchange differences, in cents. */
    private static List<Integer> movements(RollForward table, Column column) {
        return Stream.of(Cause.values())
                .map(cause ->
                        table.movement(cause, column).amount().movePointRight(2).intValueExact())
                .toList();
    }

    @Test
    void givesEachChangeItsCause() {
        Reconciliation result = Reconciliation.builder(EUR)
                .opening(loan("repaid", Column.STAGE_1, 1000, 10))
                .opening(loan("worse", Column.STAGE_1, 2000, 20))
                .closing(loan("worse", Column.STAGE_2, 1900, 150))
                .modification("p", "worse", eur(-30), eur(5))
                .closing(loan("new", Column.STAGE_1, 4000, 40))
                .opening(loan("lost", Column.STAGE_3, 500, 300))
                .writeOff("p", "lost", eur(350))
                .writeOff("p", "lost", eur(50))
                .build();
        assertThat(movements(result.allowance(), Column.STAGE_1)).containsExactly(40, -10, 0, -20, 0, 0, 0);
        assertThat(movements(result.allowance(), Column.STAGE_2)).containsExactly(0, 0, 0, 20, 125, 5, 0);
        assertThat(movements(result.gross(), Column.STAGE_2)).containsExactly(0, 0, 0, 2000, -70, -30, 0);
        // Writing off 400 is a further loss of 100 on the allowance; the other 100 of the gross amount was repaid.
        assertThat(movements(result.allowance(), Column.STAGE_3)).containsExactly(0, 0, -400, 0, 100, 0, 0);
        assertThat(movements(result.gross(), Column.STAGE_3)).containsExactly(0, -100, -400, 0, 0, 0, 0);
        assertThat(result.journal())
                .containsExactly(
                        new Posting("Impairment loss", "Loss allowance", eur(190 - 330 + 400)),
                        new Posting("Loss allowance", "Gross carrying amount", eur(400)));
    }

    @Test
    void aGainThatLeavesIsDerecognised() {
        RollForward table = Reconciliation.builder(EUR)
                .opening(loan("a", Column.PURCHASED_IMPAIRED, 100, -7))
                .writeOff("p", "a", eur(0))
                .build()
                .allowance();
        assertThat(movements(table, Column.PURCHASED_IMPAIRED)).containsExactly(0, 7, 0, 0, 0, 0, 0);
    }

    @Test
    void pooledLinesAreOnlyRemeasuredAndTakeAnyWriteOff() {
        RollForward table = Reconciliation.builder(EUR)
                .opening(new Position("p", "1-30", Column.SIMPLIFIED, eur(100), eur(10), BigDecimal.ONE, true))
                .closing(new Position("p", "31+", Column.SIMPLIFIED, eur(100), eur(50), BigDecimal.ONE, true))
                .writeOff("p", "a customer", eur(3))
                .build()
                .allowance();
        assertThat(movements(table, Column.SIMPLIFIED)).containsExactly(0, 0, -3, 0, 43, 0, 0);
        assertThat(Position.isPooled(Column.SIMPLIFIED, "")).isTrue();
    }

    @Test
    void readsAllowancesWithTheirRatesAndAdjustments() {
        Portfolio book =
                GivenLosses.book("us", GivenLosses.item("a", "s", "100")).withCurrency(GivenLosses.USD);
        BiFunction<Portfolio, String, Allowance> at = (portfolio, rate) -> Ecl.at(GivenLosses.DATE, EUR)
                .exchangeRate(GivenLosses.USD, new BigDecimal(rate))
                .measure(portfolio)
                .calculate();
        Portfolio grown = GivenLosses.book("us", GivenLosses.item("a", "s", "100"), GivenLosses.item("b", "s", "50"))
                .withCurrency(GivenLosses.USD)
                .withAdjustment(PostModelAdjustment.ofFactor(1.1, "r"));
        RollForward table = Reconciliation.builder(EUR)
                .opening(at.apply(book, "0.9"))
                .closing(at.apply(grown, "0.8"))
                .build()
                .allowance();
        assertThat(movements(table, Column.STAGE_1)).containsExactly(4000, 0, 0, 0, 1200, 0, -1000);
    }

    @Test
    void aLineGoesToTheColumnOfItsStageOrMethod() {
        assertThat(Stream.of(Stage.values()).map(stage -> Column.of(stage, "any")))
                .containsExactly(Column.STAGE_1, Column.STAGE_2, Column.STAGE_3);
        assertThat(Column.of(null, "provision-matrix")).isEqualTo(Column.SIMPLIFIED);
        assertThat(Column.of(null, "purchased-impaired")).isEqualTo(Column.PURCHASED_IMPAIRED);
    }

    @Test
    void refusesWhatCannotBeMatched() {
        Position loan = loan("a", Column.STAGE_1, 1, 1);
        Reconciliation.Builder builder = Reconciliation.builder(EUR).opening(loan);
        assertThatThrownBy(() -> builder.opening(loan)).hasMessageContaining("p/a appears twice");
        assertThatThrownBy(() -> builder.writeOff("p", "a", eur(-1))).hasMessageContaining("positive");
        assertThatThrownBy(builder.writeOff("p", "b", eur(1)).modification("p", "c", eur(1), eur(1))::build)
                .hasMessageContainingAll("p/b", "p/c");
        assertThatThrownBy(() -> new Position("p", "a", Column.STAGE_1, eur(1), eur(1), BigDecimal.ZERO, false))
                .hasMessageContaining("exchange rate 0");
    }
}
