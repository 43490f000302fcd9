package io.ecl.general.instrument;

import io.ecl.core.Segment;
import org.immutables.value.Value;

/** What all the instruments of this package have.  */
public interface Instrument {
    /** Unique in its portfolio. */
    String id();

    /** The segment that it is reported and adjusted in; by default the only one. */
    @Value.Default
    default Segment segment() {
        return Segment.ALL;
    }
}
