package io.ecl.io.internal.general;

import io.ecl.core.Segment;
import io.ecl.io.internal.job.BySegment;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Node;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A job setting that fills a column of the loans: one value for all, or a value by segment. */
final class SegmentSetting<T> {
    private final BySegment<T> values;

    SegmentSetting(String key, Optional<Node> node, JobContext context, Function<Node, T> reader) {
        values = node.filter(Node::isMap)
                .map(map -> context.bySegment(key, map, reader))
                .orElseGet(() -> new BySegment<>(Map.of(), node.map(reader)));
    }

    boolean isGiven() {
        return values.otherwise().isPresent() || variesBySegment();
    }

    boolean variesBySegment() {
        return !values.named().isEmpty();
    }

    Optional<T> of(Segment segment) {
        return values.of(segment.name());
    }
}
