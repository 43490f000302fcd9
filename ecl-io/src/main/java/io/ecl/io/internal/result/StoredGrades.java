package io.ecl.io.internal.result;

import com.fasterxml.jackson.databind.JsonNode;
import io.ecl.core.Stage;
import io.ecl.core.internal.close.Grades;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Reads a portfolio's sums by grade from an earlier run's {@code result.json}. */
final class StoredGrades {
    private static final Map<Integer, Stage> STAGES = Map.of(1, Stage.ONE, 2, Stage.TWO, 3, Stage.THREE);

    private StoredGrades() {}

    /** A team's own working of that name, in another shape, gives none. */
    static Grades read(JsonNode working, BigDecimal rate) {
        List<Grades.Part> parts = new ArrayList<>();
        rows(
                working.path("by_grade"),
                (stage, row) -> parts.add(new Grades.Part(
                        row.path("name").asText(),
                        stage,
                        row.path("gross").decimalValue(),
                        row.path("undrawn").decimalValue())));
        Map<Stage, BigDecimal> provisions = new EnumMap<>(Stage.class);
        rows(
                working.path("by_stage"),
                (stage, row) -> provisions.put(stage, row.path("ecl_undrawn").decimalValue()));
        return Grades.of(parts, provisions, rate);
    }

    private static void rows(JsonNode table, BiConsumer<Stage, JsonNode> action) {
        for (JsonNode row : table) {
            Stage stage = STAGES.get(row.path("stage").intValue());
            if (stage != null) {
                action.accept(stage, row);
            }
        }
    }
}
