package io.ecl.matrix.ledger;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;

/** Follows one debit up to its default gate, and beyond. */
final class DefaultGate {
    private DefaultGate() {}

    /** Observes each month-end balance before the gate. What was open at the gate, or written off on the way, defaulted. */
    static void track(Debit debit, int gate, Observations observations) {
        BigDecimal bad = debit.openAt(gate);
        for (int i = debit.steps.size() - 1; i >= 0; i--) {
            Debit.Step step = debit.steps.get(i);
            if (step.day() <= gate) {
                int until = Math.min(gate, debit.endOf(i));
                observations.observed().add(debit.due, step.day(), until, step.open());
                observations
                        .defaulted()
                        .add(debit.due, step.day(), until, step.open().min(bad));
                bad = bad.add(step.lost().max(ZERO));
            }
        }
    }

    /** Records what defaulted, at the gate or by an earlier write-off, and what became of it. */
    static void follow(String customer, Debit debit, long gate, Months months, Cohorts cohorts) {
        BigDecimal open = debit.openAt((int) Math.min(gate, Debit.NEVER));
        int gateMonth = months.holding(gate);
        cohorts.defaulted(customer, gateMonth, open);
        int lossCohort = -1;
        BigDecimal recoveredSoFar = ZERO;
        for (Debit.Step step : debit.steps) {
            int month = months.holding(step.day());
            BigDecimal lost = step.lost().max(ZERO);
            if (step.lost().signum() < 0) {
                cohorts.cleared(lossCohort, month, step.lost().negate(), step.lost());
            }
            if (step.day() > gate && month >= 0) {
                // The balance rises when an unapplied credit moves to another invoice. That undoes a recovery, if there
                // was one.
                BigDecimal fall = open.subtract(step.open()).subtract(lost);
                BigDecimal recovered = fall.max(recoveredSoFar.negate());
                cohorts.defaulted(customer, gateMonth, recovered.subtract(fall));
                cohorts.cleared(gateMonth, month, recovered, lost);
                recoveredSoFar = recoveredSoFar.add(recovered);
                open = step.open();
            } else if (step.day() <= gate && lost.signum() > 0) {
                cohorts.defaulted(customer, month, lost);
                cohorts.cleared(month, month, ZERO, lost);
            }
            if (lost.signum() > 0) {
                lossCohort = step.day() > gate ? gateMonth : month;
            }
        }
    }
}
