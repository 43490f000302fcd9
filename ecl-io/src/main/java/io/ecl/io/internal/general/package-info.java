/** Translates a job's loan portfolios into the general approach. Start at {@link io.ecl.io.internal.general.GeneralReader}. */
@NullMarked
package io.ecl.io.internal.general;

import org.jspecify.annotations.NullMarked;
