package io.ecl.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Made-up one-year bullets at no interest, so a performing loan loses balance x 2% x 50% and a defaulted one half. */
class MovementCommandTest {
    @TempDir
    Path folder;

    private final StringWriter err = new StringWriter();

    private int ecl(String words) {
        return EclCommand.run(
                new PrintWriter(new StringWriter()),
                new PrintWriter(err),
                Stream.of(words.split(" ", -1))
                        .map(word ->
                                word.startsWith("./") ? folder.resolve(word).toString() : word)
                        .toArray(String[]::new));
    }

    private void run(String year, String loans, String keys) throws IOException {
        Path job = Files.createDirectories(folder.resolve(year));
        Files.writeString(job.resolve("loans.csv"), "id,balance,days_past_due\n" + loans);
        Files.writeString(job.resolve("job.yaml"), """
                format: 1
                reporting-date: %s-12-31
                currency: EUR
                portfolios:
                  loans: {method: general, exposures: loans.csv, defaults: {eir: 0, remaining_months: 12, pd_12m: 0.02, lgd: 0.5}%s}
                """.formatted(year, keys));
        assertThat(ecl("run ./" + year + "/job.yaml --out ./out" + year))
                .as(err.toString())
                .isZero();
    }

    @Test
    void reconcilesAndAttributes() throws IOException {
        run("2025", "=stays,1000,0\nslips,2000,0\nrepaid,3000,0\nlost,400,120\n", "");
        run(
                "2026",
                "=stays,1000,0\nslips,2000,70\nfresh,5000,0\n",
                ", staging: {stage-3-days: 60}, forward-looking: {overlay: 10%}");
        Files.writeString(folder.resolve("events.csv"), "portfolio,id,written_off\nloans,lost,200\n");

        assertThat(
                        ecl(
                                "movement ./out2025 ./out2026 --events ./events.csv --jobs ./2025/job.yaml ./2026/job.yaml --out ./moved"))
                .as(err.toString())
                .isZero();

        JsonNode result =
                new ObjectMapper().readTree(folder.resolve("moved/result.json").toFile());
        assertThat(result.get("opening").asDouble()).isEqualTo(260);
        assertThat(result.get("closing").asDouble()).isEqualTo(1066);
        assertThat(result.get("movements").valueStream().map(JsonNode::asDouble))
                .containsExactly(55.0, -30.0, -200.0, 0.0, 981.0, 0.0, 0.0);
        assertThat(result.at("/columns/stage_3/movements/transfers").asDouble()).isEqualTo(20);
        assertThat(result.get("charge").asDouble()).isEqualTo(1006);
        assertThat(result.get("attribution").valueStream().map(JsonNode::asDouble))
                .containsExactly(-180.0, 980.0, 0.0, 0.0, 6.0);
    }

    @Test
    void refusesWhatDoesNotFit() throws IOException {
        run("2025", "A,1000,0\n", "");
        run("2026", "A,1000,0\n", "");
        assertThat(ecl("movement ./out2026 ./out2025 --out ./moved")).isEqualTo(2);
        assertThat(ecl("movement ./out2025 ./nowhere --out ./moved")).isEqualTo(2);
        assertThat(ecl("movement ./out2025 ./out2026 --out ./out2026")).isEqualTo(2);
        assertThat(err.toString()).contains("earlier run first", "not a run's result", "would be overwritten");
    }
}
