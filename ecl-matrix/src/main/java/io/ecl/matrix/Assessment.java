package io.ecl.matrix;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Rate;
import java.io.Serializable;

/**
 * Takes one account out of the general book and gives it a risk of its own. It is not staged.
 *
 * @param account the account's id, or the {@code customer} attribute of one or more accounts
 * @param category why it leaves the general book
 * @param risk its loss rate
 */
public record Assessment(String account, Category category, CounterpartyRisk risk) implements Serializable {
    /** Refuses {@link Category#GENERAL}. */
    public Assessment {
        if (category == Category.GENERAL) {
            throw new InvalidInputException("'" + account
                    + "' is assessed individually as general; give another category, or leave it to the matrix");
        }
    }

    /** An assessment in any category. */
    public static Assessment of(String account, Category category, CounterpartyRisk risk) {
        return new Assessment(account, category, risk);
    }

    /** A specific provision of 100%. */
    public static Assessment specific(String account) {
        return of(account, Category.SPECIFIC, CounterpartyRisk.given(Rate.ONE));
    }
}
