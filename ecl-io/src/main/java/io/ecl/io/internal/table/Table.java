package io.ecl.io.internal.table;

import io.ecl.core.InvalidInputException;
import io.ecl.core.internal.Names;
import io.ecl.core.internal.Problems;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table under its header. Names match whatever their case, spaces, underscores and hyphens. Not thread-safe. */
public final class Table {
    private static final int HEADER_SEARCH = 100;
    final TableSource source;
    final Conventions conventions;
    final List<String> known;
    private final Grid grid;
    private final Cells header;
    private final long headerEnd;
    private final List<String> titles = new ArrayList<>();
    private final List<String> columns = new ArrayList<>();
    private final Map<String, Column> resolved = new HashMap<>();
    private final Map<Integer, Column> positional = new HashMap<>();

    Table(TableSource source, Collection<String> knownColumns, ToLongFunction<Cells> headerScore) {
        this.source = source;
        known = List.copyOf(knownColumns);
        grid = Grid.of(source);
        List<Cells> top;
        try (Stream<Cells> rows = grid.rows()) {
            top = rows.limit(HEADER_SEARCH).toList();
        }
        header = header(top, headerScore)
                .orElseThrow(() -> source.problem("the table is empty; give a header and its rows"));
        top.stream().filter(row -> row.line() < header.line()).forEach(row -> {
            titles.add(String.join(" ", row.filled()));
            skip(row, "title");
        });
        for (int i = 0; i < header.size(); i++) {
            columns.add(header.get(i).replaceAll("\\s+", " "));
        }
        while (columns.get(columns.size() - 1).isEmpty()) {
            columns.remove(columns.size() - 1);
        }
        headerEnd = headerEnd(top);
        conventions = new Conventions(source, grid, header.line());
        Problems problems = new Problems();
        source.columns().forEach((ours, theirs) -> {
            if (position(theirs) < 0) {
                problems.add(source.path() + ": there is no column '" + theirs + "' for " + ours + "; "
                        + Names.hint(theirs, columns));
            }
        });
        Stream.concat(source.percent().stream(), source.values().keySet().stream())
                .filter(name -> column(name).index() < 0)
                .forEach(name -> problems.add(source.path() + ": 'percent' or 'values' names '" + name
                        + "', which is not a column; " + Names.hint(name, columns)));
        problems.throwIfAny();
    }

    /** Opens a table. Its header is the first row with the most known names, or else the first wide row. */
    public static Table open(TableSource source, Collection<String> knownColumns) {
        Set<String> names = Stream.concat(knownColumns.stream(), source.columns().values().stream())
                .map(Table::key)
                .collect(Collectors.toSet());
        return new Table(
                source,
                knownColumns,
                row -> row.filled().stream()
                        .map(Table::key)
                        .distinct()
                        .filter(names::contains)
                        .count());
    }

    private static Optional<Cells> header(List<Cells> top, ToLongFunction<Cells> score) {
        int widest = top.stream().mapToInt(row -> row.filled().size()).max().orElse(0);
        long best = top.stream().mapToLong(score).max().orElse(0);
        return top.stream()
                .filter(row -> best > 1
                        ? score.applyAsLong(row) == best
                        : row.filled().size() * 2 > widest || (row.filled().size() > 1 && score.applyAsLong(row) > 0))
                .findFirst();
    }

    // Dashes and currency signs under the header are units. One that scales, like % or 000, is left to be refused.
    private long headerEnd(List<Cells> top) {
        List<Cells> below =
                top.stream().filter(row -> row.line() > header.line()).limit(2).toList();
        if (below.size() < 2
                || width() < 2
                || !below.get(0).filled().stream().allMatch(text -> text.matches("[\\p{Pd}\\p{Sc}]+"))) {
            return header.line();
        }
        skip(below.get(0), "units");
        return below.get(0).line();
    }

    static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_\\-\u00A0]", "");
    }

    /** The headers as written, by position. */
    public List<String> columns() {
        return List.copyOf(columns);
    }

    /** A column's header as written, if the file has it. */
    public Optional<String> header(String name) {
        return Optional.of(column(name)).filter(column -> column.index() >= 0).map(Column::header);
    }

    /** The rows above the header. */
    public List<String> titles() {
        return List.copyOf(titles);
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
                .forEach(name -> problems.add(source.path() + ", line " + header.line() + ": the column '" + name
                        + "' is missing from " + columns + "; add it, or name its header under 'columns'"));
        problems.throwIfAny();
    }

    /** Refuses an unknown name that nearly spells an absent known one, as its data would be ignored. */
    public void refuseNearMisses() {
        List<String> absent =
                known.stream().filter(name -> column(name).index() < 0).toList();
        Problems problems = new Problems();
        for (String other : otherColumns()) {
            Names.nearest(
                            other.replaceAll("[\\s-]", "_"),
                            other.length() < 3 ? List.of() : source.defaults().containsKey(other) ? known : absent)
                    .ifPresent(meant -> problems.add(source.path() + ", line " + header.line() + ": '" + other
                            + "' looks like a misspelling of '" + meant
                            + "'; correct it, or give it another name under 'columns'"));
        }
        problems.throwIfAny();
    }

    /** The names that are not known: headers as written, our own names from {@code columns}, and defaults. */
    public List<String> otherColumns() {
        Set<String> taken = known.stream().map(Table::key).collect(Collectors.toCollection(HashSet::new));
        Set<String> renamed = source.columns().values().stream().map(Table::key).collect(Collectors.toSet());
        List<String> headers =
                columns.stream().filter(name -> !renamed.contains(key(name))).toList();
        return Stream.of(source.columns().keySet(), headers, source.defaults().keySet())
                .flatMap(Collection::stream)
                .filter(name -> !name.isEmpty() && taken.add(key(name)))
                .toList();
    }

    /** The data rows, read afresh by each iterator. Totals, footers and repeated headers are skipped and noted. */
    public Iterable<Row> rows() {
        return () -> new DataRows(this, grid.open());
    }

    /** Visits every data row, and throws the problems of all of them at the end. */
    public void forEach(Consumer<Row> reader) {
        Problems problems = new Problems();
        try (Grid.Cursor cursor = grid.open()) {
            for (DataRows rows = new DataRows(this, cursor); rows.hasNext(); ) {
                Row row = rows.next();
                try {
                    reader.accept(row);
                } catch (InvalidInputException e) {
                    row.locate(e).problems().forEach(problems::add);
                }
            }
        }
        problems.throwIfAny();
    }

    Stream<Cells> body() {
        return grid.rows().filter(this::isBody);
    }

    boolean isBody(Cells row) {
        if (row.line() <= headerEnd) {
            return false;
        }
        boolean repeated = row.initial(0) == header.initial(0)
                && row.initial(1) == header.initial(1)
                && row.get(0).equals(header.get(0))
                && row.filled().equals(header.filled());
        if (repeated) {
            skip(row, "repeated header");
        }
        return !repeated;
    }

    Row row(Cells row) {
        for (int i = width(); i < row.size(); i++) {
            if (!row.isEmpty(i)) {
                throw source.problem("line " + row.line() + " has '" + row.get(i) + "' beyond the header's " + width()
                        + " columns; quote cells that hold the separator");
            }
        }
        return new Row(this, row);
    }

    int width() {
        return columns.size();
    }

    void skip(Cells row, String why) {
        source.notes().accept("line " + row.line() + " skipped (" + why + "): " + String.join(" | ", row.filled()));
    }

    /** How one of our names is read, whether or not the file has it. */
    public Column column(String name) {
        Column column = resolved.get(name);
        if (column == null) {
            column = describe(name, position(Objects.requireNonNullElse(lookUp(source.columns(), name), name)));
            resolved.put(name, column);
        }
        return column;
    }

    Column column(int index) {
        return positional.computeIfAbsent(index, unused -> describe(ourName(index), index));
    }

    // 'values' and 'percent' know a renamed column by our name.
    private String ourName(int index) {
        if (index < 0 || index >= columns.size()) {
            return "";
        }
        return source.columns().keySet().stream()
                .filter(ours -> column(ours).index() == index)
                .findFirst()
                .orElse(columns.get(index));
    }

    private Column describe(String name, int index) {
        Map<String, String> words = new HashMap<>();
        Objects.requireNonNullElse(lookUp(source.values(), name), Map.<String, String>of())
                .forEach((word, value) -> words.put(word.toLowerCase(Locale.ROOT), value));
        return new Column(
                this,
                name,
                index,
                lookUp(source.defaults(), name),
                words,
                source.percent().stream().anyMatch(p -> key(p).equals(key(name))));
    }

    private static <T> @Nullable T lookUp(Map<String, T> byName, String name) {
        return byName.entrySet().stream()
                .filter(entry -> key(entry.getKey()).equals(key(name)))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }

    private int position(String name) {
        int[] found = IntStream.range(0, columns.size())
                .filter(i -> key(columns.get(i)).equals(key(name)))
                .toArray();
        if (found.length > 1) {
            throw source.problem("the column '" + name + "' appears " + found.length + " times; keep one");
        }
        return found.length == 0 ? -1 : found[0];
    }
}
