package io.ecl.core.internal.close;

import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.ResultKey;
import io.ecl.core.Stage;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;

/**
 * A line that is added to the modelled ECL, in the portfolio's own currency.
 *
 * @param stage its number; 0 if it has none
 */
public record Addition(int stage, Money amount) implements Serializable {
    /** The category of a post-model adjustment's lines. */
    public static final String ADJUSTMENT = "post-model-adjustment";

    /** That of an excess of the prudential provision. */
    public static final String EXCESS = "regulatory-excess";

    /** A working: the lines of the post-model adjustments. */
    public static final ResultKey<List<Addition>> ADJUSTMENT_LINES =
            ResultKey.listOf("adjustment_lines", Addition.class);

    /** A working: the lines of the excess, if it is added to the allowance. */
    public static final ResultKey<List<Addition>> EXCESS_LINES =
            ResultKey.listOf("regulatory_excess_lines", Addition.class);

    /** Whether a line with this {@code category} detail is an addition. */
    public static boolean isCategory(String category) {
        return category.equals(ADJUSTMENT) || category.equals(EXCESS);
    }

    public static List<Addition> of(Collection<Line> lines) {
        return lines.stream()
                .map(line -> new Addition(line.stage().map(Stage::number).orElse(0), line.ecl()))
                .toList();
    }
}
