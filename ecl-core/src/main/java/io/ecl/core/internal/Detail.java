package io.ecl.core.internal;

import io.ecl.core.Line;
import io.ecl.core.ResultKey;
import io.ecl.core.ResultValues;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A line's details before there is a line: the last one given, and those before it. */
public record Detail<T>(ResultKey<T> key, T value, @Nullable Detail<?> earlier) {
    public Line addTo(Line line) {
        return (earlier == null ? line : earlier.addTo(line)).withDetail(key, value);
    }

    /** As {@link ResultValues#forEach}. */
    public void forEach(BiConsumer<String, Object> action) {
        if (earlier != null) {
            earlier.forEach(action);
        }
        action.accept(key.name(), key.plain(value));
    }

    /** The value that was given under that very key. */
    @SuppressWarnings({"unchecked", "ReferenceEquality"}) // one key has one type
    public <V> @Nullable V find(ResultKey<V> wanted) {
        return wanted == key ? (V) value : earlier == null ? null : earlier.find(wanted);
    }
}
