package io.ecl.general;

/** The steps in which losses are summed. The last one may be short. */
public enum Periods {
    /** One month. */
    MONTHLY(1),
    /** Three months. */
    QUARTERLY(3),
    /** Twelve months. */
    ANNUAL(12);

    final int months;

    Periods(int months) {
        this.months = months;
    }
}
