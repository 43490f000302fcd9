package io.ecl.io.internal.table;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sorts an ageing table's rows into data and totals, and checks each total against its parts. */
final class AgeingTotals {
    /** A row's label and its amount in each bucket; a heading has no amounts. */
    record Entry(Row row, String label, List<BigDecimal> amounts) {}

    private final Table table;
    private final AgeingLayout layout;
    private final List<Entry> entries;
    private final List<String> mismatches;
    private final Set<Entry> totals = Collections.newSetFromMap(new IdentityHashMap<>());

    AgeingTotals(Table table, AgeingLayout layout, List<Entry> entries, List<String> mismatches) {
        this.table = table;
        this.layout = layout;
        this.entries = entries;
        this.mismatches = mismatches;
    }

    List<Entry> data() {
        Map<String, Integer> starts = new HashMap<>();
        Map<Integer, Integer> blocks = new LinkedHashMap<>();
        int blockStart = 0;
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            String label = entry.label().toLowerCase(Locale.ROOT);
            String subject = label.replaceFirst("^(sub-? ?)?total (for )?| (sub-?)?total$", "");
            Integer start = subject.equals(label) ? null : starts.get(subject);
            boolean implied = (start != null && agrees(entry, start, i))
                    || (isUnlabelled(entry) && blockStart + 1 < i && agrees(entry, blockStart, i));
            if (!entry.amounts().isEmpty() && (DataRows.isTotalLabel(label) || implied)) {
                totals.add(entry);
                blocks.put(i, start != null ? start : blockStart);
                blockStart = i + 1;
            } else {
                starts.putIfAbsent(label, i);
            }
        }
        findSubtotalsWithoutCustomer();
        findUnlabelledGrandTotal();
        blocks.forEach(this::check);
        entries.forEach(entry -> {
            if (totals.contains(entry) || entry.amounts().isEmpty()) {
                table.source
                        .notes()
                        .accept("line " + entry.row().line() + " skipped ("
                                + (totals.contains(entry) ? "total" : "no amounts") + "): " + entry.label());
            }
        });
        return parts(0, entries.size());
    }

    private boolean isUnlabelled(Entry entry) {
        return entry.label().isEmpty() || table.titles().stream().anyMatch(entry.label()::equalsIgnoreCase);
    }

    // Such a row keeps its segment or its date, and equals the sum of the customers who share them.
    private void findSubtotalsWithoutCustomer() {
        if (layout.customer < 0) {
            return;
        }
        List<Entry> parts = parts(0, entries.size());
        Map<List<Integer>, Map<List<String>, List<BigDecimal>>> sums = new HashMap<>();
        for (Entry entry : parts) {
            if (!entry.row().isEmpty(layout.customer)) {
                continue;
            }
            List<Integer> shared = Stream.concat(layout.labels.keySet().stream(), Stream.of(layout.date))
                    .filter(column -> !entry.row().isEmpty(column))
                    .toList();
            List<BigDecimal> sum = sums.computeIfAbsent(shared, columns -> customersBy(columns, parts))
                    .get(texts(entry, shared));
            if (!shared.isEmpty() && sum != null && same(entry.amounts(), sum)) {
                totals.add(entry);
            }
        }
    }

    private Map<List<String>, List<BigDecimal>> customersBy(List<Integer> columns, List<Entry> parts) {
        return parts.stream()
                .filter(entry -> !entry.row().isEmpty(layout.customer))
                .collect(Collectors.groupingBy(
                        entry -> texts(entry, columns),
                        Collectors.collectingAndThen(Collectors.toList(), AgeingTotals::sum)));
    }

    private static List<String> texts(Entry entry, List<Integer> columns) {
        return columns.stream().map(entry.row()::text).toList();
    }

    // A row that equals the sum of the others is half the sum of all.
    private void findUnlabelledGrandTotal() {
        List<Entry> parts = parts(0, entries.size());
        List<BigDecimal> half = sum(parts).stream()
                .map(amount -> amount.divide(BigDecimal.valueOf(2)))
                .toList();
        if (parts.size() > 2 || (parts.size() == 2 && !parts.stream().allMatch(this::isUnlabelled))) {
            parts.stream()
                    .filter(entry -> isUnlabelled(entry) && same(entry.amounts(), half))
                    .findFirst()
                    .ifPresent(totals::add);
        }
    }

    private void check(int at, int start) {
        Entry total = entries.get(at);
        int next = at + 1;
        while (next < entries.size() && !totals.contains(entries.get(next))) {
            next++;
        }
        if (!agrees(total, start, at) && !agrees(total, at, next) && !agrees(total, 0, entries.size())) {
            boolean grand = at == 0 || next == entries.size();
            mismatches.add("line " + total.row().line() + ": '" + total.label() + "' shows " + total.amounts()
                    + " but its rows add up to " + sum(grand ? parts(0, entries.size()) : parts(start, at)));
        }
    }

    private boolean agrees(Entry total, int from, int to) {
        return same(total.amounts(), sum(parts(from, to)));
    }

    private List<Entry> parts(int from, int to) {
        return entries.subList(from, to).stream()
                .filter(entry -> !entry.amounts().isEmpty() && !totals.contains(entry))
                .toList();
    }

    private static List<BigDecimal> sum(List<Entry> parts) {
        return parts.stream()
                .map(Entry::amounts)
                .reduce((a, b) -> IntStream.range(0, a.size())
                        .mapToObj(k -> a.get(k).add(b.get(k)))
                        .toList())
                .orElse(List.of());
    }

    private static boolean same(List<BigDecimal> a, List<BigDecimal> b) {
        return a.size() == b.size() && IntStream.range(0, a.size()).allMatch(k -> same(a.get(k), b.get(k)));
    }

    /** To half a cent, as a workbook's cached sums carry binary noise. */
    static boolean same(BigDecimal a, BigDecimal b) {
        return Math.abs(a.subtract(b).doubleValue()) < 0.005;
    }
}
