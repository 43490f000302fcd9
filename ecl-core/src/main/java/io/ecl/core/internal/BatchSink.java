package io.ecl.core.internal;

import io.ecl.core.Line;
import io.ecl.core.LineSink;

/** A sink that can do most of its work, such as formatting, on the thread that has made a batch of lines. */
public interface BatchSink extends LineSink {
    /** For a calculation of which only the totals are wanted. */
    BatchSink NONE = new BatchSink() {
        @Override
        public void accept(String portfolio, Line line) {}

        @Override
        public Runnable prepare(String portfolio, LineColumns lines) {
            return () -> {};
        }
    };

    /** As {@link LineBatches#prepare}. */
    Runnable prepare(String portfolio, LineColumns lines);
}
