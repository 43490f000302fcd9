package io.ecl.general.instrument;

import io.ecl.core.Measured;
import java.util.List;

/** What the models of {@link Instruments} give for a book: {@code portfolio.measured(MeasuredInstruments.class)}. */
public interface MeasuredInstruments extends Measured {
    /** Each instrument with its line and inputs, in the book's order, whether or not the lines went to a sink. */
    List<InstrumentResult> results();
}
