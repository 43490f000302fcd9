package io.ecl.general.instrument;

import io.ecl.core.Line;
import io.ecl.core.Rate;
import java.util.Optional;

/**
 * One instrument with its line, in the portfolio's currency.
 *
 * @param inputs empty if it is measured from its recoveries, or has no term left
 */
public record InstrumentResult(Instrument instrument, Line line, Optional<Inputs> inputs) {
    /**
     * What went into the sum, weighted over the scenarios.
     *
     * @param pd12m after any group support and shift for the outlook; 100% in stage 3
     * @param lgd of a default today, after any cap on the payout
     * @param months the term
     */
    public record Inputs(Rate pd12m, Rate lgd, double months) {}
}
