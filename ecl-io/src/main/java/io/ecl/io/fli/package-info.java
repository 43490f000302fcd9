/** A portfolio's {@code forward-looking} key. The entry point is {@link io.ecl.io.fli.ForwardLookingReader}. */
@NullMarked
package io.ecl.io.fli;

import org.jspecify.annotations.NullMarked;
