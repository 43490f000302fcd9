package io.ecl.matrix.internal.history;

import static java.math.BigDecimal.ZERO;

import io.ecl.matrix.internal.replay.Customer;
import io.ecl.matrix.internal.replay.Debit;
import io.ecl.matrix.internal.replay.Sieve;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/** Follows each debit up to its default gate, and beyond. */
public final class DefaultGate {
    private DefaultGate() {}

    /** Only debits whose gate has passed are observed. Otherwise quick payers would be counted, and slow ones not. */
    public static void track(List<Customer> customers, int defaultDays, int reportingDay, Observations observations) {
        long lastDue = (long) reportingDay - defaultDays;
        Sieve.inAnyOrder(
                customers,
                (issued, due, paid, amount) -> {
                    boolean inTime = paid <= (long) due + defaultDays;
                    if (inTime && due <= lastDue) {
                        observations.observed().add(due, issued, paid, amount);
                    }
                    return inTime;
                },
                debit -> {
                    if (debit.due <= lastDue) {
                        track(debit, debit.due + defaultDays, reportingDay, observations);
                    }
                });
    }

    /** Records the defaults, and those that are open on the reporting day unless their customer is assessed alone. */
    public static void follow(
            List<Customer> customers,
            int defaultDays,
            int reportingDay,
            Set<String> assessed,
            Months months,
            Cohorts cohorts) {
        Sieve late = new Sieve(customers, (issued, due, paid, amount) -> paid <= (long) due + defaultDays);
        for (Customer customer : customers) {
            boolean general = !assessed.contains(customer.id());
            late.debits(customer, debit -> {
                long gate = Math.max(debit.issued, (long) debit.due + defaultDays);
                follow(customer.id(), debit, gate, months, cohorts);
                if (general) {
                    age(debit, gate, reportingDay, months, cohorts.workouts());
                }
            });
        }
    }

    /**
     * Observes each month-end balance before the gate. What was open at the gate, was written off on the way, or has been
     * reopened since, defaulted.
     */
    private static void track(Debit debit, int gate, int reportingDay, Observations observations) {
        List<Debit.Step> standing = debit.standingAt(reportingDay);
        BigDecimal bad = unpaidAt(gate, standing);
        for (int i = standing.size() - 1; i >= 0; i--) {
            Debit.Step step = debit.steps.get(i);
            if (step.day() <= gate) {
                int until = Math.min(gate, debit.endOf(i));
                observations.observed().add(debit.due, step.day(), until, step.open());
                observations
                        .defaulted()
                        .add(debit.due, step.day(), until, step.open().min(bad));
                bad = bad.add(standing.get(i).lost());
            }
        }
    }

    // A payment that bounces after the gate had not paid anything at the gate.
    private static BigDecimal unpaidAt(long gate, List<Debit.Step> steps) {
        BigDecimal unpaid = ZERO;
        BigDecimal lostSince = ZERO;
        for (Debit.Step step : steps) {
            if (step.day() <= gate) {
                unpaid = step.open();
            } else {
                lostSince = lostSince.add(step.lost());
                unpaid = step.reversal() ? unpaid.max(step.open().add(lostSince)) : unpaid;
            }
        }
        return unpaid;
    }

    /** Records what defaulted, at the gate or by an earlier write-off, and what became of it. */
    private static void follow(String customer, Debit debit, long gate, Months months, Cohorts cohorts) {
        Workouts workouts = cohorts.workouts();
        List<Debit.Step> steps = debit.standingAt(months.lastDay());
        BigDecimal open = ZERO;
        for (Debit.Step step : steps) {
            open = step.day() <= gate ? step.open() : open;
        }
        int gateMonth = months.holding(gate);
        cohorts.defaulted(customer, gateMonth, open);
        workouts.entered(gateMonth, open);
        int lossCohort = -1;
        int lossMonth = -1;
        BigDecimal recoveredSoFar = ZERO;
        for (Debit.Step step : steps) {
            int month = months.holding(step.day());
            BigDecimal lost = step.lost();
            if (step.recovered().signum() > 0) {
                cohorts.cleared(
                        lossCohort, month, step.recovered(), step.recovered().negate());
                // It belongs to what was open up to the write-off, not to what is open now.
                workouts.left(
                        gateMonth, lossMonth, step.recovered(), step.recovered().negate());
            }
            if (step.day() > gate && month >= 0) {
                // The balance rises when an entry is reversed, or an unapplied credit moves to another invoice. That
                // undoes a recovery, if there was one.
                BigDecimal fall = open.subtract(step.open()).subtract(lost);
                BigDecimal recovered = fall.max(recoveredSoFar.negate());
                cohorts.defaulted(customer, gateMonth, recovered.subtract(fall));
                cohorts.cleared(gateMonth, month, recovered, lost);
                workouts.entered(gateMonth, recovered.subtract(fall));
                workouts.left(gateMonth, month, recovered, lost);
                recoveredSoFar = recoveredSoFar.add(recovered);
                open = step.open();
            } else if (step.day() <= gate && lost.signum() > 0) {
                cohorts.defaulted(customer, month, lost);
                cohorts.cleared(month, month, ZERO, lost);
                workouts.entered(gateMonth, lost);
                workouts.left(gateMonth, month, ZERO, lost);
            }
            if (lost.signum() > 0) {
                lossCohort = step.day() > gate ? gateMonth : month;
                lossMonth = month;
            }
        }
    }

    /** Records what is in default on the reporting day, by its age. */
    private static void age(Debit debit, long gate, int reportingDay, Months months, Workouts workouts) {
        BigDecimal open = gate <= reportingDay ? debit.openAt(reportingDay) : ZERO;
        if (open.signum() > 0) {
            workouts.open((long) reportingDay - debit.due, months.endsSince(gate), open);
        }
    }
}
