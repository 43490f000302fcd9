/** What the readers of job files share; {@link io.ecl.io.internal.job.Node} is where they start. Not API. */
@NullMarked
package io.ecl.io.internal.job;

import org.jspecify.annotations.NullMarked;
