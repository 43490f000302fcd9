package io.ecl.io.internal.general;

import io.ecl.core.Finding;
import io.ecl.core.Segment;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Node;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A job setting that is one value for all loans, or a value for some segments. */
final class SegmentSetting<T> {
    private final String key;
    private final Map<String, T> bySegment = new TreeMap<>();
    private final @Nullable T forAll;

    SegmentSetting(Node portfolio, String key, Function<Node, T> reader) {
        this.key = key;
        Optional<Node> node = portfolio.find(key);
        node.filter(Node::isMap)
                .ifPresent(map -> map.get("by-segment")
                        .entries()
                        .forEach((segment, value) -> bySegment.put(segment, reader.apply(value))));
        forAll = node.filter(value -> !value.isMap()).map(reader).orElse(null);
    }

    boolean isGiven() {
        return forAll != null || variesBySegment();
    }

    boolean variesBySegment() {
        return !bySegment.isEmpty();
    }

    Optional<T> of(Segment segment) {
        return Optional.ofNullable(forAll != null ? forAll : bySegment.get(segment.name()));
    }

    /** A segment may rightly be empty this period, but it may also be misspelt. */
    void reportUnused(Set<String> seen, JobContext context) {
        bySegment.keySet().stream()
                .filter(segment -> !seen.contains(segment))
                .forEach(segment -> context.raise(Finding.of(
                        "segment-without-loans",
                        key,
                        "no loan is in the segment '" + segment + "'; the book has " + new TreeSet<>(seen))));
    }
}
