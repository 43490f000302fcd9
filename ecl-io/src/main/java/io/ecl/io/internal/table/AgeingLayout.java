package io.ecl.io.internal.table;

import io.ecl.core.Finding;
import io.ecl.core.InvalidInputException;
import io.ecl.matrix.Buckets;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Which column of an ageing table is which. An absent column is -1. */
final class AgeingLayout {
    final Buckets buckets;
    /** For each bucket, the columns that add up to it. */
    final List<List<Integer>> amounts = new ArrayList<>();

    final List<Integer> totals = new ArrayList<>();
    final Map<Integer, String> labels = new LinkedHashMap<>();
    /** Each has a column's name as its place. */
    final List<Finding> findings = new ArrayList<>();

    int customer = -1;
    int date = -1;
    int writeOffs = -1;
    int collections = -1;

    private final Table table;
    private final List<Row> rows;
    private final List<String> names;
    private final NavigableMap<Integer, BucketHeader> headers = new TreeMap<>();

    AgeingLayout(Table table, List<Row> rows) {
        this.table = table;
        this.rows = rows;
        names = new ArrayList<>(table.columns());
        table.source
                .columns()
                .keySet()
                .forEach(ours -> names.set(table.column(ours).index(), ours));
        findNamed();
        findDate();
        findWriteOffs();
        findNotYetDue();
        customer = others().filter(column -> column.customerRank() >= 0)
                .min(Comparator.comparingInt(AgeingColumn::customerRank).thenComparingInt(AgeingColumn::index))
                .map(AgeingColumn::index)
                .orElse(-1);
        others().forEach(this::review);
        buckets = buckets();
        table.source
                .notes()
                .accept("the buckets " + buckets.labels() + " end on days " + buckets.upperBounds()
                        + ", and the last is open");
    }

    private void findNamed() {
        for (int i = 0; i < names.size(); i++) {
            String key = Table.key(names.get(i));
            Optional<BucketHeader> header = BucketHeader.parse(names.get(i));
            if (header.isPresent()) {
                headers.put(i, header.get());
            } else if (key.matches("(grand)?total(due|outstanding|balance|amount)?|balance(due)?|outstanding")) {
                totals.add(i);
            } else if (writeOffs < 0 && key.matches("writeoffs?|writtenoff")) {
                writeOffs = i;
            } else if (collections < 0 && key.matches("collections?")) {
                collections = i;
            } else if (date < 0
                    && key.matches(
                            "(month|quarter|period|snapshot)(end(ed|ing)?)?(date)?|(report(ing)?|asof|asat|ageing|aging)?date|asof|asat")) {
                date = i;
            } else if (key.matches(".*(unapplied|unallocated).*")) {
                throw table.source.problem(
                        "'" + names.get(i) + "' belongs to no bucket; move its credits into one, as negative amounts");
            } else {
                labels.put(i, names.get(i).toLowerCase(Locale.ROOT));
            }
        }
    }

    private Buckets buckets() {
        List<Integer> order = headers.keySet().stream()
                .sorted(Comparator.comparing(
                        headers::get,
                        Comparator.comparingInt(BucketHeader::from).thenComparingInt(BucketHeader::to)))
                .toList();
        List<BucketHeader> distinct = new ArrayList<>();
        List<String> bucketNames = new ArrayList<>();
        for (int column : order) {
            BucketHeader header = Objects.requireNonNull(headers.get(column));
            if (distinct.isEmpty() || header.kind() != BucketHeader.Kind.NOT_DUE) {
                distinct.add(header);
                bucketNames.add(names.get(column));
                amounts.add(new ArrayList<>());
            }
            amounts.get(amounts.size() - 1).add(column);
        }
        if (distinct.size() < 2) {
            throw table.source.problem("no ageing buckets are among " + names
                    + "; head them like Current, 1-30, 31-60, 61+, or rename them under 'columns'");
        }
        try {
            return new Buckets(bucketNames, BucketHeader.upperBounds(distinct));
        } catch (InvalidInputException e) {
            throw e.at(table.source.path().toString());
        }
    }

    private Stream<AgeingColumn> others() {
        return List.copyOf(labels.keySet()).stream().map(this::column);
    }

    private AgeingColumn column(int index) {
        return AgeingColumn.of(index, names.get(index), rows);
    }

    // A job that renames a column says what it is, so it is not taken for the date.
    private boolean isRenamed(AgeingColumn column) {
        return table.source.columns().containsKey(column.name());
    }

    private void findDate() {
        if (date < 0) {
            date = others().limit(1)
                    .filter(column -> column.holdsDates() && !isRenamed(column))
                    .findFirst()
                    .or(() -> others().filter(AgeingColumn::namesYear).findFirst())
                    .map(AgeingColumn::index)
                    .orElse(-1);
            labels.remove(date);
        }
    }

    private void findWriteOffs() {
        List<AgeingColumn> found = others().filter(
                        column -> writeOffs < 0 && column.namesWriteOffs() && column.holdsAmounts())
                .toList();
        if (found.size() > 1) {
            throw table.source.problem(found.stream().map(AgeingColumn::name).toList()
                    + " may each hold the write-offs; name one under 'columns', as write-offs");
        }
        for (AgeingColumn column : found) {
            writeOffs = column.index();
            labels.remove(writeOffs);
            table.source.notes().accept("the column '" + column.name() + "' is read as the write-offs");
        }
    }

    private void findNotYetDue() {
        if (headers.isEmpty() || headers.values().stream().anyMatch(h -> h.kind() == BucketHeader.Kind.NOT_DUE)) {
            return;
        }
        int before = headers.firstKey() - 1;
        if (!labels.containsKey(before) && !totals.contains(before)) {
            return;
        }
        AgeingColumn column = column(before);
        // An empty column without a header is only a gap.
        if ((column.name().isEmpty() ? column.holdsMoney() : column.holdsAmounts())
                && (column.namesUndueDebt()
                        || totalIncludes(before).orElse(!totals.contains(before) && !column.namesNoDebt()))) {
            labels.remove(before);
            totals.remove(Integer.valueOf(before));
            names.set(before, column.name().isEmpty() ? "Not yet due" : column.name());
            headers.put(before, BucketHeader.parse("current").orElseThrow());
            table.source.notes().accept("the column '" + column.name() + "' is read as not yet due");
        }
    }

    // Empty if no total shows it, or the rows disagree.
    private Optional<Boolean> totalIncludes(int column) {
        Set<Boolean> shown = new HashSet<>();
        for (int total : totals) {
            for (Row row : rows) {
                try {
                    BigDecimal amount = row.amount(column);
                    if (total == column || row.isEmpty(total) || amount.signum() == 0) {
                        continue;
                    }
                    BigDecimal rest =
                            headers.keySet().stream().map(row::amount).reduce(row.amount(total), BigDecimal::subtract);
                    if (AgeingTotals.same(rest, amount) || AgeingTotals.same(rest, BigDecimal.ZERO)) {
                        shown.add(AgeingTotals.same(rest, amount));
                    }
                } catch (InvalidInputException e) {
                    // A heading shows nothing, and a bad amount is reported when its row is read.
                }
            }
        }
        return shown.size() == 1 ? shown.stream().findFirst() : Optional.empty();
    }

    // Whatever is left is an attribute, which must not hide money or a date.
    private void review(AgeingColumn column) {
        String name = column.name();
        boolean beside =
                !headers.isEmpty() && column.index() >= headers.firstKey() && column.index() <= headers.lastKey() + 1;
        if (column.index() == customer || column.namesNoDebt()) {
            return;
        }
        if (beside && column.namesRange() && column.holdsMoney()) {
            throw table.source.problem("the column '" + name + "' looks like a bucket, but its days cannot be read;"
                    + " give it a name under 'columns': a range like 61-90 or 91+, or a plain word if it is no bucket");
        } else if (date < 0 && column.holdsSeveralPeriodEnds()) {
            findings.add(
                    Finding.of(
                            "periods-added-up",
                            name,
                            "the column '" + name + "' holds several period ends, and"
                                    + " the rows of all were added up; if it dates the ageing, name it under 'columns', as date"));
        } else if (column.holdsMoney()) {
            findings.add(Finding.of(
                    UnusedColumns.CODE,
                    name,
                    "the column '" + name + "' is not a bucket, so its figures are not added"));
        } else if (isRenamed(column) && !Table.key(name).matches("id|segment|country")) {
            findings.add(Finding.of(
                    UnusedColumns.CODE,
                    name,
                    "'" + name + "' under 'columns' is not a column of an ageing table, so it is only an attribute"));
        }
    }
}
