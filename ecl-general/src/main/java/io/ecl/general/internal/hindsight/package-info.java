/** Follows loans from one run's lines to the next, and counts their defaults. */
@NullMarked
package io.ecl.general.internal.hindsight;

import org.jspecify.annotations.NullMarked;
