/** Backtests a job's ledgers or two runs' loans, and shows the result. Start at {@link io.ecl.io.internal.hindsight.Backtested}. */
@NullMarked
package io.ecl.io.internal.hindsight;

import org.jspecify.annotations.NullMarked;
