package io.ecl.core.internal;

import io.ecl.core.InvalidInputException;
import io.ecl.core.internal.segment.Facts;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@link Problems} of a book's exposures. An attribute that many lack is one problem, as its name is probably mistyped. */
public final class BookProblems {
    private static final Pattern ABSENT = Pattern.compile(Pattern.quote(Facts.NO_ATTRIBUTE) + "(.*?)'; ");
    private static final int ENOUGH = 100;

    private final Problems problems = new Problems();
    private final Map<String, String> firstByName = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    /** Records a problem; once there are enough, gives up and throws. */
    public void add(String problem) {
        Matcher absent = ABSENT.matcher(problem);
        if (!absent.find()) {
            problems.add(problem);
            return;
        }
        firstByName.putIfAbsent(absent.group(1), problem);
        if (counts.merge(absent.group(1), 1, Integer::sum) >= ENOUGH) {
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
        firstByName.forEach((name, first) -> {
            int count = counts.getOrDefault(name, 1);
            problems.add(count == 1 ? first : first + " (" + (count < ENOUGH ? "" : "at least ") + count + " lack it)");
        });
        problems.throwIfAny();
    }
}
