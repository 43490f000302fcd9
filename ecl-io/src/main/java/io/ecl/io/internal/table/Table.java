package io.ecl.io.internal.table;

import io.ecl.core.FindingCode;
import io.ecl.core.InvalidInputException;
import io.ecl.core.RejectedRow;
import io.ecl.core.internal.Names;
import io.ecl.core.internal.Problems;
import io.ecl.io.internal.table.cell.CurrencyMarks;
import io.ecl.io.internal.table.grid.Cells;
import io.ecl.io.internal.table.grid.Grid;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table under its header. Names match whatever their case, spaces, underscores and hyphens. Not thread-safe. */
public final class Table {
    /** Under {@code columns}, says that no column has that meaning, whatever its header is. */
    public static final String NONE = "none";

    private static final int SAMPLE = 1000;
    private static final int MOST_SKIPS_NOTED = 200;
    private static final String GAPS = " \t\n\u000B\f\r_-\u00A0";
    private static final Pattern SCALED = Pattern.compile(
            "(?i).*(\\b(thousands|millions|milliers|miles de|milhares|migliaia"
                    + "|duizenden|tausend|tsd|mio|teur|keur|kusd|lakhs?|crores?)\\b|['’(]000s?\\b|\\b000s\\b|\\p{Sc} ?(000|[km]\\b)).*");

    final TableSource source;
    final Conventions conventions;
    final List<String> known;
    final Grid grid;
    final Header header;
    private final List<String> columns;
    private final List<Row> sample;
    private final boolean hidesRows;
    private final boolean negatesRows;
    private final long headerEnd;
    // A bit for the first character of each title and row of the header, which rules out most rows as repeats.
    private final long headerInitials;
    private final Map<String, Column> resolved = new HashMap<>();
    private final Map<Integer, Column> positional = new HashMap<>();
    private final Map<Integer, String> uses = new HashMap<>();
    private final Map<String, Integer> positions = new ConcurrentHashMap<>();
    private final Map<String, Integer> labels = new HashMap<>();
    private final Currencies currencies;
    private String otherUse = Reading.UNUSED;
    private @Nullable Body body;
    private @Nullable Set<String> lateNotes;
    private int skips;

    private Table(TableSource source, Collection<String> knownColumns, ToIntFunction<String> recognises) {
        this.source = source;
        known = List.copyOf(knownColumns);
        grid = source.open();
        List<Cells> top;
        try (Stream<Cells> rows = grid.rows()) {
            top = rows.limit(SAMPLE).toList();
        }
        header = new Header(source, top, grid.separator() != 0, recognises);
        headerEnd = header.lastLine();
        headerInitials = Stream.concat(header.rows.stream(), header.titles.stream())
                .mapToLong(row -> 1L << row.initial(0))
                .reduce(0, (all, bit) -> all | bit);
        negatesRows = !source.negatedRows().isEmpty();
        header.titles.forEach(row -> skip(row, "title"));
        columns = new ArrayList<>(header.names);
        conventions = new Conventions(source, grid, header.lastLine(), this::note);
        sample =
                top.stream().filter(this::isBody).map(row -> new Row(this, row)).toList();
        hidesRows = grid.hidesRows();
        currencies = new Currencies(this);
        checkOptions();
    }

    /** Opens a table. Its header is the first row with the most known names, or else the first wide row. */
    public static Table open(TableSource source, Collection<String> knownColumns) {
        return open(source, knownColumns, text -> 0);
    }

    /** The same, where {@code recognises} says how much any other text counts as a column's name. */
    public static Table open(TableSource source, Collection<String> knownColumns, ToIntFunction<String> recognises) {
        Set<String> names = Stream.of(
                        knownColumns,
                        source.columns().values(),
                        source.only().stream().map(TableSource.Only::column).toList())
                .flatMap(Collection::stream)
                .filter(name -> !isPosition(name))
                .map(Table::key)
                .collect(Collectors.toSet());
        return new Table(
                source, knownColumns, text -> Math.max(names.contains(key(text)) ? 1 : 0, recognises.applyAsInt(text)));
    }

    private void checkOptions() {
        Problems problems = new Problems();
        source.columns().forEach((ours, theirs) -> {
            if (find(ours) < 0 && !theirs.equals(NONE)) {
                problems.add(source.path() + ": there is no column '" + theirs + "' for " + ours + "; "
                        + Names.hint(theirs, columns));
            }
        });
        Stream.of(
                        source.percent(),
                        source.fractions(),
                        source.negated(),
                        source.negatedRows().keySet(),
                        source.values().keySet(),
                        source.only().stream().map(TableSource.Only::column).toList())
                .flatMap(Collection::stream)
                .filter(name -> find(name) < 0)
                .forEach(name -> problems.add(source.path() + ": 'percent', 'negated', 'values' or 'only' names '"
                        + name + "', which is not a column; " + Names.hint(name, columns)));
        problems.throwIfAny();
    }

    /**
     * Finds the table's headings and totals by these amounts, which totals add up. The first is the row's own; a total
     * may leave the others out.
     */
    public Table adding(String... amounts) {
        return shaped(Shape.of(this, List.of(amounts)));
    }

    /** The same, by position. Headings may add the columns {@code customer} and {@code segment}. */
    public Table shaped(Shape shape) {
        List<Integer> main = shape.amounts().subList(0, shape.width());
        if (!main.isEmpty()) {
            Set<Integer> figures = new HashSet<>(shape.amounts());
            figures.addAll(shape.figures());
            known.stream()
                    .map(this::column)
                    .filter(column -> column.meaning() == Meaning.FIGURE || column.meaning() == Meaning.RISK)
                    .forEach(column -> figures.add(column.index()));
            conventions.trustOnly(figures::contains);
            doubtScale(main.get(0));
        }
        currencies.describe(main);
        body = new Body(this, shape);
        return this;
    }

    private void doubtScale(int amount) {
        Stream.concat(Stream.of(wording(amount)), titles().stream())
                .filter(SCALED.asMatchPredicate())
                .findFirst()
                .ifPresent(text -> source.raise(
                        FindingCode.DOUBTFUL_UNITS,
                        "'" + text + "' suggests amounts in thousands or more, and they were read as they stand;"
                                + " the results are in the same unit, so do not add them to other portfolios'"));
    }

    /** Says, before any row is read, that other columns are kept as attributes, and that those segment the book. */
    public Table keepingAttributes(List<String> segmentColumns) {
        otherUse = Reading.ATTRIBUTE;
        segmentColumns.forEach(name -> labels.put(key(name), find(name)));
        return this;
    }

    boolean isSegmentedBy(String name) {
        return labels.containsKey(key(name));
    }

    boolean isSampledWhole() {
        return sample.size() + header.titles.size() + header.rows.size() < SAMPLE;
    }

    /** A name as it is matched. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
            if (GAPS.indexOf(c) < 0) {
                key.append(c);
            }
        }
        return key.toString();
    }

    public TableSource source() {
        return source;
    }

    /** The headers as written, by position. */
    public List<String> columns() {
        return Collections.unmodifiableList(columns);
    }

    /** A column's header as written, if the file has it. */
    public Optional<String> header(String name) {
        return Optional.of(column(name)).filter(column -> column.index() >= 0).map(Column::header);
    }

    /** The rows above the header. */
    public List<String> titles() {
        return header.titles.stream().map(row -> String.join(" ", row.filled())).toList();
    }

    /** Whether the file or the defaults give that column. */
    public boolean has(String name) {
        return column(name).exists();
    }

    /** Refuses a table that lacks any of these. */
    public void require(String... names) {
        Problems problems = new Problems();
        Stream.of(names)
                .filter(name -> !has(name))
                .forEach(name -> problems.add(place() + ": the column '" + name + "' is missing from " + columns
                        + "; name its header under 'columns', or all the columns under 'header' if the file has none"));
        problems.throwIfAny();
    }

    /** Refuses an unknown name that nearly spells an absent known one, as its data would be ignored. */
    public void refuseNearMisses() {
        refuseNearMisses(List.of());
    }

    /** The same, but for the known names that are spared. */
    public void refuseNearMisses(List<String> spared) {
        List<String> known =
                this.known.stream().filter(name -> !spared.contains(name)).toList();
        List<String> absent = known.stream()
                .filter(name -> column(name).index() < 0 && lookUp(source.columns(), name) == null)
                .toList();
        Problems problems = new Problems();
        for (String other : otherColumns()) {
            Names.nearest(
                            other.replaceAll("[\\s-]", "_"),
                            other.length() < 3 || Currencies.isHeader(other)
                                    ? List.of()
                                    : source.defaults().containsKey(other) ? known : absent)
                    .ifPresent(meant -> problems.add(place() + ": '" + other + "' looks like a misspelling of '" + meant
                            + "'; correct it, or give it another name under 'columns'"));
        }
        problems.throwIfAny();
    }

    /** The names that are not known: headers as written and only once, our own names from {@code columns}, and defaults. */
    public List<String> otherColumns() {
        Set<String> taken = known.stream().map(Table::key).collect(Collectors.toCollection(HashSet::new));
        Map<String, Long> counts = columns.stream().collect(Collectors.groupingBy(Table::key, Collectors.counting()));
        List<String> headers = IntStream.range(0, columns.size())
                .filter(i -> !isRenamed(i) && counts.getOrDefault(key(columns.get(i)), 0L) == 1)
                .mapToObj(columns::get)
                .toList();
        return Stream.of(source.columns().keySet(), headers, source.defaults().keySet())
                .flatMap(Collection::stream)
                .filter(name -> !name.isEmpty() && taken.add(key(name)))
                .toList();
    }

    /** Visits every data row, and throws the problems of all of them at the end, unless the source takes rejected rows. */
    public void forEach(Consumer<Row> reader) {
        Problems problems = new Problems();
        try (DataRows rows = pass(source.rejected() != null)) {
            while (rows.hasNext()) {
                Row row = rows.next();
                try {
                    row.requireFit();
                    reader.accept(row);
                } catch (InvalidInputException e) {
                    refuse(rows, row, e, problems);
                }
            }
            problems.attempt(rows::finish);
        }
        problems.throwIfAny();
    }

    /** Sets a bad row aside if that was asked for and the fault is the row's own, and otherwise keeps its problems. */
    void refuse(DataRows rows, Row row, InvalidInputException e, Problems problems) {
        List<String> found = row.locate(rows.withCure(row, e)).problems();
        Consumer<RejectedRow> rejected = source.rejected();
        if (rejected != null && source.isOfLine(row.line(), found)) {
            rejected.accept(rows.reject(row, found, List.of()));
        } else {
            found.forEach(problems::add);
        }
    }

    /** The data rows, read afresh. */
    public DataRows pass() {
        return pass(false);
    }

    /** The same. A lenient pass gives a row that has too many cells as well, for {@link Row#requireFit} to refuse. */
    public DataRows pass(boolean lenient) {
        if (body == null) {
            adding();
        }
        return Objects.requireNonNull(body).pass(lenient);
    }

    /** Whether no further row can change how the others are read. Other threads may then read rows by {@link Column#copy}. */
    public boolean isSettled() {
        boolean settled = conventions.hasMark() && currencies.isSilent();
        if (settled && lateNotes == null) {
            lateNotes = new ConcurrentSkipListSet<>();
        }
        return settled;
    }

    // Notes from several threads are sorted, so that results do not depend on which came first.
    void note(String note) {
        if (lateNotes == null) {
            source.notes().accept(note);
        } else {
            lateNotes.add(note);
        }
    }

    void flushNotes() {
        if (lateNotes != null) {
            lateNotes.forEach(source.notes());
        }
    }

    /** The first rows under the header, totals and headings included. */
    public List<Row> sample() {
        return sample;
    }

    /** All such rows; the caller closes the stream. */
    public Stream<Row> body() {
        return grid.rows().filter(this::isBody).map(row -> new Row(this, row));
    }

    /** The rate at which a row's amount is translated, if it is in another currency. */
    public Optional<BigDecimal> exchangeRate(Row row, Column amount) {
        return currencies.rate(row, amount);
    }

    /** Whether the row says what currency that amount is in. */
    public boolean namesCurrency(Row row, String amount) {
        return !currencies.of(row.cells).isEmpty() || CurrencyMarks.isCode(CurrencyMarks.in(row.written(amount)));
    }

    /** Records what a column is read as. */
    public void use(int index, String use) {
        uses.put(index, use);
    }

    /** Our name for the column, {@link Reading#ATTRIBUTE} or {@link Reading#UNUSED}. */
    public String useOf(int index) {
        String use = uses.get(index);
        if (use != null) {
            return use;
        }
        String header = columns.get(index);
        return known.stream()
                .filter(name -> find(name) == index)
                .findFirst()
                .or(() -> source.only().stream()
                        .filter(only -> find(only.column()) == index)
                        .map(only -> "only")
                        .findFirst())
                .or(() -> source.negatedRows().keySet().stream()
                        .filter(name -> find(name) == index)
                        .map(name -> "sign")
                        .findFirst())
                .or(() -> labels.containsValue(index) ? Optional.of("segment-by") : Optional.empty())
                .orElse(
                        otherUse.equals(Reading.UNUSED) && positional.containsKey(index)
                                ? "by position"
                                : header.isEmpty() ? Reading.UNUSED : otherUse);
    }

    List<Reading.Use> uses() {
        return IntStream.range(0, width())
                .mapToObj(
                        i -> new Reading.Use(columns.get(i).isEmpty() ? "column " + (i + 1) : columns.get(i), useOf(i)))
                .toList();
    }

    /** How one of our names is read, whether or not the file has it. */
    public Column column(String name) {
        Column column = resolved.get(name);
        if (column == null) {
            column = new Column(
                    this, name, find(name), known.contains(name) ? Meaning.of(name) : otherMeaning(find(name)));
            resolved.put(name, column);
        }
        return column;
    }

    /** A column of names, in which a placeholder is empty and an error is refused. */
    public Column names(int index) {
        return new Column(this, ourName(index), index, Meaning.NAME);
    }

    /** How a column is read by its position. */
    public Column column(int index) {
        return positional.computeIfAbsent(
                index, unused -> new Column(this, ourName(index), index, otherMeaning(index)));
    }

    private Meaning otherMeaning(int index) {
        return index >= 0 && labels.containsValue(index) ? Meaning.LABEL : Meaning.VERBATIM;
    }

    /** The job's name for a column, by which {@code values} and {@code percent} know it; else its header. */
    public String ourName(int index) {
        if (index < 0 || index >= columns.size()) {
            return "";
        }
        return source.columns().keySet().stream()
                .filter(ours -> find(ours) == index)
                .findFirst()
                .orElse(columns.get(index));
    }

    /** Whether the job names that column under {@code columns}. */
    public boolean isRenamed(int index) {
        return source.columns().keySet().stream().anyMatch(ours -> find(ours) == index);
    }

    /** The position of one of our names or of a header; -1 if there is none. */
    int find(String name) {
        return positions.computeIfAbsent(name, this::search);
    }

    private int search(String name) {
        String theirs = lookUp(source.columns(), name);
        String wanted = key(theirs == null ? name : theirs);
        int[] found = IntStream.range(0, columns.size())
                .filter(i -> key(columns.get(i)).equals(wanted))
                .toArray();
        if (found.length == 0) {
            found = IntStream.range(0, width())
                    .filter(i ->
                            key(wording(i)).equals(wanted) || (theirs != null && theirs.equals(String.valueOf(i + 1))))
                    .toArray();
        }
        if (found.length > 1) {
            throw source.problem("the header '" + columns.get(found[0]) + "' stands over columns "
                    + Arrays.toString(Arrays.stream(found).map(i -> i + 1).toArray())
                    + "; name one by its position, as in columns: {" + name + ": " + (found[0] + 1) + "}");
        }
        return found.length == 0 ? -1 : found[0];
    }

    /** Adds a column that headings fill, and gives its position. */
    int add(String name) {
        columns.add(name);
        resolved.remove(name);
        positions.clear();
        source.notes().accept("the headings give each row its " + name);
        return columns.size() - 1;
    }

    boolean isNegated(Row row) {
        return negatesRows
                && source.negatedRows().entrySet().stream()
                        .anyMatch(marks -> marks.getValue().stream()
                                .anyMatch(row.cells.get(find(marks.getKey()))::equalsIgnoreCase));
    }

    Currencies currencies() {
        return currencies;
    }

    boolean hidesRows() {
        return hidesRows;
    }

    /** The file's own columns. */
    public int width() {
        return header.names.size();
    }

    String wording(int index) {
        return index < 0 || index >= width() ? "" : header.wording.get(index);
    }

    @Nullable
    Cells nextInBody(Grid.Cursor cursor) {
        Cells row = cursor.next();
        while (row != null && !isBody(row)) {
            row = cursor.next();
        }
        return row;
    }

    // A printed report repeats its header and its titles on each page.
    boolean isBody(Cells row) {
        return row.line() > headerEnd
                && ((headerInitials & 1L << row.initial(0)) == 0
                        || (!repeats(row, header.rows) && !repeats(row, header.titles)));
    }

    private static boolean repeats(Cells row, List<Cells> others) {
        for (int i = 0; i < others.size(); i++) {
            Cells other = others.get(i);
            if (row.initial(0) == other.initial(0)
                    && row.initial(1) == other.initial(1)
                    && row.get(0).equals(other.get(0))
                    && row.filled().equals(other.filled())) {
                return true;
            }
        }
        return false;
    }

    /** What is wrong with a row that has cells beyond the header. */
    @Nullable
    String overflow(Cells row) {
        for (int i = width(); i < row.size(); i++) {
            if (!row.isEmpty(i)) {
                return "has '" + row.get(i) + "' beyond the header's " + width()
                        + " columns; export it with quotes around cells that hold the separator";
            }
        }
        return null;
    }

    void skip(Cells row, String why) {
        if (skips++ <= MOST_SKIPS_NOTED) {
            source.notes().accept("line " + row.line() + " skipped (" + why + "): " + String.join(" | ", row.filled()));
        }
    }

    private String place() {
        return source.path() + (source.isQuery() ? "" : ", line " + header.line());
    }

    private static boolean isPosition(String name) {
        return name.matches("\\d{1,2}");
    }

    static boolean lists(Collection<String> names, String name) {
        return names.stream().map(Table::key).anyMatch(key(name)::equals);
    }

    static <T> @Nullable T lookUp(Map<String, T> byName, String name) {
        return byName.entrySet().stream()
                .filter(entry -> key(entry.getKey()).equals(key(name)))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }

    /** The first few items in words, and how many more there are. */
    public static <T> String some(List<T> items, int most, Function<T, String> words) {
        return items.stream().limit(most).map(words).collect(Collectors.joining("; "))
                + (items.size() > most ? "; and " + (items.size() - most) + " more" : "");
    }
}
