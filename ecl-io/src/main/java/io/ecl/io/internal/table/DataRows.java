package io.ecl.io.internal.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rows of an ordinary table, without its totals and its footer. */
final class DataRows implements Iterator<Row> {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub-? ?)?totals?:?|(sub-? ?)?total for .*");
    private static final Pattern SUBTOTAL = Pattern.compile("(?i)(sub-?)?total .*|.* (sub-?)?total");
    private static final int LONGEST_FOOTER = 20;
    private final Table table;
    private final Stream<Cells> stream;
    private final Iterator<Cells> cells;
    private final Deque<Cells> ready = new ArrayDeque<>();

    DataRows(Table table, Stream<Cells> stream) {
        this.table = table;
        this.stream = stream;
        cells = stream.iterator();
    }

    static boolean isTotalLabel(String label) {
        return !label.isEmpty()
                && "tTgGsS".indexOf(label.charAt(0)) >= 0
                && TOTAL.matcher(label).matches();
    }

    @Override
    public boolean hasNext() {
        List<Cells> remarks = new ArrayList<>();
        while (ready.isEmpty() && cells.hasNext()) {
            Cells row = cells.next();
            if (isTotalLabel(row.get(0)) || isSubtotal(row)) {
                table.skip(row, "total");
            } else if (isRemark(row) && remarks.size() < LONGEST_FOOTER) {
                remarks.add(row);
            } else {
                // Data follows, so those were broken rows and not a footer.
                ready.addAll(remarks);
                remarks.clear();
                ready.add(row);
            }
        }
        remarks.forEach(row -> table.skip(row, "footer"));
        if (ready.isEmpty()) {
            stream.close();
        }
        return !ready.isEmpty();
    }

    // A spreadsheet's subtotal: a label such as "Retail Total" in any column, a few sums, and little else.
    private boolean isSubtotal(Cells row) {
        if (!row.get(0).isEmpty() && !row.get(1).isEmpty()) {
            return false;
        }
        List<String> filled = row.filled();
        List<String> words = filled.stream()
                .filter(text -> Numbers.parse(text, '.') == null && Numbers.parse(text, ',') == null)
                .toList();
        return words.size() == 1
                && (isTotalLabel(words.get(0))
                        || (filled.size() * 2 <= table.width() + 1
                                && SUBTOTAL.matcher(words.get(0)).matches()));
    }

    // With defaults an id alone can be a whole row, so only several words count as a remark.
    private boolean isRemark(Cells row) {
        return table.width() > 1
                && row.get(1).isEmpty()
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
