package io.ecl.io.internal.table;

import io.ecl.core.Exposure;
import io.ecl.core.FindingCode;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Segment;
import io.ecl.core.SegmentationRule;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What a column holds where it is empty, in each of a rule's segments. The values are written as in a cell. */
public record SegmentDefaults(SegmentationRule<Exposure> rule, Map<Segment, String> values) {
    private record Labels(String id, Map<String, String> attributes) implements Exposure {}

    /** Applies the rule to one table's rows, on one thread. */
    final class Reader {
        private final Map<String, Column> labels = new LinkedHashMap<>();
        private final Column id;
        private final Set<Segment> unseen = new TreeSet<>(values.keySet());

        Reader(Table table) {
            id = table.column("id").copy();
            Stream.concat(
                            table.otherColumns().stream(),
                            Stream.of("segment", "customer", "borrower", "rating", "repayment")
                                    .filter(table::has))
                    .filter(name -> table.source.defaultsBySegment(name) == null)
                    .forEach(name -> labels.put(name, table.column(name).copy()));
        }

        Optional<String> valueOf(Row row) {
            return segmentOf(row).map(values::get);
        }

        private Optional<Segment> segmentOf(Row row) {
            Map<String, String> attributes = new HashMap<>();
            labels.forEach((name, column) -> attributes.put(name, column.text(row)));
            String name = id.written(row);
            return rule.trace(new Labels(name.isEmpty() ? "line " + row.line() : name, attributes))
                    .map(SegmentationRule.Match::segment);
        }

        /** Notes a data row's segment. */
        void see(Row row) {
            try {
                if (!unseen.isEmpty()) {
                    segmentOf(row).ifPresent(unseen::remove);
                }
            } catch (InvalidInputException ignored) {
                // The row is refused when its default is needed.
            }
        }

        void raiseUnseen(String column, TableSource source) {
            if (!unseen.isEmpty()) {
                source.raise(
                        FindingCode.SEGMENT_SETTING_UNUSED,
                        "'" + column + "' has a default for " + unseen + ", but no row is in such a segment");
            }
        }
    }
}
