/** Reads the portfolios of particular instruments from a job file. Start at {@link io.ecl.io.internal.instrument.InstrumentReader}. */
@NullMarked
package io.ecl.io.internal.instrument;

import org.jspecify.annotations.NullMarked;
