/** The general approach (IFRS 9.5.5.3-5.5.11). Start at {@link io.ecl.general.GeneralApproach}, which measures a book of loans. */
@NullMarked
package io.ecl.general;

import org.jspecify.annotations.NullMarked;
