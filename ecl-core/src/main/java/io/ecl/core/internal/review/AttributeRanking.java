package io.ecl.core.internal.review;

import io.ecl.core.Exposure;
import io.ecl.core.internal.segment.Facts;
import io.ecl.core.segment.DefaultOutcome;
import io.ecl.core.segment.SegmentationReview.Candidate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/** Tries each attribute inside the rule's segments. */
record AttributeRanking<T extends Exposure>(
        Collection<List<DefaultOutcome<T>>> segments, Ratio book, double informationValue) {
    // Names tell nothing, and an account's balance is partly the result of its defaults.
    private static final List<String> LEFT_OUT = List.of("id", "customer", "borrower", "balance");

    /** One group's defaults above what its segments' rates would give, as in the Mantel-Haenszel test. */
    private record Excess(double amount, double variance, double expectedDefaults) {
        Excess plus(Excess other) {
            return new Excess(
                    amount + other.amount, variance + other.variance, expectedDefaults + other.expectedDefaults);
        }

        double z() {
            return variance > 0 ? amount / Math.sqrt(variance) : 0;
        }
    }

    List<Candidate> rank() {
        List<DefaultOutcome<T>> all = segments.stream().flatMap(List::stream).toList();
        Set<String> spellings = new TreeSet<>();
        all.forEach(outcome -> spellings.addAll(Facts.names(outcome.exposure())));
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.addAll(spellings);
        LEFT_OUT.forEach(names::remove);
        List<Candidate> tried = names.stream()
                .flatMap(name -> Levels.of(name, all).flatMap(levels -> candidate(name, levels)).stream())
                .toList();
        return tried.stream()
                .map(one -> {
                    double chance = Math.min(1, one.pValue() * tried.size());
                    return new Candidate(
                            one.attribute(),
                            one.groups(),
                            one.riskiest(),
                            one.addedValue(),
                            chance,
                            chance < Tails.LEVEL);
                })
                .sorted(Comparator.comparing(Candidate::significant)
                        .thenComparingDouble(Candidate::addedValue)
                        .reversed())
                .toList();
    }

    /** Empty if it splits no segment. */
    private Optional<Candidate> candidate(String name, Function<Exposure, String> levels) {
        List<Ratio> cells = new ArrayList<>();
        Map<String, Excess> excesses = new TreeMap<>();
        for (List<DefaultOutcome<T>> segment : segments) {
            Map<String, Group> groups = Group.by(segment, outcome -> levels.apply(outcome.exposure()));
            Ratio whole = groups.values().stream().map(Group::byCustomer).reduce(Ratio.NONE, Ratio::plus);
            groups.forEach((level, group) -> {
                Ratio cell = group.byCustomer();
                cells.add(cell);
                double rest = 1 - cell.x() / whole.x();
                excesses.merge(
                        level,
                        new Excess(
                                cell.d() - whole.rate() * cell.x(),
                                whole.variance() * whole.x() * cell.x() * rest,
                                whole.defaults() * Math.min(rest, 1 - rest)),
                        Excess::plus);
            });
        }
        if (cells.size() == segments.size()) {
            return Optional.empty();
        }
        double[] chances = excesses.values().stream()
                .filter(excess -> excess.expectedDefaults >= Ratio.FEW)
                .mapToDouble(excess -> Tails.normal(excess.z()))
                .toArray();
        // Two groups make one comparison.
        int tests = excesses.size() == 2 ? 1 : Math.max(1, chances.length);
        double spread = book.rate() * (1 - book.rate());
        double byChance = spread == 0 ? 0 : (cells.size() - segments.size()) * book.variance() / (spread * spread);
        return Optional.of(new Candidate(
                name,
                excesses.size(),
                Collections.max(
                                excesses.entrySet(),
                                Comparator.comparingDouble(
                                        entry -> entry.getValue().z()))
                        .getKey(),
                Math.max(0, Ratio.informationValue(cells) - informationValue - byChance),
                Arrays.stream(chances).min().orElse(1) * tests,
                false));
    }
}
