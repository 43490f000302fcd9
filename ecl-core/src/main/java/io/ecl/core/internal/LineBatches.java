package io.ecl.core.internal;

import io.ecl.core.Line;
import io.ecl.core.Measurement;
import java.util.List;

/** A measurement that can add up a batch of lines on the thread that made them, while they are still in its cache. */
public interface LineBatches {
    /** May be called from any thread. Running the result, on the model's calling thread, is the same as emitting each line. */
    Runnable prepare(List<Line> lines);

    /** The measurement's own, or for a host's measurement one that emits line by line. */
    static LineBatches of(Measurement measurement) {
        return measurement instanceof LineBatches batches ? batches : lines -> () -> lines.forEach(measurement::emit);
    }
}
