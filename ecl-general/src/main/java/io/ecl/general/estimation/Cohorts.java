package io.ecl.general.estimation;

import io.ecl.core.Finding;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Rate;
import io.ecl.core.internal.Names;
import io.ecl.core.internal.Problems;
import io.ecl.general.pd.TransitionMatrix;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * One-year rating transitions, pooled over yearly cohorts.
 *
 * @param counts for each state but default, how many obligors were in each state a year later
 * @param rates the same as shares of each row
 */
public record Cohorts(
        List<String> states, Map<String, List<Integer>> counts, Map<String, List<Rate>> rates, List<Finding> findings) {
    /** An obligor's state at a month end. */
    public record Rating(String obligor, YearMonth month, String state) {}

    /**
     * Forms a cohort every 12 months, counting back from the last month. Default absorbs: one seen at any time in the
     * year counts, and the obligor joins no later cohort. An obligor not rated at the year's end is left out of that
     * cohort, with a finding.
     *
     * @param states best first, default last
     */
    public static Cohorts from(List<String> states, List<Rating> ratings) {
        if (states.size() < 2 || Set.copyOf(states).size() < states.size()) {
            throw new InvalidInputException(
                    "the states are " + states + "; list each once, best first and default last");
        }
        YearMonth end = ratings.stream()
                .map(Rating::month)
                .max(Comparator.naturalOrder())
                .orElseThrow(
                        () -> new InvalidInputException("there are no ratings; give a row for each obligor and date"));
        int defaulted = states.size() - 1;
        int[][] moves = new int[defaulted][states.size()];
        int withdrawn = 0;
        for (TreeMap<YearMonth, Integer> history : histories(states, ratings)) {
            for (Map.Entry<YearMonth, Integer> start : history.entrySet()) {
                YearMonth month = start.getKey();
                if (start.getValue() == defaulted) {
                    break;
                }
                if (month.getMonthValue() != end.getMonthValue() || month.equals(end)) {
                    continue;
                }
                YearMonth later = month.plusYears(1);
                Integer to = history.subMap(month, false, later, true).containsValue(defaulted)
                        ? Integer.valueOf(defaulted)
                        : history.get(later);
                if (to == null) {
                    withdrawn++;
                } else {
                    moves[start.getValue()][to]++;
                }
            }
        }
        return of(states, moves, withdrawn);
    }

    private static Cohorts of(List<String> states, int[][] moves, int withdrawn) {
        Map<String, List<Integer>> counts = new LinkedHashMap<>();
        Map<String, List<Rate>> rates = new LinkedHashMap<>();
        Problems problems = new Problems();
        for (int from = 0; from < moves.length; from++) {
            double total = Arrays.stream(moves[from]).sum();
            if (total == 0) {
                problems.add("no obligor in state '" + states.get(from)
                        + "' was followed for a year; merge it with a neighbour");
                continue;
            }
            counts.put(states.get(from), Arrays.stream(moves[from]).boxed().toList());
            rates.put(
                    states.get(from),
                    Arrays.stream(moves[from])
                            .mapToObj(count -> Rate.of(count / total))
                            .toList());
        }
        problems.throwIfAny();
        return new Cohorts(
                List.copyOf(states),
                Collections.unmodifiableMap(counts),
                Collections.unmodifiableMap(rates),
                withdrawn == 0
                        ? List.of()
                        : List.of(Finding.of(
                                "ratings-withdrawn",
                                "",
                                withdrawn + " obligors had no rating a year later and were left out of that cohort")));
    }

    private static Collection<TreeMap<YearMonth, Integer>> histories(List<String> states, List<Rating> ratings) {
        Map<String, TreeMap<YearMonth, Integer>> histories = new HashMap<>();
        Problems problems = new Problems();
        for (Rating rating : ratings) {
            int state = states.indexOf(rating.state());
            if (state < 0) {
                problems.add("obligor '" + rating.obligor() + "' is rated '" + rating.state() + "' in " + rating.month()
                        + "; " + Names.hint(rating.state(), states));
            } else if (histories
                            .computeIfAbsent(rating.obligor(), id -> new TreeMap<>())
                            .put(rating.month(), state)
                    != null) {
                problems.add(
                        "obligor '" + rating.obligor() + "' is rated twice in " + rating.month() + "; give one row");
            }
        }
        problems.throwIfAny();
        return histories.values();
    }

    /** The matrix, as a source of PD curves by rating. */
    public TransitionMatrix toMatrix() {
        return TransitionMatrix.of(states, rates);
    }
}
