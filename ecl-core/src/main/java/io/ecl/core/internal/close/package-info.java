/** What one close remembers for the next, and the movement and the journal between the two. */
@NullMarked
package io.ecl.core.internal.close;

import org.jspecify.annotations.NullMarked;
