package io.ecl.general;

/** The point in a period from which its loss is discounted to the reporting date, at the EIR (IFRS 9.B5.5.44). */
public enum Discounting {
    /** Its end. */
    END_OF_PERIOD,
    /** Its middle. */
    MID_PERIOD
}
