package io.ecl.io;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.ecl.core.movement.Attribution;
import io.ecl.io.movement.Movement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One made-up loan of 1,000, with a year left and no interest. */
class AttributionJobTest {
    @TempDir
    Path path;

    private Path job(String name, String date, String keys, String row, String own) {
        JobFolder folder = new JobFolder(path);
        folder.write(name + ".csv", "id,balance,pd_12m,days_past_due\n" + row + "\n");
        return folder.write(name + ".yaml", """
                format: 1
                reporting-date: %s
                currency: EUR
                %s
                portfolios:
                  loans: {method: general, exposures: %s.csv, defaults: {remaining_months: 12, eir: 0, lgd: 50%%}%s}
                """.formatted(date, keys, name, own));
    }

    private Map<String, Double> written(Path opening, Path closing) throws IOException {
        Movement.between(path.resolve("a"), path.resolve("c"))
                .attribute(opening, closing)
                .writeTo(path.resolve("moved"));
        Map<String, Double> effects = new LinkedHashMap<>();
        new ObjectMapper()
                .readTree(path.resolve("moved/result.json").toFile())
                .get("attribution")
                .properties()
                .forEach(step -> effects.put(step.getKey(), step.getValue().asDouble()));
        return effects;
    }

    @Test
    void whatALaterCloseRememberedIsAStepOfItsOwn() throws IOException {
        String probation = ", staging: {stage-3-probation-months: 12}";
        Path opening = job("a", "2025-12-31", "", "A,1000,2%,0", probation);
        Path closing = job("c", "2026-12-31", "", "A,800,2%,0", probation);
        Job.read(opening).run(path.resolve("a"));
        Job.read(job("b", "2026-06-30", "", "A,900,2%,100", probation))
                .after(path.resolve("a"))
                .run(path.resolve("b"));

        // Only June knows of the default, which holds the loan in stage 3: 800 × 50%, and not 800 × 2% × 50%.
        Job.read(closing).after(path.resolve("b")).run(path.resolve("c"));
        assertThat(written(opening, closing))
                .containsExactly(
                        entry("portfolio", 8.0 - 10),
                        entry("stages", 0.0),
                        entry("parameters", 0.0),
                        entry("scenarios", 0.0),
                        entry("overlays", 0.0),
                        entry("closes-between", 400.0 - 8));

        Job.read(closing).after(path.resolve("a")).run(path.resolve("c"));
        assertThat(written(opening, closing))
                .containsEntry("portfolio", 8.0 - 10)
                .doesNotContainKey("closes-between");
    }

    @Test
    void aSensitivityOnARenamedScenarioIsNoObstacle() {
        String keys = "scenarios: {base: 50%%, %1$s: 50%%}\nsensitivities: {worst: {scenario: %1$s}}";
        Attribution steps = Job.attribute(
                job("a", "2025-12-31", keys.formatted("down"), "A,1000,2%,0", ""),
                job("c", "2026-12-31", keys.formatted("slump"), "A,3000,2%,0", ""));

        assertThat(steps.effects().get("portfolio").amount()).isEqualByComparingTo("20");
    }

    @Test
    void ratesByArrearsAndByTimeInDefaultAreParameters() {
        String rows = "A,1000,2%,10\nB,1000,2%,100";
        Attribution steps = Job.attribute(
                job("a", "2025-12-31", "", rows, ""),
                job("c", "2026-12-31", "", rows, ", pd-by-arrears: {1: 6%}, lgd-in-default: {0: 70%}"));

        assertThat(steps.effects().get("portfolio").amount()).isZero();
        assertThat(steps.effects().get("parameters").amount().doubleValue()).isEqualTo((30 - 10) + (700 - 500));
    }

    @Test
    void anExplanationFollowsTheCloseAndLeavesTheJobItsSensitivities() {
        String probation = ", staging: {stage-3-probation-months: 13}";
        Job.read(job("a", "2025-12-31", "", "A,1000,2%,100", probation)).run(path.resolve("a"));
        Job job = Job.read(job("c", "2026-12-31", "sensitivities: {worse: {lgd: 1.5}}", "A,800,2%,0", probation))
                .after(path.resolve("a"));

        assertThat(job.explain("A").ecl().amount()).isEqualByComparingTo("400");
        assertThat(job.toEcl().calculate().sensitivities().get("worse").ecl().amount())
                .isEqualByComparingTo("600");
    }
}
