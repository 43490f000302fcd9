package io.ecl.general.estimation;

import io.ecl.core.InvalidInputException;
import io.ecl.core.internal.Problems;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Twelve-month default flags from a monthly panel. An obligor defaults in its first month at or past 90 days (IFRS 9.B5.5.37); that
 * observation and later ones are dropped. So is any whose outcome is incomplete: the panel ends within 12 months of it
 * (even if a default was seen, or the last months would hold defaults only), or the obligor misses a month before its
 * outcome is known.
 */
public final class DefaultFlags {
    private static final int DEFAULT_DAYS = 90;
    private static final int HORIZON_MONTHS = 12;

    /** One obligor at one month end. */
    public record Observation(String obligor, YearMonth month, int daysPastDue) {}

    private enum Fate {
        SURVIVES,
        DEFAULTS,
        IN_DEFAULT,
        INCOMPLETE
    }

    private final Fate[] fates;

    private DefaultFlags(Fate[] fates) {
        this.fates = fates;
    }

    /** Flags a panel given in any order. */
    public static DefaultFlags from(List<Observation> observations) {
        List<Observation> panel = List.copyOf(observations);
        YearMonth end = panel.stream()
                .map(Observation::month)
                .max(Comparator.naturalOrder())
                .orElseThrow(
                        () -> new InvalidInputException("the panel is empty; give a row for each obligor and month"));
        Fate[] fates = new Fate[panel.size()];
        for (Map<YearMonth, Integer> history : histories(panel)) {
            YearMonth defaulted = history.values().stream()
                    .map(panel::get)
                    .filter(seen -> seen.daysPastDue() >= DEFAULT_DAYS)
                    .map(Observation::month)
                    .min(Comparator.naturalOrder())
                    .orElse(null);
            history.forEach((month, row) -> fates[row] = fate(month, history.keySet(), defaulted, end));
        }
        return new DefaultFlags(fates);
    }

    private static Collection<Map<YearMonth, Integer>> histories(List<Observation> panel) {
        Map<String, Map<YearMonth, Integer>> histories = new HashMap<>();
        Problems problems = new Problems();
        for (int row = 0; row < panel.size(); row++) {
            Observation seen = panel.get(row);
            if (histories.computeIfAbsent(seen.obligor(), id -> new HashMap<>()).put(seen.month(), row) != null) {
                problems.add("obligor '" + seen.obligor() + "' appears twice in " + seen.month()
                        + "; give one row, with its worst days past due");
            }
        }
        problems.throwIfAny();
        return histories.values();
    }

    private static Fate fate(YearMonth month, Set<YearMonth> seen, @Nullable YearMonth defaulted, YearMonth end) {
        if (defaulted != null && !month.isBefore(defaulted)) {
            return Fate.IN_DEFAULT;
        }
        if (month.plusMonths(HORIZON_MONTHS).isAfter(end)) {
            return Fate.INCOMPLETE;
        }
        if (defaulted != null && !defaulted.isAfter(month.plusMonths(HORIZON_MONTHS))) {
            return Fate.DEFAULTS;
        }
        boolean followed =
                IntStream.rangeClosed(1, HORIZON_MONTHS).allMatch(ahead -> seen.contains(month.plusMonths(ahead)));
        return followed ? Fate.SURVIVES : Fate.INCOMPLETE;
    }

    /** The positions in the panel, from 0, of the observations kept. */
    public int[] rows() {
        return IntStream.range(0, fates.length)
                .filter(row -> fates[row] == Fate.SURVIVES || fates[row] == Fate.DEFAULTS)
                .toArray();
    }

    /** The flags of {@link #rows()}, to which the variables of those rows can be added. */
    public Sample toSample() {
        int[] rows = rows();
        boolean[] flags = new boolean[rows.length];
        for (int i = 0; i < rows.length; i++) {
            flags[i] = fates[rows[i]] == Fate.DEFAULTS;
        }
        return Sample.of(flags);
    }

    /** How many observations were dropped because the obligor had already defaulted. */
    public long droppedInDefault() {
        return Arrays.stream(fates).filter(Fate.IN_DEFAULT::equals).count();
    }

    /** How many were dropped for want of 12 months of outcome. */
    public long droppedIncomplete() {
        return Arrays.stream(fates).filter(Fate.INCOMPLETE::equals).count();
    }
}
