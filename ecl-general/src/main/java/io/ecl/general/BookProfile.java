package io.ecl.general;

import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.ResultKey;
import io.ecl.core.Segment;
import io.ecl.core.Stage;
import io.ecl.core.internal.Plain;
import io.ecl.core.internal.close.Grades;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A loan book added up in the ways that a report shows it, whether its lines were kept or streamed. Amounts are in the
 * portfolio's currency, before post-model adjustments. A name has a part for each stage in which it has loans.
 *
 * @param bySegment in order of name
 * @param byGrade by rating, or for unrated loans by band of 12-month PD; the grade with the lowest PD comes first
 * @param byArrears by band of days past due
 * @param byRule the loans of stages 2 and 3, each under its override or else the first rule that asked for its stage
 * @param byStage each stage that has loans
 * @param largest the ten largest allowances
 */
public record BookProfile(
        List<Part> bySegment,
        List<Part> byGrade,
        List<Part> byArrears,
        List<Part> byRule,
        List<StageRisk> byStage,
        List<Largest> largest)
        implements Serializable {
    /** A working of every portfolio under the general approach. */
    public static final ResultKey<BookProfile> KEY =
            ResultKey.of(Grades.WORKING, BookProfile.class).shownAs(BookProfile::plain);

    /** Copies the lists. */
    public BookProfile {
        bySegment = List.copyOf(bySegment);
        byGrade = List.copyOf(byGrade);
        byArrears = List.copyOf(byArrears);
        byRule = List.copyOf(byRule);
        byStage = List.copyOf(byStage);
        largest = List.copyOf(largest);
    }

    /** The exact sums of some loans in one stage. The undrawn amount is nominal, before the CCF. */
    public record Part(String name, Stage stage, long count, Money gross, Money undrawn, Money ecl)
            implements Serializable {}

    /**
     * One stage's averages, weighted by today's exposure at default.
     *
     * @param pd12m weighted over the scenarios; 100% in stage 3
     * @param lgd of a default today, weighted over the scenarios
     * @param months the remaining life
     * @param eclUndrawn the part of the stage's allowance that is a provision for undrawn amounts
     */
    public record StageRisk(Stage stage, Rate pd12m, Rate lgd, double months, Money eclUndrawn)
            implements Serializable {}

    /** One loan, with its PD and LGD as in {@link StageRisk}. */
    public record Largest(String id, Segment segment, Stage stage, Money gross, Rate pd12m, Rate lgd, Money ecl)
            implements Serializable {}

    private Map<String, Object> plain() {
        Map<String, Object> tables = new LinkedHashMap<>();
        tables.put("by_segment", rows(bySegment, Part::stage));
        tables.put("by_grade", rows(byGrade, Part::stage));
        tables.put("by_arrears", rows(byArrears, Part::stage));
        tables.put("by_rule", rows(byRule, Part::stage));
        tables.put("by_stage", rows(byStage, StageRisk::stage));
        tables.put("largest", rows(largest, Largest::stage));
        return tables;
    }

    private static <T extends Record> List<Map<String, Object>> rows(List<T> rows, Function<T, Stage> stage) {
        return rows.stream()
                .map(row -> {
                    Map<String, Object> fields = Plain.fields(row);
                    fields.put("stage", stage.apply(row).number());
                    return fields;
                })
                .toList();
    }
}
