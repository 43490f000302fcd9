package io.ecl.io;

import static io.ecl.io.JobFolder.ecls;
import static io.ecl.io.JobFolder.raised;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ecl.core.Allowance;
import io.ecl.core.Finding;
import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The loss rate of 2026 is 1% + 1% x the driver x, whose forecast is 4: a factor of 5% / 3.5%. */
class RegressionJobTest {
    private final JobFolder folder;

    RegressionJobTest(@TempDir Path path) {
        folder = new JobFolder(path);
    }

    private static final String FIXED = "{fixed: [7%, 14%, 70%]}";

    @Test
    void aConstantDriverFailsAGate() throws IOException {
        Allowance allowance = run(FIXED, "drivers: {flat: positive, x: positive}");
        assertThat(ecls(allowance)).containsExactly(100.0, 20.0, 10.0);
        Job.read(folder.path().resolve("job.yaml")).run(folder.path().resolve("out"));
        JsonNode rows = new ObjectMapper()
                .readTree(folder.path().resolve("out/result.json").toFile())
                .at("/portfolios/p/regression");
        assertThat(rows.findValuesAsText("driver")).containsExactly("flat", "x");
        assertThat(rows.findValuesAsText("selected")).containsExactly("false", "true");
        assertThat(rows.at("/0/failed_gates/0").asText()).isEqualTo("constant");
        assertThat(raised(run(FIXED, "drivers: {flat: positive, x: negative}"), "no-significant-driver"))
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("flat fails constant", "x fails sign");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "from: 2025-12 |",
                "from: 2026-01 |",
                "from: 2025-06 | 2025-07 to 2026-12",
                "window-months: 6 | 2026-07 to 2026-12",
                "from: 2025-12, to: 2026-09 | 2026-01 to 2026-09"
            })
    void theWindowIsComparedWithThatOfTheFlows(String window, String differs) {
        Allowance allowance = run("{flow-rates: {history: ageing.csv, " + window + "}}", "drivers: {x: positive}");
        assertThat(raised(allowance, "regression-window-differs"))
                .extracting(Finding::message)
                .isEqualTo(
                        differs == null
                                ? List.of()
                                : List.of("the regression covers 2026 Q1 to 2026 Q4, but the loss rates cover "
                                        + differs));
    }

    @Test
    void aRegressionCutToTheWindowOfTheFlowsAgreesWithIt() {
        assertThat(raised(
                        run(
                                "{flow-rates: {history: ageing.csv, window-months: 9}}",
                                "drivers: {x: positive}, from: 2026 Q2"),
                        "regression-window-differs"))
                .isEmpty();
    }

    @Test
    void theWindowIsComparedWithThatOfTrackedDefaults() {
        folder.write("invoices.csv", "invoice_date,due_date,amount\n2026-01-10,2026-08-10,100\n");
        Allowance allowance = folder.run("method: provision-matrix\ninvoices: invoices.csv\nbuckets: [0, 30]\n"
                + "loss-rates: {tracked: {default-days: 31, window-months: 6}}\n"
                + regression("drivers: {x: positive}"));
        assertThat(raised(allowance, "regression-window-differs"))
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .endsWith("2026-07 to 2026-12");
    }

    @Test
    void periodsWithoutADriverAreNamed() {
        assertThat(raised(run(FIXED, "drivers: {x: {sign: positive, lags: [1]}}"), "periods-without-driver"))
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .endsWith("[2026 Q1]");
    }

    @Test
    void aChangeCannotBeComparedWithALossRateOfZero() {
        // The changes are 2%, 3% and 4%: 1% + 1% x the driver again.
        folder.write("changes.csv", "Quarter,rate,x\n2026 Q1,1%,0\n2026 Q2,3%,1\n2026 Q3,6%,2\n2026 Q4,10%,3\n");
        folder.write("forecast.csv", "Year,x\n2027,4\n");
        Allowance allowance = folder.matrix("Customer,Current,1-30,31+\nA,1000,100,10\n", """
                loss-rates: {fixed: [0, 0, 0]}
                forward-looking:
                  regression: {losses: changes.csv, macro: changes.csv, forecast: forecast.csv, drivers: {x: positive}}
                """);
        assertThat(raised(allowance, "no-base-loss-rate")).hasSize(1);
    }

    private Allowance run(String lossRates, String keys) {
        StringBuilder ageing = new StringBuilder("Month,Current,1-30,31+\n");
        for (int month = 0; month < 24; month++) {
            ageing.append(YearMonth.of(2025, 1).plusMonths(month).atEndOfMonth())
                    .append(",1000,100,10\n");
        }
        return folder.matrix(ageing.toString(), "loss-rates: " + lossRates + "\n" + regression(keys));
    }

    private String regression(String keys) {
        folder.write(
                "macro.csv", "Quarter,rate,x,flat\n2026 Q1,2%,1,7\n2026 Q2,3%,2,7\n2026 Q3,4%,3,7\n2026 Q4,5%,4,7\n");
        folder.write("forecast.csv", "Year,x,flat\n2027,4,7\n");
        return "forward-looking: {regression: {losses: macro.csv, macro: macro.csv, forecast: forecast.csv, target: level, "
                + keys + "}}";
    }
}
