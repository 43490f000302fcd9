package io.ecl.general.instrument;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One instrument's losses in one scenario, before its weight. The steps add up to {@code ecl}. */
record Figures(double ecl12m, double lifetime, double ecl, List<Step> steps) {
    static final Figures NONE = new Figures(0, 0, 0, List.of());

    record Step(String label, Map<String, Double> factors, double amount) {}

    /** Losses that do not depend on a horizon. */
    static Figures of(List<Step> steps) {
        double sum = steps.stream().mapToDouble(Step::amount).sum();
        return new Figures(sum, sum, sum, steps);
    }

    Figures atMost(double limit, String label) {
        return new Figures(
                Math.min(ecl12m, limit),
                Math.min(lifetime, limit),
                Math.min(ecl, limit),
                ecl > limit ? movedTo(limit, label) : steps);
    }

    Figures atLeast(double limit, String label) {
        return new Figures(
                Math.max(ecl12m, limit),
                Math.max(lifetime, limit),
                Math.max(ecl, limit),
                ecl < limit ? movedTo(limit, label) : steps);
    }

    private List<Step> movedTo(double limit, String label) {
        return Stream.concat(steps.stream(), Stream.of(new Step(label, Map.of("limit", limit), limit - ecl)))
                .toList();
    }
}
