package io.ecl.matrix.internal.history;

import io.ecl.core.InvalidInputException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Successive month-ends, counted from 0. Days count from the epoch. */
public final class Months {
    public static final int ALL = Integer.MAX_VALUE;

    private final YearMonth first;
    private final long firstDay;
    private final long[] ends;
    private final int[] byDay;

    private Months(YearMonth first, int size) {
        this.first = first;
        firstDay = first.atDay(1).toEpochDay();
        ends = IntStream.range(0, size)
                .mapToLong(m -> first.plusMonths(m).atEndOfMonth().toEpochDay())
                .toArray();
        byDay = new int[Math.toIntExact(lastDay() - firstDay + 1)];
        for (int m = 1; m < size; m++) {
            Arrays.fill(byDay, (int) (ends[m - 1] + 1 - firstDay), (int) (ends[m] + 1 - firstDay), m);
        }
    }

    public static Months between(YearMonth first, LocalDate date, int limit) {
        YearMonth after = YearMonth.from(date.plusDays(1));
        int size = (int) Math.max(0, Math.min(limit, ChronoUnit.MONTHS.between(first, after)));
        return new Months(after.minusMonths(size), size);
    }

    public static void requireWindow(int months) {
        if (months < 1) {
            throw new InvalidInputException("the window is " + months + " months; give at least 1");
        }
    }

    public int size() {
        return ends.length;
    }

    long lastDay() {
        return ends.length == 0 ? firstDay - 1 : ends[ends.length - 1];
    }

    public YearMonth get(int month) {
        return first.plusMonths(month);
    }

    /** The first month that ends on or after a day; {@link #size} if none does. */
    int endingFrom(long day) {
        return day < firstDay ? 0 : day - firstDay < byDay.length ? byDay[(int) (day - firstDay)] : ends.length;
    }

    /** How many month-ends there are from a day up to the last of these, counting those before the first too. */
    int endsSince(long day) {
        return (int) Math.max(0, ChronoUnit.MONTHS.between(YearMonth.from(LocalDate.ofEpochDay(day)), get(size())));
    }

    /** The month that holds a day; -1 if none does. */
    int holding(long day) {
        int month = endingFrom(day);
        return day < firstDay || month == size() ? -1 : month;
    }
}
