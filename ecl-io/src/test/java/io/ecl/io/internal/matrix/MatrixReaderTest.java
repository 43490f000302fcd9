package io.ecl.io.internal.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ecl.core.Allowance;
import io.ecl.core.Finding;
import io.ecl.io.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** All data are made up. */
class MatrixReaderTest {
    private static final String BALANCES = """
            Customer,Region,Country,Current,1-30,31+
            A,home,,1000,100,10
            B,export,X,2000,200,20
            """;
    private static final String HISTORY = """
            Month,Region,Current,1-30,31+
            2026-05-31,home,1000,100,0
            2026-05-31,export,1000,100,0
            2026-06-30,home,1000,100,10
            2026-06-30,export,2000,200,20
            """;

    private Path folder = Path.of("");

    @BeforeEach
    void writeTables(@TempDir Path temporary) throws IOException {
        folder = temporary;
        Files.writeString(folder.resolve("balances.csv"), BALANCES);
        Files.writeString(folder.resolve("history.csv"), HISTORY);
    }

    private Allowance run(String... keys) throws IOException {
        Path job = Files.writeString(
                folder.resolve("job.yaml"), """
                format: 1
                reporting-date: 2026-06-30
                currency: EUR
                portfolios:
                  trade:
                    method: provision-matrix
                    balances: balances.csv
                """ + String.join("\n", keys).indent(4));
        return Job.read(job).toEcl().calculate();
    }

    private double total(String... keys) throws IOException {
        return run(keys).total().amount().doubleValue();
    }

    @Test
    void splitsAHistoryBySegmentAndVariesItsSettings() throws IOException {
        // Home: (1000 x 10% + 100 + 10) x 50%. Export: 2000 x 20% x 20% + 200 x 20% + 20.
        assertThat(total(
                        "segment-by: [Region]",
                        "loss-rates: {flow-rates: {history: history.csv, default-bucket: {by-segment: {home: 1-30}, otherwise: 31+}}}",
                        "lgd: {by-segment: {home: 50%, export: 100%}}"))
                .isEqualTo(105 + 140);
    }

    @Test
    void readsBucketsNotchesAndSourcesBySegment() throws IOException {
        assertThat(total(
                        "segment-by: [region]",
                        "buckets: {by-segment: {export: [30]}}",
                        "forward-looking: {notches: {by-segment: {home: 1}}}",
                        "lgd: {by-year: {2026: 50%}}",
                        "loss-rates: {by-segment: {export: {pd: [10%, 100%]}}, otherwise: {fixed: [1%, 10%, 50%]}}"))
                .isEqualTo(120 + 155);
    }

    @Test
    void readsRecoveries() throws IOException {
        assertThat(
                        total(
                                "loss-rates: {pd: [0, 0, 1]}",
                                "lgd: {recovery-rate: 50%, haircut: 50%, recovery-months: 6, litigation-months: 6, discount-rate: 25%}"))
                .isEqualTo(24);
        Files.writeString(
                folder.resolve("aged.csv"),
                "Month,Current,1-30,31-60,61+\n2026-05-31,0,100,0,0\n2026-06-30,0,0,60,0\n");
        assertThat(total(
                        "loss-rates: {pd: [0, 0, 1]}",
                        "lgd: {recovery-rate: {history: aged.csv, default-bucket: 1-30, cut-off-months: 1}}"))
                .isEqualTo(18);
    }

    @Test
    void readsIndividualAccountsTheFloorAndTheLedgerTotal() throws IOException {
        Files.writeString(
                folder.resolve("individual.csv"),
                "customer,category,pd_12m,lgd,term_months\nA,Intercompany,19%,50%,6\n");
        Allowance allowance = run(
                "loss-rates: {fixed: [1%, 10%, 50%]}",
                "individual: individual.csv", "sovereign-floor: {X: {pd-12m: 10%, lgd: 50%}}", "ledger-total: 3000");
        assertThat(allowance.total().amount()).isEqualByComparingTo("185.50");
        assertThat(allowance.findings()).extracting(Finding::code).contains("ledger-does-not-tie");
    }

    @Test
    void readsRatings() throws IOException {
        Files.writeString(
                folder.resolve("individual.csv"), "customer,category,rating,lgd\nA,government,B,50%\nB,specific,,\n");
        Files.writeString(folder.resolve("ratings.csv"), "rating,1,2\nA,1%,2%\nB,4%,9%\n");
        assertThat(total(
                        "loss-rates: {fixed: [1%, 10%, 50%]}",
                        "individual: individual.csv", "pd: {cumulative: ratings.csv}"))
                .isEqualTo(2242.2);
    }

    @Test
    void setsACustomersCreditsAgainstItsOtherRows() throws IOException {
        Files.writeString(folder.resolve("balances.csv"), "Customer,Current,1-30,31+\nA,1000,0,100\nA,0,-100,0\n");
        assertThat(total("loss-rates: {fixed: [1%, 10%, 50%]}")).isEqualTo(10);
    }

    @Test
    void refusesASegmentWithoutAValueAndAMisspeltKey() {
        assertThatThrownBy(() ->
                        run("segment-by: [region]", "loss-rates: {pd: [1%, 2%, 3%]}", "lgd: {by-segment: {home: 50%}}"))
                .hasMessageContainingAll("export", "otherwise");
        assertThatThrownBy(() -> run("loss-rates: {flow-rates: {history: history.csv, averageing: simple}}"))
                .hasMessageContaining("did you mean 'averaging'");
    }

    @Test
    void reportsEveryBadIndividualRow() throws IOException {
        Files.writeString(folder.resolve("individual.csv"), "customer,category,rate\nA,friend,1%\nB,government,\n");
        assertThatThrownBy(() -> run("loss-rates: {fixed: [1%, 10%, 50%]}", "individual: individual.csv"))
                .hasMessageContainingAll("line 2", "friend", "line 3", "no risk");
    }
}
