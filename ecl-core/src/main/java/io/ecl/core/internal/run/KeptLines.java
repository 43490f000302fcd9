package io.ecl.core.internal.run;

import io.ecl.core.Line;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A portfolio's lines, with each batch left as it is, since a packed line takes a sixth of an object's room. */
public final class KeptLines {
    // By the place of their first line.
    private final NavigableMap<Integer, List<Line>> parts = new TreeMap<>();
    private @Nullable List<Line> singles;
    private int size;

    public void add(Line line) {
        if (singles == null) {
            singles = new ArrayList<>();
            parts.put(size, singles);
        }
        singles.add(line);
        size++;
    }

    public void addAll(List<Line> batch) {
        parts.put(size, batch);
        size = Math.addExact(size, batch.size());
        singles = null;
    }

    /** Unmodifiable. */
    public List<Line> list() {
        return new View(parts, size);
    }

    private static final class View extends AbstractList<Line> implements RandomAccess, Serializable {
        private static final long serialVersionUID = 1L;

        private final transient NavigableMap<Integer, List<Line>> parts;
        private final int size;

        View(NavigableMap<Integer, List<Line>> parts, int size) {
            this.parts = parts;
            this.size = size;
        }

        @Override
        public Line get(int index) {
            Map.Entry<Integer, List<Line>> part =
                    Objects.requireNonNull(parts.floorEntry(Objects.checkIndex(index, size)));
            return part.getValue().get(index - part.getKey());
        }

        @Override
        public int size() {
            return size;
        }

        private Object writeReplace() {
            return List.copyOf(this);
        }
    }
}
