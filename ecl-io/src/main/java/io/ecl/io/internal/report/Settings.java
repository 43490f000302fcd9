package io.ecl.io.internal.report;

import static j2html.TagCreator.span;

import io.ecl.core.ResultValues;
import io.ecl.io.internal.report.page.HtmlTable;
import j2html.tags.DomContent;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A portfolio's settings, for the record and for the few that a job and code record in different types. */
final class Settings {
    private static final int MOST_ITEMS = 24;
    private static final List<String> LIBRARY_DEFAULTS = List.of("loan-defaults", "instrument-defaults");

    private final Map<String, Object> byName = new LinkedHashMap<>();
    private final List<List<String>> paths = new ArrayList<>();

    Settings(ResultValues assumptions) {
        assumptions.forEach(byName::put);
        byName.forEach((name, plain) -> add(List.of(name), plain));
    }

    private void add(List<String> path, Object value) {
        if (value instanceof Map<?, ?> map && !map.isEmpty()) {
            map.forEach((key, inner) -> add(longer(path, key), Objects.requireNonNullElse(inner, "none")));
        } else if (value instanceof List<?> items && items.stream().anyMatch(Map.class::isInstance)) {
            for (int i = 0; i < items.size(); i++) {
                add(longer(path, i + 1), items.get(i));
            }
        } else {
            paths.add(path);
        }
    }

    private static List<String> longer(List<String> path, Object key) {
        return Stream.concat(path.stream(), Stream.of(key.toString())).toList();
    }

    /** Whether any setting lies under all these keys. */
    boolean has(String... keys) {
        return paths.stream().anyMatch(path -> path.containsAll(List.of(keys)));
    }

    /** The plain value at a path of keys. */
    Optional<Object> get(String... path) {
        Object value = byName;
        for (String key : path) {
            value = value instanceof Map<?, ?> map ? map.get(key) : null;
        }
        return Optional.ofNullable(value);
    }

    /** A row for each key, spelt as in a job, with all that lies under it. */
    DomContent table(String name) {
        HtmlTable rows = new HtmlTable(name).labels("Setting", "Value");
        byName.forEach((key, value) -> rows.row(span(key).withClass("key"), words(inForce(key, value))));
        return rows.render();
    }

    /** Leaves out the library's default for a column where the portfolio has one for all its rows. */
    private Object inForce(String key, Object value) {
        if (!LIBRARY_DEFAULTS.contains(key) || !(value instanceof Map<?, ?> columns)) {
            return value;
        }
        Map<Object, Object> left = new LinkedHashMap<>(columns);
        left.keySet()
                .removeIf(column -> Stream.of(
                                get("defaults", column.toString()),
                                get(column.toString().replace('_', '-')))
                        .flatMap(Optional::stream)
                        .anyMatch(own -> !(own instanceof Map<?, ?> map)
                                || !map.containsKey("by-segment")
                                || map.containsKey("otherwise")));
        return left;
    }

    private static String inner(@Nullable Object value) {
        boolean several = value instanceof Map<?, ?> map
                ? !map.isEmpty()
                : value instanceof Collection<?> items && items.size() > 1;
        return several ? "(" + words(value) + ")" : words(value);
    }

    private static String words(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            return items.isEmpty()
                    ? "none"
                    : join(items.stream().map(Settings::inner).toList(), ", ", MOST_ITEMS);
        } else if (value instanceof Map<?, ?> map) {
            return map.isEmpty()
                    ? "none"
                    : join(
                            map.entrySet().stream()
                                    .map(entry -> entry.getKey() + ": " + inner(entry.getValue()))
                                    .toList(),
                            "; ",
                            HtmlTable.MOST_ROWS);
        } else if (value instanceof Double number && Double.isFinite(number)) {
            return new BigDecimal(number, new MathContext(10))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        return value instanceof Boolean flag ? (flag ? "yes" : "no") : String.valueOf(value);
    }

    private static String join(List<String> words, String joint, int most) {
        return String.join(joint, words.subList(0, Math.min(most, words.size())))
                + (words.size() > most ? joint + "and " + (words.size() - most) + " more in result.json" : "");
    }
}
