/** What the readers of job files share; {@link io.ecl.io.job.Node} is where they start. Not API. */
@NullMarked
package io.ecl.io.job;

import org.jspecify.annotations.NullMarked;
