/** From two runs' folders to their reconciliation. The entry point is {@link io.ecl.io.movement.Movement#between}. */
@NullMarked
package io.ecl.io.movement;

import org.jspecify.annotations.NullMarked;
