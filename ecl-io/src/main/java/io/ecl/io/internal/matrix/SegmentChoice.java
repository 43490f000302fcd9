package io.ecl.io.internal.matrix;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Segment;
import io.ecl.io.internal.job.BySegment;
import io.ecl.io.internal.job.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a setting for one segment, where any of its values may be {@code {by-segment: ..., otherwise: ...}}. */
final class SegmentChoice {
    private final @Nullable String segment;
    private final List<String> named;

    private SegmentChoice(@Nullable String segment, List<String> named) {
        this.segment = segment;
        this.named = named;
    }

    /**
     * Runs the reader once for each segment that the setting names, and once for all others.
     *
     * @param absent the setting of a segment for which some value is missing, given the problem to throw if it is used
     */
    static <T> void read(
            Function<SegmentChoice, T> reader,
            Function<InvalidInputException, Optional<T>> absent,
            Consumer<T> general,
            BiConsumer<Segment, T> particular) {
        // Grows as reading comes across more names. Walking the keys beforehand would hide the misspelt ones.
        List<String> named = new ArrayList<>();
        new SegmentChoice(null, named).attempt(reader, absent).ifPresent(general);
        for (int i = 0; i < named.size(); i++) {
            String name = named.get(i);
            new SegmentChoice(name, named)
                    .attempt(reader, absent)
                    .ifPresent(value -> particular.accept(Segment.of(name), value));
        }
    }

    private <T> Optional<T> attempt(
            Function<SegmentChoice, T> reader, Function<InvalidInputException, Optional<T>> absent) {
        try {
            return Optional.of(reader.apply(this));
        } catch (NoValue e) {
            return absent.apply(e.problem);
        }
    }

    /** The value itself, or this segment's entry in it. */
    Node pick(Node node) {
        if (!node.has("by-segment")) {
            return node;
        }
        BySegment<Node> values = BySegment.read(node, value -> value);
        values.named().keySet().stream().filter(name -> !named.contains(name)).forEach(named::add);
        return (segment == null ? values.otherwise() : values.of(segment))
                .orElseThrow(() -> new NoValue(node.problem("'by-segment' lists only "
                        + values.named().keySet() + "; add this segment, or a value for 'otherwise'")));
    }

    Optional<Node> find(Node map, String key) {
        return map.find(key).map(this::pick);
    }

    Node get(Node map, String key) {
        return pick(map.get(key));
    }

    private static final class NoValue extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final InvalidInputException problem;

        NoValue(InvalidInputException problem) {
            this.problem = problem;
        }
    }
}
