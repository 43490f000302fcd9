package io.ecl.core;

import java.io.Serializable;

/** A prepared, thread-safe forward-looking adjustment. A model first shifts the PDs, then applies the factor. */
@FunctionalInterface
public interface Adjustment extends Serializable {
    /** What the loss rate is multiplied by, at least 0; 1 changes nothing. */
    double factor(Segment segment, Scenario scenario);

    /** The curve conditioned on the scenario; the same instance if PDs are left alone. A matrix reads its first year. */
    default PdCurve shift(PdCurve curve, Segment segment, Scenario scenario) {
        return curve;
    }
}
