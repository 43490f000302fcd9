package io.ecl.core.internal;

import io.ecl.core.InvalidInputException;
import io.ecl.core.internal.segment.Facts;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Collects what is wrong with an input, so that one run reports every bad row. */
public final class Problems {
    private static final int LIMIT = 100;
    private static final String LACK_IT = " lack it)";
    private static final Pattern ABSENT = Pattern.compile(Pattern.quote(Facts.NO_ATTRIBUTE) + "(.*?)'; ");
    private final Set<String> problems = new LinkedHashSet<>();
    private final Map<String, String> firstLacking = new LinkedHashMap<>();
    private final Map<String, Integer> lacking = new HashMap<>();

    /** Starts with no problems. */
    public Problems() {}

    /** Records a problem; at the limit, gives up and throws. An attribute that many lack is one problem, as its name is probably mistyped. */
    public void add(String problem) {
        Matcher absent = ABSENT.matcher(problem);
        if (absent.find() && !problem.endsWith(LACK_IT)) {
            firstLacking.putIfAbsent(absent.group(1), problem);
            if (lacking.merge(absent.group(1), 1, Integer::sum) >= LIMIT) {
                throwIfAny();
            }
            return;
        }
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
        firstLacking.forEach((name, first) -> {
            int count = lacking.getOrDefault(name, 1);
            problems.add(count == 1 ? first : first + " (" + (count < LIMIT ? "" : "at least ") + count + LACK_IT);
        });
        if (!problems.isEmpty()) {
            throw new InvalidInputException(List.copyOf(problems));
        }
    }
}
