package io.ecl.general.internal.loan;

import io.ecl.general.EadModel;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Loan;
import java.util.List;

/**
 * What fixes a loan's exposure and its discounting, for a writer that re-performs them.
 *
 * @param loans the loan with its defaults, as each scenario sees it
 * @param missedPayments by scenario
 * @param months its remaining life, or its workout term
 * @param level whether it has matured or is overpaid, so that its balance stands still
 */
public record Contract(
        GeneralApproach approach, List<Loan> loans, List<Integer> missedPayments, int months, boolean level) {
    /** Whether a team's own model gives its balances. */
    public boolean hasOwnEad() {
        return !level && approach.ead() != EadModel.contractual();
    }
}
