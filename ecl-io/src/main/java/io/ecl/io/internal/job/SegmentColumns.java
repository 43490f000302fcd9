package io.ecl.io.internal.job;

import java.util.List;
import java.util.Optional;

/** The columns that a portfolio's {@code segment-by} names. */
public final class SegmentColumns {
    private SegmentColumns() {}

    /** Empty if there is no such key, or it names only rules. */
    public static List<String> of(Node portfolio) {
        return portfolio
                .find("segment-by")
                .flatMap(node -> node.isMap() ? node.find("columns") : Optional.of(node))
                .map(columns -> columns.list().stream().map(Node::text).toList())
                .orElse(List.of());
    }
}
