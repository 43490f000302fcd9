package io.ecl.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BacktestCommandTest {
    @TempDir
    Path folder;

    private String backtest(int status, String... options) throws IOException {
        Files.writeString(folder.resolve("invoices.csv"), """
                id,customer,invoice_date,due_date,amount,settled_date,written_off_date
                a,A,2025-12-01,2026-01-15,1000,2026-02-01,
                b,B,2025-10-01,2025-11-01,300,,2026-06-30
                """);
        Path job = Files.writeString(folder.resolve("job.yaml"), """
                format: 1
                reporting-date: 2026-12-31
                currency: EUR
                portfolios:
                  trade: {method: provision-matrix, invoices: invoices.csv, buckets: [0], loss-rates: {fixed: [1%, 50%]}}
                """);
        StringWriter console = new StringWriter();
        String[] words = Stream.concat(
                        Stream.of(
                                "backtest",
                                job.toString(),
                                "--out",
                                folder.resolve("out").toString()),
                        Stream.of(options))
                .toArray(String[]::new);
        assertThat(EclCommand.run(new PrintWriter(console), new PrintWriter(console), words))
                .as(console::toString)
                .isEqualTo(status);
        return console.toString();
    }

    @Test
    void printsEachDatesVerdict() throws IOException {
        assertThat(backtest(0, "--at", "2025-12-31", "2025-10-31"))
                .containsSubsequence("trade at 31 October 2025", "trade at 31 December 2025", "The loss is EUR 300.00.")
                .containsPattern("The method in use +160.00 +-140.00 +-140.00 +Too low");
    }

    @Test
    void refusesBadDatesAndWritesNothing() throws IOException {
        assertThat(backtest(2)).contains("--at DATE");
        assertThat(backtest(2, "--at", "31.12.2025")).contains("'31.12.2025' is not a date");
        assertThat(backtest(2, "--at", "2026-12-31", "--at", "2025-09-30"))
                .contains("portfolio trade", "before the reporting date", "before the ledger begins on 2025-10-01");
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
