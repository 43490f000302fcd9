/** The files of a run: {@link io.ecl.io.internal.result.ResultJson} and {@link io.ecl.io.internal.result.ExposuresCsv}. Not API. */
@NullMarked
package io.ecl.io.internal.result;

import org.jspecify.annotations.NullMarked;
