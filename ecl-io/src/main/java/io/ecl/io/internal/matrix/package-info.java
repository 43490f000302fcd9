/** Reads a job's {@code provision-matrix} portfolios. Start at {@link io.ecl.io.internal.matrix.MatrixReader}. */
@NullMarked
package io.ecl.io.internal.matrix;

import org.jspecify.annotations.NullMarked;
