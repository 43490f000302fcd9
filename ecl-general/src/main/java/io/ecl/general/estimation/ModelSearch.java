package io.ecl.general.estimation;

import io.ecl.core.InvalidInputException;
import io.ecl.core.internal.ValueStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.util.Combinations;
import org.immutables.value.Value;

/** Shortlists variables by information value, fits their combinations, and ranks them by AIC. */
@Value.Immutable
@ValueStyle
public abstract class ModelSearch {
    ModelSearch() {}

    /** Starts with the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** The least information value that is shortlisted: 0.02 by default. */
    @Value.Default
    public double minInformationValue() {
        return 0.02;
    }

    /** How many of the best variables are shortlisted: 8 by default. */
    @Value.Default
    public int shortlist() {
        return 8;
    }

    /** The most shortlisted variables in one model: 4 by default. */
    @Value.Default
    public int maxVariables() {
        return 4;
    }

    /** The most models fitted: 500 by default. A larger search is refused, not cut short. */
    @Value.Default
    public int maxModels() {
        return 500;
    }

    /** The most bins of a numeric variable when it is screened: 10 by default. */
    @Value.Default
    public int bins() {
        return Screening.DECILES;
    }

    /** Variables in every model whatever their information value, such as the macro drivers. */
    public abstract List<String> required();

    @Value.Check
    void check() {
        if (shortlist() < 1 || maxVariables() < 1 || maxModels() < 1) {
            throw new InvalidInputException("a search's shortlist, maximum variables and maximum models are "
                    + List.of(shortlist(), maxVariables(), maxModels()) + "; give 1 or more for each");
        }
    }

    /**
     * What a search found.
     *
     * @param ranked the models, best first
     * @param rejected the reason for each combination that could not be fitted
     */
    public record Result(List<String> shortlist, List<LogisticFit> ranked, List<String> rejected) {
        /** The model with the lowest AIC. */
        public LogisticFit best() {
            return ranked.get(0);
        }
    }

    /** Searches among the candidates. */
    public final Result run(Sample sample, List<String> candidates) {
        List<String> shortlist = candidates.stream()
                .distinct()
                .filter(name -> !required().contains(name))
                .map(name -> Screening.of(sample, name, bins()))
                .filter(screening -> screening.informationValue() >= minInformationValue())
                .sorted(Comparator.comparingDouble(Screening::informationValue)
                        .reversed()
                        .thenComparing(Screening::variable))
                .limit(shortlist())
                .map(Screening::variable)
                .toList();
        if (shortlist.isEmpty()) {
            throw new InvalidInputException("no candidate has an information value of " + minInformationValue()
                    + "; lower the minimum or add variables");
        }
        List<LogisticFit> fits = new ArrayList<>();
        List<String> rejected = new ArrayList<>();
        for (List<String> variables : combinations(shortlist)) {
            try {
                fits.add(LogisticFit.of(sample, variables));
            } catch (InvalidInputException e) {
                rejected.add(variables + ": " + String.join("; ", e.problems()));
            }
        }
        if (fits.isEmpty()) {
            throw new InvalidInputException(rejected);
        }
        fits.sort(Comparator.comparingDouble(LogisticFit::aic));
        return new Result(shortlist, List.copyOf(fits), List.copyOf(rejected));
    }

    private List<List<String>> combinations(List<String> shortlist) {
        List<List<String>> all = new ArrayList<>();
        for (int size = 1; size <= Math.min(maxVariables(), shortlist.size()); size++) {
            for (int[] chosen : new Combinations(shortlist.size(), size)) {
                if (all.size() == maxModels()) {
                    throw new InvalidInputException("the search needs more than " + maxModels()
                            + " models; shorten the shortlist, allow fewer variables, or allow more models");
                }
                all.add(Stream.concat(required().stream(), Arrays.stream(chosen).mapToObj(shortlist::get))
                        .toList());
            }
        }
        return all;
    }

    /** Builds a {@link ModelSearch}. */
    public static final class Builder extends ImmutableModelSearch.Builder {
        Builder() {}
    }
}
