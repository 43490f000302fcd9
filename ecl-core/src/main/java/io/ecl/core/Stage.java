package io.ecl.core;

/** The impairment stage under the general approach (IFRS 9.5.5.3-5.5.5). */
public enum Stage {
    /** No significant increase in credit risk: 12-month ECL. */
    ONE(1),
    /** A significant increase: lifetime ECL. */
    TWO(2),
    /** Credit-impaired. */
    THREE(3);

    private final int number;

    Stage(int number) {
        this.number = number;
    }

    /** 1, 2 or 3. */
    public int number() {
        return number;
    }
}
