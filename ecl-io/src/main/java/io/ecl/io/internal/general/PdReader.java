package io.ecl.io.internal.general;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Rate;
import io.ecl.core.RatingCurves;
import io.ecl.general.pd.PdTable;
import io.ecl.general.pd.RatingScale;
import io.ecl.general.pd.TransitionMatrix;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Node;
import io.ecl.io.internal.model.ModelFormat;
import io.ecl.io.internal.table.Row;
import io.ecl.io.internal.table.Table;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads PD curves by rating, with their scale. */
public final class PdReader {
    private static final Pattern TENOR = Pattern.compile(
            "(?i)(?:y|yr|year)?[ _-]*(\\d{1,3}(?:\\.\\d{1,20})?(?:e[-+]?\\d{1,2})?)[ _-]*(?:y|yrs?|years?)?");
    private static final Pattern NOTES = Pattern.compile("(?i)(note|comment|remark|source|description)s?");

    private PdReader() {}

    /** Reads the value of a {@code pd} key. */
    public static RatingCurves read(Node pd, JobContext context) {
        String key = pd.oneOf("by-rating", "cumulative", "annual-default-rates", "transition-matrix");
        Node source = pd.get(key);
        Optional<List<String>> defaultStates = pd.find("default-states").map(PdReader::texts);
        PdTable table = switch (key) {
            case "by-rating" -> flat(source);
            case "cumulative" -> cumulative(source, open(source, context));
            case "annual-default-rates" -> annual(source, open(source, context));
            default ->
                source.has("model")
                        ? PdTable.from(ModelFormat.transitions(source.get("model"), context))
                        : transitions(source, open(source, context), defaultStates);
        };
        return pd.at(() -> {
            RatingScale grades = pd.find("scale")
                    .map(PdReader::texts)
                    .map(own ->
                            RatingScale.of(own).withDefaultStates(table.scale().defaultStates()))
                    .orElse(table.scale());
            RatingScale withDefaults =
                    defaultStates.map(grades::withDefaultStates).orElse(grades);
            PdTable scaled = table.withScale(pd.find("investment-grade")
                    .map(Node::text)
                    .map(withDefaults::withInvestmentGradeDownTo)
                    .orElse(withDefaults));
            return pd.find("minimum-pd")
                    .map(Node::rate)
                    .map(scaled::withMinimumPd)
                    .orElse(scaled);
        });
    }

    private static PdTable flat(Node source) {
        Map<String, Rate> pds = new LinkedHashMap<>();
        source.entries().forEach((rating, value) -> pds.put(rating, value.rate()));
        return source.at(() -> PdTable.flat(pds));
    }

    private static PdTable cumulative(Node source, Table table) {
        List<Integer> tenors =
                headers(table).stream().map(header -> tenor(header, source)).toList();
        if (Set.copyOf(tenors).size() < tenors.size()) {
            throw source.problem("the tenors are " + tenors + "; give each once");
        }
        Map<String, Map<Integer, Rate>> rows = byRating(
                table,
                row -> filled(table, row)
                        .boxed()
                        .collect(Collectors.toMap(column -> tenors.get(column - 1), row::rate)));
        return source.at(() -> PdTable.fromCumulative(rows));
    }

    private static PdTable annual(Node source, Table table) {
        for (String header : headers(table)) {
            if (!header.matches(".*\\d.*")) {
                throw source.problem(
                        "the column '" + header + "' is not a year; keep only the ratings and a column a year");
            }
        }
        Map<String, List<Rate>> rows =
                byRating(table, row -> filled(table, row).mapToObj(row::rate).toList());
        return source.at(() -> PdTable.fromAnnualDefaultRates(rows));
    }

    private static PdTable transitions(Node source, Table table, Optional<List<String>> defaultStates) {
        Map<String, Row> byRating = byRating(table, row -> row);
        List<String> ratings = List.copyOf(byRating.keySet());
        List<String> defaults = defaultStates.orElse(RatingScale.agency().defaultStates());
        IntFunction<String> state = column -> speltAsIn(ratings, table.columns().get(column));
        // The rows give the order of the grades, and states that have no row follow.
        List<Integer> columns = IntStream.range(1, table.columns().size())
                .filter(column -> ratings.contains(state.apply(column))
                        || defaults.stream().anyMatch(state.apply(column)::equalsIgnoreCase)
                        || !isNotes(state.apply(column), column, byRating.values()))
                .boxed()
                .sorted(Comparator.comparingInt(column -> {
                    int row = ratings.indexOf(state.apply(column));
                    return row < 0 ? ratings.size() : row;
                }))
                .toList();
        List<String> states = columns.stream().map(state::apply).toList();
        Map<String, List<Rate>> rows = byRating(
                table,
                row -> columns.stream()
                        .map(column -> row.isEmpty(column) ? Rate.ZERO : row.rate(column))
                        .toList());
        return source.at(() -> PdTable.from(defaultStates
                .map(named -> TransitionMatrix.of(
                        states,
                        rows,
                        named.stream().map(name -> speltAsIn(states, name)).toList()))
                .orElseGet(() -> TransitionMatrix.of(states, rows))));
    }

    // Two grades may differ only in case, so the match must be the only one.
    private static String speltAsIn(List<String> names, String name) {
        List<String> alike = names.stream().filter(name::equalsIgnoreCase).toList();
        return alike.size() == 1 ? alike.get(0) : name;
    }

    // A state mistaken for notes cannot go unseen, as its rows would then fall short of 100%.
    private static boolean isNotes(String header, int column, Collection<Row> rows) {
        List<Row> filled = rows.stream().filter(row -> !row.isEmpty(column)).toList();
        return NOTES.matcher(header).matches()
                || (!filled.isEmpty() && filled.stream().noneMatch(row -> isNumber(row, column)));
    }

    private static boolean isNumber(Row row, int column) {
        try {
            row.number(column);
            return true;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    private static <T> Map<String, T> byRating(Table table, Function<Row, T> reader) {
        Map<String, T> rows = new LinkedHashMap<>();
        table.forEach(row -> {
            if (row.isEmpty(0) || rows.put(row.text(0), reader.apply(row)) != null) {
                throw row.problem(0, "a rating that no other row has");
            }
        });
        return rows;
    }

    private static int tenor(String header, Node source) {
        Matcher years = TENOR.matcher(header);
        double tenor = years.matches() ? Double.parseDouble(years.group(1)) : Double.NaN;
        if (tenor != Math.rint(tenor) || tenor > 999) {
            throw source.problem("the column '" + header + "' is not a tenor; head it with whole years, like 5");
        }
        return (int) tenor;
    }

    private static IntStream filled(Table table, Row row) {
        return IntStream.range(1, table.columns().size()).filter(column -> !row.isEmpty(column));
    }

    private static List<String> headers(Table table) {
        return table.columns().stream().skip(1).toList();
    }

    private static Table open(Node source, JobContext context) {
        return Table.open(context.table(source), List.of("rating"));
    }

    private static List<String> texts(Node list) {
        return list.list().stream().map(Node::text).toList();
    }
}
