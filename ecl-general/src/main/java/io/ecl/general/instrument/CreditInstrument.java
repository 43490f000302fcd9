package io.ecl.general.instrument;

import io.ecl.core.Rate;
import io.ecl.core.Stage;
import java.util.Optional;

/** An instrument that is measured from a PD and an LGD.  */
public interface CreditInstrument extends Instrument {
    /** The risk that the borrower, bank or guaranteed debtor defaults. */
    CreditQuality quality();

    /** The share of the exposure that a default loses. */
    Rate lgd();

    /** The stage as the entity assessed it. If empty it is 1, or 3 for a rating in default. */
    Optional<Stage> stage();
}
