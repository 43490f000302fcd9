package io.ecl.core;

import java.io.Serializable;

/**
 * A way to measure a portfolio, such as a provision matrix or the general approach.
 *
 * @param <B> the book that it measures
 */
@FunctionalInterface
public interface ImpairmentModel<B> extends Serializable {
    /** Measures the book and emits each line. The engine adds the lines up. */
    Measured measure(B book, Measurement measurement);
}
