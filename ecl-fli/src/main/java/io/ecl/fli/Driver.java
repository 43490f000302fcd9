package io.ecl.fli;

import io.ecl.core.InvalidInputException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * A macroeconomic variable that may explain losses.
 *
 * @param name as the forecast names it
 * @param sign which way economics expects losses to move when it rises
 * @param history in any unit, the same as the forecast's
 * @param lags the delays to try, in periods of the regression; 0 is the same period
 */
public record Driver(String name, Sign sign, TimeSeries history, List<Integer> lags) implements Serializable {
    private static final int MAX_LAG = 120;

    /** The expected direction of losses when a driver rises. */
    public enum Sign {
        /** Losses rise, as with unemployment, inflation and lending rates. */
        POSITIVE,
        /** Losses fall, as with GDP growth. */
        NEGATIVE
    }

    /** Checks the lags. */
    public Driver {
        lags = List.copyOf(lags);
        if (lags.isEmpty()
                || Set.copyOf(lags).size() < lags.size()
                || lags.stream().anyMatch(lag -> lag < 0 || lag > MAX_LAG)) {
            throw new InvalidInputException("driver '" + name + "' has the lags " + lags
                    + "; give different numbers of periods from 0 to " + MAX_LAG);
        }
    }

    /** A driver with which losses rise, in the same period. */
    public static Driver positive(String name, TimeSeries history) {
        return new Driver(name, Sign.POSITIVE, history, List.of(0));
    }

    /** A driver against which losses move, in the same period. */
    public static Driver negative(String name, TimeSeries history) {
        return new Driver(name, Sign.NEGATIVE, history, List.of(0));
    }

    /** Tries each of these lags. A model uses a driver at one lag at most. */
    public Driver withLags(int... lags) {
        return new Driver(name, sign, history, Arrays.stream(lags).boxed().toList());
    }
}
