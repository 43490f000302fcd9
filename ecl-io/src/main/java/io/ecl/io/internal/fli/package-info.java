/** A portfolio's {@code forward-looking} key. The entry point is {@link io.ecl.io.internal.fli.ForwardLookingReader}. */
@NullMarked
package io.ecl.io.internal.fli;

import org.jspecify.annotations.NullMarked;
