package io.ecl.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EclCommandTest {
    // At a zero EIR a one-year bullet loses balance x PD x LGD.
    private static final String LOANS = """
            id,region,balance,eir,remaining_months,pd_12m,lgd
            A,north,1000000,0,12,0.5%,25%
            =1+1,south,2000,0,12,10%,50%
            """;
    private static final String JOB = """
            format: 1
            reporting-date: 2026-12-31
            currency: EUR
            portfolios:
              loans:
                method: general
                exposures: loans.csv
            """;

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @BeforeEach
    void writeLoans() throws IOException {
        Files.writeString(folder.resolve("loans.csv"), LOANS);
    }

    private int ecl(String... args) {
        return EclCommand.run(new PrintWriter(out), new PrintWriter(err), args);
    }

    private String job(String text) throws IOException {
        return Files.writeString(folder.resolve("job.yaml"), text).toString();
    }

    private int run(String text) throws IOException {
        return ecl("run", job(text), "--out", folder.resolve("out").toString());
    }

    private JsonNode result() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("out/result.json").toFile());
    }

    @Test
    void segmentsNeedsAHistoryAndWritesAPage() throws IOException {
        String target = folder.resolve("out").toString();
        assertThat(ecl("segments", job(JOB), "--out", target)).isEqualTo(2);
        assertThat(err.toString()).contains("segment-review");

        Files.writeString(
                folder.resolve("past.csv"), "id,date,balance,outcome\n1,2025-12-31,100,yes\n2,2025-12-31,300,no\n");
        assertThat(ecl("segments", job(JOB + "    segment-review: {outcomes: past.csv}\n"), "--out", target))
                .as(err.toString())
                .isZero();
        assertThat(out.toString()).contains("25.00%");
        assertThat(result().at("/portfolios/loans/book/defaults").asInt()).isEqualTo(1);
        assertThat(folder.resolve("out/segments.html")).content().contains("The book is one segment");

        Files.writeString(
                folder.resolve("past.csv"), "id,date,balance,outcome\n1,2025-12-31,,yes\n2,2025-12-31,300,no\n");
        assertThat(ecl("segments", job(JOB + "    segment-review: {outcomes: past.csv}\n"), "--out", target))
                .isEqualTo(2);
        assertThat(err.toString()).contains("line 2, column balance");
    }

    @Test
    void runWritesResultsAndKeepsTextAsText() throws IOException {
        assertThat(run(JOB)).as(err.toString()).isZero();
        assertThat(out.toString()).contains("EUR 1,350.00");
        assertThat(result().at("/total/ecl").asDouble()).isEqualTo(1350);
        assertThat(result().at("/portfolios/loans/stages/1/count").asInt()).isEqualTo(2);
        assertThat(result().at("/inputs/1/sha256").asText()).hasSize(64);
        assertThat(folder.resolve("out/exposures.csv")).content().contains("loans,A,1,", "loans,'=1+1,1,");
    }

    @Test
    void translatesAdjustsAndSegments() throws IOException {
        assertThat(run(JOB + """
                    currency: USD
                    segment-by: [region]
                    adjustments: [{factor: 1.2, reason: Drought}]
                exchange-rates: {USD: 0.5}
                """)).as(err.toString()).isZero();
        assertThat(result().at("/total/modelled_ecl").asDouble()).isEqualTo(675);
        assertThat(result().at("/total/post_model_adjustment").asDouble()).isEqualTo(135);
        assertThat(result().at("/portfolios/loans/segments/south/ecl").asDouble())
                .isEqualTo(60);
    }

    @Test
    void explainAddsUpToTheReportedFigure() throws IOException {
        assertThat(ecl("explain", job(JOB), "A")).as(err.toString()).isZero();
        assertThat(out.toString()).containsPattern("Sum +1,250.0000").contains("Reported ECL: EUR 1250.00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            scenaros: {a: 100%}            | did you mean 'scenarios'?
            currency: USD                  | line 8: the key 'currency' is repeated
            scenarios: {a: 60%, b: 30%}    | weights sum to 90%
            scenarios: {a: 100}            | write 100%
            rounding: {amounts: two}       | (rounding.amounts): 'two' is not a whole number
            rounding: [1                   | check the indentation
            exchange-rates: {US: 1}        | 'US' is not a currency
            x: *nowhere                    | has no anchor
            """)
    void badJobsAreRefusedWithTheCure(String line, String message) throws IOException {
        assertThat(run(JOB + line + "\n")).isEqualTo(2);
        assertThat(err.toString()).contains("job.yaml", message).doesNotContain("\tat ");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void jobsPastTheLimitsAreRefused() throws IOException {
        String aliases = IntStream.range(1, 20)
                .mapToObj(i -> "a%d: &a%d [*a%d, *a%d, *a%d]\n".formatted(i, i, i - 1, i - 1, i - 1))
                .collect(Collectors.joining());
        assertThat(run("a0: &a0 x\n" + aliases)).isEqualTo(2);
        assertThat(run("a: " + "[".repeat(50) + "]".repeat(50))).isEqualTo(2);
        assertThat(run("# padding\n".repeat(300_000))).isEqualTo(2);
        assertThat(run(JOB.replace("format: 1", "format: 2"))).isEqualTo(2);
        assertThat(err.toString()).contains("200000 values", "30 levels", "2 MiB", "reads format 1, not 2");
    }

    @Test
    void aFailedRunLeavesTheEarlierOutput() throws IOException {
        run(JOB);
        String before = Files.readString(folder.resolve("out/exposures.csv"));
        Files.writeString(folder.resolve("loans.csv"), LOANS + "A,north,1,0,12,1%,1%\n");
        assertThat(run(JOB)).isEqualTo(2);
        assertThat(folder.resolve("out/exposures.csv")).hasContent(before);
        assertThat(folder).isDirectoryNotContaining("glob:**/.ecl-*");
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path input = Files.writeString(folder.resolve("exposures.csv"), LOANS);
        assertThat(ecl("run", job(JOB.replace("loans.csv", "exposures.csv")), "--out", folder.toString()))
                .isEqualTo(2);
        assertThat(input).hasContent(LOANS);
    }

    @Test
    void initLeadsFromAnExportToANumber() throws IOException {
        // Half of the current balance falls overdue each month: 400 x 50% + 100.
        Path export =
                Files.writeString(folder.resolve("aged debt.csv"), "Month;Not due;1+\nJan-26;200;0\nFeb-26;400;100\n");
        String job = folder.resolve("jobs/job.yaml").toString();
        assertThat(ecl("init", export.toString(), "--out", job))
                .as(err.toString())
                .isZero();
        assertThat(ecl("run", job, "--out", folder.resolve("out").toString()))
                .as(err.toString())
                .isZero();
        assertThat(result().at("/reporting_date").asText()).isEqualTo("2026-02-28");
        assertThat(result().at("/total/ecl").asDouble()).isEqualTo(300);
        assertThat(ecl("init", export.toString(), "--out", job)).isEqualTo(2);
    }

    @Test
    void initTakesTheDateAndShowsHowItRead() throws IOException {
        String export = Files.writeString(folder.resolve("open.csv"), "Invoice,Due,Balance\n1,2026-05-14,300\n")
                .toString();
        Path job = folder.resolve("draft.yaml");
        assertThat(ecl("init", export, "--date", "30.6.26", "--out", job.toString()))
                .isEqualTo(2);
        assertThat(err.toString()).contains("--date: '30.6.26' is not a date");
        assertThat(ecl("init", export, "--date", "2026-06-30", "--out", job.toString()))
                .isZero();
        assertThat(out.toString()).contains("open.csv: open items", "Balance -> amount");
        assertThat(job).content().contains("reporting-date: 2026-06-30\n");
    }

    @Test
    void theSummaryPadsAmountsAndNamesADraftFirst() throws IOException {
        assertThat(run(JOB.replace("EUR", "XXX  # CHECK\nrounding: {amounts: 2}")))
                .isZero();
        assertThat(out.toString())
                .contains("XXX 1,350.00", "1,002,000.00")
                .containsPattern("Findings: \\d+\\s+high: The settings are a draft.*\\s+draft-not-checked")
                .containsOnlyOnce("draft-not-checked");
        assertThat(folder.resolve("out/report.html")).content().contains("marked CHECK on line 3,");
    }

    @Test
    void theDemoFoots() throws IOException {
        assertThat(ecl("demo", "--out", folder.resolve("out").toString()))
                .as(err.toString())
                .isZero();
        assertThat(result().get("portfolios")
                        .valueStream()
                        .mapToDouble(portfolio -> portfolio.get("ecl").asDouble())
                        .sum())
                .isPositive()
                .isCloseTo(result().at("/total/ecl").asDouble(), within(1e-6));
    }
}
