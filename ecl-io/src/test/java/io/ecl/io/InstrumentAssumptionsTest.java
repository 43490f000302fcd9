package io.ecl.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an instrument does not state still shows in the result. */
class InstrumentAssumptionsTest {
    private final JobFolder folder;

    InstrumentAssumptionsTest(@TempDir Path path) {
        folder = new JobFolder(path);
    }

    @Test
    void deposits() throws IOException {
        JsonNode assumed = assumptions("deposits", "balance,days,rating\n1000,365,A\n");
        assertThat(assumed.at("/instrument-defaults/eir").toString()).matches("0(\\.0)?");
        assertThat(assumed.at("/day-count").asText()).isEqualTo("ACT/365");
        assertThat(assumed.at("/pd/by-rating/A").doubleValue()).isEqualTo(0.01);
        assertThat(assumed.at("/defaults/lgd").doubleValue()).isEqualTo(0.45);
    }

    @Test
    void interCompanyLoans() throws IOException {
        assertThat(assumptions("inter-company", "balance,eir,months_to_repay,rating\n1000,0,12,A\n")
                        .at("/instrument-defaults")
                        .fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder(
                        "payable_now", "subordination_months", "maximum_months", "group_support", "stage");
    }

    @Test
    void guarantees() throws IOException {
        JsonNode assumed =
                assumptions("guarantees", "drawn,eir,issue_date,term_months,fee,rating\n1000,0,2026-01-31,24,10,A\n");
        assertThat(assumed.at("/instrument-defaults/ccf").asDouble()).isOne();
        assertThat(assumed.at("/instrument-defaults/cap").asText()).isEqualTo("none");
        assertThat(assumed.at("/amortisation").asText()).startsWith("straight-line");
    }

    private JsonNode assumptions(String method, String table) throws IOException {
        folder.write("book.csv", table);
        Path out = folder.path().resolve("out");
        Job.read(folder.job(
                        "job.yaml",
                        "method: " + method + "\nexposures: book.csv\ndefaults: {lgd: 45%}\npd: {by-rating: {A: 1%}}"))
                .run(out);
        return new ObjectMapper().readTree(out.resolve("result.json").toFile()).at("/portfolios/p/assumptions");
    }
}
