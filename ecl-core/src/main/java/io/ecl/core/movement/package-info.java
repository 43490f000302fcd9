/** What changed between two reporting dates. Start at {@link io.ecl.core.Ecl#after}, or at {@link io.ecl.core.movement.Reconciliation#builder} for two closes that are done. */
@NullMarked
package io.ecl.core.movement;

import org.jspecify.annotations.NullMarked;
