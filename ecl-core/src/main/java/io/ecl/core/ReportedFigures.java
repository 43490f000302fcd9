package io.ecl.core;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Another system's stages and ECL beside ours, for the exposures that give them. Amounts are in the reporting currency, and
 * ours are before post-model adjustments.
 *
 * @param count how many exposures give their ECL
 * @param ecl theirs
 * @param ours ours for the same exposures
 * @param difference ours less theirs: the sum of the next two
 * @param staging ours at our stage less ours at theirs
 * @param measurement the rest
 * @param stages by their stage and then by ours, with our ECL
 * @param largest the largest differences of either sign, at most 20
 */
public record ReportedFigures(
        long count,
        Money ecl,
        Money ours,
        Money difference,
        Money staging,
        Money measurement,
        Map<Stage, Map<Stage, Totals>> stages,
        List<Difference> largest) {
    /** A line's detail: the other system's stage. */
    public static final ResultKey<Stage> STAGE =
            ResultKey.of("reported_stage", Stage.class).shownAs(Stage::number);
    /** A line's detail: the other system's ECL, in the line's own currency. */
    public static final ResultKey<Money> ECL = ResultKey.of("reported_ecl", Money.class);
    /** A detail of a line whose stage differs: our ECL at their stage, in the line's own currency. */
    public static final ResultKey<Money> ECL_AT_THEIR_STAGE = ResultKey.of("ecl_at_reported_stage", Money.class);

    /**
     * One exposure.
     *
     * @param id its id
     * @param reportedStage theirs, if given
     * @param stage ours, if it has one
     * @param reportedEcl theirs
     * @param ecl ours
     * @param staging the part of the difference that is due to the stage
     * @param measurement the rest
     */
    public record Difference(
            String id,
            Optional<Stage> reportedStage,
            Optional<Stage> stage,
            Money reportedEcl,
            Money ecl,
            Money staging,
            Money measurement) {}
}
