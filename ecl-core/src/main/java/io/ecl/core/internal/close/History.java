package io.ecl.core.internal.close;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Line;
import io.ecl.core.ResultKey;
import io.ecl.core.ResultValues;
import io.ecl.core.Stage;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What a staged line knows of earlier reporting dates. Its details hold it as text, so that any store keeps it.
 *
 * @param lastStage3 the last reporting date on which a rule of stage 3 fired
 * @param lastStage2 the same for a rule of stage 2 or 3
 */
public record History(
        @Nullable LocalDate lastStage3,
        @Nullable LocalDate lastStage2,
        @Nullable LocalDate defaultDate,
        @Nullable FirstSeen firstSeen) {
    public static final History NONE = new History(null, null, null, null);

    /** Only on a line that probation or contagion holds in a later stage. */
    public static final ResultKey<String> STAGE_BY_RULES = ResultKey.of("stage_by_rules", String.class);

    public static final ResultKey<String> LAST_STAGE_3 = ResultKey.of("last_stage_3", String.class);
    public static final ResultKey<String> LAST_STAGE_2 = ResultKey.of("last_stage_2", String.class);
    public static final ResultKey<String> DEFAULT_DATE = ResultKey.of("default_date", String.class);
    public static final ResultKey<String> FIRST_SEEN = ResultKey.of("first_seen", String.class);

    /**
     * The risk that stands in for an unknown one at origination.
     *
     * @param wasNew whether it was originated in the period that ended on that date
     * @param rating empty unless the PD came from it
     */
    public record FirstSeen(LocalDate date, boolean wasNew, double pd, String rating) {
        /** Such as {@code 2026-01-31 new 0.012 BB}. */
        public String text() {
            return date + (wasNew ? " new " : " old ") + pd + (rating.isEmpty() ? "" : " " + rating);
        }

        static FirstSeen parse(String text) {
            String[] words = text.split(" ", 4);
            if (words.length < 3) {
                throw new IllegalArgumentException("first_seen is '" + text + "'");
            }
            return new FirstSeen(
                    day(words[0]),
                    words[1].equals("new"),
                    Double.parseDouble(words[2]),
                    words.length > 3 ? words[3] : "");
        }
    }

    static History of(Line line, LocalDate date) {
        ResultValues details = line.typedDetails();
        int stage = line.stage().map(Stage::number).orElse(0);
        try {
            FirstSeen first = stage == 0
                    ? null
                    : details.get(FIRST_SEEN).map(FirstSeen::parse).orElse(null);
            if (stage < 2) {
                return first == null ? NONE : new History(null, null, null, first);
            }
            int byRules = details.get(STAGE_BY_RULES).map(Integer::parseInt).orElse(stage);
            return new History(
                    byRules == 3
                            ? date
                            : details.get(LAST_STAGE_3).map(History::day).orElse(null),
                    byRules >= 2
                            ? date
                            : details.get(LAST_STAGE_2).map(History::day).orElse(null),
                    details.get(DEFAULT_DATE).map(History::day).orElse(null),
                    first);
        } catch (IllegalArgumentException | java.time.DateTimeException e) {
            throw new InvalidInputException(
                    "the line '" + line.id() + "' has a detail that the library keeps for itself (" + e.getMessage()
                            + "); give your own detail another name");
        }
    }

    // A book has millions of these, and the formatter is slow.
    private static LocalDate day(String text) {
        return text.length() == 10
                ? LocalDate.of(
                        Integer.parseInt(text, 0, 4, 10),
                        Integer.parseInt(text, 5, 7, 10),
                        Integer.parseInt(text, 8, 10, 10))
                : LocalDate.parse(text);
    }

    /** Calendar months. */
    public static int monthsBetween(LocalDate from, LocalDate to) {
        return (to.getYear() - from.getYear()) * 12 + to.getMonthValue() - from.getMonthValue();
    }
}
