/** The {@code ecl} command, a complete host application. It starts at {@link io.ecl.examples.cli.EclCommand}. */
@NullMarked
package io.ecl.examples.cli;

import org.jspecify.annotations.NullMarked;
