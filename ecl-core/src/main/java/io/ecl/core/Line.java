package io.ecl.core;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One measured exposure, or one line of a provision matrix.
 *
 * @param id unique in its portfolio
 * @param segment its segment
 * @param stage null under the simplified approach and for assets credit-impaired when bought
 * @param reasons the rules that fired, with their figures
 * @param gross the gross carrying amount
 * @param ecl12m the 12-month ECL, null where only lifetime ECL is measured
 * @param eclLifetime the lifetime ECL
 * @param ecl the rounded allowance
 * @param details further columns by name, such as {@code bucket}, {@code rating} or {@code ecl_undrawn}
 */
public record Line(
        String id,
        Segment segment,
        @Nullable Stage stage,
        List<String> reasons,
        Money gross,
        @Nullable Money ecl12m,
        Money eclLifetime,
        Money ecl,
        Map<String, Object> details)
        implements Serializable {
    /** Copies the collections. */
    public Line {
        reasons = List.copyOf(reasons);
        details = Map.copyOf(details);
    }
}
