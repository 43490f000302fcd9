package io.ecl.io.internal.report;

import static j2html.TagCreator.span;

import io.ecl.core.ResultValues;
import io.ecl.io.internal.report.page.HtmlTable;
import j2html.tags.DomContent;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A portfolio's settings, for the record and for the few that a job and code record in different types. */
final class Settings {
    private static final int MOST_ITEMS = 24;

    private record Setting(List<String> path, Object value) {}

    private final ResultValues assumptions;
    private final List<Setting> all = new ArrayList<>();

    Settings(ResultValues assumptions) {
        this.assumptions = assumptions;
        assumptions.forEach((name, plain) -> add(List.of(name), plain));
    }

    private void add(List<String> path, Object value) {
        if (value instanceof Map<?, ?> map && !map.isEmpty()) {
            map.forEach((key, inner) -> add(longer(path, key), Objects.requireNonNullElse(inner, "none")));
        } else if (value instanceof List<?> items && items.stream().anyMatch(Map.class::isInstance)) {
            for (int i = 0; i < items.size(); i++) {
                add(longer(path, i + 1), items.get(i));
            }
        } else {
            all.add(new Setting(path, value));
        }
    }

    private static List<String> longer(List<String> path, Object key) {
        return Stream.concat(path.stream(), Stream.of(key.toString())).toList();
    }

    /** Whether any setting lies under all these keys. */
    boolean has(String... keys) {
        return under(keys).findAny().isPresent();
    }

    /** A key's value, if it does not vary by anything. */
    <T> Optional<T> single(String key, Class<T> type) {
        return under(key)
                .filter(setting -> setting.path().size() == 1)
                .map(Setting::value)
                .filter(type::isInstance)
                .map(type::cast)
                .findAny();
    }

    /** The value under these keys, if it is the same wherever they occur. */
    <T> Optional<T> only(Class<T> type, String... keys) {
        List<Object> values = under(keys).map(Setting::value).distinct().toList();
        return values.size() == 1
                ? values.stream().filter(type::isInstance).map(type::cast).findAny()
                : Optional.empty();
    }

    private Stream<Setting> under(String... keys) {
        return all.stream().filter(setting -> setting.path().containsAll(List.of(keys)));
    }

    /** A row for each key, spelt as in a job, with all that lies under it. */
    DomContent table(String name) {
        HtmlTable rows = new HtmlTable(name).labels("Setting", "Value");
        assumptions.forEach((key, value) -> rows.row(span(key).withClass("key"), words(value)));
        return rows.render();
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
