package io.ecl.core.movement;

import io.ecl.core.Stage;
import org.jspecify.annotations.Nullable;

/** A column of the IFRS 7.35H and 35I tables. */
public enum Column {
    /** 12-month ECL. */
    STAGE_1,
    /** Lifetime ECL, not credit-impaired. */
    STAGE_2,
    /** Credit-impaired. */
    STAGE_3,
    /** The simplified approach. */
    SIMPLIFIED,
    /** Credit-impaired when bought or originated. */
    PURCHASED_IMPAIRED;

    /** The column of a line with this stage, in a portfolio with this {@link io.ecl.core.Measured#method}. */
    public static Column of(@Nullable Stage stage, String method) {
        if (stage == null) {
            return method.equals("purchased-impaired") ? PURCHASED_IMPAIRED : SIMPLIFIED;
        }
        return switch (stage) {
            case ONE -> STAGE_1;
            case TWO -> STAGE_2;
            case THREE -> STAGE_3;
        };
    }
}
