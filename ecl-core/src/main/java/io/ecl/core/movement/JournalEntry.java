package io.ecl.core.movement;

import java.util.Optional;

/**
 * One balanced entry of a period's journal.
 *
 * @param portfolio whose it is
 * @param cause the row of the reconciliation that it belongs to; empty for the regulatory reserve, which is no allowance
 * @param narrative what it books, in words
 * @param debit the account debited
 * @param credit the account credited
 * @param posting the entity's names for the two, and the amount
 */
public record JournalEntry(
        String portfolio,
        Optional<Cause> cause,
        String narrative,
        JournalAccount debit,
        JournalAccount credit,
        Posting posting) {}
