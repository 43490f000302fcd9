package io.ecl.io.internal.table;

import io.ecl.io.internal.table.cell.CurrencyMarks;
import io.ecl.io.internal.table.cell.Dates;
import io.ecl.io.internal.table.cell.Numbers;
import io.ecl.io.internal.table.cell.Placeholders;
import io.ecl.io.internal.table.grid.Cells;
import io.ecl.io.internal.table.totals.Entry;
import io.ecl.io.internal.table.totals.TotalWords;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes each row for the arithmetic: its amounts, its label, and what its cells already show of its kind. */
final class RowLooks {
    private static final long[] NO_AMOUNTS = {};
    private static final Pattern COUNT = Pattern.compile("(?i)\\P{Alnum}+|n/a|all|\\(?\\d+ \\p{L}+\\)?");
    private static final Pattern SUBTOTAL = Pattern.compile("(?i)(sub-?)?total .*|.* (sub-?)?total");
    private static final int MOST_WORDS = 10_000;
    private static final int MOST_GROUPINGS = 8;

    private final Table table;
    private final Shape shape;
    private final Column[] amounts;
    // The columns that are no amounts. Each has a bit, the labels first.
    private final int[] described;
    private final int reach;
    private final List<Integer> identities;
    private final Map<String, Entry.Role> roles = new HashMap<>();
    private final Map<String, Boolean> settled = new HashMap<>();
    private final Set<List<Integer>> groupings = new LinkedHashSet<>();
    private String lastLabel = "";
    private @Nullable Cells lastRow;

    RowLooks(Table table, Shape shape) {
        this.table = table;
        this.shape = shape;
        amounts = shape.amounts().stream().map(table::column).toArray(Column[]::new);
        described = Stream.of(shape.labels(), shape.dates(), List.of(shape.period()))
                .flatMap(List::stream)
                .filter(column -> column >= 0)
                .distinct()
                .limit(Long.SIZE)
                .mapToInt(Integer::intValue)
                .toArray();
        reach = Arrays.stream(described).max().orElse(0) + 1;
        identities = Stream.of("id", "category", "type")
                .filter(table.known::contains)
                .map(name -> table.column(name).index())
                .toList();
        table.source.totals().forEach((label, total) -> settled.put(label.toLowerCase(Locale.ROOT), total));
        table.titles().forEach(title -> roles.put(title, Entry.Role.WORDED));
        if (shape.report() && shape.customer() >= 0) {
            findGroupings();
        }
    }

    // A subtotal by segment or by month keeps those cells, and has no customer.
    private void findGroupings() {
        try (Stream<Row> body = table.body()) {
            body.filter(row -> row.cells.isEmpty(shape.customer()))
                    .map(row -> Arrays.stream(described)
                            .filter(column -> !row.cells.isEmpty(column))
                            .boxed()
                            .toList())
                    .filter(columns -> !columns.isEmpty())
                    .distinct()
                    .limit(MOST_GROUPINGS)
                    .forEach(groupings::add);
        }
    }

    /** The bits of the cells that identify a row. */
    long keys() {
        long keys = 0;
        for (int bit = 0; bit < described.length; bit++) {
            int column = described[bit];
            boolean key = column == shape.id()
                    || column == shape.customer()
                    || shape.dates().contains(column)
                    || (shape.report() && bit == 0);
            keys |= key ? 1L << bit : 0;
        }
        return keys;
    }

    long filled(Cells row) {
        long filled = 0;
        for (int bit = 0; bit < described.length; bit++) {
            filled |= row.isEmpty(described[bit]) ? 0 : 1L << bit;
        }
        return filled;
    }

    /** Whether that many of the cells that have a bit are filled. */
    boolean fills(Cells row, int cells) {
        int empty = Math.max(row.size(), reach) - row.count();
        return described.length - empty >= cells || Long.bitCount(filled(row)) >= cells;
    }

    /** None if no cell holds one. What cannot be read counts as 0 here, and is refused when the row is read. */
    long[] amounts(Cells cells) {
        Row row = new Row(table, cells);
        long[] values = NO_AMOUNTS;
        for (int k = 0; k < amounts.length; k++) {
            long units = Numbers.units(amounts[k].signed(row), Entry.SCALE);
            if (units == Column.NOT_PLAIN) {
                BigDecimal amount = cells.isEmpty(amounts[k].index()) ? null : amounts[k].amountIfAny(row);
                if (amount == null) {
                    continue;
                }
                units = amount.setScale(Entry.SCALE, RoundingMode.HALF_UP)
                        .scaleByPowerOfTen(Entry.SCALE)
                        .longValue();
                table.currencies().see(cells, amounts[k].index());
            }
            values = values.length == 0 ? new long[amounts.length] : values;
            values[k] = units;
        }
        return values;
    }

    Entry entry(Cells row, long[] values, @Nullable Cells next) {
        long filled = filled(row);
        boolean dated = isDated(row);
        int at = labelAt(row);
        String label = row.get(at);
        boolean inSeries = Entry.alike(label, lastLabel) || (next != null && Entry.alike(label, next.get(at)));
        Entry.Role role = Entry.Role.RECORD;
        boolean surelyData = values.length > 0
                && ((dated && !row.isEmpty(shape.id()) && (next != null || TotalWords.of(label) == Entry.Role.OPEN))
                        || (inSeries && !shape.report() && Numbers.hasDigit(label) && Long.bitCount(filled) >= 3));
        if (!surelyData) {
            role = Entry.Role.OPEN;
            for (int column : described) {
                Entry.Role own = role(row, column, dated);
                if (own.compareTo(role) > 0) {
                    role = own;
                    at = column;
                }
            }
            label = row.get(at);
            if (role == Entry.Role.OPEN && label.isEmpty() && isPeriod(row)) {
                role = shape.labels().isEmpty() || values.length == 0 ? Entry.Role.RECORD : role;
            } else if (role != Entry.Role.TOTAL && values.length == 0 && isHeading(row, dated, inSeries)) {
                role = Entry.Role.HEADING;
            }
        }
        Boolean total = settled.isEmpty()
                ? null
                : settled.getOrDefault("line " + row.line(), settled.get(label.toLowerCase(Locale.ROOT)));
        if (total != null && role != Entry.Role.HEADING) {
            role = total ? Entry.Role.TOTAL : Entry.Role.RECORD;
        }
        boolean bare = role == Entry.Role.HEADING || role == Entry.Role.TOTAL;
        boolean numbered = role == Entry.Role.OPEN && isNumbered(row, at);
        lastRow = bare ? lastRow : row;
        lastLabel = bare ? lastLabel : label;
        return new Entry(
                row.line(),
                role,
                values.length > 0 || bare ? values : new long[amounts.length],
                label,
                filled,
                at < 0 ? Integer.MAX_VALUE : (shape.report() ? at * 1000 : 0) + row.indent(),
                dated,
                numbered,
                groups(row, role.compareTo(Entry.Role.OPEN) > 0 ? CurrencyMarks.in(label) : ""));
    }

    // A report's customer number stands beside the name.
    private boolean isNumbered(Cells row, int label) {
        Cells before = lastRow;
        return shape.report()
                && before != null
                && filled(row) == filled(before)
                && shape.labels().stream()
                        .anyMatch(column -> column != label
                                && !row.get(column).equals(before.get(column))
                                && !row.get(column).contains(" ")
                                && Entry.alike(row.get(column), before.get(column)));
    }

    // A rate or a term names no row, though a number in a column of names does.
    private int labelAt(Cells row) {
        for (int column : shape.labels()) {
            if (!row.isEmpty(column)
                    && (column == shape.id() || shape.report() || row.packed(column, '.') == Numbers.NOT_PLAIN)
                    && !(shape.dates().contains(column) && isDate(row, column))) {
                return column;
            }
        }
        return row.isEmpty(shape.period()) || isPeriod(row) ? -1 : shape.period();
    }

    private boolean isDated(Cells row) {
        for (int column : shape.dates()) {
            if (isDate(row, column)) {
                return true;
            }
        }
        return false;
    }

    private boolean isPeriod(Cells row) {
        return isDate(row, shape.period());
    }

    private static boolean isDate(Cells row, int column) {
        return row.isNumeral(column) || Dates.isDate(row.get(column));
    }

    private Entry.Role role(Cells row, int column, boolean dated) {
        if (row.isEmpty(column) || row.isNumeral(column)) {
            return Entry.Role.OPEN;
        }
        String text = row.get(column);
        Entry.Role role = roles.get(text);
        if (role == null) {
            role = TotalWords.of(text);
            if (roles.size() < MOST_WORDS) {
                roles.put(text, role);
            }
        }
        if (role == Entry.Role.OPEN) {
            return role;
        }
        // A sum has no date, id or category, so such a row is a customer's who happens to be called Total.
        if (dated || isIdentified(row, column)) {
            return Entry.Role.OPEN;
        }
        if (shape.report()) {
            return role;
        }
        List<String> words =
                row.filled().stream().filter(cell -> !Numbers.isNumber(cell)).toList();
        if (role == Entry.Role.TOTAL) {
            boolean first = column == 0 && words.stream().noneMatch(Dates::isDate);
            return first || words.size() == 1 ? role : Entry.Role.WORDED;
        }
        return words.size() == 1
                        && row.filled().size() * 2 <= table.width() + 1
                        && (row.isEmpty(0) || row.isEmpty(1))
                        && SUBTOTAL.matcher(text).matches()
                ? Entry.Role.TOTAL
                : role;
    }

    // A total may count its rows under the id.
    private boolean isIdentified(Cells row, int label) {
        boolean full = table.width() > 4 && row.filled().size() * 3 > table.width() * 2;
        return identities.stream()
                .filter(column -> column != label && !row.isEmpty(column))
                .map(row::get)
                .anyMatch(text -> !COUNT.matcher(text).matches()
                        && TotalWords.of(text) == Entry.Role.OPEN
                        && (full || Numbers.parse(text, '.') == null));
    }

    private boolean isHeading(Cells row, boolean dated, boolean inSeries) {
        List<String> filled = row.filled();
        List<String> figures = Stream.concat(shape.amounts().stream(), shape.figures().stream())
                .map(row::get)
                .filter(text -> !text.isEmpty())
                .toList();
        String first = filled.get(0);
        // Written with the wrong separator, or quoted whole, a row is one cell.
        if (filled.size() == 1 && isWholeRow(first)) {
            return false;
        }
        boolean remark = filled.size() == 1
                && table.width() > 1
                && first.contains(" ")
                && !Placeholders.isError(first)
                && !Numbers.isNumber(first)
                && !Dates.isDate(first);
        if (remark || shape.width() == 0) {
            return remark;
        }
        if (shape.report()) {
            return figures.stream().allMatch(text -> text.endsWith("%") || Numbers.isDash(text))
                    && (!isPeriod(row) || !figures.isEmpty());
        }
        // With defaults, an id alone can be a whole row.
        String id = row.get(shape.id());
        return figures.isEmpty()
                && !dated
                && amounts[0].isEmpty(new Row(table, row))
                && !(Numbers.hasDigit(id) && (inSeries || !id.contains(" ")))
                && filled.size() <= Math.min(3, table.width() / 2)
                && filled.stream().filter(Numbers::isNumber).count() <= 1;
    }

    private boolean isWholeRow(String cell) {
        return Stream.of(",", ";", "\t", "|")
                .anyMatch(separator -> cell.replace(separator + " ", "").split(Pattern.quote(separator), -1).length
                        >= Math.max(3, table.width() - 1));
    }

    private List<String> groups(Cells row, String inLabel) {
        String currency = inLabel.isEmpty() ? table.currencies().of(row) : inLabel;
        if (currency.isEmpty() && groupings.isEmpty() && !table.hidesRows()) {
            return List.of();
        }
        List<String> groups = new ArrayList<>();
        if (!currency.isEmpty()) {
            groups.add(currency);
        }
        if (table.hidesRows() && !row.isHidden()) {
            groups.add("shown");
        }
        groupings.forEach(columns ->
                groups.add(columns + " " + columns.stream().map(row::get).toList()));
        return groups;
    }
}
