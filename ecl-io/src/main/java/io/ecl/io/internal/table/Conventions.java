package io.ecl.io.internal.table;

import io.ecl.io.internal.table.cell.Dates;
import io.ecl.io.internal.table.cell.Numbers;
import io.ecl.io.internal.table.cell.Placeholders;
import io.ecl.io.internal.table.grid.Grid;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file's one decimal mark and one date order. The file is searched for evidence only when a value needs it. Once it has a mark, any thread may use it. */
final class Conventions {
    private static final int MOST_DATES = 50_000;

    private final TableSource source;
    private final Grid grid;
    private final Consumer<String> notes;
    private final long headerLine;
    private final @Nullable DateTimeFormatter pattern;
    private final Map<String, LocalDate> dates = new ConcurrentHashMap<>();
    private final Map<String, Boolean> noDates = new ConcurrentHashMap<>();
    private IntPredicate holdsFigures = column -> true;
    private char mark;
    private boolean markSought;
    private @Nullable Boolean dayFirst;
    private boolean orderSought;

    Conventions(TableSource source, Grid grid, long headerLine, Consumer<String> notes) {
        this.notes = notes;
        this.source = source;
        this.grid = grid;
        this.headerLine = headerLine;
        mark = Objects.requireNonNullElse(source.decimalMark(), '\0');
        String format = source.dateFormat();
        if (format == null) {
            pattern = null;
        } else if (format.matches(
                "(?i)day[- ]first|month[- ]first|dmy|mdy|d+[-/.]m{1,2}[-/.]y+|m{1,2}[-/.]d+[-/.]y+")) {
            dayFirst = format.toLowerCase(Locale.ROOT).startsWith("d");
            pattern = null;
        } else {
            try {
                pattern = format.equalsIgnoreCase("iso")
                        ? DateTimeFormatter.ISO_LOCAL_DATE
                        : new DateTimeFormatterBuilder()
                                .parseCaseInsensitive()
                                .appendPattern(format.replaceAll("[yY]", "u").replace('D', 'd'))
                                .toFormatter(Locale.ENGLISH)
                                .withResolverStyle(ResolverStyle.STRICT);
            } catch (IllegalArgumentException e) {
                throw source.problem("the date-format '" + format
                        + "' is not known; write day-first, month-first or a pattern like dd/MM/yyyy");
            }
        }
    }

    /** A point in any other column may belong to a code, such as 10.01, and then shows nothing. */
    void trustOnly(IntPredicate figures) {
        holdsFigures = figures;
    }

    boolean hasMark() {
        return mark != 0;
    }

    /** 0 until it is known. */
    char mark() {
        return mark;
    }

    /** The number, or null if the text is none; an error if it reads in two ways. */
    @Nullable
    BigDecimal number(String text) {
        BigDecimal plain = Numbers.plain(text);
        if (plain != null && (mark == '.' || text.indexOf('.') < 0)) {
            return plain;
        }
        if (mark != 0) {
            return Numbers.parse(text, mark);
        }
        BigDecimal point = Numbers.parse(text, '.');
        BigDecimal comma = Numbers.parse(text, ',');
        if (point == null ? comma == null : comma != null && point.compareTo(comma) == 0) {
            return point;
        }
        if (point == null || comma == null) {
            settle(point == null ? ',' : '.');
        } else if (!markSought) {
            markSought = true;
            try (Stream<String> texts =
                    texts((column, cell) -> holdsFigures.test(column) || Numbers.plain(cell) == null)) {
                texts.map(Conventions::markShown)
                        .filter(shown -> shown != 0)
                        .findFirst()
                        .or(() -> grid.separator() == ',' ? Optional.of('.') : Optional.empty())
                        .ifPresent(this::settle);
            }
        }
        if (mark == 0) {
            throw source.problem(
                    "nothing shows whether a point or a comma is the decimal mark; set the table's 'decimal-mark'");
        }
        return Numbers.parse(text, mark);
    }

    /** As {@link #number}, but a point settles nothing: rates are often typed with one among local amounts. */
    @Nullable
    BigDecimal percentage(String text) {
        BigDecimal plain = Numbers.plain(text);
        return plain != null ? plain : number(text);
    }

    private static char markShown(String cell) {
        String text = cell.replace("%", "");
        boolean point = Numbers.parse(text, '.') != null;
        return point == (Numbers.parse(text, ',') != null) || (point && !text.equals(cell)) ? '\0' : point ? '.' : ',';
    }

    private void settle(char decimalMark) {
        mark = decimalMark;
        if (mark == ',') {
            notes.accept("the decimal mark is a comma");
        }
    }

    /** The date, or null if the text is none; an error if the file's dates read in two ways. */
    @Nullable
    LocalDate date(String text) {
        // A ledger repeats a few thousand dates millions of times.
        LocalDate date = dates.get(text);
        if (date == null) {
            date = parse(text);
            if (date != null && dates.size() < MOST_DATES) {
                dates.put(text, date);
            }
        }
        return date;
    }

    /** Whether the text stands for no date at all. That never depends on the order of day and month. */
    boolean isNoDate(String text) {
        Boolean none = noDates.get(text);
        if (none == null) {
            LocalDate date = Stream.of(Dates.numeric(text, true), Dates.numeric(text, false))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseGet(() -> date(text));
            none = Placeholders.isZeroDate(text) || (date != null && Placeholders.isNoDate(date));
            if (noDates.size() < MOST_DATES) {
                noDates.put(text, none);
            }
        }
        return none;
    }

    private synchronized @Nullable LocalDate parse(String text) {
        if (pattern != null) {
            try {
                TemporalAccessor parsed = pattern.parse(text);
                return parsed.isSupported(ChronoField.DAY_OF_MONTH)
                        ? LocalDate.from(parsed)
                        : YearMonth.from(parsed).atEndOfMonth();
            } catch (DateTimeException e) {
                return text.matches("\\d{4}-\\d\\d-\\d\\d") ? Dates.spelt(text) : null;
            }
        }
        if (text.matches("[2-6]\\d{4}(\\.\\d*)?")) {
            notes.accept("five-digit dates are read as spreadsheet day numbers, counted from "
                    + Math.max(1900, grid.dayZero().getYear()));
            return grid.dayZero().plusDays(Integer.parseInt(text.substring(0, 5)));
        }
        LocalDate asDayFirst = Dates.numeric(text, true);
        LocalDate asMonthFirst = Dates.numeric(text, false);
        if (Objects.equals(asDayFirst, asMonthFirst)) {
            return asDayFirst != null ? asDayFirst : Dates.spelt(text);
        }
        if (dayFirst == null && !orderSought) {
            orderSought = true;
            try (Stream<String> texts = Stream.concat(texts((column, cell) -> true), Stream.of(text))) {
                texts.filter(t -> (Dates.numeric(t, true) == null) != (Dates.numeric(t, false) == null))
                        .findFirst()
                        .ifPresent(t -> {
                            dayFirst = Dates.numeric(t, true) != null;
                            notes.accept("dates are " + (dayFirst ? "day" : "month") + " first");
                        });
            }
        }
        if (dayFirst == null) {
            throw source.problem(
                    "every date reads both day first and month first; set the table's 'date-format' to day-first or month-first");
        }
        return dayFirst ? asDayFirst : asMonthFirst;
    }

    private Stream<String> texts(BiPredicate<Integer, String> wanted) {
        return grid.rows()
                .filter(row -> row.line() > headerLine)
                .flatMap(row -> IntStream.range(0, row.size())
                        .filter(i -> !row.isTyped(i) && wanted.test(i, row.get(i)))
                        .mapToObj(row::get));
    }
}
