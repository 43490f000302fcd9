package io.ecl.general.internal.instrument;

import io.ecl.core.Measurement;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.ResultKey;
import io.ecl.core.Stage;
import io.ecl.core.internal.close.Grades;
import io.ecl.general.instrument.CreditInstrument;
import io.ecl.general.instrument.Guarantee;
import io.ecl.general.instrument.InstrumentResult;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Instruments by grade and stage (IFRS 7.35M), in the form that a close keeps of a loan book. */
public final class InstrumentGrades {
    private record Row(String name, int stage, Money gross, Money undrawn) {
        Row plus(Row other) {
            return new Row(name, stage, gross.plus(other.gross), undrawn.plus(other.undrawn));
        }
    }

    private record Profile(List<Row> byGrade) {}

    private InstrumentGrades() {}

    /** Shows them from the lowest PD, and gives the same for a close. A guarantee's nominal amount counts as undrawn. */
    static List<Grades.Part> show(List<InstrumentResult> results, Measurement measurement) {
        Map<List<Object>, Row> rows = new LinkedHashMap<>();
        Money zero = Money.zero(measurement.valuation().currency());
        results.stream()
                .sorted(Comparator.comparing(result ->
                        result.inputs().map(InstrumentResult.Inputs::pd12m).orElse(Rate.ZERO)))
                .forEach(result -> result.line().stage().ifPresent(stage -> {
                    String grade = result.instrument() instanceof CreditInstrument credit
                            ? credit.quality().rating().orElse("Not rated")
                            : "In default";
                    Money promised =
                            result.instrument() instanceof Guarantee guarantee ? nominal(guarantee, result) : zero;
                    rows.merge(
                            List.of(grade, stage),
                            new Row(grade, stage.number(), result.line().gross(), promised),
                            Row::plus);
                }));
        if (!rows.isEmpty()) {
            measurement.show(ResultKey.of(Grades.WORKING, Profile.class), new Profile(List.copyOf(rows.values())));
        }
        return rows.values().stream()
                .map(row -> new Grades.Part(
                        row.name, List.of(Stage.values()).get(row.stage - 1), row.gross.amount(), row.undrawn.amount()))
                .toList();
    }

    /** The most that a guarantor could have to pay (IFRS 7.B10(c)); a joint guarantee counts at the guarantor's share. */
    public static Money nominal(Guarantee guarantee, InstrumentResult result) {
        Money zero = Money.zero(guarantee.drawn().currency());
        if (result.inputs().isEmpty()) {
            return zero;
        }
        Money debt = guarantee.drawn().plus(guarantee.contingent().orElse(zero));
        Money most = guarantee.cap().filter(cap -> cap.compareTo(debt) < 0).orElse(debt);
        return result.line()
                .typedDetails()
                .get(Guarantee.FACILITY_SHARE)
                .map(share -> Money.of(
                        most.times(share).amount().setScale(most.amount().scale(), RoundingMode.HALF_UP),
                        most.currency()))
                .orElse(most);
    }
}
