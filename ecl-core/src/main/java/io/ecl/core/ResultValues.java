package io.ecl.core;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Assumptions, workings or a line's details: one value a name, in the order given, read by {@link ResultKey}. Immutable. */
public final class ResultValues implements Serializable {
    private static final long serialVersionUID = 1L;

    /** No values. */
    public static final ResultValues NONE = new ResultValues(new Entry[0]);

    private record Entry(String name, Object value, Object plain) implements Serializable {
        Entry {
            Objects.requireNonNull(value, name);
        }
    }

    // An array, since a line has few details and a book has millions of lines.
    private final Entry[] entries;

    private ResultValues(Entry[] entries) {
        this.entries = entries;
    }

    static ResultValues of(Map<String, Object> plain) {
        Entry[] entries = new Entry[plain.size()];
        int at = 0;
        for (Map.Entry<String, Object> entry : plain.entrySet()) {
            entries[at++] = new Entry(entry.getKey(), entry.getValue(), entry.getValue());
        }
        return new ResultValues(entries);
    }

    /** With a value, in place of any of that name. */
    public <T> ResultValues with(ResultKey<T> key, T value) {
        int at = indexOf(key.name());
        Entry[] more = new Entry[Math.max(entries.length, at + 1)];
        if (entries.length > 0) {
            System.arraycopy(entries, 0, more, 0, entries.length);
        }
        more[at] = new Entry(key.name(), value, key.plain(value));
        return new ResultValues(more);
    }

    /** The value of that name, if there is one and it has the key's type. */
    public <T> Optional<T> get(ResultKey<T> key) {
        int at = indexOf(key.name());
        return at == entries.length ? Optional.empty() : key.read(entries[at].value());
    }

    /** Hands over each name with the {@linkplain ResultKey#plain plain form} of its value, as a writer needs. */
    public void forEach(BiConsumer<String, Object> action) {
        for (Entry entry : entries) {
            action.accept(entry.name(), entry.plain());
        }
    }

    /** The {@linkplain ResultKey#plain plain forms} by name. */
    public Map<String, Object> asMap() {
        Map<String, Object> map = new LinkedHashMap<>();
        forEach(map::put);
        return Collections.unmodifiableMap(map);
    }

    private int indexOf(String name) {
        int at = 0;
        while (at < entries.length && !entries[at].name().equals(name)) {
            at++;
        }
        return at;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ResultValues values && asMap().equals(values.asMap());
    }

    @Override
    public int hashCode() {
        return asMap().hashCode();
    }

    @Override
    public String toString() {
        return new TreeMap<>(asMap()).toString();
    }
}
