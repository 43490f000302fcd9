package io.ecl.fli;

import io.ecl.core.InvalidInputException;
import java.io.Serializable;
import java.time.YearMonth;

/**
 * A calendar month, quarter or year.
 *
 * @param frequency which of the three
 * @param firstMonth the month in which it starts
 */
public record CalendarPeriod(Frequency frequency, YearMonth firstMonth) implements Serializable {
    /** Checks that such a period starts in that month. */
    public CalendarPeriod {
        if ((firstMonth.getMonthValue() - 1) % frequency.months() != 0) {
            throw new InvalidInputException("no calendar period of " + frequency.months() + " months starts in "
                    + firstMonth + "; give its first month");
        }
    }

    /** A month, from 1 to 12. */
    public static CalendarPeriod month(int year, int month) {
        return numbered(Frequency.MONTHLY, year, month);
    }

    /** A quarter, from 1 to 4. */
    public static CalendarPeriod quarter(int year, int quarter) {
        return numbered(Frequency.QUARTERLY, year, quarter);
    }

    /** A year. */
    public static CalendarPeriod year(int year) {
        return numbered(Frequency.ANNUAL, year, 1);
    }

    private static CalendarPeriod numbered(Frequency frequency, int year, int number) {
        int perYear = 12 / frequency.months();
        if (number < 1 || number > perYear) {
            throw new InvalidInputException(year + " has no period " + number + "; give 1 to " + perYear);
        }
        return new CalendarPeriod(frequency, YearMonth.of(year, 1)).plus(number - 1);
    }

    /** The month in which it ends. */
    public YearMonth lastMonth() {
        return firstMonth.plusMonths(frequency.months() - 1L);
    }

    /** So many periods later, or earlier if negative. */
    public CalendarPeriod plus(int periods) {
        return new CalendarPeriod(frequency, firstMonth.plusMonths((long) periods * frequency.months()));
    }

    /** {@code 2018-03}, {@code 2018 Q1} or {@code 2018}. */
    @Override
    public String toString() {
        return switch (frequency) {
            case MONTHLY -> firstMonth.toString();
            case QUARTERLY -> firstMonth.getYear() + " Q" + lastMonth().getMonthValue() / 3;
            case ANNUAL -> Integer.toString(firstMonth.getYear());
        };
    }
}
