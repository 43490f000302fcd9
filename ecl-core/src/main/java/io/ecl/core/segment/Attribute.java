package io.ecl.core.segment;

import io.ecl.core.Exposure;
import io.ecl.core.InvalidInputException;
import io.ecl.core.internal.segment.Conditions;
import io.ecl.core.internal.segment.Described;
import io.ecl.core.internal.segment.Facts;
import io.ecl.core.internal.segment.Readers;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A typed view of an attribute or a built-in field, by its name in any case. Text is parsed, so one rule serves a book
 * built in code and one read from a file. A blank has no value and meets no condition; an absent name is an error.
 * Like attributes are equal, and so are the conditions and rules made from them. A lambda equals only itself.
 *
 * <pre>{@code
 * Attribute.number("balance").atLeast(50_000).and(Attribute.text("region").is("north", "east"))
 * Attribute.of("crm", Client.class).map("listed", Client::listed).is(true)
 * }</pre>
 *
 * @param <V> the type of its values
 */
public final class Attribute<V> implements Serializable {
    private static final long serialVersionUID = 1L;

    /**
     * A function that can be serialized with its rule.
     *
     * @param <A> what it takes
     * @param <B> what it gives
     */
    @FunctionalInterface
    public interface Reader<A, B> extends Serializable {
        /** The value, or null for none. */
        @Nullable
        B read(A from);
    }

    private final String name;
    private final Reader<Exposure, V> reader;

    private Attribute(String name, Reader<Exposure, V> reader) {
        this.name = name;
        this.reader = reader;
    }

    /** Text, which conditions and lookups compare without case or outer spaces. */
    public static Attribute<String> text(String name) {
        return parsed(name, String.class);
    }

    /** A number, the amount of {@code Money}, the fraction of a {@code Rate}, or text like {@code 1250.5} or {@code 5%}. */
    public static Attribute<Number> number(String name) {
        return parsed(name, Number.class);
    }

    /** A date, or text like {@code 2026-12-31}. */
    public static Attribute<LocalDate> date(String name) {
        return parsed(name, LocalDate.class);
    }

    /** A boolean, or the text yes, no, y, n, true, false, 1 or 0. */
    public static Attribute<Boolean> flag(String name) {
        return parsed(name, Boolean.class);
    }

    /** An object of a class, such as the host's own customer. */
    public static <V> Attribute<V> of(String name, Class<V> type) {
        return new Attribute<>(name, new Readers.Field<>(name, type, false));
    }

    private static <V> Attribute<V> parsed(String name, Class<V> type) {
        return new Attribute<>(name, new Readers.Field<>(name, type, true));
    }

    /** What a function makes of this attribute, under a new name. */
    public <W> Attribute<W> map(String newName, Reader<? super V, ? extends W> function) {
        return new Attribute<>(newName, new Readers.Mapped<V, W>(this, function));
    }

    /** Its name. */
    public String name() {
        return name;
    }

    /** The exposure's value; empty for a blank. */
    public Optional<V> find(Exposure exposure) {
        return Optional.ofNullable(reader.read(exposure));
    }

    /** The exposure's value; an error for a blank. */
    public V get(Exposure exposure) {
        return find(exposure)
                .orElseThrow(() -> new InvalidInputException(
                        "the attribute '" + name + "' of '" + exposure.id() + "' is blank; give it a value"));
    }

    /** Holds for any of these values. */
    @SafeVarargs
    public final Condition<Exposure> is(V value, V... others) {
        List<V> values = new ArrayList<>(List.of(value));
        for (V other : others) {
            values.add(other);
        }
        return isIn(values);
    }

    /** Holds for any of these values. */
    public Condition<Exposure> isIn(Collection<? extends V> values) {
        if (values.isEmpty()) {
            throw new InvalidInputException("'" + name + "' is compared with no value; give at least one");
        }
        Set<Object> keys = new HashSet<>();
        values.forEach(value -> keys.add(Facts.key(value)));
        return Condition.of(name + " is " + Described.anyOf(values), new Conditions.Among(this, keys));
    }

    /** Holds where it has no value. */
    public Condition<Exposure> isBlank() {
        return Condition.of(name + " is blank", new Conditions.Blank(this));
    }

    /** Holds below the bound, or before the date. */
    public Condition<Exposure> below(V bound) {
        return ordered(bound instanceof LocalDate ? "before" : "below", bound, -1, -1);
    }

    /** Holds up to and at the bound. */
    public Condition<Exposure> atMost(V bound) {
        return ordered(bound instanceof LocalDate ? "on or before" : "at most", bound, -1, 0);
    }

    /** Holds from the bound on. */
    public Condition<Exposure> atLeast(V bound) {
        return ordered(bound instanceof LocalDate ? "on or after" : "at least", bound, 0, 1);
    }

    /** Holds above the bound, or after the date. */
    public Condition<Exposure> above(V bound) {
        return ordered(bound instanceof LocalDate ? "after" : "above", bound, 1, 1);
    }

    private Condition<Exposure> ordered(String relation, V bound, int leastSign, int mostSign) {
        Facts.requireOrdered(name, bound);
        return Condition.of(
                name + " is " + relation + " " + Facts.text(bound),
                new Conditions.Ordered(this, Facts.key(bound), leastSign, mostSign));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Attribute<?> that && name.equals(that.name) && reader.equals(that.reader);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, reader);
    }

    @Override
    public String toString() {
        return name;
    }
}
