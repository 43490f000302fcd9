package io.ecl.general;

/** The point in a period from which its loss is discounted. */
public enum Discounting {
    /** Its end. */
    END_OF_PERIOD,
    /** Its middle. */
    MID_PERIOD
}
