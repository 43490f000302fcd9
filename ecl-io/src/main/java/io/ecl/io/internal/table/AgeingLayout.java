package io.ecl.io.internal.table;

import io.ecl.core.InvalidInputException;
import io.ecl.matrix.Buckets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** Which column of an ageing table is which. An absent column is -1. */
final class AgeingLayout {
    final Buckets buckets;
    /** For each bucket, the columns that add up to it. */
    final List<List<Integer>> amounts = new ArrayList<>();

    final List<Integer> totals = new ArrayList<>();
    final Map<Integer, String> labels = new LinkedHashMap<>();
    int date = -1;
    int writeOffs = -1;
    int collections = -1;

    AgeingLayout(Table table, List<Row> rows) {
        List<String> names = new ArrayList<>(table.columns());
        table.source
                .columns()
                .keySet()
                .forEach(ours -> names.set(table.column(ours).index(), ours));
        Map<Integer, BucketHeader> headers = new TreeMap<>();
        for (int i = 0; i < names.size(); i++) {
            String key = Table.key(names.get(i));
            Optional<BucketHeader> header = BucketHeader.parse(names.get(i));
            if (header.isPresent()) {
                headers.put(i, header.get());
            } else if (key.matches("(grand)?total(due|outstanding|balance|amount)?|balance(due)?|outstanding")) {
                totals.add(i);
            } else if (key.matches("writeoffs?|writtenoff")) {
                writeOffs = i;
            } else if (key.matches("collections?")) {
                collections = i;
            } else if (date < 0
                    && key.matches(
                            "(month|quarter|period)(end(ed|ing)?)?|(reporting|asof|asat|ageing|aging)?date|asof|asat")) {
                date = i;
            } else if (key.matches(".*(unapplied|unallocated).*")) {
                throw table.source.problem(
                        "'" + names.get(i) + "' belongs to no bucket; move its credits into one, as negative amounts");
            } else {
                labels.put(i, names.get(i).toLowerCase(Locale.ROOT));
            }
        }
        findUnnamed(headers, rows);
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
            buckets = new Buckets(bucketNames, BucketHeader.upperBounds(distinct));
        } catch (InvalidInputException e) {
            throw e.at(table.source.path().toString());
        }
        table.source
                .notes()
                .accept("the buckets " + bucketNames + " end on days " + buckets.upperBounds()
                        + ", and the last is open");
        labels.forEach((column, name) -> {
            if (holdsAmounts(column, name, rows)) {
                table.source
                        .notes()
                        .accept("the column '" + names.get(column) + "' is not a bucket, so its figures are not added");
            }
        });
    }

    // A date column, and the amounts just before the first overdue bucket, are known by their content.
    private void findUnnamed(Map<Integer, BucketHeader> headers, List<Row> rows) {
        int first = labels.keySet().stream().findFirst().orElse(-1);
        List<String> texts = rows.stream()
                .map(row -> row.text(first))
                .filter(text -> !text.isEmpty())
                .toList();
        if (date < 0
                && texts.stream()
                                        .filter(text -> !text.matches("\\d+")
                                                && Dates.parse(text).isPresent())
                                        .count()
                                * 2
                        > texts.size()) {
            date = first;
            labels.remove(first);
        }
        if (headers.values().stream().noneMatch(header -> header.kind() == BucketHeader.Kind.NOT_DUE)) {
            int before = headers.keySet().stream().findFirst().orElse(0) - 1;
            String name = labels.get(before);
            if (name != null && holdsAmounts(before, name, rows)) {
                labels.remove(before);
                headers.put(before, BucketHeader.parse("current").orElseThrow());
            }
        }
    }

    private static boolean holdsAmounts(int column, String name, List<Row> rows) {
        List<String> texts = rows.stream()
                .map(row -> row.text(column))
                .filter(text -> !text.isEmpty())
                .toList();
        long amounts = texts.stream()
                .filter(text ->
                        Numbers.isDash(text) || Numbers.parse(text, '.') != null || Numbers.parse(text, ',') != null)
                .count();
        return !name.matches("(.*[ _])?(id|no\\.?|number|code|customer|account|segment|limit|terms|phone)|")
                && amounts * 2 >= texts.size()
                && (amounts > 0 || !name.matches("country|region"));
    }
}
