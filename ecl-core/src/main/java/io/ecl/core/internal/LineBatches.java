package io.ecl.core.internal;

import io.ecl.core.Line;
import io.ecl.core.Measurement;
import java.util.ArrayList;
import java.util.List;

/** A measurement that can add up a batch of lines on the thread that makes them. */
public interface LineBatches {
    /** May be called from any thread. */
    LineBatch open();

    /** The measurement's own, or for a host's measurement one that emits line by line. */
    static LineBatches of(Measurement measurement) {
        if (measurement instanceof LineBatches batches) {
            return batches;
        }
        return () -> new LineBatch() {
            private final List<Line> lines = new ArrayList<>();

            @Override
            public void add(Line line) {
                lines.add(line);
            }

            @Override
            public void handOver() {
                lines.forEach(measurement::emit);
            }
        };
    }
}
