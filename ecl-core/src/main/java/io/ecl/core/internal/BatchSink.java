package io.ecl.core.internal;

import io.ecl.core.LineSink;

/** A sink that can do most of its work, such as formatting, on the thread that makes a batch of lines. */
public interface BatchSink extends LineSink {
    /** May be called from any thread. */
    LineBatch open(String portfolio);
}
