package io.ecl.io.internal.table;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Rate;
import io.ecl.io.internal.table.cell.Flags;
import io.ecl.io.internal.table.cell.Numbers;
import io.ecl.io.internal.table.cell.Placeholders;
import io.ecl.io.internal.table.grid.CellMemo;
import io.ecl.io.internal.table.grid.Cells;
import io.ecl.io.internal.table.grid.DayMemo;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How one of our names, or one position, is read from a table's rows. A reader of many rows keeps these. */
public final class Column {
    /** What {@link #packed} gives for an amount that only {@link #amount} can read. */
    public static final long NOT_PLAIN = Numbers.NOT_PLAIN;

    private final Table table;
    private final String name;
    private final int index;
    private final Meaning meaning;
    private final @Nullable String fallback;
    private final @Nullable SegmentDefaults bySegment;
    private final Map<String, String> words;
    private final Column original;
    private final boolean percent;
    private final boolean negated;
    private final Set<String> placeholders = new HashSet<>();
    private final boolean isRegionCode;
    private final boolean isNumberLabel;
    private final boolean isDateLabel;
    // Of cells that are the row's own value. A ledger repeats a few thousand dates millions of times.
    private final CellMemo<String> texts;
    private final DayMemo days;
    private SegmentDefaults.@Nullable Reader segments;
    private @Nullable RateUnits units;
    private @Nullable RateUnits sampled;
    // A cell is usually asked whether it is empty, and then for its value.
    private @Nullable Cells lastRow;
    private String lastText = "";
    private boolean lastIsOwn;

    Column(Table table, String name, int index, Meaning meaning) {
        this.table = table;
        this.name = name;
        this.index = index;
        this.meaning = meaning;
        original = this;
        words = new HashMap<>();
        TableSource source = table.source;
        fallback = Table.lookUp(source.defaults(), name);
        bySegment = source.defaultsBySegment(name);
        Objects.requireNonNullElse(Table.lookUp(source.values(), name), Map.<String, String>of())
                .forEach((word, value) -> words.put(word.toLowerCase(Locale.ROOT), value));
        percent = Table.lists(source.percent(), name);
        negated = Table.lists(source.negated(), name);
        isNumberLabel = meaning == Meaning.LABEL && Table.lists(source.numbers(), name);
        isDateLabel = meaning == Meaning.LABEL && Table.lists(source.dates(), name);
        texts = new CellMemo<>(9);
        days = new DayMemo();
        // Among EU and APAC, NA is North America.
        isRegionCode = name.equals("segment")
                && table.sample().stream().allMatch(row -> row.cells.get(index).matches("[A-Z]{0,5}"));
    }

    private Column(Column other) {
        original = other.original;
        table = other.table;
        name = other.name;
        index = other.index;
        meaning = other.meaning;
        fallback = other.fallback;
        bySegment = other.bySegment;
        // Now, since only the calling thread may ask the table for columns.
        segments = bySegment == null ? null : bySegment.new Reader(table);
        words = other.words;
        percent = other.percent;
        negated = other.negated;
        isRegionCode = other.isRegionCode;
        isNumberLabel = other.isNumberLabel;
        isDateLabel = other.isDateLabel;
        texts = other.texts;
        days = other.days;
    }

    /** For one more thread, once the table {@linkplain Table#isSettled is settled}. */
    public Column copy() {
        return new Column(this);
    }

    /** Its position; -1 if the file lacks it. */
    public int index() {
        return index;
    }

    /** Whether the file or the defaults give it. */
    public boolean exists() {
        return index >= 0 || fallback != null;
    }

    /** Whether neither the cell nor a default gives a value. */
    public boolean isEmpty(Row row) {
        return (bySegment == null && isPlainText(row))
                ? fallback == null && row.cells.isEmpty(index)
                : days.day(row.cells, index) == DayMemo.UNKNOWN && value(row).isEmpty();
    }

    /** Whether the row gives a value of its own, not a default. */
    public boolean isOwn(Row row) {
        return !row.cells.isEmpty(index)
                && (isPlainText(row) || (!value(row).isEmpty() && (lastIsOwn || word(row) != null)));
    }

    /** The trimmed text, after {@code values} and defaults; empty if absent or a placeholder. An error cell is refused. */
    public String text(Row row) {
        String known = texts.get(row.cells, index);
        if (known != null) {
            return known;
        }
        String text = isAsWritten(row) ? row.cells.get(index) : interpreted(row);
        if (!name.equals("id") && !isNumberLabel && isOwn(row)) {
            texts.put(row.cells, index, text);
        }
        return text;
    }

    /** Whether {@link #text} is surely just the cell's bytes, all ASCII and at least one, which {@link Cells#copy} gives. */
    public boolean isAsWritten(Row row) {
        return words.isEmpty()
                && meaning != Meaning.DATE
                && !isNumberLabel
                && !isDateLabel
                && row.cells.isOrdinary(index);
    }

    private String interpreted(Row row) {
        String text = value(row);
        if (meaning != Meaning.VERBATIM && Placeholders.isError(text)) {
            throw problem(row, "a value, not a spreadsheet's error; mend the formula, or map it under 'values'");
        }
        return meaning == Meaning.LABEL && !text.isEmpty() ? label(row, text) : text;
    }

    // A rule knows nothing of the file's decimal mark, or of its order of day and month.
    private String label(Row row, String text) {
        if (!isNumberLabel && !isDateLabel) {
            return text;
        } else if (Placeholders.isNothing(text)
                || Numbers.isDash(text)
                || (!isNumberLabel && table.conventions.isNoDate(text))) {
            return "";
        }
        return isNumberLabel
                ? fraction(row, percent, "a number").stripTrailingZeros().toPlainString()
                : date(row).toString();
    }

    /** As {@link #text}, but with placeholders and errors as the file has them. */
    public String written(Row row) {
        String word = word(row);
        return word != null ? word : row.cells.isEmpty(index) ? value(row) : row.cells.get(index);
    }

    /** An exact amount in the currency that is wanted; a dash or nothing is zero. */
    public BigDecimal amount(Row row) {
        return table.currencies().translate(row, this, untranslated(row));
    }

    /**
     * {@link #amount}, {@linkplain Numbers#packed packed}, if the cell is plain and needs no translation; otherwise
     * {@link #NOT_PLAIN}, as for an empty cell.
     */
    public long packed(Row row) {
        return table.currencies().mayBeForeign() ? NOT_PLAIN : signed(row);
    }

    /** The amount in the row's own currency, {@linkplain Numbers#packed packed}. */
    long signed(Row row) {
        long plain = row.cells.isMerged(index) ? NOT_PLAIN : plain(row);
        return plain != NOT_PLAIN && negated != table.isNegated(row) ? Numbers.negated(plain) : plain;
    }

    /** The amount in the row's own currency. A merged cell's amount belongs to its first row. */
    public BigDecimal untranslated(Row row) {
        BigDecimal amount = amountIfAny(row);
        if (amount == null) {
            throw problem(row, "an amount, like 1250.50");
        }
        return amount;
    }

    /** Null if the cell holds something else. */
    @Nullable
    BigDecimal amountIfAny(Row row) {
        long plain = signed(row);
        if (plain != NOT_PLAIN) {
            return Numbers.decimal(plain);
        }
        BigDecimal amount = unsigned(row);
        return amount != null && negated != table.isNegated(row) && !isFromJob(row) ? amount.negate() : amount;
    }

    private @Nullable BigDecimal unsigned(Row row) {
        if (row.cells.isMerged(index)) {
            return BigDecimal.ZERO;
        }
        String text = value(row);
        // A database's sum of no rows is NULL, but NA is an amount that nobody knows.
        if (text.isEmpty() || text.equalsIgnoreCase("null")) {
            return row.cells.isEmpty(index) || word(row) != null || meaning == Meaning.VERBATIM
                    ? BigDecimal.ZERO
                    : null;
        }
        return decimalIfAny(row, text);
    }

    /** A number in its own units; one with a percent sign, or in a {@code percent} column, is a fraction. */
    public double number(Row row) {
        long plain = plain(row);
        return plain == NOT_PLAIN ? fraction(row, percent, "a number").doubleValue() : Numbers.toDouble(plain, percent);
    }

    /** A whole number; a dash is zero. */
    public int integer(Row row) {
        double plain = plainInteger(row);
        return Double.isNaN(plain) ? wholeNumber(row) : (int) plain;
    }

    /** The same if the cell is plain digits, and otherwise NaN. */
    public double plainInteger(Row row) {
        long plain = plain(row);
        long digits = Numbers.unscaled(plain);
        return digits == (int) digits && Numbers.scale(plain) == 0 ? (double) digits : Double.NaN;
    }

    private int wholeNumber(Row row) {
        BigDecimal number = Numbers.decimal(plain(row));
        number = number != null ? number : decimal(row, value(row), "a whole number");
        int whole = number.intValue();
        if (number.compareTo(BigDecimal.valueOf(whole)) != 0) {
            throw problem(row, "a whole number");
        }
        return whole;
    }

    /** {@code 5%} or {@code 0.05}; or 5, if the job or the header says that the column is in per cent. */
    public Rate rate(Row row) {
        return Rate.of(rateValue(row));
    }

    /** The same, as a fraction. */
    public double rateValue(Row row) {
        double plain = plainRate(row);
        return Double.isNaN(plain) ? writtenRate(row, rateUnits()) : plain;
    }

    /** The same if the cell is plain digits that give at most 100%, and otherwise NaN. */
    public double plainRate(Row row) {
        long plain = plain(row);
        if (plain == NOT_PLAIN) {
            return Double.NaN;
        }
        RateUnits own = rateUnits();
        double fraction = Numbers.toDouble(plain, own.inPercent());
        if (Math.abs(fraction) > 1) {
            return Double.NaN;
        }
        own.check(row, fraction, false);
        return fraction;
    }

    private RateUnits rateUnits() {
        if (units == null) {
            units = original.sampledUnits().of(this);
        }
        return units;
    }

    private double writtenRate(Row row, RateUnits check) {
        double fraction =
                fraction(row, check.inPercent(), "a rate, like 5% or 0.05").doubleValue();
        boolean signed = !row.cells.isNumeral(index) && value(row).indexOf('%') >= 0;
        boolean own = !isFromJob(row);
        if (Math.abs(fraction) > 1 && !signed && !(own && check.inPercent())) {
            throw problem(row, "a rate of at most 1; write " + value(row) + "%, or list the column under 'percent'");
        }
        if (own) {
            check.check(row, fraction, signed);
        }
        return fraction;
    }

    private synchronized RateUnits sampledUnits() {
        if (sampled == null) {
            sampled = new RateUnits(table, this, name, percent);
        }
        return sampled;
    }

    /** Yes or no; nothing is no. */
    public boolean flag(Row row) {
        return Flags.parse(value(row))
                .orElseThrow(() -> problem(row, "yes or no; other words can be mapped under 'values'"));
    }

    /** A date; a month, a quarter or a year gives its last day. */
    public LocalDate date(Row row) {
        LocalDate known = days.date(row.cells, index);
        if (known != null) {
            return known;
        }
        LocalDate date = table.conventions.date(value(row));
        if (date == null) {
            throw problem(row, "a date, like 2026-12-31, in the order of the file's other dates; see 'date-format'");
        } else if (lastIsOwn) {
            days.put(row.cells, index, date);
        }
        return date;
    }

    /** The same, in days from 1970-01-01. */
    public int epochDay(Row row) {
        int known = days.day(row.cells, index);
        return known != DayMemo.UNKNOWN ? known : DayMemo.epochDay(date(row));
    }

    /** The same, or {@code none} if the row {@linkplain #isEmpty gives no value}. */
    public int epochDay(Row row, int none) {
        int known = days.day(row.cells, index);
        return known != DayMemo.UNKNOWN ? known : isEmpty(row) ? none : epochDay(row);
    }

    /** An error that names the file, line, column and value, to be thrown. */
    public InvalidInputException problem(Row row, String expected) {
        String text = written(row);
        String header = header();
        return new InvalidInputException(table.source.path() + ", line " + row.line() + ", column " + header
                + (header.equalsIgnoreCase(name) ? "" : " (" + name + ")") + ": found "
                + (text.isEmpty() ? "nothing" : "'" + text.substring(0, Math.min(80, text.length())) + "'")
                + ", expected " + expected);
    }

    String header() {
        return index < 0 || index >= table.width() ? name : table.columns().get(index);
    }

    /** Whether the job gives it neither words nor a default. */
    boolean isUnmapped() {
        return words.isEmpty() && fallback == null;
    }

    Meaning meaning() {
        return meaning;
    }

    boolean isPercent(Row row) {
        return value(row).indexOf('%') >= 0 || (percent && !isFromJob(row));
    }

    // Most cells of a large file can be neither a placeholder nor a word of the job's.
    private boolean isPlainText(Row row) {
        return words.isEmpty()
                && (row.cells.isEmpty(index)
                        || (meaning != Meaning.DATE && !Placeholders.mayStartWith(row.cells.initial(index))));
    }

    @SuppressWarnings("ReferenceEquality") // the very row that was asked about last
    private String value(Row row) {
        if (row.cells != lastRow) {
            String word = word(row);
            String cell = row.cells.get(index);
            boolean own = word == null && !cell.isEmpty() && !isPlaceholder(cell);
            lastText = own ? cell : word != null ? word : fallback(row);
            lastIsOwn = own;
            lastRow = row.cells;
        }
        return lastText;
    }

    private @Nullable String word(Row row) {
        return words.isEmpty() ? null : words.get(row.cells.get(index).toLowerCase(Locale.ROOT));
    }

    private boolean isFromJob(Row row) {
        return isPlainText(row) ? row.cells.isEmpty(index) : value(row).isEmpty() || !lastIsOwn;
    }

    private boolean isPlaceholder(String cell) {
        boolean nothing = meaning != Meaning.VERBATIM
                && meaning != Meaning.LABEL
                && Placeholders.mayStartWith(cell.charAt(0))
                && (Placeholders.isNothing(cell)
                        ? !(isRegionCode && cell.equals("NA"))
                        : meaning != Meaning.FIGURE && Numbers.isDash(cell));
        if (!nothing && !(meaning == Meaning.DATE && table.conventions.isNoDate(cell))) {
            return false;
        }
        if (placeholders.size() < 10 && placeholders.add(cell)) {
            table.note("'" + cell + "' under '" + header() + "' is read as empty");
        }
        return true;
    }

    // Most cells of a large file are digits that can mean only one thing.
    private long plain(Row row) {
        char mark = table.conventions.mark();
        long plain = words.isEmpty() ? row.cells.packed(index, mark == 0 ? '.' : mark) : NOT_PLAIN;
        return mark != 0 || Numbers.scale(plain) == 0 ? plain : NOT_PLAIN;
    }

    private BigDecimal fraction(Row row, boolean inPercent, String expected) {
        BigDecimal plain = Numbers.decimal(plain(row));
        if (plain != null) {
            return inPercent ? plain.scaleByPowerOfTen(-2) : plain;
        }
        String text = value(row);
        return text.indexOf('%') >= 0 || (inPercent && !isFromJob(row))
                ? decimal(row, withoutPercent(text), expected).scaleByPowerOfTen(-2)
                : decimal(row, text, expected);
    }

    private BigDecimal decimal(Row row, String text, String expected) {
        BigDecimal number = decimalIfAny(row, text);
        if (number == null) {
            throw problem(row, expected);
        }
        return number;
    }

    private @Nullable BigDecimal decimalIfAny(Row row, String text) {
        if (Numbers.isDash(text)) {
            return BigDecimal.ZERO;
        }
        // Values from the job, and a workbook's numbers, have a point whatever the file's text has.
        if (isFromJob(row) || row.cells.isTyped(index)) {
            BigDecimal plain = Numbers.plain(text);
            return plain != null ? plain : Numbers.parse(text, '.');
        }
        return value(row).length() > text.length()
                ? table.conventions.percentage(text)
                : table.conventions.number(text);
    }

    static String withoutPercent(String text) {
        return text.endsWith("%") ? text.substring(0, text.length() - 1).strip() : text.replace("%)", ")");
    }

    private String fallback(Row row) {
        String plain = Objects.requireNonNullElse(fallback, "");
        if (bySegment == null) {
            return plain;
        }
        segments = segments == null ? bySegment.new Reader(table) : segments;
        return segments.valueOf(row).orElse(plain);
    }
}
