package io.ecl.core;

import java.util.concurrent.Executor;

/** The engine's side of measuring one portfolio: a model reads the valuation from it and reports to it. */
public interface Measurement {
    /** The date, currency, scenarios and rounding. */
    Valuation valuation();

    /** The host's executor. By default it runs tasks on the calling thread. */
    Executor executor();

    /** Reports a finding. Repeats of the same finding count once. */
    void raise(Finding finding);

    /**
     * Records an assumption in force, defaults included, under its job-file key.
     *
     * @param value text, a number, a boolean, a {@link Rate}, {@link Money}, or a list or map of these
     */
    void assume(String name, Object value);

    /** Records a working, such as {@code regression}, for results and reports; values are as for {@link #assume}. */
    void show(String name, Object value);

    /** Hands over a measured line. Call it in input order, from the thread that called the model. */
    void emit(Line line);

    /** Throws {@link java.util.concurrent.CancellationException} if the host has cancelled. */
    void checkCancelled();
}
