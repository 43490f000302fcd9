/** The files of a run: {@link io.ecl.io.result.ResultJson} and {@link io.ecl.io.result.ExposuresCsv}. Not API. */
@NullMarked
package io.ecl.io.result;

import org.jspecify.annotations.NullMarked;
