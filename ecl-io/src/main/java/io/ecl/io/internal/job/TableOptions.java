package io.ecl.io.internal.job;

import io.ecl.io.internal.table.TableSource;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.function.BiFunction;

/** The keys that say how a table is read. */
final class TableOptions {
    private TableOptions() {}

    static TableSource apply(TableSource plain, Node node) {
        if (!node.isMap()) {
            return plain;
        }
        TableSource source = option(plain, node, "sheet", (s, v) -> s.withSheet(v.text()));
        source = option(source, node, "columns", (s, v) -> s.withColumns(texts(v)));
        source = option(source, node, "values", (s, v) -> {
            Map<String, Map<String, String>> values = new LinkedHashMap<>();
            v.entries().forEach((column, words) -> values.put(column, texts(words)));
            return s.withValues(values);
        });
        source = option(
                source,
                node,
                "percent",
                (s, v) -> s.withPercent(
                        new LinkedHashSet<>(v.list().stream().map(Node::text).toList())));
        source = option(source, node, "date-format", (s, v) -> s.withDateFormat(v.text()));
        source = option(
                source,
                node,
                "decimal-mark",
                (s, v) -> s.withDecimalMark(v.choice(Map.of(".", '.', ",", ',', "point", '.', "comma", ','))));
        return option(source, node, "encoding", (s, v) -> s.withEncoding(v.text()));
    }

    static Map<String, String> texts(Node map) {
        Map<String, String> texts = new LinkedHashMap<>();
        map.entries().forEach((key, value) -> texts.put(key, value.text()));
        return texts;
    }

    private static TableSource option(
            TableSource source, Node node, String key, BiFunction<TableSource, Node, TableSource> setter) {
        return node.find(key)
                .map(value -> value.at(() -> setter.apply(source, value)))
                .orElse(source);
    }
}
