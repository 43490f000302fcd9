package io.ecl.io.internal.table;

import io.ecl.core.Finding;
import io.ecl.core.internal.Problems;
import io.ecl.matrix.Buckets;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An ageing report, or a folder of them, without its headings and totals.
 *
 * @param buckets as read from the headers
 * @param rows the data rows
 * @param asOf the date in a single report's title
 * @param mismatches totals that differ from their parts, for the finding {@code total-mismatch}
 * @param findings about columns, each with the column's name as its place
 */
public record AgeingTable(
        Buckets buckets,
        List<AgedRow> rows,
        Optional<LocalDate> asOf,
        List<String> mismatches,
        List<Finding> findings) {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]+");
    private static final Pattern AS_OF = Pattern.compile("(?i)\\bas (of|at|on)\\b");
    // The day of the export is not the day of the ageing.
    private static final Pattern PRINTED =
            Pattern.compile("(?i)^\\W*(exported|printed|generated|created|run (on|date))\\b");

    /**
     * A month, a segment or a customer.
     *
     * @param line its line in the file
     * @param label its {@code id}, {@code customer} or else first label; may be empty
     * @param attributes its label columns, by header in lower case; the customer's is also {@code customer}
     * @param date from a date column; in a folder, else from the file's title or name
     * @param amounts one a bucket
     * @param writeOffs zero if there is no such column
     * @param collections from the last bucket, if there is such a column
     */
    public record AgedRow(
            long line,
            String label,
            Map<String, String> attributes,
            Optional<LocalDate> date,
            List<BigDecimal> amounts,
            BigDecimal writeOffs,
            Optional<BigDecimal> collections) {}

    /** Reads a file, or each file of a folder. */
    public static AgeingTable read(TableSource source) {
        return Files.isDirectory(source.path()) ? folder(source) : file(source, false);
    }

    private static AgeingTable file(TableSource source, boolean mustBeDated) {
        Set<String> renamed = source.columns().values().stream().map(Table::key).collect(Collectors.toSet());
        Table table = new Table(
                source,
                List.of(),
                row -> row.filled().stream()
                        .filter(text -> renamed.contains(Table.key(text))
                                || (BucketHeader.parse(text).isPresent() && Numbers.parse(text, '.') == null))
                        .count());
        List<Row> rows;
        try (Stream<Cells> body = table.body()) {
            rows = body.map(table::row).toList();
        }
        AgeingLayout layout = new AgeingLayout(table, rows);
        Optional<LocalDate> asOf = table.titles().stream()
                .filter(title ->
                        AS_OF.matcher(title).find() || !PRINTED.matcher(title).find())
                .sorted(Comparator.comparing(title -> !AS_OF.matcher(title).find()))
                .flatMap(title -> dateIn(title).stream())
                .findFirst();
        Optional<LocalDate> fileDate = !mustBeDated || layout.date >= 0
                ? Optional.empty()
                : Optional.of(
                        asOf.or(() -> dateIn(String.valueOf(source.path().getFileName())))
                                .orElseThrow(
                                        () -> source.problem(
                                                "neither its title nor its name gives a clear date; name it like ageing-2026-03-31.csv")));
        Problems problems = new Problems();
        List<AgeingTotals.Entry> entries = new ArrayList<>();
        rows.forEach(row -> problems.attempt(() -> entries.add(entry(row, layout))));
        problems.throwIfAny();
        List<String> mismatches = new ArrayList<>();
        List<AgedRow> aged = new ArrayList<>();
        for (AgeingTotals.Entry entry : new AgeingTotals(table, layout, entries, mismatches).data()) {
            problems.attempt(() -> aged.add(aged(entry, layout, fileDate, mismatches)));
        }
        problems.throwIfAny();
        if (aged.isEmpty()) {
            throw source.problem("there are no amounts under the header; give at least one row that is not a total");
        }
        return new AgeingTable(
                layout.buckets,
                aged,
                asOf,
                mismatches.stream()
                        .map(m -> source.path().getFileName() + ", " + m)
                        .toList(),
                layout.findings);
    }

    private static AgeingTotals.Entry entry(Row row, AgeingLayout layout) {
        String label = Stream.concat(layout.labels.keySet().stream(), Stream.of(layout.date))
                .map(row::text)
                .filter(text -> !text.isEmpty())
                .min(Comparator.comparing(text -> !DataRows.isTotalLabel(text)))
                .orElse("");
        if (DataRows.isTotalLabel(row.text(layout.date))) {
            label = row.text(layout.date);
        }
        List<String> cells = Stream.concat(layout.amounts.stream().flatMap(List::stream), layout.totals.stream())
                .map(row::text)
                .filter(text -> !text.isEmpty())
                .toList();
        boolean remark = row.filled() == 1
                && cells.stream()
                        .allMatch(text -> text.matches(".*\\p{L}{3}.* .*")
                                && Numbers.parse(text, '.') == null
                                && Numbers.parse(text, ',') == null);
        boolean emptyMonth =
                cells.isEmpty() && Dates.parse(row.text(layout.date)).isPresent();
        if (!emptyMonth && (remark || cells.stream().allMatch(text -> text.endsWith("%")))) {
            return new AgeingTotals.Entry(row, label, List.of());
        }
        return new AgeingTotals.Entry(
                row,
                label,
                layout.amounts.stream()
                        .map(columns -> columns.stream().map(row::amount).reduce(BigDecimal.ZERO, BigDecimal::add))
                        .toList());
    }

    private static AgedRow aged(
            AgeingTotals.Entry entry, AgeingLayout layout, Optional<LocalDate> fileDate, List<String> mismatches) {
        Row row = entry.row();
        BigDecimal sum = entry.amounts().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        layout.totals.stream()
                .filter(column -> !row.isEmpty(column) && !AgeingTotals.same(row.amount(column), sum))
                .forEach(column -> mismatches.add("line " + row.line() + ": the total is "
                        + row.amount(column).toPlainString() + " but the buckets add up to " + sum.toPlainString()));
        Map<String, String> attributes = new LinkedHashMap<>();
        layout.labels.forEach((column, name) -> attributes.put(name, row.text(column)));
        if (layout.customer >= 0) {
            attributes.put("customer", row.text(layout.customer));
        }
        String label = Stream.concat(
                        Stream.of("id", "customer").map(name -> attributes.getOrDefault(name, "")),
                        attributes.values().stream())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        return new AgedRow(
                row.line(),
                label,
                attributes,
                layout.date < 0 ? fileDate : Optional.of(row.date(layout.date)),
                entry.amounts(),
                row.amount(layout.writeOffs),
                layout.collections < 0 ? Optional.empty() : Optional.of(row.amount(layout.collections)));
    }

    private static AgeingTable folder(TableSource source) {
        List<Path> files;
        try (Stream<Path> inside = Files.list(source.path())) {
            files = inside.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Problems problems = new Problems();
        Map<Path, AgeingTable> tables = new LinkedHashMap<>();
        for (Path file : files) {
            String name = String.valueOf(file.getFileName());
            if (name.matches("(?i)[^.~].*\\.(csv|tsv|txt|xlsx|xlsm|xls)")) {
                problems.attempt(() -> tables.put(
                        file,
                        file(
                                source.withPath(file)
                                        .withSheet(name.matches("(?i).*\\.xls.?") ? source.sheet() : null)
                                        .withNotes(note -> source.notes().accept(name + ": " + note)),
                                true)));
            } else {
                source.notes().accept(name + " skipped (not a table)");
            }
        }
        problems.throwIfAny();
        Buckets buckets = tables.values().stream()
                .findFirst()
                .orElseThrow(() -> source.problem("the folder has no CSV or XLSX file; put the monthly reports in it"))
                .buckets;
        Map<YearMonth, Path> months = new HashMap<>();
        tables.forEach((file, table) -> {
            if (!table.buckets.upperBounds().equals(buckets.upperBounds())) {
                problems.add(file + ": its buckets " + table.buckets.labels() + " differ from the first file's "
                        + buckets.labels() + "; export every month with the same ranges");
            }
            table.rows.stream()
                    .map(row -> YearMonth.from(row.date().orElseThrow()))
                    .distinct()
                    .forEach(month -> {
                        Path other = months.put(month, file);
                        if (other != null) {
                            problems.add(file + ": " + month + " is also in " + other.getFileName()
                                    + "; keep one file a month");
                        }
                    });
        });
        problems.throwIfAny();
        return new AgeingTable(
                buckets,
                tables.values().stream().flatMap(t -> t.rows.stream()).toList(),
                Optional.empty(),
                tables.values().stream().flatMap(t -> t.mismatches.stream()).toList(),
                tables.values().stream()
                        .flatMap(t -> t.findings.stream())
                        .distinct()
                        .toList());
    }

    // The longest run of words that is a date. A bare year, or part of an ambiguous date, would be a guess.
    private static Optional<LocalDate> dateIn(String title) {
        String text = title.replace('_', '-');
        List<MatchResult> words = WORD.matcher(text).results().toList();
        for (int length = 3; length >= 1; length--) {
            for (int i = words.size() - length; i >= 0; i--) {
                String run = text.substring(
                        words.get(i).start(), words.get(i + length - 1).end());
                Optional<LocalDate> date = Dates.parse(run);
                if (run.length() > 4 && (date.isPresent() || Dates.numeric(run, true) != null)) {
                    return date;
                }
            }
        }
        return Optional.empty();
    }
}
