package io.ecl.fli;

import java.time.YearMonth;

/** How often a series is observed, from the finest to the coarsest. */
public enum Frequency {
    /** Calendar months. */
    MONTHLY(1),
    /** Calendar quarters. */
    QUARTERLY(3),
    /** Calendar years. */
    ANNUAL(12);

    private final int months;

    Frequency(int months) {
        this.months = months;
    }

    /** The length of a period. */
    public int months() {
        return months;
    }

    /** The period in which a month lies. */
    public CalendarPeriod periodOf(YearMonth month) {
        return new CalendarPeriod(this, month.minusMonths((month.getMonthValue() - 1) % months));
    }
}
