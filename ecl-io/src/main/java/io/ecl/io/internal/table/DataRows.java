package io.ecl.io.internal.table;

import io.ecl.core.FindingCode;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.RejectedRow;
import io.ecl.io.internal.table.cell.Numbers;
import io.ecl.io.internal.table.grid.Cells;
import io.ecl.io.internal.table.grid.Grid;
import io.ecl.io.internal.table.totals.Entry;
import io.ecl.io.internal.table.totals.Outline;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pass over a table's data rows. */
public final class DataRows implements Iterator<Row>, AutoCloseable {
    private static final int SHOWN = 5;

    private final Table table;
    private final Shape shape;
    private final Outline outline;
    private final Headings headings;
    private final RowFilter filter;
    private final Grid.Cursor cursor;
    private final Count leftOut = new Count();
    private final Count rejected = new Count();
    private final List<String> firstProblems = new ArrayList<>();
    private final boolean lenient;
    private final Count hidden = new Count();
    private final List<Long> withoutAmount = new ArrayList<>();
    private final @Nullable Column amount;
    private final Map<String, SegmentDefaults.Reader> bySegment = new LinkedHashMap<>();
    private int mark;
    private long kept;
    private long repeated;
    private @Nullable Row ready;
    private boolean ended;

    private final class Count {
        long rows;
        BigDecimal sum = BigDecimal.ZERO;

        void add(Row row) {
            rows++;
            for (int column : shape.amounts().subList(0, shape.width())) {
                sum = sum.add(Objects.requireNonNullElse(table.column(column).amountIfAny(row), BigDecimal.ZERO));
            }
        }
    }

    DataRows(Table table, Shape shape, Outline outline, Headings headings, boolean lenient) {
        this.lenient = lenient;
        this.table = table;
        this.shape = shape;
        this.outline = outline;
        this.headings = headings;
        amount = shape.report() || shape.width() == 0
                ? null
                : table.column(shape.amounts().get(0));
        filter = new RowFilter(table);
        table.source
                .defaultsBySegment()
                .forEach((column, defaults) -> bySegment.put(column, defaults.new Reader(table)));
        table.currencies().start();
        cursor = table.grid.open();
    }

    @Override
    public boolean hasNext() {
        while (ready == null && !ended) {
            Cells cells = cursor.next();
            if (cells == null) {
                close();
            } else if (table.isBody(cells)) {
                ready = read(cells);
            } else if (cells.line() > table.header.lastLine()) {
                repeated++;
                table.skip(cells, "repeated header");
            }
        }
        return ready != null;
    }

    @Override
    public Row next() {
        Row row = hasNext() ? ready : null;
        if (row == null) {
            throw new NoSuchElementException();
        }
        ready = null;
        return row;
    }

    @Override
    public void close() {
        ended = true;
        cursor.close();
    }

    private @Nullable Row read(Cells cells) {
        if (mark < outline.marks().size() && outline.marks().get(mark).line() == cells.line()) {
            Outline.Mark found = outline.marks().get(mark++);
            headings.pass(cells, found);
            table.skip(cells, found.total() ? "total" : "heading or remark");
            return null;
        }
        String overflow = table.overflow(cells);
        if (overflow != null && !lenient) {
            throw table.source.problem("line " + cells.line() + " " + overflow);
        }
        Row row = new Row(table, headings.apply(cells), overflow);
        if (row.fits() && !filter.keeps(row)) {
            leftOut.add(row);
            return null;
        }
        kept++;
        if (!bySegment.isEmpty()) {
            bySegment.values().forEach(defaults -> defaults.see(row));
        }
        if (amount != null && amount.isEmpty(row)) {
            withoutAmount.add(row.line());
        }
        if (cells.isHidden()) {
            hidden.add(row);
        }
        return row;
    }

    /** A bad row's problems. If it has little but an amount, they say how to call it a total. Any thread may ask. */
    public InvalidInputException withCure(Row row, InvalidInputException e) {
        Cells cells = row.cells;
        int others = cells.filled().size()
                - (int) shape.amounts().stream()
                        .filter(column -> !cells.isEmpty(column))
                        .count();
        boolean bare = amount != null
                && Numbers.hasDigit(cells.get(amount.index()))
                && others <= 1
                && others < table.width() - shape.amounts().size()
                && shape.dates().stream().noneMatch(column -> Numbers.hasDigit(cells.get(column)));
        if (!bare || !table.source.isOfLine(row.line(), row.locate(e).problems())) {
            return e;
        }
        List<String> problems = new ArrayList<>(e.problems());
        problems.set(0, problems.get(0) + "; if the row is a total, say totals: {line " + row.line() + ": true}");
        return new InvalidInputException(problems);
    }

    /** Moves one of this pass's rows from the data to the rejected. Its gross amount includes those further columns. */
    public RejectedRow reject(Row row, List<String> problems, List<Column> further) {
        rejected.add(row);
        if (rejected.rows <= SHOWN) {
            firstProblems.addAll(problems);
        }
        return RejectedRow.builder()
                .source(table.source.name())
                .line(row.line())
                .id(Stream.of(shape.id(), shape.customer())
                        .map(row.cells::get)
                        .filter(text -> !text.isEmpty())
                        .findFirst())
                .gross(row.fits() ? gross(row, further) : Optional.empty())
                .problems(problems)
                .build();
    }

    private Optional<Money> gross(Row row, List<Column> further) {
        Exchange exchange = table.source.exchange();
        if (exchange == null) {
            return Optional.empty();
        }
        BigDecimal sum = null;
        try {
            for (Column column : Stream.concat(
                            shape.amounts().stream().limit(shape.width()).map(table::column), further.stream())
                    .toList()) {
                BigDecimal own = column.isEmpty(row) ? null : column.amountIfAny(row);
                if (own != null) {
                    BigDecimal part = table.exchangeRate(row, column)
                            .map(rate -> exchange.round(own.multiply(rate)))
                            .orElse(own);
                    sum = sum == null ? part : sum.add(part);
                }
            }
        } catch (InvalidInputException currencyInDoubt) {
            return Optional.empty();
        }
        return Optional.ofNullable(sum).map(amount -> Money.of(amount, exchange.currency()));
    }

    /** Once every row has been read, raises what is in doubt and gives the source its {@link Reading}. */
    public void finish() {
        table.flushNotes();
        filter.finish(kept);
        if (kept > 0 && rejected.rows == kept) {
            throw new InvalidInputException(Stream.concat(
                            Stream.of(table.source.path() + ": all " + kept
                                    + " row(s) are rejected, so there is nothing to go on with; mend what follows"),
                            firstProblems.stream())
                    .toList());
        }
        bySegment.forEach((column, defaults) -> defaults.raiseUnseen(column, table.source));
        List<Reading.Translated> translated = table.currencies().finish();
        raiseDoubts(sum -> translated.isEmpty() && shape.width() > 0 ? Optional.of(sum) : Optional.empty());
        List<Outline.Mark> totals =
                outline.marks().stream().filter(Outline.Mark::total).toList();
        Map<Reading.Kind, Reading.Tally> rows = new EnumMap<>(Reading.Kind.class);
        rows.put(
                Reading.Kind.DATA,
                tally(kept - rejected.rows, outline.data().subtract(leftOut.sum).subtract(rejected.sum)));
        rows.put(
                Reading.Kind.TOTAL,
                tally(
                        totals.size(),
                        sum(totals.stream().map(Outline.Mark::amount).toList())));
        rows.put(
                Reading.Kind.HEADING,
                new Reading.Tally(
                        table.header.titles.size() + table.header.rows.size() + repeated + mark - totals.size(),
                        Optional.empty()));
        rows.put(Reading.Kind.LEFT_OUT, tally(leftOut.rows, leftOut.sum));
        if (rejected.rows > 0) {
            rows.put(Reading.Kind.REJECTED, tally(rejected.rows, rejected.sum));
        }
        table.source
                .readings()
                .accept(new Reading(
                        table.source.path(),
                        Optional.ofNullable(table.source.sheet()),
                        table.uses(),
                        rows,
                        outline.stated().map(total -> new Outline.Stated(total.line(), cents(total.amount()))),
                        translated));
    }

    private Reading.Tally tally(long rows, BigDecimal sum) {
        return new Reading.Tally(rows, shape.width() == 0 ? Optional.empty() : Optional.of(cents(sum)));
    }

    // At least two decimals, and more only where they are not zero.
    private static BigDecimal cents(BigDecimal amount) {
        return amount.setScale(
                Math.min(Entry.SCALE, Math.max(2, amount.stripTrailingZeros().scale())), RoundingMode.HALF_UP);
    }

    private void raiseDoubts(Function<BigDecimal, Optional<BigDecimal>> atStake) {
        TableSource source = table.source;
        if (!outline.mismatches().isEmpty()) {
            source.raise(
                    FindingCode.TOTAL_MISMATCH,
                    Table.some(
                                    outline.mismatches(),
                                    SHOWN,
                                    wrong -> line(wrong.line(), wrong.label()) + " shows " + figures(wrong.shown())
                                            + " but its rows add up to " + figures(wrong.sum()))
                            + "; the rows were used, so check that none is missing or repeated",
                    atStake.apply(outline.mismatches().stream()
                            .map(wrong -> sum(wrong.shown())
                                    .subtract(sum(wrong.sum()))
                                    .abs())
                            .reduce(BigDecimal.ZERO, BigDecimal::max)));
        }
        if (!outline.doubts().isEmpty()) {
            Outline.Doubt first = outline.doubts().get(0);
            String key = first.label().isEmpty()
                    ? "line " + first.line()
                    : "'" + first.label().replace("'", "''") + "'";
            source.raise(
                    FindingCode.DOUBTFUL_TOTAL,
                    Table.some(
                                    outline.doubts(),
                                    SHOWN,
                                    doubt -> line(doubt.line(), doubt.label()) + ", with "
                                            + cents(doubt.amount()).toPlainString()
                                            + switch (doubt.readAs()) {
                                                case TOTAL ->
                                                    ", was left out as a total but may equal other rows by chance";
                                                case MEMO ->
                                                    ", was left out as the rows after the table's total only repeat it";
                                                case DATA -> ", was counted but may be a total or a memo";
                                            })
                            + "; settle each: totals: {" + key + ": false} counts it as owed, and totals: {" + key
                            + ": true} leaves it out as a total",
                    atStake.apply(sum(outline.doubts().stream()
                            .map(doubt -> doubt.amount().abs())
                            .toList())));
        }
        if (amount != null && !withoutAmount.isEmpty()) {
            source.raise(
                    FindingCode.EMPTY_AMOUNTS,
                    withoutAmount.size() + " row(s) have nothing under '" + amount.header() + "', which was read as 0 ("
                            + Table.some(withoutAmount, SHOWN, line -> line(line, ""))
                            + "); if that is right, map '' to 0 under 'values'");
        }
        if (hidden.rows > 0) {
            source.raise(
                    FindingCode.HIDDEN_ROWS,
                    hidden.rows + " row(s) that the sheet hides or filters out were counted"
                            + (shape.width() == 0
                                    ? ""
                                    : ", with " + cents(hidden.sum).toPlainString())
                            + "; if they do not belong, leave them out with 'only'",
                    atStake.apply(hidden.sum));
        }
    }

    private static BigDecimal sum(List<BigDecimal> amounts) {
        return amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static String line(long line, String label) {
        return "line " + line + (label.isEmpty() ? "" : " ('" + label + "')");
    }

    private static String figures(List<BigDecimal> amounts) {
        return amounts.stream().map(BigDecimal::toPlainString).collect(Collectors.joining(" / "));
    }
}
