/** What changed between two reporting dates. Start at {@link io.ecl.core.movement.Reconciliation#builder}. */
@NullMarked
package io.ecl.core.movement;

import org.jspecify.annotations.NullMarked;
