package io.ecl.core.internal.review;

import io.ecl.core.DetailedFinding;
import io.ecl.core.Exposure;
import io.ecl.core.Finding;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Provenance;
import io.ecl.core.Segment;
import io.ecl.core.SegmentationRule;
import io.ecl.core.internal.Problems;
import io.ecl.core.internal.Spellings;
import io.ecl.core.internal.segment.Rules;
import io.ecl.core.segment.DefaultOutcome;
import io.ecl.core.segment.SegmentationReview;
import io.ecl.core.segment.SegmentationReview.Candidate;
import io.ecl.core.segment.SegmentationReview.Comparison;
import io.ecl.core.segment.SegmentationReview.Experience;
import io.ecl.core.segment.SegmentationReview.Profile;
import java.time.Year;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** A history, sorted by a rule. */
public final class SegmentedHistory<T extends Exposure> {
    private static final int LEAST_CUSTOMERS = 30;
    private static final int MOST_COMPARED = 50;

    private record Part(Segment segment, Group all, Map<Year, Group> years) {
        Ratio ratio() {
            return all.byCustomer();
        }

        /** NaN, which is neither above nor below anything, if it was not observed. */
        double rateIn(Year year) {
            Group group = years.get(year);
            return group == null ? Double.NaN : group.byCustomer().rate();
        }
    }

    private record Pair(Part higher, Part lower, double chance) {}

    private final SegmentationRule<? super T> rule;
    private final List<DefaultOutcome<T>> outcomes = new ArrayList<>();
    private final Map<Segment, List<DefaultOutcome<T>>> bySegment = new TreeMap<>();
    private final List<Part> parts = new ArrayList<>();
    private final List<DetailedFinding> findings = new ArrayList<>();
    private final Group book;
    private final Map<Year, Group> years;

    public SegmentedHistory(SegmentationRule<? super T> rule, Iterable<DefaultOutcome<T>> history) {
        this.rule = rule;
        Problems problems = new Problems();
        for (DefaultOutcome<T> outcome : history) {
            if (outcome.observed().signum() > 0) {
                outcomes.add(outcome);
                problems.attempt(() -> bySegment
                        .computeIfAbsent(
                                rule.trace(outcome.exposure())
                                        .map(SegmentationRule.Match::segment)
                                        .orElse(SegmentationReview.NOT_COVERED),
                                segment -> new ArrayList<>())
                        .add(outcome));
            }
        }
        problems.throwIfAny();
        if (history instanceof Provenance.Holder traced) {
            traced.provenance().forEach(table -> findings.addAll(table.findings()));
        }
        Spellings.ofSegments(bySegment.keySet()).map(Finding::detailed).ifPresent(findings::add);
        if (outcomes.isEmpty()) {
            throw new InvalidInputException("the history has no amount whose outcome is known; give a longer one");
        }
        book = new Group(outcomes);
        years = Group.by(outcomes, DefaultOutcome::year);
        bySegment.forEach(
                (segment, own) -> parts.add(new Part(segment, new Group(own), Group.by(own, DefaultOutcome::year))));
        parts.sort(Comparator.comparingDouble(part -> -part.ratio().rate()));
    }

    public List<DetailedFinding> findings() {
        return findings;
    }

    public Experience book() {
        return book.experience(book);
    }

    public List<Profile> segments() {
        Map<Segment, Map<Year, Integer>> ranks = new HashMap<>();
        for (Year year : years.keySet()) {
            List<Part> ranked = parts.stream()
                    .filter(part -> part.years.containsKey(year))
                    .sorted(Comparator.comparingDouble(part -> -part.rateIn(year)))
                    .toList();
            int rank = 1;
            for (int i = 0; i < ranked.size(); i++) {
                rank = i > 0 && ranked.get(i).rateIn(year) < ranked.get(i - 1).rateIn(year) ? i + 1 : rank;
                ranks.computeIfAbsent(ranked.get(i).segment, segment -> new TreeMap<>())
                        .put(year, rank);
            }
        }
        return parts.stream()
                .map(part -> profile(part, ranks.getOrDefault(part.segment, Map.of())))
                .toList();
    }

    private Profile profile(Part part, Map<Year, Integer> ranks) {
        Map<Year, Experience> byYear = new TreeMap<>();
        part.years.forEach(
                (year, group) -> byYear.put(year, group.experience(Objects.requireNonNull(years.get(year)))));
        return new Profile(
                part.segment,
                part.all.experience(book),
                Collections.unmodifiableMap(byYear),
                Collections.unmodifiableMap(ranks),
                part.ratio().customers() < LEAST_CUSTOMERS || part.ratio().defaults() < Ratio.FEW,
                part.all.restsOn());
    }

    public List<Comparison> comparisons() {
        List<Part> compared = parts.stream()
                .sorted(Comparator.comparingInt(part -> -part.ratio().customers()))
                .limit(MOST_COMPARED)
                .sorted(Comparator.comparingInt(parts::indexOf))
                .toList();
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < compared.size(); i++) {
            Part higher = compared.get(i);
            for (Part lower : compared.subList(i + 1, compared.size())) {
                pairs.add(new Pair(higher, lower, higher.ratio().chanceOfGap(lower.ratio())));
            }
        }
        // Holm's method.
        pairs.sort(Comparator.comparingDouble(Pair::chance));
        List<Comparison> comparisons = new ArrayList<>();
        double chance = 0;
        for (Pair pair : pairs) {
            chance = Math.max(chance, Math.min(1, pair.chance * (pairs.size() - comparisons.size())));
            comparisons.add(new Comparison(
                    pair.higher.segment,
                    pair.lower.segment,
                    chance,
                    chance < Tails.LEVEL,
                    years.keySet().stream()
                            .filter(year -> pair.lower.rateIn(year) > pair.higher.rateIn(year))
                            .toList()));
        }
        return comparisons;
    }

    public List<String> unusedRules() {
        return Rules.unused(
                rule, outcomes.stream().map(DefaultOutcome::exposure).toList());
    }

    public double informationValue() {
        return Ratio.informationValue(parts.stream().map(Part::ratio).toList());
    }

    public List<Candidate> candidates() {
        return new AttributeRanking<>(bySegment.values(), book.byCustomer(), informationValue()).rank();
    }
}
