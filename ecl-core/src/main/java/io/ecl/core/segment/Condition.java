package io.ecl.core.segment;

import io.ecl.core.Exposure;
import io.ecl.core.internal.segment.Conditions;
import io.ecl.core.internal.segment.Described;
import java.io.Serializable;

/**
 * A test of an exposure, for {@link io.ecl.core.SegmentationRule#when}. An {@link Attribute} makes the common ones.
 *
 * @param <T> the kind of exposure that it reads
 */
@FunctionalInterface
public interface Condition<T extends Exposure> extends Serializable {
    /** Whether it holds. */
    boolean test(T exposure);

    /** A condition with the words that results show for it, such as {@code "on the watchlist"}. */
    static <T extends Exposure> Condition<T> of(String words, Condition<T> condition) {
        return new Described<>(words, false, condition);
    }

    /** Holds where both do. The other is asked only where this holds. */
    default <U extends T> Condition<U> and(Condition<? super U> other) {
        return Described.<U>joined(this, "and", other, new Conditions.Both<U>(this, other));
    }

    /** Holds where either does. */
    default <U extends T> Condition<U> or(Condition<? super U> other) {
        return Described.<U>joined(this, "or", other, new Conditions.Either<U>(this, other));
    }

    /** Holds wherever this does not, and so for a blank. */
    default Condition<T> negate() {
        return of("not (" + Described.words(this) + ")", new Conditions.Not<>(this));
    }
}
