package io.ecl.core;

/** Receives lines as they are measured: in input order, on the calling thread, in the reporting currency. */
@FunctionalInterface
public interface LineSink {
    /** Takes one line. If the calculation later fails, what was received must be discarded. */
    void accept(String portfolio, Line line);
}
