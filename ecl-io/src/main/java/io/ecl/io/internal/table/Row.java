package io.ecl.io.internal.table;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Rate;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One row, read by our column names or by position from 0. */
public final class Row {
    private final Table table;
    private final Cells cells;
    // A cell is asked for several times running: whether it is empty, a percentage, a default.
    private Table.@Nullable Column current;
    private String currentText = "";
    private boolean currentFromJob;

    Row(Table table, Cells cells) {
        this.table = table;
        this.cells = cells;
    }

    /** Its line in the file. */
    public long line() {
        return cells.line();
    }

    int filled() {
        return cells.filled().size();
    }

    /** Whether neither the cell nor a default gives a value. */
    public boolean isEmpty(String column) {
        return text(column).isEmpty();
    }

    /** Whether the cell is empty. */
    public boolean isEmpty(int column) {
        return text(column).isEmpty();
    }

    /** The trimmed text, after {@code values} and defaults; empty if absent. */
    public String text(String column) {
        return text(table.column(column));
    }

    /** The trimmed text. */
    public String text(int column) {
        return text(table.column(column));
    }

    /** An exact amount; a dash or nothing is zero. */
    public BigDecimal amount(String column) {
        return amount(table.column(column));
    }

    /** An exact amount; a dash or nothing is zero. */
    public BigDecimal amount(int column) {
        return amount(table.column(column));
    }

    /** A number in its own units; one with a percent sign, or in a {@code percent} column, is a fraction. */
    public double number(String column) {
        return fraction(table.column(column), "a number").doubleValue();
    }

    /** As {@link #number(String)}. */
    public double number(int column) {
        return fraction(table.column(column), "a number").doubleValue();
    }

    /** A whole number; a dash is zero. */
    public int integer(String column) {
        Table.Column named = table.column(column);
        try {
            return decimal(named, text(named), "a whole number").intValueExact();
        } catch (ArithmeticException e) {
            throw problem(named, "a whole number");
        }
    }

    /** {@code 5%} or {@code 0.05}. */
    public Rate rate(String column) {
        return rate(table.column(column));
    }

    /** {@code 5%} or {@code 0.05}. */
    public Rate rate(int column) {
        return rate(table.column(column));
    }

    /** Yes or no; nothing is no. */
    public boolean flag(String column) {
        return switch (text(column).toLowerCase(Locale.ROOT)) {
            case "yes", "y", "true", "t", "1", "x" -> true;
            case "no", "n", "false", "f", "0", "-", "" -> false;
            default -> throw problem(column, "yes or no; other words can be mapped under 'values'");
        };
    }

    /** A date; a month, a quarter or a year gives its last day. */
    public LocalDate date(String column) {
        return date(table.column(column));
    }

    /** As {@link #date(String)}. */
    public LocalDate date(int column) {
        return date(table.column(column));
    }

    /** An error that names the file, line, column and value, to be thrown. */
    public InvalidInputException problem(String column, String expected) {
        return problem(table.column(column), expected);
    }

    /** As {@link #problem(String, String)}. */
    public InvalidInputException problem(int column, String expected) {
        return problem(table.column(column), expected);
    }

    /** Runs a step, and gives this row's place to those of its problems that have none. */
    public void locate(Runnable step) {
        try {
            step.run();
        } catch (InvalidInputException e) {
            String file = table.source.path().toString();
            throw new InvalidInputException(e.problems().stream()
                    .map(p -> p.startsWith(file) ? p : file + ", line " + line() + ": " + p)
                    .toList());
        }
    }

    private InvalidInputException problem(Table.Column column, String expected) {
        String text = text(column);
        String header = table.headerOf(column);
        return new InvalidInputException(table.source.path() + ", line " + line() + ", column " + header
                + (header.equalsIgnoreCase(column.name()) ? "" : " (" + column.name() + ")") + ": found "
                + (text.isEmpty() ? "nothing" : "'" + text.substring(0, Math.min(80, text.length())) + "'")
                + ", expected " + expected);
    }

    @SuppressWarnings("ReferenceEquality") // the table makes one instance a column
    private String text(Table.Column column) {
        if (column != current) {
            String cell = cells.get(column.index());
            String word = column.words().isEmpty() ? null : column.words().get(cell.toLowerCase(Locale.ROOT));
            String fromJob = word == null && cell.isEmpty() ? column.fallback() : word;
            current = column;
            currentFromJob = fromJob != null;
            currentText = Objects.requireNonNullElse(fromJob, cell);
        }
        return currentText;
    }

    private boolean isFromJob(Table.Column column) {
        return !text(column).isEmpty() && currentFromJob;
    }

    private BigDecimal amount(Table.Column column) {
        String text = text(column);
        return text.isEmpty() ? BigDecimal.ZERO : decimal(column, text, "an amount, like 1250.50");
    }

    private BigDecimal decimal(Table.Column column, String text, String expected) {
        if (Numbers.isDash(text)) {
            return BigDecimal.ZERO;
        }
        // Values from the job, and a workbook's numbers, have a point whatever the file's text has.
        boolean point =
                isFromJob(column) || (column.index() >= 0 && cells.typed().get(column.index()));
        BigDecimal number = point
                ? Numbers.plain(text)
                : text(column).length() > text.length()
                        ? table.conventions.percentage(text)
                        : table.conventions.number(text);
        if (number == null && point) {
            number = Numbers.parse(text, '.');
        }
        if (number == null) {
            throw problem(column, expected);
        }
        return number;
    }

    private boolean isPercent(Table.Column column) {
        return text(column).indexOf('%') >= 0 || (column.percent() && !isFromJob(column));
    }

    private BigDecimal fraction(Table.Column column, String expected) {
        String text = text(column);
        return isPercent(column)
                ? decimal(column, withoutPercent(text), expected).scaleByPowerOfTen(-2)
                : decimal(column, text, expected);
    }

    private static String withoutPercent(String text) {
        return text.endsWith("%") ? text.substring(0, text.length() - 1).strip() : text.replace("%)", ")");
    }

    private Rate rate(Table.Column column) {
        double fraction = fraction(column, "a rate, like 5% or 0.05").doubleValue();
        if (Math.abs(fraction) > 1 && !isPercent(column)) {
            throw problem(
                    column, "a rate of at most 1; write " + text(column) + "%, or list the column under 'percent'");
        }
        return Rate.of(fraction);
    }

    private LocalDate date(Table.Column column) {
        LocalDate date = table.conventions.date(text(column));
        if (date == null) {
            throw problem(column, "a date, like 2026-12-31, in the order of the file's other dates; see 'date-format'");
        }
        return date;
    }
}
