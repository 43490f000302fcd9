/** Holds millions of invoices as columns of primitives. Not API. */
@NullMarked
package io.ecl.matrix.internal.store;

import org.jspecify.annotations.NullMarked;
