package io.ecl.core.movement;

import io.ecl.core.Money;

/**
 * A balanced journal entry.
 *
 * @param debit the account debited
 * @param credit the account credited
 * @param amount positive
 */
public record Posting(String debit, String credit, Money amount) {}
