package io.ecl.general.pd;

import io.ecl.core.InvalidInputException;
import io.ecl.core.RatingCurves;
import io.ecl.core.internal.Names;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Ratings in order from best to worst, and the states that mean default. */
public final class RatingScale implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final RatingScale AGENCY =
            new RatingScale(true, AgencyRatings.MOODYS, AgencyRatings.DEFAULT_STATES, AgencyRatings.notch("Baa3"));

    private final boolean agency;
    private final String[] grades;
    private final String[] defaultStates;
    private final int lastInvestmentGrade;

    private RatingScale(boolean agency, List<String> grades, List<String> defaultStates, int lastInvestmentGrade) {
        this.agency = agency;
        this.grades = grades.toArray(String[]::new);
        this.defaultStates = defaultStates.toArray(String[]::new);
        this.lastInvestmentGrade = lastInvestmentGrade;
    }

    /** Moody's scale with S&amp;P and Fitch mapped onto it: BBB- is Baa3. D, SD, RD and Default mean default. */
    public static RatingScale agency() {
        return AGENCY;
    }

    /** An entity's own grades, best first. It has no default state or investment grade until given one. */
    public static RatingScale of(List<String> grades) {
        if (grades.isEmpty()
                || Set.copyOf(grades).size() < grades.size()
                || grades.stream().anyMatch(String::isBlank)) {
            throw new InvalidInputException("the rating scale is " + grades + "; name each grade once, best first");
        }
        return new RatingScale(false, grades, List.of(), -1);
    }

    /** The scale that goes with these curves: a {@link PdTable}'s own, otherwise the agencies'. */
    public static RatingScale from(RatingCurves curves) {
        return curves instanceof PdTable table ? table.scale() : AGENCY;
    }

    /** Replaces the states that mean default. They rank below every grade. */
    public RatingScale withDefaultStates(List<String> states) {
        return new RatingScale(agency, List.of(grades), states, lastInvestmentGrade);
    }

    /** Makes this grade and all better ones investment grade. */
    public RatingScale withInvestmentGradeDownTo(String grade) {
        return new RatingScale(agency, List.of(grades), List.of(defaultStates), position(grade));
    }

    /** The states that mean default. */
    public List<String> defaultStates() {
        return List.of(defaultStates);
    }

    /** Whether the rating is a grade or a default state of this scale. */
    public boolean contains(String rating) {
        return find(rating) >= 0;
    }

    /** Whether the rating is a default state; false for any other text. */
    public boolean isDefault(String rating) {
        for (String state : defaultStates) {
            if (state.equalsIgnoreCase(rating)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the scale says where investment grade ends. */
    public boolean hasInvestmentGrade() {
        return lastInvestmentGrade >= 0;
    }

    /** Whether the rating is investment grade; an error if the scale does not say where that ends. */
    public boolean isInvestmentGrade(String rating) {
        if (!hasInvestmentGrade()) {
            throw new InvalidInputException("the rating scale " + List.of(grades)
                    + " has no investment grade; name its lowest investment grade");
        }
        return position(rating) <= lastInvestmentGrade;
    }

    /** The notches from one rating down to another: 1 from BBB- to Ba1, and negative for an upgrade. */
    public int notches(String from, String to) {
        return position(to) - position(from);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RatingScale scale
                && agency == scale.agency
                && Arrays.equals(grades, scale.grades)
                && Arrays.equals(defaultStates, scale.defaultStates)
                && lastInvestmentGrade == scale.lastInvestmentGrade;
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(grades);
    }

    @Override
    public String toString() {
        return "RatingScale" + grades();
    }

    List<String> grades() {
        return List.of(grades);
    }

    boolean isAgency() {
        return agency;
    }

    /** The scale that a table's rows imply, given the rows that have a PD below 100%. */
    static RatingScale infer(List<String> rows, Set<String> performing) {
        List<String> defaults = AgencyRatings.DEFAULT_STATES.stream()
                .filter(state -> performing.stream().noneMatch(state::equalsIgnoreCase))
                .toList();
        // Rows A, B, C and a performing D are an entity's own grades, though each is also an agency's symbol.
        boolean ownLetters = performing.contains("D") && rows.stream().allMatch(row -> row.length() == 1);
        if (!ownLetters && rows.stream().allMatch(AGENCY::contains)) {
            return AGENCY.withDefaultStates(defaults);
        }
        return of(rows).withDefaultStates(rows.stream()
                .filter(row -> AGENCY.isDefault(row) && !performing.contains(row))
                .toList());
    }

    private int position(String rating) {
        int position = find(rating);
        if (position < 0) {
            throw new InvalidInputException(
                    "the rating '" + rating + "' is not on the scale; " + Names.hint(rating, List.of(grades)));
        }
        return position;
    }

    private int find(String rating) {
        if (isDefault(rating) || (agency && AGENCY.isDefault(rating))) {
            return grades.length;
        }
        return agency ? AgencyRatings.notch(rating) : Arrays.asList(grades).indexOf(rating);
    }
}
