package io.ecl.io.internal.table;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Rate;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How one of our names, or one position, is read from a table's rows. A reader of many rows keeps these. */
public final class Column {
    private final Table table;
    private final String name;
    private final int index;
    private final @Nullable String fallback;
    private final Map<String, String> words;
    private final boolean percent;

    Column(Table table, String name, int index, @Nullable String fallback, Map<String, String> words, boolean percent) {
        this.table = table;
        this.name = name;
        this.index = index;
        this.fallback = fallback;
        this.words = words;
        this.percent = percent;
    }

    /** Its position; -1 if the file lacks it. */
    int index() {
        return index;
    }

    /** Whether the file or the defaults give it. */
    public boolean exists() {
        return index >= 0 || fallback != null;
    }

    /** Whether neither the cell nor a default gives a value. */
    public boolean isEmpty(Row row) {
        return (words.isEmpty() && fallback == null)
                ? row.cells.isEmpty(index)
                : text(row).isEmpty();
    }

    /** Whether the row gives a value of its own, not a default. */
    public boolean isOwn(Row row) {
        return !row.cells.isEmpty(index) && !isEmpty(row);
    }

    /** The trimmed text, after {@code values} and defaults; empty if absent. */
    public String text(Row row) {
        String fromJob = fromJob(row);
        return fromJob != null ? fromJob : row.cells.get(index);
    }

    /** An exact amount; a dash or nothing is zero. */
    public BigDecimal amount(Row row) {
        BigDecimal plain = plain(row);
        if (plain != null) {
            return plain;
        }
        return isEmpty(row) ? BigDecimal.ZERO : decimal(row, text(row), "an amount, like 1250.50");
    }

    /** A number in its own units; one with a percent sign, or in a {@code percent} column, is a fraction. */
    public double number(Row row) {
        return fraction(row, "a number").doubleValue();
    }

    /** A whole number; a dash is zero. */
    public int integer(Row row) {
        BigDecimal plain = plain(row);
        BigDecimal number = plain != null ? plain : decimal(row, text(row), "a whole number");
        int whole = number.intValue();
        if (number.compareTo(BigDecimal.valueOf(whole)) != 0) {
            throw problem(row, "a whole number");
        }
        return whole;
    }

    /** {@code 5%} or {@code 0.05}. */
    public Rate rate(Row row) {
        double fraction = fraction(row, "a rate, like 5% or 0.05").doubleValue();
        if (Math.abs(fraction) > 1 && !isPercent(row)) {
            throw problem(row, "a rate of at most 1; write " + text(row) + "%, or list the column under 'percent'");
        }
        return Rate.of(fraction);
    }

    /** Yes or no; nothing is no. */
    public boolean flag(Row row) {
        return switch (text(row).toLowerCase(Locale.ROOT)) {
            case "yes", "y", "true", "t", "1", "x" -> true;
            case "no", "n", "false", "f", "0", "-", "" -> false;
            default -> throw problem(row, "yes or no; other words can be mapped under 'values'");
        };
    }

    /** A date; a month, a quarter or a year gives its last day. */
    public LocalDate date(Row row) {
        LocalDate date = table.conventions.date(text(row));
        if (date == null) {
            throw problem(row, "a date, like 2026-12-31, in the order of the file's other dates; see 'date-format'");
        }
        return date;
    }

    /** An error that names the file, line, column and value, to be thrown. */
    public InvalidInputException problem(Row row, String expected) {
        String text = text(row);
        String header = header();
        return new InvalidInputException(table.source.path() + ", line " + row.line() + ", column " + header
                + (header.equalsIgnoreCase(name) ? "" : " (" + name + ")") + ": found "
                + (text.isEmpty() ? "nothing" : "'" + text.substring(0, Math.min(80, text.length())) + "'")
                + ", expected " + expected);
    }

    String header() {
        return index < 0 || index >= table.width() ? name : table.columns().get(index);
    }

    private @Nullable String fromJob(Row row) {
        String word = words.isEmpty() ? null : words.get(row.cells.get(index).toLowerCase(Locale.ROOT));
        return word == null && row.cells.isEmpty(index) ? fallback : word;
    }

    // Most cells of a large file are digits that can mean only one thing.
    private @Nullable BigDecimal plain(Row row) {
        BigDecimal plain = words.isEmpty() ? row.cells.plain(index) : null;
        return plain != null && (plain.scale() == 0 || table.conventions.markIsPoint()) ? plain : null;
    }

    private BigDecimal fraction(Row row, String expected) {
        BigDecimal plain = plain(row);
        if (plain != null) {
            return percent ? plain.scaleByPowerOfTen(-2) : plain;
        }
        String text = text(row);
        return isPercent(row)
                ? decimal(row, withoutPercent(text), expected).scaleByPowerOfTen(-2)
                : decimal(row, text, expected);
    }

    private BigDecimal decimal(Row row, String text, String expected) {
        if (Numbers.isDash(text)) {
            return BigDecimal.ZERO;
        }
        // Values from the job, and a workbook's numbers, have a point whatever the file's text has.
        boolean point = fromJob(row) != null || row.cells.isTyped(index);
        BigDecimal number = point
                ? Numbers.plain(text)
                : text(row).length() > text.length()
                        ? table.conventions.percentage(text)
                        : table.conventions.number(text);
        if (number == null && point) {
            number = Numbers.parse(text, '.');
        }
        if (number == null) {
            throw problem(row, expected);
        }
        return number;
    }

    boolean isPercent(Row row) {
        return text(row).indexOf('%') >= 0 || (percent && fromJob(row) == null);
    }

    private static String withoutPercent(String text) {
        return text.endsWith("%") ? text.substring(0, text.length() - 1).strip() : text.replace("%)", ")");
    }
}
