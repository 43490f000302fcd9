package io.ecl.io.internal.table;

import io.ecl.core.DetailedFinding;
import io.ecl.core.Finding;
import io.ecl.core.FindingCode;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.RejectedRow;
import io.ecl.io.internal.table.grid.Grid;
import io.ecl.io.internal.table.grid.Origin;
import io.ecl.io.internal.table.grid.QueryGrid;
import io.ecl.io.internal.table.grid.Spool;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A file, a stream or a query, the options for reading it, and who is told how it was read. Each {@code with} gives a copy. */
public final class TableSource implements Place, Cloneable {
    private Path path;
    private @Nullable Spool spool;
    private @Nullable QueryGrid query;
    private @Nullable Consumer<RejectedRow> rejected;
    private @Nullable String sheet;
    private @Nullable String encoding;
    private @Nullable String dateFormat;
    private @Nullable Character decimalMark;
    private @Nullable Exchange exchange;
    private List<String> header = List.of();
    private Map<String, String> columns = Map.of();
    private Map<String, Map<String, String>> values = Map.of();
    private Map<String, String> defaults = Map.of();
    private Map<String, SegmentDefaults> bySegment = Map.of();
    private Set<String> percent = Set.of();
    private Set<String> fractions = Set.of();
    private Set<String> numbers = Set.of();
    private Set<String> dates = Set.of();
    private Set<String> negated = Set.of();
    private Map<String, List<String>> negatedRows = Map.of();
    private List<Only> only = List.of();
    private Map<String, Boolean> totals = Map.of();
    private Executor executor = Runnable::run;
    private Consumer<String> notes = note -> {};
    private Consumer<DetailedFinding> findings = finding -> {};
    private Consumer<Reading> readings = reading -> {};

    /** Keeps the rows whose cell in that column is one of the values, or with {@code not} is none of them. */
    public record Only(String column, List<String> values, boolean not) {}

    private TableSource(Path path) {
        this.path = path;
    }

    /** With every option detected. */
    public static TableSource of(Path path) {
        return new TableSource(path);
    }

    /** Another file, read in the same way. */
    public TableSource withPath(Path path) {
        return copy(source -> source.path = path);
    }

    /** A stream's bytes, for which the path is only a name. */
    public TableSource withSpool(Spool spool) {
        return copy(source -> source.spool = spool);
    }

    /** A query's rows, for which the path is only a name. Its text has a decimal point unless said otherwise. */
    public TableSource withQuery(QueryGrid query) {
        return copy(source -> {
            source.query = query;
            source.header = header.isEmpty() ? query.labels() : header;
            source.decimalMark = Objects.requireNonNullElse(decimalMark, '.');
        });
    }

    /** Who is given the rows that cannot be read; without one they are refused. */
    public TableSource withRejected(@Nullable Consumer<RejectedRow> rejected) {
        return copy(source -> source.rejected = rejected);
    }

    /** The same table, where its amounts are no exposures: a history, or entries against invoices. */
    public TableSource withoutGross() {
        Consumer<RejectedRow> taker = rejected;
        return taker == null
                ? this
                : withRejected(row -> taker.accept(
                        RejectedRow.builder().from(row).gross(Optional.empty()).build()));
    }

    /** A workbook's sheet. */
    public TableSource withSheet(@Nullable String sheet) {
        return copy(source -> source.sheet = sheet);
    }

    /** A character set's name. */
    public TableSource withEncoding(@Nullable String encoding) {
        return copy(source -> source.encoding = encoding);
    }

    /** {@code day-first}, {@code month-first}, or a pattern such as {@code dd/MM/yyyy}. */
    public TableSource withDateFormat(@Nullable String dateFormat) {
        return copy(source -> source.dateFormat = dateFormat);
    }

    /** A point or a comma. */
    public TableSource withDecimalMark(@Nullable Character decimalMark) {
        return copy(source -> source.decimalMark = decimalMark);
    }

    /** The currency that amounts are wanted in. Without it they are taken as they stand. */
    public TableSource withExchange(@Nullable Exchange exchange) {
        return copy(source -> source.exchange = exchange);
    }

    /** Names for the columns of a file that has no header. */
    public TableSource withHeader(List<String> header) {
        return copy(source -> source.header = header);
    }

    /** Our names to their headers, or to their positions from 1. */
    public TableSource withColumns(Map<String, String> columns) {
        return copy(source -> source.columns = columns);
    }

    /** By column, their words to our values. */
    public TableSource withValues(Map<String, Map<String, String>> values) {
        return copy(source -> source.values = values);
    }

    /** What absent columns and empty cells hold. */
    public TableSource withDefaults(Map<String, String> defaults) {
        return copy(source -> source.defaults = defaults);
    }

    /** Defaults that come before a column's plain one. The column then exists, whether or not the file has it. */
    public TableSource withDefaults(String column, SegmentDefaults values) {
        return copy(source -> {
            source.bySegment = new LinkedHashMap<>(bySegment);
            source.bySegment.put(column, values);
            source.defaults = new LinkedHashMap<>(defaults);
            if (Table.lookUp(defaults, column) == null) {
                source.defaults.put(column, "");
            }
        });
    }

    public Map<String, SegmentDefaults> defaultsBySegment() {
        return bySegment;
    }

    @Nullable
    SegmentDefaults defaultsBySegment(String column) {
        return Table.lookUp(bySegment, column);
    }

    /** Columns that write 5 for 5%. */
    public TableSource withPercent(Set<String> percent) {
        return copy(source -> source.percent = percent);
    }

    /** Columns that write 0.05 for 5%, though their header has a percent sign. */
    public TableSource withFractions(Set<String> fractions) {
        return copy(source -> source.fractions = fractions);
    }

    /** The segmenting columns whose text is wanted as plain numbers, and those wanted as ISO dates. */
    public TableSource withTyped(Set<String> numbers, Set<String> dates) {
        return copy(source -> {
            source.numbers = numbers;
            source.dates = dates;
        });
    }

    public Set<String> numbers() {
        return numbers;
    }

    public Set<String> dates() {
        return dates;
    }

    /** Columns whose amounts have the opposite sign to ours. */
    public TableSource withNegated(Set<String> negated) {
        return copy(source -> source.negated = negated);
    }

    /** By column, the values that mark a row whose amounts have the opposite sign. */
    public TableSource withNegatedRows(Map<String, List<String>> negatedRows) {
        return copy(source -> source.negatedRows = negatedRows);
    }

    /** Conditions that every row must meet. */
    public TableSource withOnly(List<Only> only) {
        return copy(source -> source.only = only);
    }

    /** By its label, or as {@code line 12}, whether a row is a total. */
    public TableSource withTotals(Map<String, Boolean> totals) {
        return copy(source -> source.totals = totals);
    }

    /** Where rows may be split while the calling thread looks for totals. */
    public TableSource withExecutor(Executor executor) {
        return copy(source -> source.executor = executor);
    }

    Executor executor() {
        return executor;
    }

    /** Who is told of skipped rows and detected conventions. */
    public TableSource withNotes(Consumer<String> notes) {
        return copy(source -> source.notes = notes);
    }

    /** Who is told of doubts. */
    public TableSource withFindings(Consumer<DetailedFinding> findings) {
        return copy(source -> source.findings = findings);
    }

    /** Who is given the account of each complete pass over the rows. */
    public TableSource withReadings(Consumer<Reading> readings) {
        return copy(source -> source.readings = readings);
    }

    public Path path() {
        return path;
    }

    /** The file's name without its folder. */
    public String name() {
        return String.valueOf(path.getFileName());
    }

    /** Of a stream or a query; empty for a file. */
    public Optional<String> copySha256() {
        return Optional.ofNullable(spool != null ? spool.sha256() : query != null ? query.sha256() : null);
    }

    public boolean isFolder() {
        return copySha256().isEmpty() && Files.isDirectory(path);
    }

    boolean isQuery() {
        return query != null;
    }

    @Nullable
    Consumer<RejectedRow> rejected() {
        return rejected;
    }

    public @Nullable String sheet() {
        return sheet;
    }

    @Nullable
    String dateFormat() {
        return dateFormat;
    }

    @Nullable
    Character decimalMark() {
        return decimalMark;
    }

    @Nullable
    Exchange exchange() {
        return exchange;
    }

    List<String> header() {
        return header;
    }

    public Map<String, String> columns() {
        return columns;
    }

    public Map<String, Map<String, String>> values() {
        return values;
    }

    public Map<String, String> defaults() {
        return defaults;
    }

    public Set<String> percent() {
        return percent;
    }

    public Set<String> fractions() {
        return fractions;
    }

    public Set<String> negated() {
        return negated;
    }

    public Map<String, List<String>> negatedRows() {
        return negatedRows;
    }

    public List<Only> only() {
        return only;
    }

    public Map<String, Boolean> totals() {
        return totals;
    }

    public Consumer<String> notes() {
        return notes;
    }

    Consumer<Reading> readings() {
        return readings;
    }

    /** Reports a doubt about this file. */
    public void raise(FindingCode code, String message) {
        raise(code, message, Optional.empty());
    }

    /** The same, with the gross amount at stake if it is known in the currency that is wanted. */
    public void raise(FindingCode code, String message, Optional<BigDecimal> gross) {
        Finding finding = code.at(name(), message);
        findings.accept(
                exchange == null || gross.isEmpty()
                        ? finding.detailed()
                        : finding.withGross(Money.of(exchange.round(gross.get().abs()), exchange.currency())));
    }

    /** Reports a doubt that names its own place. */
    public void raise(Finding finding) {
        findings.accept(finding.detailed());
    }

    @Override
    public <T> T at(Supplier<T> builder) {
        try {
            return builder.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.problems().stream()
                    .map(p -> p.startsWith(path.toString()) || p.startsWith(name()) ? p : path + ": " + p)
                    .toList());
        }
    }

    /** Puts a line's place before a problem that has none. */
    public String locate(long line, String problem) {
        return isPlaced(problem) ? problem : path + ", line " + line + ": " + problem;
    }

    /** Whether the problems are all that line's own, and none is the whole table's. */
    public boolean isOfLine(long line, List<String> problems) {
        String place = path + ", line " + line;
        return problems.stream().allMatch(p -> p.startsWith(place + ":") || p.startsWith(place + ","));
    }

    private boolean isPlaced(String problem) {
        return problem.startsWith(path + ":") || problem.startsWith(path + ", line ");
    }

    @Override
    public InvalidInputException problem(String message) {
        return new InvalidInputException(path + ": " + message);
    }

    Grid open() {
        if (query != null && (sheet != null || encoding != null)) {
            throw problem("a query has no sheet and no encoding; remove that option");
        }
        return query != null ? query : Grid.of(new Origin(path, sheet, encoding, notes, spool));
    }

    private TableSource copy(Consumer<TableSource> change) {
        try {
            TableSource copy = (TableSource) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
