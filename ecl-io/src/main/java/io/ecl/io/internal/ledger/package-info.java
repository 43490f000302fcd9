/** Reads invoice ledgers, tracked defaults and the blended LGD from a job. Start at {@link io.ecl.io.internal.ledger.LedgerReader}. */
@NullMarked
package io.ecl.io.internal.ledger;

import org.jspecify.annotations.NullMarked;
