package io.ecl.matrix.ledger;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** The life of one instalment, as the days on which its open balance changed. Days count from the epoch. */
final class Debit {
    static final int NEVER = Integer.MAX_VALUE;

    /** From {@code day} on, {@code open} is owed. {@code lost} was written off that day; a recovery is negative. */
    record Step(int day, BigDecimal open, BigDecimal lost) {}

    final int issued;
    final int due;
    final List<Step> steps = new ArrayList<>(2);

    Debit(int issued, int due) {
        this.issued = issued;
        this.due = due;
    }

    static int day(LocalDate date) {
        return Math.toIntExact(date.toEpochDay());
    }

    /** Records a change. Days must not go back. */
    void step(int day, BigDecimal open, BigDecimal lost) {
        int last = steps.size() - 1;
        if (last >= 0 && steps.get(last).day() == day) {
            steps.set(last, new Step(day, open, lost.add(steps.get(last).lost())));
        } else {
            steps.add(new Step(day, open, lost));
        }
    }

    /** The day on which a step gives way to the next. */
    int endOf(int step) {
        return step + 1 < steps.size() ? steps.get(step + 1).day() : NEVER;
    }

    BigDecimal openAt(int day) {
        for (int i = steps.size() - 1; i >= 0; i--) {
            if (steps.get(i).day() <= day) {
                return steps.get(i).open();
            }
        }
        return BigDecimal.ZERO;
    }
}
