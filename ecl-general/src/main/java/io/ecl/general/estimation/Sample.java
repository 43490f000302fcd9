package io.ecl.general.estimation;

import io.ecl.core.InvalidInputException;
import io.ecl.core.internal.Names;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Observations with a yes-or-no outcome, such as default within 12 months, and the variables that may explain it. */
public final class Sample {
    /** The bin or category of a missing value. */
    public static final String MISSING = "(missing)";

    private final boolean[] outcomes;
    private final Map<String, Column> columns;

    private Sample(boolean[] outcomes, Map<String, Column> columns) {
        this.outcomes = outcomes;
        this.columns = columns;
    }

    /** One outcome a row, true where the event happened. */
    public static Sample of(boolean... outcomes) {
        return new Sample(outcomes.clone(), Map.of());
    }

    /** Adds a variable in its own units. NaN is a missing value. */
    public Sample withNumeric(String name, double... values) {
        if (Arrays.stream(values).anyMatch(Double::isInfinite)) {
            throw new InvalidInputException(
                    "variable '" + name + "' has an infinite value; give a number, or NaN for missing");
        }
        return with(name, new Column(values.clone(), List.of()));
    }

    /** Adds a variable of categories. A blank is the category {@link #MISSING}. */
    public Sample withCategorical(String name, List<String> values) {
        return with(name, Column.categorical(values));
    }

    private Sample with(String name, Column column) {
        if (columns.containsKey(name) || name.equals(LogisticFit.INTERCEPT)) {
            throw new InvalidInputException("the name '" + name + "' is taken; rename the variable");
        }
        if (column.values.length != size()) {
            throw new InvalidInputException("variable '" + name + "' has " + column.values.length + " values for "
                    + size() + " outcomes; give one a row");
        }
        Map<String, Column> more = new LinkedHashMap<>(columns);
        more.put(name, column);
        return new Sample(outcomes, more);
    }

    /** The rows, counted from 0, that pass a test: for example to hold some back for validation. */
    public Sample filter(IntPredicate keep) {
        int[] rows = IntStream.range(0, size()).filter(keep).toArray();
        boolean[] kept = new boolean[rows.length];
        for (int i = 0; i < rows.length; i++) {
            kept[i] = outcomes[rows[i]];
        }
        Map<String, Column> selected = new LinkedHashMap<>();
        columns.forEach((name, column) -> selected.put(name, column.select(rows)));
        return new Sample(kept, selected);
    }

    /** The number of rows. */
    public int size() {
        return outcomes.length;
    }

    /** The number of rows where the event happened. */
    public int events() {
        return (int) IntStream.range(0, size()).filter(row -> outcomes[row]).count();
    }

    /** A copy of the outcomes. */
    public boolean[] outcomes() {
        return outcomes.clone();
    }

    /** The variables' names, in the order added. */
    public List<String> variables() {
        return List.copyOf(columns.keySet());
    }

    /** A copy of a numeric variable's values. A missing one is an error. */
    public double[] numbers(String variable) {
        return Design.completeNumbers(this, variable).clone();
    }

    Column column(String name) {
        Column column = columns.get(name);
        if (column == null) {
            throw new InvalidInputException(
                    "there is no variable '" + name + "'; " + Names.hint(name, columns.keySet()));
        }
        return column;
    }

    void requireBothOutcomes() {
        int events = events();
        if (events == 0 || events == size()) {
            throw new InvalidInputException(
                    "the " + size() + " observations hold " + (events == 0 ? "no defaults" : "only defaults")
                            + "; check the outcome's column and value, or use a longer history");
        }
    }
}
