package io.ecl.matrix.internal.replay;

import io.ecl.matrix.ledger.LedgerEntry.Kind;
import java.math.BigDecimal;

/**
 * A customer's ledger entry.
 *
 * @param invoice the position of its invoice among the customer's, or {@link #UNAPPLIED}
 */
record Posting(Kind kind, int invoice, int day, BigDecimal amount) {
    static final int UNAPPLIED = -1;
}
