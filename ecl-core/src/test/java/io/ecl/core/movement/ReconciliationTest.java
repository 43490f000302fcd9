package io.ecl.core.movement;

import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.Money;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.Random;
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
}
