package io.ecl.core.internal;

import io.ecl.core.Measurement;

/** A measurement that can add up a batch of lines on the thread that has made them, while they are still in its cache. */
public interface LineBatches {
    /** On any thread. What it returns runs once, on the calling thread, and is the same as emitting each line there. */
    Runnable prepare(LineColumns lines);

    /** The measurement's own, or for a host's measurement one that emits line by line. */
    static LineBatches of(Measurement measurement) {
        return measurement instanceof LineBatches batches ? batches : lines -> () -> lines.forEach(measurement::emit);
    }
}
