package io.ecl.fli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One fit of the response on some terms, and the gates that it failed. */
record Candidate(
        List<Term> terms, List<CalendarPeriod> periods, LeastSquares fit, double criticalT, List<String> failedGates) {
    static final List<String> CONSTANT = List.of("constant");

    /** The row of a term that never moves, and so has no statistics. */
    static Map<String, Object> describeConstant(Term term) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("driver", term.driver().name());
        row.put("lag", term.lag());
        row.put("observations", term.values().size());
        row.put("failed_gates", CONSTANT);
        row.put("selected", false);
        return row;
    }

    boolean passed() {
        return failedGates.isEmpty();
    }

    String label() {
        return terms.stream().map(Term::label).collect(Collectors.joining(" + "));
    }

    Map<String, Object> describeFit() {
        Map<String, Object> series = new LinkedHashMap<>();
        series.put(
                "observed",
                IntStream.range(0, fit.observations()).mapToObj(fit::observed).toList());
        series.put(
                "fitted",
                IntStream.range(0, fit.observations()).mapToObj(fit::fitted).toList());
        return new TreeMap<>(Map.of(
                "drivers",
                label(),
                "periods",
                periods.stream().map(CalendarPeriod::toString).toList(),
                "series",
                series));
    }

    Map<String, Object> describe(boolean selected) {
        Map<String, Object> row = new LinkedHashMap<>();
        if (terms.size() == 1) {
            row.putAll(slope(0));
            row.put("correlation", Math.copySign(Math.sqrt(Math.max(0, fit.rSquared())), fit.coefficient(1)));
        } else {
            row.put(
                    "drivers",
                    IntStream.range(0, terms.size()).mapToObj(this::slope).toList());
            row.put("variance_inflation", fit.varianceInflation());
        }
        row.put("observations", fit.observations());
        row.put("intercept", fit.coefficient(0));
        row.put("t_intercept", fit.t(0));
        row.put("critical_t", criticalT);
        row.put("r_squared", fit.rSquared());
        row.put("adjusted_r_squared", fit.adjustedRSquared());
        row.put("durbin_watson", fit.durbinWatson());
        row.put("failed_gates", failedGates);
        row.put("selected", selected);
        return row;
    }

    private Map<String, Object> slope(int index) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("driver", terms.get(index).driver().name());
        row.put("lag", terms.get(index).lag());
        row.put("slope", fit.coefficient(index + 1));
        row.put("standard_error", fit.standardError(index + 1));
        row.put("t_slope", fit.t(index + 1));
        return row;
    }
}
