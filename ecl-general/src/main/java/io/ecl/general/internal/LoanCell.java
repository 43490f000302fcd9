package io.ecl.general.internal;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;

/** One cell of a loan table. Each reading throws a {@link #problem} if the cell is not of its kind. */
// Not in book: the API comparison loads released classes that implement it under this name.
public interface LoanCell {
    boolean isEmpty();

    /** Whether the row itself has a value here, and not only the table's default. */
    boolean isOwn();

    String text();

    Money money();

    Rate rate();

    int integer();

    /** {@link #rate} as a fraction, if the cell is the row's own and plain digits, as most are. Otherwise NaN. */
    default double plainRate() {
        return Double.NaN;
    }

    /** The same for {@link #integer}. */
    default double plainInteger() {
        return Double.NaN;
    }

    LocalDate date();

    boolean flag();

    /** An error that names the place and the value, to be thrown. */
    InvalidInputException problem(String expected);

    /** The option that the text names, in any case. */
    default <T> T choice(Map<String, T> options) {
        String word = text();
        T chosen = options.get(word);
        chosen = chosen != null ? chosen : options.get(word.toLowerCase(Locale.ROOT));
        if (chosen == null) {
            throw unknownWord("one of "
                    + String.join(", ", options.keySet().stream().sorted().toList()));
        }
        return chosen;
    }

    /** As {@link #problem}, for a word that is not among the options. */
    default InvalidInputException unknownWord(String expected) {
        return problem(expected);
    }
}
