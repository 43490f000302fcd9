/**
 * Forward-looking information. A model takes an {@link io.ecl.fli.Overlay}, a {@link io.ecl.fli.Regression} on macro
 * drivers, or the one-factor {@link io.ecl.fli.Vasicek} model.
 */
@NullMarked
package io.ecl.fli;

import org.jspecify.annotations.NullMarked;
