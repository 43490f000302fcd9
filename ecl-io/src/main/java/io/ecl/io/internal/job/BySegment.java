package io.ecl.io.internal.job;

import io.ecl.core.internal.Problems;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A value written {@code {by-segment: {...}, otherwise: ...}}.
 *
 * @param named by the segment's name, in file order
 * @param otherwise for the segments not named
 */
public record BySegment<T>(Map<String, T> named, Optional<T> otherwise) {
    /** Reads each value of a map that has {@code by-segment}, and reports every bad one. */
    public static <T> BySegment<T> read(Node node, Function<Node, T> reader) {
        Map<String, Node> entries = node.get("by-segment").entries();
        Optional<Node> otherwise = node.find("otherwise");
        if (entries.isEmpty() && otherwise.isEmpty()) {
            throw node.problem("'by-segment' is empty; name a segment, or give one value for all");
        }
        Map<String, T> named = new LinkedHashMap<>();
        Problems problems = new Problems();
        entries.forEach((segment, value) -> problems.attempt(() -> named.put(segment, reader.apply(value))));
        problems.throwIfAny();
        return new BySegment<>(named, otherwise.map(reader));
    }

    /** The segment's own value, or else the one for all others. */
    public Optional<T> of(String segment) {
        T value = named.get(segment);
        return value == null ? otherwise : Optional.of(value);
    }
}
