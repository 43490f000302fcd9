/** Reads the portfolios of particular instruments from a job file. Start at {@link io.ecl.io.instrument.InstrumentReader}. */
@NullMarked
package io.ecl.io.instrument;

import org.jspecify.annotations.NullMarked;
