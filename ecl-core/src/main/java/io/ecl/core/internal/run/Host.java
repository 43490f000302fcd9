package io.ecl.core.internal.run;

import io.ecl.core.LineSink;
import io.ecl.core.RejectedRow;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** What the host application lends to a calculation. Without a sink, the result keeps the lines. Without a taker for rejected rows, they are refused. The observer is the engine's own, and sees every line. */
public record Host(
        Executor executor,
        @Nullable LineSink sink,
        LongConsumer progress,
        BooleanSupplier cancelled,
        @Nullable Consumer<RejectedRow> rejected,
        @Nullable LineSink observer) {}
