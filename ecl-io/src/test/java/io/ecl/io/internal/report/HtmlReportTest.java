package io.ecl.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.ecl.io.Job;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlReportTest {
    @TempDir
    Path folder;

    // Each made-up loan loses 1,000 x 2% x 50%; the account loses 10 + 20.
    private Path report(int loans) throws IOException {
        Files.writeString(
                folder.resolve("loans.csv"),
                IntStream.range(0, loans)
                        .mapToObj(n -> "L" + n + ",<b>x</b>\n")
                        .collect(Collectors.joining("", "id,segment\n", "")));
        Files.writeString(folder.resolve("ageing.csv"), "customer,Current,1+\n<b>x</b>,1000,200\n");
        Job.read(Files.writeString(folder.resolve("job.yaml"), """
                format: 1
                reporting-date: 2026-12-31
                currency: EUR
                portfolios:
                  trade: {method: provision-matrix, balances: ageing.csv, segment-by: [customer], loss-rates: {fixed: [1%, 10%]}}
                  loans:
                    method: general
                    exposures: loans.csv
                    defaults: {balance: 1000, eir: 0%, remaining_months: 12, pd_12m: 2%, lgd: 50%}
                """)).run(folder.resolve("out"));
        return folder.resolve("out/report.html");
    }

    @Test
    void isSelfContainedAndDoesNotGrowWithTheBook() throws IOException {
        long small = Files.size(report(10));
        Path large = report(20_000);
        assertThat(Files.size(large)).isLessThan(small + 1000);
        assertThat(large)
                .content()
                .containsSubsequence(
                        "EUR 200,030.00",
                        "Findings",
                        "single-scenario",
                        "Data used",
                        "Assumptions",
                        "Method",
                        "Workings",
                        "<polyline",
                        "Sensitivity",
                        "180,000.00",
                        "220,000.00",
                        "(35N)",
                        "(35M)",
                        "20,000,000.00")
                .doesNotContain("<script", "src=", "href=", "<b>");
    }

    @Test
    void aBrowserShowsTheAllowanceAndKeepsTextAsText() throws Exception {
        Optional<Path> chromium = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(dir -> Path.of(dir, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(chromium.isPresent(), "Chromium is not installed");
        List<String> command = new ArrayList<>(List.of(
                chromium.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir="
                        + Files.createDirectories(Path.of("target", "chromium-" + UUID.randomUUID()))
                                .toAbsolutePath(),
                "--dump-dom"));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox"); // Chromium will not start as root otherwise
        }
        command.add(report(3).toUri().toString());
        Path dom = folder.resolve("dom.html");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(browser.waitFor(3, TimeUnit.MINUTES)).isTrue();
        } finally {
            browser.destroyForcibly();
        }
        assertThat(dom)
                .content()
                .contains("<p class=\"total\">EUR 60.00</p>", "&lt;b&gt;x&lt;/b&gt;")
                .doesNotContain("<b>");
    }
}
