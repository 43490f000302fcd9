package io.ecl.core.internal;

import io.ecl.core.Line;

/** Lines that are worked on by the thread that makes them, while each is still in its cache, and then handed over together. */
public interface LineBatch {
    /** On any one thread. */
    void add(Line line);

    /** On the calling thread, once. It is the same as giving each line there. */
    void handOver();
}
