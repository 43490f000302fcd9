package io.ecl.core.movement;

/** A row between the opening and the closing balance. */
public enum Cause {
    /** Exposures only at the closing date, at their closing amount. */
    NEW,
    /** Exposures only at the opening date, less what was written off. */
    DERECOGNISED,
    /** Write-offs, as given. */
    WRITTEN_OFF,
    /** Changes of column, at the opening amount, so that they net to zero. */
    TRANSFERS,
    /** The rest: for the allowance a new estimate, for gross amounts drawings, interest and repayments. */
    REMEASUREMENT,
    /** Modifications without derecognition, as given. */
    MODIFICATIONS,
    /** The opening amount retranslated at the closing rate. */
    EXCHANGE_DIFFERENCES
}
