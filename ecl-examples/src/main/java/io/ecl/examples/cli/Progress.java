package io.ecl.examples.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongConsumer;

/** Counts a long run's exposures on one line of a terminal, and stays silent in a pipe or a log. */
final class Progress implements LongConsumer, AutoCloseable {
    private static final long STEP = 100_000;
    private final PrintWriter terminal;
    private long shown;

    Progress(PrintWriter terminal) {
        this.terminal = terminal;
    }

    @Override
    @SuppressWarnings("SystemConsoleNull") // isTerminal() needs Java 22
    public void accept(long lines) {
        if (lines - shown >= STEP && System.console() != null) {
            shown = lines;
            terminal.printf(Locale.ROOT, "\r%,d exposures measured", lines).flush();
        }
    }

    @Override
    public void close() {
        if (shown > 0) {
            terminal.printf("\r%40s\r", "").flush();
        }
    }
}
