/** Reads invoice ledgers, tracked defaults and the blended LGD from a job. Start at {@link io.ecl.io.ledger.LedgerReader}. */
@NullMarked
package io.ecl.io.ledger;

import org.jspecify.annotations.NullMarked;
