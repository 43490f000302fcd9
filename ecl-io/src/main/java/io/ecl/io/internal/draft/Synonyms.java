package io.ecl.io.internal.draft;

import io.ecl.io.internal.table.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The headers that exports use for our columns. */
final class Synonyms {
    private final List<List<String>> columns;

    /** A line a column: our name, then the others, likeliest first. */
    Synonyms(String... lines) {
        columns = Stream.of(lines).map(line -> List.of(line.split(" ", -1))).toList();
    }

    Stream<String> words() {
        return columns.stream().flatMap(List::stream);
    }

    /** Our names to the table's headers. */
    Map<String, String> match(Table table) {
        Map<String, String> found = new LinkedHashMap<>();
        for (List<String> words : columns) {
            words.stream()
                    .flatMap(word -> table.header(word).stream())
                    .findFirst()
                    .ifPresent(header -> found.put(words.get(0), header));
        }
        return found;
    }

    /** The headers that match none of our columns. */
    List<String> unmatched(Table table) {
        Map<String, String> found = match(table);
        return table.columns().stream()
                .filter(header -> !header.isEmpty() && !found.containsValue(header))
                .toList();
    }
}
