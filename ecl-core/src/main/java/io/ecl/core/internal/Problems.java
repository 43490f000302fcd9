package io.ecl.core.internal;

import io.ecl.core.InvalidInputException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects what is wrong with an input, so that one run reports every bad row. */
public final class Problems {
    private static final int LIMIT = 100;
    private final Set<String> problems = new LinkedHashSet<>();

    /** Starts with no problems. */
    public Problems() {}

    /** Records a problem; at the limit, gives up and throws. */
    public void add(String problem) {
        problems.add(problem);
        if (problems.size() >= LIMIT) {
            problems.add("stopped after " + LIMIT + " problems; mend these and run again");
            throwIfAny();
        }
    }

    /** Runs a step and records its problems in place of failing. */
    public void attempt(Runnable step) {
        try {
            step.run();
        } catch (InvalidInputException e) {
            e.problems().forEach(this::add);
        }
    }

    /** Throws all that was recorded, if anything was. */
    public void throwIfAny() {
        if (!problems.isEmpty()) {
            throw new InvalidInputException(List.copyOf(problems));
        }
    }
}
