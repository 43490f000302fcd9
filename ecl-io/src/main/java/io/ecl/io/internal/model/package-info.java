/** The format of {@code model.json}. Start at {@link io.ecl.io.internal.model.ModelFormat}. */
@NullMarked
package io.ecl.io.internal.model;

import org.jspecify.annotations.NullMarked;
