package io.ecl.core.movement;

import io.ecl.core.Money;
import io.ecl.core.internal.close.Cells;
import java.util.Currency;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Opening balance, movements and closing balance by column. Increases are positive, and every column foots exactly. */
public final class RollForward {
    private final Money zero;
    private final Map<Column, Money> opening = new EnumMap<>(Column.class);
    private final Map<Column, Money> closing = new EnumMap<>(Column.class);
    private final Map<Cause, Map<Column, Money>> movements = new EnumMap<>(Cause.class);

    private final Map<Column, Map<Column, Money>> transfers = new EnumMap<>(Column.class);

    RollForward(Currency currency, Cells cells) {
        zero = Money.zero(currency);
        for (Column column : Column.values()) {
            opening.put(column, Money.of(cells.get(Cells.OPENING, column), currency));
            closing.put(column, Money.of(cells.get(Cells.CLOSING, column), currency));
            for (Column to : Column.values()) {
                transfers
                        .computeIfAbsent(to, key -> new EnumMap<>(Column.class))
                        .put(column, Money.of(cells.get(Cells.transfersTo(to), column), currency));
            }
            for (Cause cause : Cause.values()) {
                movements
                        .computeIfAbsent(cause, key -> new EnumMap<>(Column.class))
                        .put(column, Money.of(cells.get(cause, column), currency));
            }
        }
    }

    /** The opening balance of all columns. */
    public Money opening() {
        return sum(this::opening);
    }

    /** The opening balance of one column. */
    public Money opening(Column column) {
        return opening.getOrDefault(column, zero);
    }

    /** One row over all columns. */
    public Money movement(Cause cause) {
        return sum(column -> movement(cause, column));
    }

    /** One cell. */
    public Money movement(Cause cause, Column column) {
        return movements.getOrDefault(cause, Map.of()).getOrDefault(column, zero);
    }

    /** One cell of the transfers into {@code to}: positive in that column, and negative where they came from. Such rows add up to {@link Cause#TRANSFERS}. */
    public Money transfersTo(Column to, Column column) {
        return transfers.getOrDefault(to, Map.of()).getOrDefault(column, zero);
    }

    /** The closing balance of all columns. */
    public Money closing() {
        return sum(this::closing);
    }

    /** The closing balance of one column. */
    public Money closing(Column column) {
        return closing.getOrDefault(column, zero);
    }

    private Money sum(Function<Column, Money> amount) {
        return Stream.of(Column.values()).map(amount).reduce(zero, Money::plus);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RollForward that
                && Objects.equals(zero, that.zero)
                && Objects.equals(opening, that.opening)
                && Objects.equals(movements, that.movements)
                && Objects.equals(closing, that.closing);
    }

    @Override
    public int hashCode() {
        return Objects.hash(zero, opening, movements, closing);
    }

    @Override
    public String toString() {
        return "RollForward[opening=" + opening + ", movements=" + movements + ", closing=" + closing + "]";
    }
}
