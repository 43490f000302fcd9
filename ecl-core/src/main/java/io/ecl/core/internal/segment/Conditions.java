package io.ecl.core.internal.segment;

import io.ecl.core.Exposure;
import io.ecl.core.segment.Attribute;
import io.ecl.core.segment.Condition;
import java.util.Set;

/** The built-in conditions, as records so that like ones are equal. {@link Described} gives them their words. */
public final class Conditions {
    private Conditions() {}

    /** Holds for a value whose {@link Facts#key} is among these. */
    public record Among(Attribute<?> attribute, Set<Object> keys) implements Condition<Exposure> {
        @Override
        public boolean test(Exposure exposure) {
            return attribute
                    .find(exposure)
                    .map(Facts::key)
                    .filter(keys::contains)
                    .isPresent();
        }
    }

    public record Blank(Attribute<?> attribute) implements Condition<Exposure> {
        @Override
        public boolean test(Exposure exposure) {
            return attribute.find(exposure).isEmpty();
        }
    }

    /** Holds where a value's comparison with the bound has a sign in that range. */
    public record Ordered(Attribute<?> attribute, Object bound, int leastSign, int mostSign)
            implements Condition<Exposure> {
        @Override
        public boolean test(Exposure exposure) {
            Object value = attribute.find(exposure).orElse(null);
            if (value == null) {
                return false;
            }
            int sign = Integer.signum(Facts.compare(value, bound));
            return sign >= leastSign && sign <= mostSign;
        }
    }

    public record Both<T extends Exposure>(Condition<? super T> left, Condition<? super T> right)
            implements Condition<T> {
        @Override
        public boolean test(T exposure) {
            return left.test(exposure) && right.test(exposure);
        }
    }

    public record Either<T extends Exposure>(Condition<? super T> left, Condition<? super T> right)
            implements Condition<T> {
        @Override
        public boolean test(T exposure) {
            return left.test(exposure) || right.test(exposure);
        }
    }

    public record Not<T extends Exposure>(Condition<T> condition) implements Condition<T> {
        @Override
        public boolean test(T exposure) {
            return !condition.test(exposure);
        }
    }
}
