package io.ecl.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.DetailedFinding;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a backtest says of its own limits. All ledgers and loans are made up. */
class BacktestLimitsTest {
    private static final LocalDate THEN = LocalDate.of(2025, 12, 31);
    private static final String LEDGER = """
            id,customer,region,currency,invoice_date,due_date,amount,settled_date,written_off_date
            a,A,north,EUR,2025-01-10,2025-02-10,1000,2025-02-05,
            b,B,north,EUR,2025-01-10,2025-02-10,100,,2025-06-30
            c,A,north,EUR,2025-12-01,2026-01-15,400,2026-01-10,
            """;
    private static final String TRACKED = "loss-rates: {tracked: {default-days: 1}}";

    @TempDir
    Path path;

    private Job job(LocalDate date, String portfolio) {
        return Job.read(new JobFolder(path)
                .write(
                        "job.yaml",
                        "format: 1\nreporting-date: " + date
                                + "\ncurrency: EUR\nexchange-rates: {USD: 0.5}\nbad-rows: set-aside\nportfolios:\n  p: {"
                                + portfolio + "}\n"));
    }

    private HindsightReport ledger(String rows, String keys) {
        new JobFolder(path).write("invoices.csv", LEDGER + rows);
        return job(THEN.plusYears(1), "method: provision-matrix, invoices: invoices.csv, buckets: [0], " + keys)
                .backtest(List.of(THEN));
    }

    private static List<DetailedFinding> raised(HindsightReport report, String code) {
        return report.findings().stream()
                .filter(raised -> raised.finding().code().equals(code))
                .toList();
    }

    private static List<String> used(HindsightReport report) {
        return raised(report, "later-knowledge-used").stream()
                .map(raised -> raised.finding().message())
                .toList();
    }

    private static double gross(HindsightReport report) {
        return report.ledgers().get("p").get(0).outcome().gross().amount().doubleValue();
    }

    @Test
    void measuredRatesRestOnNothingLater() {
        HindsightReport report = ledger("", TRACKED);

        assertThat(used(report)).isEmpty();
        assertThat(raised(report, "rows-rejected")).isEmpty();
    }

    @Test
    void givenRatesAreTodaysKnowledge() {
        assertThat(used(ledger("", "loss-rates: {fixed: [1%, 50%]}")))
                .singleElement()
                .asString()
                .endsWith(": the method's loss rates or PDs");
        assertThat(used(ledger("", TRACKED + ", lgd: 60%")))
                .singleElement()
                .asString()
                .endsWith(": the LGD or recovery rates");
    }

    @Test
    void soAreTheAttributesThatDecideSegments() {
        assertThat(used(ledger("", TRACKED + ", segment-by: region")))
                .singleElement()
                .asString()
                .endsWith(": the customers' attributes that decide their segments");
    }

    @Test
    void soAreExchangeRates() {
        HindsightReport report = ledger("d,C,north,USD,2025-12-01,2026-01-15,60,2026-01-10,\n", TRACKED);

        assertThat(gross(report)).isEqualTo(400 + 60 * 0.5);
        assertThat(used(report)).singleElement().asString().contains("translated at today's rates");
    }

    @Test
    void aRejectedInvoiceIsInNoOutcome() {
        HindsightReport report = ledger("d,C,north,EUR,2025-12-01,soon,60,2026-01-10,\n", TRACKED);

        assertThat(gross(report)).isEqualTo(400);
        assertThat(raised(report, "rows-rejected")).singleElement().satisfies(raised -> {
            assertThat(raised.finding().place()).isEqualTo("p");
            assertThat(raised.finding().message()).startsWith("1 bad row(s)");
        });
    }

    private Results loans(LocalDate date, String rows) {
        new JobFolder(path).write("loans.csv", "id,balance,pd_12m\nA,110,2%\n" + rows);
        Path folder = path.resolve(date.toString());
        job(date, "method: general, exposures: loans.csv, defaults: {eir: 0, remaining_months: 24, lgd: 40%}")
                .run(folder);
        return Results.read(folder);
    }

    @Test
    void aRejectedLoanIsNamedWithItsRunAndAmount() {
        HindsightReport report =
                HindsightReport.between(loans(THEN, "B,270,4%\n"), loans(THEN.plusYears(1), "B,250,high\n"));

        assertThat(report.loans().orElseThrow().portfolios().get("p").total().left())
                .isEqualTo(1);
        assertThat(raised(report, "rows-rejected")).singleElement().satisfies(raised -> {
            assertThat(raised.finding().message()).startsWith("1 bad row(s) of the run at 2026-12-31");
            assertThat(raised.grossAtStake().orElseThrow().amount()).isEqualByComparingTo("250");
        });
    }
}
