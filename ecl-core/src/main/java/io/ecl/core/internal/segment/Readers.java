package io.ecl.core.internal.segment;

import io.ecl.core.Exposure;
import io.ecl.core.InvalidInputException;
import io.ecl.core.segment.Attribute;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** How attributes get their values, as records so that like ones are equal. */
public final class Readers {
    private Readers() {}

    /** An attribute or a built-in field, as a type. Text, a number, a date and a flag are parsed if that is asked for. */
    public record Field<V>(String name, Class<V> type, boolean parsed) implements Attribute.Reader<Exposure, V> {
        @Override
        public @Nullable V read(Exposure exposure) {
            Object fact = Facts.of(exposure, name);
            if (fact instanceof String text && text.isBlank()) {
                return null;
            }
            Object value = parsed ? parse(fact) : fact;
            if (!type.isInstance(value)) {
                throw new InvalidInputException(
                        "the attribute '" + name + "' of '" + exposure.id() + "' is '" + fact + "', not " + expected());
            }
            return type.cast(value);
        }

        private @Nullable Object parse(Object fact) {
            if (type == Number.class) {
                return Facts.number(fact);
            } else if (type == LocalDate.class) {
                return Facts.date(fact);
            }
            return type == Boolean.class ? Facts.flag(fact) : Facts.text(fact);
        }

        private String expected() {
            if (!parsed) {
                return "a " + type.getName() + "; give it one, or read it as what it is";
            } else if (type == Number.class) {
                return "a number; write it like 1250.5 or 5%";
            }
            return type == LocalDate.class ? "a date; write it like 2026-12-31" : "yes or no; write one of those";
        }
    }

    /** What a function makes of another attribute. */
    public record Mapped<V, W>(Attribute<V> source, Attribute.Reader<? super V, ? extends W> function)
            implements Attribute.Reader<Exposure, W> {
        @Override
        public @Nullable W read(Exposure exposure) {
            V value = source.find(exposure).orElse(null);
            return value == null ? null : function.read(value);
        }
    }
}
