package io.ecl.fli;

import io.ecl.core.InvalidInputException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What happens to a PD in the years after a scenario's path ends. */
public final class AfterPath implements Serializable {
    static final int MAX_YEARS = 100;
    private static final long serialVersionUID = 1L;

    private final boolean hold;
    private final int reversionYears;

    private AfterPath(boolean hold, int reversionYears) {
        this.hold = hold;
        this.reversionYears = reversionYears;
    }

    /** The input PD applies at once. */
    public static AfterPath unshifted() {
        return new AfterPath(false, 0);
    }

    /** The last year's shift fades in equal steps: over 3 years, 75%, 50% and 25% of the change in PD remain. */
    public static AfterPath revertingOver(int years) {
        if (years < 1 || years > MAX_YEARS) {
            throw new InvalidInputException("cannot revert over " + years + " years; give 1 to " + MAX_YEARS);
        }
        return new AfterPath(false, years);
    }

    /** The last year's shift stays for good. */
    public static AfterPath held() {
        return new AfterPath(true, 0);
    }

    /** The years that a shifted curve needs, given that its last holds from then on. */
    int curveYears(int inputYears, int pathYears) {
        return Math.max(inputYears, hold ? pathYears : pathYears + reversionYears + 1);
    }

    /** The share of the shift that applies in a year, counted from 0. */
    double weight(int year, int pathYears) {
        if (hold || year < pathYears) {
            return 1;
        }
        return year - pathYears >= reversionYears ? 0 : 1 - (year - pathYears + 1.0) / (reversionYears + 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AfterPath after && hold == after.hold && reversionYears == after.reversionYears;
    }

    @Override
    public int hashCode() {
        return hold ? -1 : reversionYears;
    }

    @Override
    public String toString() {
        return hold ? "held" : reversionYears == 0 ? "unshifted" : "reverting over " + reversionYears + " years";
    }
}
