/** A ledger as it was known at an earlier date, the estimators that it allows, and what became of its invoices. */
@NullMarked
package io.ecl.matrix.internal.hindsight;

import org.jspecify.annotations.NullMarked;
