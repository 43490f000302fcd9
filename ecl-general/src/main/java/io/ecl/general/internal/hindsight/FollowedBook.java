package io.ecl.general.internal.hindsight;

import io.ecl.core.DetailedFinding;
import io.ecl.core.FindingCode;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Line;
import io.ecl.core.Rate;
import io.ecl.core.Stage;
import io.ecl.core.internal.close.Addition;
import io.ecl.general.internal.loan.Bands;
import io.ecl.general.validation.Backtest.Comparison;
import io.ecl.general.validation.LoanHindsight.Book;
import io.ecl.general.validation.LoanHindsight.Cohort;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Counts what became of one portfolio's loans. */
final class FollowedBook {
    private static final double SIGNIFICANCE = 0.05;
    private static final int AT_CLOSING = 1;
    private static final int IN_DEFAULT = 2;
    private static final int AT_OPENING = 4;

    private static final class Count {
        long loans;
        long defaults;
        long left;
        long tested;
        long testedDefaults;
        double expected;

        void add(boolean defaulted, boolean gone, double pd) {
            loans++;
            defaults += defaulted ? 1 : 0;
            left += gone ? 1 : 0;
            if (!Double.isNaN(pd)) {
                tested++;
                testedDefaults += defaulted ? 1 : 0;
                expected += pd;
            }
        }

        double meanPd() {
            return expected / (double) tested;
        }

        Cohort cohort(String name) {
            return new Cohort(
                    name,
                    loans,
                    defaults,
                    left,
                    tested == 0
                            ? Optional.empty()
                            : Optional.of(
                                    new Comparison(name, (double) tested, (double) testedDefaults, Rate.of(meanPd()))));
        }
    }

    /** One run's staged lines, and whether their ids only count them. */
    private static final class Side {
        long lines;
        long staged;
        boolean numbered = true;

        @Nullable
        Stage stageOf(Line line) {
            lines++;
            if (line.stage().isEmpty()
                    || Addition.isCategory(
                            line.typedDetails().get(Line.CATEGORY).orElse(""))) {
                return null;
            }
            staged++;
            numbered = numbered && line.id().equals(Long.toString(staged));
            return line.stage().get();
        }
    }

    private final String name;
    private final double years;
    private final Set<String> writeOffs;
    private final Set<String> unmatchedWriteOffs;
    private final IdMarks ids = new IdMarks();

    private final Side before = new Side();
    private final Side after = new Side();
    private final Count total = new Count();
    private final Map<Stage, Count> stages = new EnumMap<>(Stage.class);
    private final Map<String, Count> grades = new TreeMap<>();
    private long alreadyInDefault;
    private long newDefaults;

    FollowedBook(String name, double years, Set<String> writeOffs) {
        this.name = name;
        this.years = years;
        this.writeOffs = writeOffs;
        unmatchedWriteOffs = new TreeSet<>(writeOffs);
    }

    void closing(Line line) {
        Stage stage = after.stageOf(line);
        if (stage != null) {
            boolean defaulted = writtenOff(line) || stage == Stage.THREE;
            if (ids.mark(line.id(), defaulted ? AT_CLOSING | IN_DEFAULT : AT_CLOSING) != 0) {
                throw repeated(line);
            }
            // Until its opening line is found.
            newDefaults += defaulted ? 1 : 0;
        }
    }

    void opening(Line line) {
        Stage stage = before.stageOf(line);
        if (stage == null) {
            return;
        }
        int marks = ids.mark(line.id(), AT_OPENING);
        if ((marks & AT_OPENING) != 0) {
            throw repeated(line);
        }
        newDefaults -= (marks & IN_DEFAULT) != 0 ? 1 : 0;
        boolean defaulted = writtenOff(line) || (marks & IN_DEFAULT) != 0;
        if (stage == Stage.THREE) {
            alreadyInDefault++;
            return;
        }
        boolean gone = marks == 0 && !defaulted;
        double yearly = line.typedDetails().get(Line.PD_12M).map(Rate::fraction).orElse(Double.NaN);
        double pd = 1 - Math.pow(1 - yearly, gone ? years / 2 : years);
        total.add(defaulted, gone, pd);
        stages.computeIfAbsent(stage, unused -> new Count()).add(defaulted, gone, pd);
        grades.computeIfAbsent(
                        line.typedDetails().get(Line.RATING).orElseGet(() -> band(yearly)), unused -> new Count())
                .add(defaulted, gone, pd);
    }

    private boolean writtenOff(Line line) {
        unmatchedWriteOffs.remove(line.id());
        return writeOffs.contains(line.id());
    }

    private InvalidInputException repeated(Line line) {
        return new InvalidInputException(
                name + "/" + line.id() + " appears twice at one date; give each exposure its own id");
    }

    private static String band(double pd) {
        return Double.isNaN(pd) ? "no grade" : Bands.ofPd(pd);
    }

    /** Why it cannot be backtested. */
    Optional<String> obstacle() {
        if (before.lines == 0 || after.lines == 0) {
            return Optional.of("it has no lines in the " + (before.lines == 0 ? "opening" : "closing") + " run");
        }
        if (before.staged == 0) {
            return Optional.of("it has no stages; receivables are backtested from their job's invoices");
        }
        return total.loans == 0 ? Optional.of("all of it was in default at the opening date") : Optional.empty();
    }

    Book result(Consumer<DetailedFinding> findings) {
        if (!unmatchedWriteOffs.isEmpty()) {
            throw new InvalidInputException(
                    name + ": " + unmatchedWriteOffs.size() + " write-off(s) are of loans at neither date, such as '"
                            + unmatchedWriteOffs.iterator().next()
                            + "'; correct the id, or list it at the closing date with no balance");
        }
        Map<Stage, Cohort> byStage = new EnumMap<>(Stage.class);
        stages.forEach((stage, count) -> byStage.put(stage, count.cohort("stage " + stage.number())));
        for (Cohort cohort : byStage.values()) {
            Comparison tested = cohort.tested().orElse(null);
            if (tested != null && tested.pValue() < SIGNIFICANCE) {
                findings.accept(FindingCode.DEFAULTS_ABOVE_EXPECTED
                        .at(
                                name + ": " + cohort.name(),
                                String.format(
                                        Locale.ROOT,
                                        "%.0f loans defaulted where %.1f were expected; independent defaults would reach that with a chance of %.2f%%",
                                        tested.defaults(),
                                        tested.expected(),
                                        100 * tested.pValue()))
                        .detailed());
            }
        }
        doubts(findings);
        return new Book(
                total.cohort("all"),
                Collections.unmodifiableMap(byStage),
                grades.entrySet().stream()
                        .sorted(Comparator.comparingDouble(
                                grade -> grade.getValue().meanPd()))
                        .map(grade -> grade.getValue().cohort(grade.getKey()))
                        .toList(),
                alreadyInDefault,
                newDefaults);
    }

    private void doubts(Consumer<DetailedFinding> findings) {
        if (total.left > 0 && writeOffs.isEmpty()) {
            findings.accept(FindingCode.LEAVERS_TAKEN_AS_REPAID
                    .at(
                            name,
                            total.left + " of " + total.loans + " performing loans left, "
                                    + stages.getOrDefault(Stage.TWO, new Count()).left
                                    + " of them from stage 2, and no write-off is given; none counts as a default")
                    .detailed());
        }
        if (total.tested < total.loans) {
            findings.accept(FindingCode.LOANS_NOT_TESTED
                    .at(
                            name,
                            (total.loans - total.tested) + " of " + total.loans
                                    + " performing loans have no pd_12m in the opening run")
                    .detailed());
        }
        if (before.numbered && after.numbered) {
            findings.accept(FindingCode.IDS_LIKE_ROW_NUMBERS
                    .at(name, "the ids count from 1 in both runs, so loans may be matched by their rows")
                    .detailed());
        }
    }
}
