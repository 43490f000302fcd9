package io.ecl.fli.internal.regression;

import io.ecl.core.FindingCode;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Measurement;
import io.ecl.core.internal.Problems;
import io.ecl.fli.CalendarPeriod;
import io.ecl.fli.Driver;
import io.ecl.fli.Gates;
import io.ecl.fli.MacroModel;
import io.ecl.fli.MacroWorkings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;

/** Fits each driver alone and then their combinations, reports them, and picks the best that passes the gates. */
public final class Search {
    public static final int MIN_OBSERVATIONS = 3;
    private static final int FEW_OBSERVATIONS = 12;
    private static final int MAX_COMBINATIONS = 20_000;
    private static final int COMBINATIONS_SHOWN = 20;

    private final MacroModel model;
    private final Measurement measurement;
    private final Map<CalendarPeriod, Double> response;
    private final Driver.Sign withLosses;
    private final Map<Integer, Double> criticalTs = new HashMap<>();

    /** {@code withLosses} says which way the response moves when losses rise; z falls. */
    public Search(
            MacroModel model, Measurement measurement, Map<CalendarPeriod, Double> response, Driver.Sign withLosses) {
        this.model = model;
        this.measurement = measurement;
        this.response = response;
        this.withLosses = withLosses;
    }

    public Optional<Candidate> select(History history) {

        Map<Term, Optional<Candidate>> alone = singles(history);
        List<Candidate> singles =
                alone.values().stream().flatMap(Optional::stream).toList();
        List<List<Term>> subsets = new ArrayList<>();
        double screen = model.gates().correlation().fraction();
        extend(
                List.of(),
                singles.stream()
                        .filter(c -> Math.max(0, c.fit().rSquared()) >= screen * screen)
                        .map(c -> c.terms().get(0))
                        .toList(),
                subsets);
        // The sort is stable, so a tie goes to the fewer and earlier drivers.
        Comparator<Candidate> bestFirst = Comparator.comparing((Candidate c) -> !c.passed())
                .thenComparingDouble(c ->
                        model.maxDrivers() == 1 ? -c.fit().rSquared() : -c.fit().adjustedRSquared());
        List<Candidate> combinations = subsets.stream()
                .map(this::fit)
                .flatMap(Optional::stream)
                .sorted(bestFirst)
                .toList();
        Optional<Candidate> best = Stream.concat(singles.stream(), combinations.stream())
                .filter(Candidate::passed)
                .sorted(bestFirst)
                .findFirst();

        measurement.show(
                MacroWorkings.FITS,
                alone.entrySet().stream()
                        .map(single -> single.getValue()
                                .map(c -> c.statistics(best))
                                .orElseGet(() -> Candidate.constant(single.getKey())))
                        .toList());
        best.ifPresent(chosen -> measurement.show(MacroWorkings.SELECTED, chosen.series(history)));
        if (model.maxDrivers() > 1) {
            List<MacroWorkings.Fit> shown = combinations.stream()
                    .limit(COMBINATIONS_SHOWN)
                    .map(c -> c.statistics(best))
                    .toList();
            measurement.show(
                    MacroWorkings.COMBINATIONS,
                    new MacroWorkings.Combinations(subsets.size(), subsets.size() - combinations.size(), shown));
        }
        int observations = best.map(c -> c.fit().observations())
                .orElseGet(() -> singles.stream()
                        .mapToInt(c -> c.fit().observations())
                        .min()
                        .orElseThrow());
        if (observations < FEW_OBSERVATIONS) {
            raise(
                    FindingCode.FEW_OBSERVATIONS,
                    "regression",
                    "the fit rests on " + observations + " observations, fewer than " + FEW_OBSERVATIONS);
        }
        best.ifPresentOrElse(
                this::checkResiduals,
                () -> raise(
                        FindingCode.NO_SIGNIFICANT_DRIVER,
                        "regression",
                        "no driver passes the gates, so nothing is adjusted: " + failures(alone)));
        return best;
    }

    private static String failures(Map<Term, Optional<Candidate>> alone) {
        StringJoiner failures = new StringJoiner("; ");
        alone.forEach((term, fit) -> failures.add(term.label() + " fails "
                + String.join(", ", fit.map(Candidate::failedGates).orElse(Candidate.CONSTANT))));
        return failures.toString();
    }

    /** Each term's fit, in reporting order; a constant term has none. */
    private Map<Term, Optional<Candidate>> singles(History history) {
        Map<Term, Optional<Candidate>> singles = new LinkedHashMap<>();
        for (Driver driver : model.drivers()) {
            for (int lag : driver.lags()) {
                Term term = history.term(driver, lag, response.keySet());
                singles.put(term, fit(List.of(term)));
                List<CalendarPeriod> unmatched = response.keySet().stream()
                        .filter(p -> !term.values().containsKey(p))
                        .toList();
                if (!unmatched.isEmpty()) {
                    raise(
                            FindingCode.PERIODS_WITHOUT_DRIVER,
                            term.label(),
                            "periods of the losses that have no value of the driver are left out of its fit: "
                                    + unmatched);
                }
            }
        }
        boolean anyFit = singles.values().stream().anyMatch(Optional::isPresent);
        Problems problems = new Problems();
        singles.forEach((term, fit) -> {
            if (fit.isEmpty() && !(anyFit && isConstant(term))) {
                problems.add(whyNoFit(term));
            }
        });
        problems.throwIfAny();
        return singles;
    }

    private static boolean isConstant(Term term) {
        return term.values().size() >= MIN_OBSERVATIONS
                && LeastSquares.isConstant(term.column(List.copyOf(term.values().keySet())));
    }

    private String whyNoFit(Term term) {
        List<CalendarPeriod> periods = List.copyOf(term.values().keySet());
        if (periods.size() < MIN_OBSERVATIONS) {
            return "too few observations: driver '" + term.label() + "' and the losses share " + periods.size()
                    + "; give at least " + MIN_OBSERVATIONS;
        }
        double[] column = term.column(periods);
        return LeastSquares.isConstant(column)
                ? "driver '" + term.label() + "' is constant at " + column[0]
                        + " and can explain nothing; remove it or widen the window"
                : "the losses, or their changes, are constant and leave nothing to explain; widen the window or use an overlay";
    }

    private void extend(List<Term> chosen, List<Term> rest, List<List<Term>> subsets) {
        if (chosen.size() > 1) {
            subsets.add(chosen);
        }
        if (subsets.size() > MAX_COMBINATIONS) {
            throw new InvalidInputException("the drivers and lags make more than " + MAX_COMBINATIONS
                    + " combinations; lower max-drivers, try fewer lags or raise the correlation gate");
        }
        for (int i = 0; i < rest.size() && chosen.size() < model.maxDrivers(); i++) {
            Term next = rest.get(i);
            if (chosen.stream()
                    .noneMatch(term -> term.driver().name().equals(next.driver().name()))) {
                extend(
                        Stream.concat(chosen.stream(), Stream.of(next)).toList(),
                        rest.subList(i + 1, rest.size()),
                        subsets);
            }
        }
    }

    private Optional<Candidate> fit(List<Term> terms) {
        measurement.checkCancelled();
        List<CalendarPeriod> periods = response.keySet().stream()
                .filter(p -> terms.stream().allMatch(t -> t.values().containsKey(p)))
                .toList();
        double[] y = periods.stream()
                .map(response::get)
                .mapToDouble(Double::doubleValue)
                .toArray();
        return LeastSquares.fit(y, terms.stream().map(t -> t.column(periods)).toArray(double[][]::new))
                .map(fit -> {
                    double criticalT = criticalTs.computeIfAbsent(fit.degreesOfFreedom(), this::criticalT);
                    return new Candidate(terms, periods, fit, criticalT, failedGates(terms, fit, criticalT));
                });
    }

    private double criticalT(int degreesOfFreedom) {
        // Nothing is sampled, so no random generator is needed.
        return new TDistribution(null, degreesOfFreedom, 1e-12)
                .inverseCumulativeProbability(model.gates().confidence().fraction());
    }

    private List<String> failedGates(List<Term> terms, LeastSquares fit, double criticalT) {
        Gates gates = model.gates();
        List<String> failed = new ArrayList<>();
        if (fit.rSquared() <= gates.rSquared().fraction()) {
            failed.add("r-squared");
        }
        if (IntStream.rangeClosed(1, terms.size()).anyMatch(i -> Math.abs(fit.t(i)) <= criticalT)) {
            failed.add("t-slope");
        }
        if (gates.intercept() && Math.abs(fit.t(0)) <= criticalT) {
            failed.add("t-intercept");
        }
        if (IntStream.range(0, terms.size())
                .anyMatch(i ->
                        (fit.coefficient(i + 1) > 0) != (terms.get(i).driver().sign() == withLosses))) {
            failed.add("sign");
        }
        if (fit.varianceInflation() > gates.varianceInflation()) {
            failed.add("variance-inflation");
        }
        return List.copyOf(failed);
    }

    // Without autocorrelation Durbin-Watson is about normal, with mean 2 and variance 4/n; the test is two-sided at 5%.
    private void checkResiduals(Candidate best) {
        double statistic = best.fit().durbinWatson();
        if (Math.abs(statistic - 2) > 1.96 * 2 / Math.sqrt(best.fit().observations())) {
            raise(
                    FindingCode.AUTOCORRELATED_RESIDUALS,
                    best.label(),
                    String.format(
                            Locale.ROOT,
                            "Durbin-Watson is %.2f, far from 2, so the t statistics are unreliable",
                            statistic));
        }
    }

    private void raise(FindingCode code, String place, String message) {
        measurement.raise(code.at(place, message));
    }
}
