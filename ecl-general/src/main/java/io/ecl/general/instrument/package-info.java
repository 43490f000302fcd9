/** Instruments that need rules of their own. Start at {@link io.ecl.general.instrument.Instruments}. */
@NullMarked
package io.ecl.general.instrument;

import org.jspecify.annotations.NullMarked;
