package io.ecl.io.internal.table;

import io.ecl.io.internal.table.grid.Cells;
import io.ecl.io.internal.table.grid.Grid;
import io.ecl.io.internal.table.grid.ReadAhead;
import io.ecl.io.internal.table.totals.Entry;
import io.ecl.io.internal.table.totals.Outline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A first pass over a table, which finds its headings and totals. Its memory does not grow with a long plain list. */
final class Survey {
    // Past so many rows, plain ones are added together. A total of them is still found if its run starts at another
    // total, a heading or an edge.
    private static final int HELD = 100_000;
    private static final int LONGEST_FOOTER = 20;
    private static final long FULL = Long.MAX_VALUE / 4;

    private final Table table;
    private final Shape shape;
    private final RowLooks looks;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Entry> remarks = new ArrayList<>();
    private long @Nullable [] stretch;
    private int usualCells;
    private boolean anyShort;
    private boolean anyCurrency;
    private boolean otherCurrency;

    private Survey(Table table, Shape shape) {
        this.table = table;
        this.shape = shape;
        looks = new RowLooks(table, shape);
    }

    static Outline of(Table table, Shape shape) {
        Survey survey = new Survey(table, shape);
        try (Grid.Cursor cursor = new ReadAhead(table.grid.open(), table.source.executor())) {
            Cells row = table.nextInBody(cursor);
            while (row != null) {
                Cells next = table.nextInBody(cursor);
                survey.add(row, next);
                row = next;
            }
        }
        survey.entries.addAll(survey.remarks);
        Outline outline = Outline.of(survey.entries, shape.width(), survey.looks.keys());
        // A heading, or a total above its rows, may fill their empty cells.
        boolean headed = outline.marks().stream().anyMatch(mark -> !mark.total() || mark.first() > mark.line());
        table.currencies().allOwn(survey.anyCurrency && !survey.otherCurrency && !headed);
        return outline;
    }

    private void add(Cells row, @Nullable Cells next) {
        boolean held = next == null || shape.report() || (shape.width() > 0 && entries.size() < HELD);
        if (!held && usualCells == 0) {
            usualCells = usualCells();
        }
        long[] amounts = looks.amounts(row);
        table.currencies().watch(row);
        String currency = otherCurrency ? "" : table.currencies().of(row);
        anyCurrency |= !currency.isEmpty();
        otherCurrency |= !table.currencies().isOwnOrEmpty(currency);
        Entry entry =
                !held && amounts.length > 0 && looks.fills(row, usualCells) ? null : looks.entry(row, amounts, next);
        Entry.Role role = entry == null ? Entry.Role.RECORD : entry.role();
        refuseIfCutOff(row, role);
        if (entry != null && role == Entry.Role.HEADING && shape.width() == 0 && remarks.size() < LONGEST_FOOTER) {
            // With no amount to lack, a remark cannot be told from a broken row unless it ends the table.
            remarks.add(entry);
            return;
        }
        if (role != Entry.Role.TOTAL) {
            remarks.clear();
        }
        if (shape.width() == 0) {
            if (entry != null && role == Entry.Role.TOTAL) {
                remarks.forEach(entries::add);
                remarks.clear();
                entries.add(entry);
            }
        } else if (entry != null && (held || isOdd(entry))) {
            entries.add(entry);
            stretch = null;
        } else {
            extendStretch(row, amounts);
        }
    }

    private int usualCells() {
        int[] counts = entries.stream()
                .mapToInt(entry -> Long.bitCount(entry.filled()))
                .sorted()
                .toArray();
        return counts.length == 0 ? -1 : counts[counts.length * 3 / 4];
    }

    private boolean isOdd(Entry entry) {
        return entry.role() == Entry.Role.OPEN
                ? Long.bitCount(entry.filled()) * 2 <= usualCells
                        || (shape.id() >= 0 && entry.label().isEmpty())
                : entry.role() != Entry.Role.RECORD;
    }

    private void extendStretch(Cells row, long[] amounts) {
        if (stretch == null || Math.abs(stretch[0]) > FULL) {
            stretch = new long[shape.amounts().size()];
            entries.add(new Entry(
                    row.line(), Entry.Role.RECORD, stretch, "", looks.filled(row), 0, false, false, List.of()));
        }
        for (int k = 0; k < amounts.length; k++) {
            stretch[k] += amounts[k];
        }
    }

    private void refuseIfCutOff(Cells row, Entry.Role role) {
        if (row.size() >= table.width() || role == Entry.Role.TOTAL) {
            return;
        }
        boolean remark =
                role == Entry.Role.HEADING && String.join(" ", row.filled()).contains(" ");
        if (row.isUnfinished() && !anyShort && !remark) {
            throw table.source.problem("line " + row.line() + " has " + row.size() + " of " + table.width()
                    + " cells and no line end, so the file seems cut off; export or download it again");
        }
        anyShort |= role != Entry.Role.HEADING;
    }
}
