/** Translates a job's loan portfolios into the general approach. Start at {@link io.ecl.io.general.GeneralReader}. */
@NullMarked
package io.ecl.io.general;

import org.jspecify.annotations.NullMarked;
