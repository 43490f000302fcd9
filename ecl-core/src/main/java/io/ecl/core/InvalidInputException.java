package io.ecl.core;

import java.util.List;

/** Input that cannot be measured. Each problem names the place, the value and the cure. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;
    private final String[] problems;

    /** One problem. */
    public InvalidInputException(String problem) {
        this(List.of(problem));
    }

    /** Several problems, found together. */
    public InvalidInputException(List<String> problems) {
        super(String.join("\n", problems));
        this.problems = problems.toArray(String[]::new);
    }

    /** The problems, in the order found. */
    public List<String> problems() {
        return List.of(problems);
    }

    /** The same problems, each led by a place. */
    public InvalidInputException at(String place) {
        return new InvalidInputException(
                problems().stream().map(p -> place + ": " + p).toList());
    }
}
