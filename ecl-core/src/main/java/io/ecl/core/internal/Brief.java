package io.ecl.core.internal;

import io.ecl.core.PdCurve;
import io.ecl.core.ResultKey;
import io.ecl.core.Scenarios;
import io.ecl.core.Stage;
import io.ecl.core.internal.close.Balances;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What the engine asks of the library's own models beyond the valuation.
 *
 * @param previous the portfolio's lines at the last close; null if there is none, or the portfolio was not in it
 * @param weights under a sensitivity, the scenarios as they were given
 * @param pdFactor multiplies today's PDs
 * @param ages whether lines must give their arrears, their months in default and their collateral
 */
public record Brief(
        @Nullable Previous previous,
        @Nullable Scenarios weights,
        double pdFactor,
        double lgdFactor,
        boolean allInStage2,
        boolean ages)
        implements Serializable {
    public static final Brief NONE = new Brief(null, null, 1, 1, false, false);

    /** A detail of a line that spans several days past due: the last of them. */
    public static final ResultKey<Integer> LAST_DAY_PAST_DUE = ResultKey.of("last_day_past_due", Integer.class);

    /** A portfolio at the last reporting date. */
    public record Previous(LocalDate date, Balances lines) implements Serializable {}

    /** With only those lines of the previous close, for a worker that has only their loans. */
    public Brief recalling(Balances lines) {
        return previous == null
                ? this
                : new Brief(new Previous(previous.date(), lines), weights, pdFactor, lgdFactor, allInStage2, ages);
    }

    public boolean isSensitivity() {
        return weights != null;
    }

    /** The stage that is booked. */
    public Stage stage(Stage assessed) {
        return allInStage2 && assessed == Stage.ONE ? Stage.TWO : assessed;
    }

    /** A PD of 100% is a default that has happened, and stays. */
    public double pd(double given) {
        return given >= 1 ? given : Math.min(1, given * pdFactor);
    }

    public PdCurve pd(PdCurve given) {
        if (pdFactor == 1) {
            return given;
        }
        double[] years = new double[given.years()];
        Arrays.setAll(years, year -> pd(given.conditional(year)));
        return PdCurve.ofConditional(years);
    }

    public double lgd(double given) {
        return Math.min(Math.max(1, given), given * lgdFactor);
    }
}
