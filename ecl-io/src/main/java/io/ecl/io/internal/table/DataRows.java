package io.ecl.io.internal.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rows of an ordinary table, without its totals and its footer. */
final class DataRows implements Iterator<Row> {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub-? ?)?totals?:?|(sub-? ?)?total for .*");
    private static final Pattern SUBTOTAL = Pattern.compile("(?i)(sub-?)?total .*|.* (sub-?)?total");
    private static final Pattern NO_ID = Pattern.compile("(?i)\\P{Alnum}+|n/a|all|\\(?\\d+ \\p{L}+\\)?");
    private static final int LONGEST_FOOTER = 20;
    private final Table table;
    private final Grid.Cursor cursor;
    private final Deque<Cells> ready = new ArrayDeque<>();

    private boolean ended;

    DataRows(Table table, Grid.Cursor cursor) {
        this.table = table;
        this.cursor = cursor;
    }

    static boolean isTotalLabel(String label) {
        return label.toLowerCase(Locale.ROOT).contains("total")
                && TOTAL.matcher(label).matches();
    }

    @Override
    public boolean hasNext() {
        if (ready.isEmpty() && !ended) {
            readOn();
        }
        return !ready.isEmpty();
    }

    private static boolean isOrdinary(Cells row) {
        return !row.isEmpty(0)
                && !row.isEmpty(1)
                && ("tTgGsS".indexOf(row.initial(0)) < 0 || !isTotalLabel(row.get(0)));
    }

    // Reads on to the next data row, or to the end.
    private void readOn() {
        List<Cells> remarks = new ArrayList<>();
        for (Cells row = cursor.next(); row != null; row = cursor.next()) {
            if (!table.isBody(row)) {
                continue;
            }
            if (isTotal(row)) {
                table.skip(row, "total");
            } else if (isRemark(row) && remarks.size() < LONGEST_FOOTER) {
                remarks.add(row);
            } else {
                // Data follows, so those were broken rows and not a footer.
                ready.addAll(remarks);
                ready.add(row);
                return;
            }
        }
        remarks.forEach(row -> table.skip(row, "footer"));
        ended = true;
        cursor.close();
    }

    // A label and sums. A spreadsheet's subtotal has a label such as "Retail Total" in any column, and little else.
    private boolean isTotal(Cells row) {
        if (isOrdinary(row)) {
            return false;
        }
        List<String> filled = row.filled();
        List<String> words = filled.stream()
                .filter(text -> Numbers.parse(text, '.') == null && Numbers.parse(text, ',') == null)
                .toList();
        if (isTotalLabel(row.get(0))) {
            // Sums have no dates, so that is a customer named Total.
            return !isIdentified(row)
                    && words.stream()
                            .noneMatch(text -> Dates.numeric(text, true) != null
                                    || Dates.numeric(text, false) != null
                                    || Dates.spelt(text) != null);
        }
        return words.size() == 1
                && (isTotalLabel(words.get(0))
                        || (filled.size() * 2 <= table.width() + 1
                                && SUBTOTAL.matcher(words.get(0)).matches()));
    }

    // Nor have sums an id or a category, though they may count the rows under the id.
    private boolean isIdentified(Cells row) {
        boolean full = table.width() > 4 && row.filled().size() * 3 > table.width() * 2;
        return Stream.of("id", "category", "type")
                .filter(table.known::contains)
                .map(name -> table.column(name).index())
                .filter(index -> index > 0 && !row.isEmpty(index))
                .map(row::get)
                .anyMatch(text -> !NO_ID.matcher(text).matches() && (full || Numbers.parse(text, '.') == null));
    }

    // With defaults an id alone can be a whole row, so only several words count as a remark.
    private boolean isRemark(Cells row) {
        return table.width() > 1
                && row.isEmpty(1)
                && row.filled().size() == 1
                && row.filled().get(0).contains(" ")
                && Dates.parse(row.filled().get(0)).isEmpty();
    }

    @Override
    public Row next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return table.row(ready.remove());
    }
}
