/** Job files in, results and reports out. Start at {@link io.ecl.io.Job#read}. */
@NullMarked
package io.ecl.io;

import org.jspecify.annotations.NullMarked;
