package io.ecl.core.movement;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.internal.close.Addition;
import java.math.BigDecimal;

/**
 * One line at one date, in the reporting currency.
 *
 * @param portfolio with the id, what matches it to the other date
 * @param id unique in its portfolio
 * @param column where it is disclosed
 * @param gross its gross carrying amount
 * @param ecl its allowance
 * @param exchangeRate the price of one unit of its own currency; 1 in the reporting currency
 * @param pooled whether it is a matrix line, a post-model adjustment or a regulatory excess, which is never new or derecognised
 */
public record Position(
        String portfolio, String id, Column column, Money gross, Money ecl, BigDecimal exchangeRate, boolean pooled) {
    /** Checks the rate. */
    public Position {
        if (exchangeRate.signum() <= 0) {
            throw new InvalidInputException(
                    portfolio + "/" + id + " has the exchange rate " + exchangeRate + "; give a positive one");
        }
    }

    /** A single exposure in the reporting currency. */
    public static Position of(String portfolio, String id, Column column, Money gross, Money ecl) {
        return new Position(portfolio, id, column, gross, ecl, BigDecimal.ONE, false);
    }

    /** Whether a line with this column and {@code category} detail is pooled. */
    public static boolean isPooled(Column column, String category) {
        return column == Column.SIMPLIFIED || Addition.isCategory(category);
    }
}
