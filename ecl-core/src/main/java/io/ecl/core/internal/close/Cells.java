package io.ecl.core.internal.close;

import io.ecl.core.movement.Cause;
import io.ecl.core.movement.Column;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Stream;

/** A roll-forward while it is added up. */
@SuppressWarnings("EnumOrdinal") // only as places in the array
public final class Cells {
    public static final int OPENING = Cause.values().length;
    public static final int CLOSING = OPENING + 1;

    private static final int ROWS = CLOSING + 1 + Column.values().length;

    private final BigDecimal[][] amounts = new BigDecimal[ROWS][Column.values().length];

    public Cells() {
        Stream.of(amounts).forEach(row -> Arrays.fill(row, BigDecimal.ZERO));
    }

    /** The row of the transfers into a column, which are a part of {@link Cause#TRANSFERS}. */
    public static int transfersTo(Column to) {
        return CLOSING + 1 + to.ordinal();
    }

    /** The row is a cause's ordinal, {@link #OPENING}, {@link #CLOSING} or one of {@link #transfersTo}. */
    public BigDecimal get(int row, Column column) {
        return amounts[row][column.ordinal()];
    }

    public BigDecimal get(Cause cause, Column column) {
        return get(cause.ordinal(), column);
    }

    BigDecimal total(Cause cause) {
        return Stream.of(amounts[cause.ordinal()]).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    void add(int row, Column column, BigDecimal amount) {
        if (amount.signum() != 0) {
            amounts[row][column.ordinal()] = get(row, column).add(amount);
        }
    }

    void add(Cause cause, Column column, BigDecimal amount) {
        add(cause.ordinal(), column, amount);
    }

    void addAll(Cells other) {
        for (int row = 0; row < ROWS; row++) {
            for (Column column : Column.values()) {
                add(row, column, other.get(row, column));
            }
        }
    }
}
