package io.ecl.core;

import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** What the host application lends to a calculation. Without a sink, the result keeps the lines. */
record Host(Executor executor, @Nullable LineSink sink, LongConsumer progress, BooleanSupplier cancelled) {}
