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

    private final BigDecimal[][] amounts = new BigDecimal[CLOSING + 1][Column.values().length];

    public Cells() {
        Stream.of(amounts).forEach(row -> Arrays.fill(row, BigDecimal.ZERO));
    }

    /** The row is a cause's ordinal, {@link #OPENING} or {@link #CLOSING}. */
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
        for (int row = 0; row <= CLOSING; row++) {
            for (Column column : Column.values()) {
                add(row, column, other.get(row, column));
            }
        }
    }
}
