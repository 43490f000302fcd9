package io.ecl.core;

import java.io.Serializable;

/**
 * Gives an exposure's PD term structure in a scenario, before any {@link ForwardLooking} adjustment.
 *
 * @param <T> the kind of exposure that the model reads
 */
@FunctionalInterface
public interface PdModel<T extends Exposure> extends Serializable {
    /** The curve from the reporting date on. */
    PdCurve curve(T exposure, Scenario scenario);
}
