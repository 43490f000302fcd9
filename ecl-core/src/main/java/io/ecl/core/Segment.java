package io.ecl.core;

import java.io.Serializable;

/**
 * A group of exposures that share credit risk characteristics (IFRS 9.B5.5.5).
 *
 * @param name as reported
 */
public record Segment(String name) implements Comparable<Segment>, Serializable {
    /** The one segment of a book that is not segmented. */
    public static final Segment ALL = new Segment("all");

    /** Refuses a blank name. */
    public Segment {
        if (name.isBlank()) {
            throw new InvalidInputException(
                    "a segment has no name; give every exposure a segment, or the rule a fallback");
        }
    }

    /** The segment of that name. */
    public static Segment of(String name) {
        return new Segment(name);
    }

    @Override
    public int compareTo(Segment other) {
        return name.compareTo(other.name);
    }

    @Override
    public String toString() {
        return name;
    }
}
