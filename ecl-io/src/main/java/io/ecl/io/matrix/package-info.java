/** Reads a job's {@code provision-matrix} portfolios. Start at {@link io.ecl.io.matrix.MatrixReader}. */
@NullMarked
package io.ecl.io.matrix;

import org.jspecify.annotations.NullMarked;
