package io.ecl.core.internal.run;

import io.ecl.core.Line;
import io.ecl.core.Segment;
import io.ecl.core.Stage;
import io.ecl.core.Totals;
import io.ecl.core.internal.LineColumns;
import io.ecl.core.internal.LineSum;
import java.util.Arrays;
import java.util.Collections;
import java.util.Currency;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Running totals of lines, by segment and stage. */
public final class Tally {
    public record Group(Segment segment, @Nullable Stage stage) {}

    private static final List<@Nullable Stage> PLACES = Arrays.asList(null, Stage.ONE, Stage.TWO, Stage.THREE);

    // By segment name, and by rating: the unstaged lines, then stages 1 to 3.
    private final Map<String, @Nullable LineSum[]> sums = new HashMap<>();
    private final Map<String, @Nullable LineSum[]> ratings = new HashMap<>();
    private final Currency currency;

    public Tally(Currency currency) {
        this.currency = currency;
    }

    public void add(Line line, int count) {
        Stage stage = line.stage().orElse(null);
        sum(sums, line.segment().name(), stage).add(line, count);
        String rating = line.typedDetails().get(Line.RATING).orElse(null);
        if (rating != null && stage != null) {
            sum(ratings, rating, stage).add(line, count);
        }
    }

    public void add(LineColumns lines, int at) {
        Stage stage = lines.stage(at);
        sum(sums, lines.segment(at).name(), stage).add(lines, at);
        String rating = lines.detail(at, Line.RATING);
        if (rating != null && stage != null) {
            sum(ratings, rating, stage).add(lines, at);
        }
    }

    public void addAll(Tally other) {
        merge(other.sums, sums);
        merge(other.ratings, ratings);
    }

    private void merge(Map<String, @Nullable LineSum[]> from, Map<String, @Nullable LineSum[]> into) {
        from.forEach((key, byStage) ->
                forEach(byStage, (stage, part) -> sum(into, key, stage).add(part)));
    }

    private static void forEach(@Nullable LineSum[] byStage, BiConsumer<@Nullable Stage, LineSum> action) {
        for (int at = 0; at < byStage.length; at++) {
            if (byStage[at] != null) {
                action.accept(PLACES.get(at), byStage[at]);
            }
        }
    }

    private LineSum sum(Map<String, @Nullable LineSum[]> table, String key, @Nullable Stage stage) {
        @Nullable LineSum[] byStage = table.get(key);
        if (byStage == null) {
            byStage = new LineSum[PLACES.size()];
            table.put(key, byStage);
        }
        int at = stage == null ? 0 : stage.number();
        LineSum sum = byStage[at];
        if (sum == null) {
            sum = new LineSum(currency);
            byStage[at] = sum;
        }
        return sum;
    }

    public Map<Group, Totals> groups() {
        Map<Group, Totals> groups = new LinkedHashMap<>();
        new TreeMap<>(sums)
                .forEach((segment, byStage) -> forEach(
                        byStage, (stage, sum) -> groups.put(new Group(Segment.of(segment), stage), sum.totals())));
        return groups;
    }

    public Totals total() {
        return groups().values().stream().reduce(zero(), Totals::plus);
    }

    public Map<Segment, Totals> bySegment() {
        Map<Segment, Totals> segments = new TreeMap<>();
        groups().forEach((group, totals) -> segments.merge(group.segment(), totals, Totals::plus));
        return segments;
    }

    public Map<Stage, Totals> byStage() {
        Map<Stage, Totals> stages = new TreeMap<>();
        groups().forEach((group, totals) -> {
            Stage staged = group.stage();
            if (staged != null) {
                for (Stage stage : Stage.values()) {
                    stages.putIfAbsent(stage, zero());
                }
                stages.merge(staged, totals, Totals::plus);
            }
        });
        return stages;
    }

    public Map<String, Map<Stage, Totals>> byRating() {
        Map<String, Map<Stage, Totals>> table = new TreeMap<>();
        ratings.forEach((rating, byStage) -> {
            Map<Stage, Totals> row = new TreeMap<>();
            for (Stage stage : Stage.values()) {
                LineSum sum = byStage[stage.number()];
                row.put(stage, sum == null ? zero() : sum.totals());
            }
            table.put(rating, Collections.unmodifiableMap(row));
        });
        return table;
    }

    private Totals zero() {
        return new LineSum(currency).totals();
    }
}
