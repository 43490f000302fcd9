package io.ecl.core.internal.run;

import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.Segment;
import io.ecl.core.Stage;
import io.ecl.core.Totals;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Currency;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Running totals of lines, by segment and stage. */
public final class Tally {
    public record Group(Segment segment, @Nullable Stage stage) {}

    private static final class Sum {
        final @Nullable Stage stage;
        long count;
        BigDecimal gross = BigDecimal.ZERO;
        BigDecimal ecl = BigDecimal.ZERO;

        Sum(@Nullable Stage stage) {
            this.stage = stage;
        }

        void add(long lines, BigDecimal moreGross, BigDecimal moreEcl) {
            count += lines;
            gross = gross.add(moreGross);
            ecl = ecl.add(moreEcl);
        }
    }

    // By segment name, and by rating: the unstaged lines, then stages 1 to 3.
    private final Map<String, @Nullable Sum[]> sums = new HashMap<>();
    private final Map<String, @Nullable Sum[]> ratings = new HashMap<>();
    private final Currency currency;

    public Tally(Currency currency) {
        this.currency = currency;
    }

    public void add(Line line, int count) {
        add(sums, line.segment().name(), line, count);
        String rating = line.typedDetails().get(Line.RATING).orElse(null);
        if (rating != null && line.stage().isPresent()) {
            add(ratings, rating, line, count);
        }
    }

    private void add(Map<String, @Nullable Sum[]> table, String key, Line line, int count) {
        sum(table, key, line.stage().orElse(null))
                .add(count, line.gross().amountIn(currency), line.ecl().amountIn(currency));
    }

    public void addAll(Tally other) {
        merge(other.sums, sums);
        merge(other.ratings, ratings);
    }

    private static void merge(Map<String, @Nullable Sum[]> from, Map<String, @Nullable Sum[]> into) {
        from.forEach((key, byStage) -> {
            for (Sum part : byStage) {
                if (part != null) {
                    sum(into, key, part.stage).add(part.count, part.gross, part.ecl);
                }
            }
        });
    }

    private static Sum sum(Map<String, @Nullable Sum[]> table, String key, @Nullable Stage stage) {
        @Nullable Sum[] byStage = table.get(key);
        if (byStage == null) {
            byStage = new Sum[4];
            table.put(key, byStage);
        }
        int at = stage == null ? 0 : stage.number();
        Sum sum = byStage[at];
        if (sum == null) {
            sum = new Sum(stage);
            byStage[at] = sum;
        }
        return sum;
    }

    public Map<Group, Totals> groups() {
        Map<Group, Totals> groups = new LinkedHashMap<>();
        new TreeMap<>(sums).forEach((segment, byStage) -> {
            for (Sum sum : byStage) {
                if (sum != null) {
                    groups.put(new Group(Segment.of(segment), sum.stage), totals(sum));
                }
            }
        });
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
                Sum sum = byStage[stage.number()];
                row.put(stage, sum == null ? zero() : totals(sum));
            }
            table.put(rating, Collections.unmodifiableMap(row));
        });
        return table;
    }

    private Totals totals(Sum sum) {
        return new Totals(sum.count, Money.of(sum.gross, currency), Money.of(sum.ecl, currency));
    }

    private Totals zero() {
        return totals(new Sum(null));
    }
}
