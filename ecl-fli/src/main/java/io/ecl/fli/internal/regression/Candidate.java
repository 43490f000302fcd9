package io.ecl.fli.internal.regression;

import io.ecl.fli.CalendarPeriod;
import io.ecl.fli.MacroWorkings;
import io.ecl.fli.MacroWorkings.Fit;
import io.ecl.fli.MacroWorkings.Slope;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One fit of the response on some terms, and the gates that it failed. */
public record Candidate(
        List<Term> terms, List<CalendarPeriod> periods, LeastSquares fit, double criticalT, List<String> failedGates) {
    static final List<String> CONSTANT = List.of("constant");

    /** The row of a term that never moves, and so has no statistics. */
    static Fit constant(Term term) {
        double none = Double.NaN;
        Slope slope = new Slope(term.driver().name(), term.lag(), none, none, none);
        return new Fit(List.of(slope), none, term.values().size(), none, none, none, none, none, none, CONSTANT, false);
    }

    boolean passed() {
        return failedGates.isEmpty();
    }

    String label() {
        return terms.stream().map(Term::label).collect(Collectors.joining(" + "));
    }

    MacroWorkings.Series series(History history) {
        return new MacroWorkings.Series(
                label(),
                periods,
                IntStream.range(0, fit.observations()).mapToObj(fit::observed).toList(),
                IntStream.range(0, fit.observations()).mapToObj(fit::fitted).toList(),
                terms.stream()
                        .map(term -> Arrays.stream(term.column(periods)).boxed().toList())
                        .toList(),
                Collections.unmodifiableMap(history.rates()));
    }

    Fit statistics(Optional<Candidate> best) {
        return new Fit(
                IntStream.range(0, terms.size()).mapToObj(this::slope).toList(),
                fit.varianceInflation(),
                fit.observations(),
                fit.coefficient(0),
                fit.t(0),
                criticalT,
                fit.rSquared(),
                fit.adjustedRSquared(),
                fit.durbinWatson(),
                failedGates,
                best.filter(this::equals).isPresent());
    }

    private Slope slope(int index) {
        Term term = terms.get(index);
        return new Slope(
                term.driver().name(),
                term.lag(),
                fit.coefficient(index + 1),
                fit.standardError(index + 1),
                fit.t(index + 1));
    }
}
