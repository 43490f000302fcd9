package io.ecl.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.ecl.core.Allowance;
import io.ecl.core.movement.Memory;
import io.ecl.general.estimation.CuredLgd;
import io.ecl.general.estimation.LogisticModel;
import io.ecl.general.pd.PdTable;
import io.ecl.io.fit.ModelFiles;
import io.ecl.io.movement.Movement;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What each release wrote still opens, and each figure in it still comes out. Additions and new wording are allowed. */
class ReleaseFixturesTest {
    private static final Path RELEASE = Path.of("src/test/resources/io/ecl/io/release-1.0.0");
    private static final Path SECOND = RELEASE.resolveSibling("release-1.1.0");

    @TempDir
    Path out;

    @ParameterizedTest
    @ValueSource(strings = {"job", "models"})
    void aJobGivesTheReleasedFigures(String job) throws IOException {
        Job.read(RELEASE.resolve(job + ".yaml")).run(out);

        givesTheFiguresOf(RELEASE.resolve(job + "-run"));
    }

    @Test
    void aCloseFollowsAReleasedFolder() throws IOException {
        Job.read(SECOND.resolve("job.yaml"))
                .after(SECOND.resolve("earlier-run"))
                .run(out);
        givesTheFiguresOf(SECOND.resolve("job-run"));
        assertThat(Results.read(SECOND.resolve("job-run")).previousDate()).contains(LocalDate.of(2025, 12, 31));
    }

    @Test
    void aCloseFollowsAReleasedMemory() throws IOException {
        Memory memory;
        try (InputStream in = Files.newInputStream(SECOND.resolve("earlier.memory"))) {
            memory = Memory.read(in);
        }
        Job.read(SECOND.resolve("earlier.yaml")).run(out);
        givesTheFiguresOf(SECOND.resolve("earlier-run"));
        Results released = Results.read(SECOND.resolve("job-run"));
        Allowance allowance =
                Job.read(SECOND.resolve("job.yaml")).toEcl().after(memory).calculate();
        assertThat(AllowanceTotals.of(allowance)).isEqualTo(released.totals());
        assertThat(allowance.movement().orElseThrow().portfolios().get("loans").entries())
                .isEqualTo(Job.read(SECOND.resolve("job.yaml"))
                        .after(SECOND.resolve("earlier-run"))
                        .toEcl()
                        .calculate()
                        .movement()
                        .orElseThrow()
                        .portfolios()
                        .get("loans")
                        .entries());
    }

    private void givesTheFiguresOf(Path released) throws IOException {
        holds("", figures(released), figures(out));
        assertThat(result(out).get("findings").findValuesAsText("code"))
                .containsAll(result(released).get("findings").findValuesAsText("code"));
        List<NamedCsvRecord> then = lines(released);
        List<NamedCsvRecord> now = lines(out);
        assertThat(now).hasSameSizeAs(then);
        for (int i = 0; i < then.size(); i++) {
            holds(then.get(i), now.get(i));
        }
    }

    @Test
    void releasedFoldersGiveTheReleasedMovement() throws IOException {
        Movement.between(RELEASE.resolve("earlier-run"), RELEASE.resolve("job-run"))
                .writeTo(out);

        holds("", figures(RELEASE.resolve("movement")), figures(out));
    }

    @Test
    void aReleasedFolderReconcilesWithTodays() throws IOException {
        Job.read(RELEASE.resolve("job.yaml")).run(out.resolve("today"));
        Movement.between(RELEASE.resolve("earlier-run"), out.resolve("today")).writeTo(out.resolve("moved"));

        holds("", figures(RELEASE.resolve("movement")), figures(out.resolve("moved")));
    }

    @Test
    void modelFilesKeepTheirParameters() {
        assertThat(ModelFiles.pd(model("logistic-pd")))
                .isEqualTo(new LogisticModel(
                        -4.962255122314732,
                        Map.of("unemployment", 0.28700576496270364),
                        Map.of("region", Map.of("north", 0.0, "south", 0.7356018082572057))));
        CuredLgd lgd = ModelFiles.lgd(model("cured-lgd"));
        assertThat(lgd.loss().fraction()).isEqualTo(0.5713265797911042);
        assertThat(lgd.cure())
                .isEqualTo(new LogisticModel(-1.4191915817514733, Map.of("cover", 1.9921700842346264), Map.of()));
        assertThat(ModelFiles.ccf(model("ccf")).fraction()).isEqualTo(0.4989923526048464);
        PdTable pds = PdTable.from(ModelFiles.transitions(model("transition-matrix")));
        assertThat(pds.curve("weak").cumulative(12)).isCloseTo(0.1276595744680851, within(1e-12));
    }

    private static void holds(String place, JsonNode then, JsonNode now) {
        assertThat(now.getNodeType()).as(place).isEqualTo(then.getNodeType());
        if (then.isObject()) {
            then.properties()
                    .forEach(field -> holds(place + "/" + field.getKey(), field.getValue(), now.path(field.getKey())));
        } else if (then.isArray()) {
            assertThat(now.size()).as(place).isEqualTo(then.size());
            for (int i = 0; i < then.size(); i++) {
                holds(place + "/" + i, then.get(i), now.get(i));
            }
        } else {
            holds(place, then.asText(), now.asText());
        }
    }

    private static void holds(NamedCsvRecord then, NamedCsvRecord now) {
        then.getFieldsAsMap().forEach((column, cell) -> {
            String place = then.getField("id") + ", " + column;
            if (column.equals("other")) {
                for (String detail : cell.isEmpty() ? new String[0] : cell.split("; ", -1)) {
                    String name = detail.substring(0, detail.indexOf('=') + 1);
                    assertThat(now.getField(column).split("; ", -1))
                            .filteredOn(other -> other.startsWith(name))
                            .as(place + ", " + name)
                            .singleElement()
                            .satisfies(other ->
                                    holds(place, detail.substring(name.length()), other.substring(name.length())));
                }
            } else if (!cell.isEmpty() && !column.equals("reasons")) {
                holds(place, cell, now.getField(column));
            }
        });
    }

    // Far below a cent, yet it lets an unrounded rate differ in its last bits.
    private static void holds(String place, String then, String now) {
        if (then.matches("-?[\\d.]+(E-?\\d+)?")) {
            assertThat(Double.parseDouble(now)).as(place).isCloseTo(Double.parseDouble(then), within(1e-10));
        } else {
            assertThat(now).as(place).isEqualTo(then);
        }
    }

    private static JsonNode figures(Path folder) throws IOException {
        return result(folder).remove(List.of("version", "findings", "inputs", "files"));
    }

    private static ObjectNode result(Path folder) throws IOException {
        return (ObjectNode)
                new ObjectMapper().readTree(folder.resolve("result.json").toFile());
    }

    private static List<NamedCsvRecord> lines(Path folder) throws IOException {
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(folder.resolve("exposures.csv"))) {
            return csv.stream().toList();
        }
    }

    private static Path model(String kind) {
        return RELEASE.resolve(kind).resolve("model.json");
    }
}
