package io.ecl.matrix.internal.replay;

import static java.math.BigDecimal.ZERO;

import io.ecl.matrix.internal.store.Instalments;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The life of one instalment, as the days on which its open balance changed. Days count from the epoch. */
public final class Debit {
    public static final int NEVER = Instalments.NEVER;

    /**
     * From {@code day} on, {@code open} is owed.
     *
     * @param lost written off that day; negative if a write-off was reversed
     * @param recovered cash for what had been written off; negative if it bounced
     * @param reversal whether the customer had a reversal or a refund that day
     */
    public record Step(int day, BigDecimal open, BigDecimal lost, BigDecimal recovered, boolean reversal) {}

    public final int issued;
    public final int due;
    public final List<Step> steps = new ArrayList<>(2);

    Debit(int issued, int due) {
        this.issued = issued;
        this.due = due;
    }

    public static int day(LocalDate date) {
        return Math.toIntExact(date.toEpochDay());
    }

    void step(int day, BigDecimal open, BigDecimal lost) {
        step(day, open, lost, ZERO);
    }

    /** Records a change. Days must not go back. */
    void step(int day, BigDecimal open, BigDecimal lost, BigDecimal recovered) {
        int last = steps.size() - 1;
        if (last >= 0 && steps.get(last).day() == day) {
            Step earlier = steps.get(last);
            steps.set(last, new Step(day, open, lost.add(earlier.lost()), recovered.add(earlier.recovered()), false));
        } else {
            steps.add(new Step(day, open, lost, recovered, false));
        }
    }

    void markReversals(Set<Integer> days) {
        steps.replaceAll(
                step -> new Step(step.day(), step.open(), step.lost(), step.recovered(), days.contains(step.day())));
    }

    /** Its steps up to a day, as if the write-offs and recoveries that were reversed by then had never been posted. */
    public List<Step> standingAt(long day) {
        int size = steps.size();
        while (size > 0 && steps.get(size - 1).day() > day) {
            size--;
        }
        List<Step> standing = new ArrayList<>(steps.subList(0, size));
        BigDecimal reinstated = ZERO;
        BigDecimal bounced = ZERO;
        for (int i = size - 1; i >= 0; i--) {
            Step step = steps.get(i);
            if (step.reversal() || reinstated.signum() > 0 || bounced.signum() > 0) {
                BigDecimal lost = step.lost().subtract(reinstated);
                BigDecimal recovered = step.recovered().subtract(bounced);
                standing.set(
                        i,
                        new Step(
                                step.day(),
                                step.open().add(reinstated),
                                lost.max(ZERO),
                                recovered.max(ZERO),
                                step.reversal()));
                reinstated = lost.negate().max(ZERO);
                bounced = recovered.negate().max(ZERO);
            }
        }
        return standing;
    }

    /** The day on which a step gives way to the next. */
    public int endOf(int step) {
        return step + 1 < steps.size() ? steps.get(step + 1).day() : NEVER;
    }

    public BigDecimal openAt(int day) {
        for (int i = steps.size() - 1; i >= 0; i--) {
            if (steps.get(i).day() <= day) {
                return steps.get(i).open();
            }
        }
        return ZERO;
    }
}
