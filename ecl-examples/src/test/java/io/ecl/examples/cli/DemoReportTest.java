package io.ecl.examples.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The demo's report as a browser lays it out, held to the run's {@code result.json}. */
class DemoReportTest {
    // Writes each table's caption and rows as the browser has them, and whether it is wider than an A4 page's text.
    private static final String PROBE = """
            <script>
            document.body.style.cssText = 'font-size:9pt;width:180mm;padding:0;max-width:none';
            const tables = [...document.querySelectorAll('table')].map(table => ({
              section: table.closest('section').querySelector('h2').innerText.replace(/^\\S+ /, ''),
              caption: table.caption ? table.caption.innerText : '',
              cut: table.offsetWidth > document.body.offsetWidth + 1,
              rows: Object.fromEntries([...table.tBodies[0].rows].map(row => [row.cells[0].innerText,
                Object.fromEntries([...row.cells].slice(1).map((cell, i) =>
                  [table.tHead.rows[0].cells[i + row.cells[0].colSpan].innerText, cell.innerText]))]))}));
            const links = [...document.querySelectorAll('nav a')].map(link => !!document.querySelector(link.hash));
            document.body.innerText = 'SEEN' + encodeURIComponent(JSON.stringify(
              {tables, links, headline: document.querySelector('.headline').innerText})) + 'SEEN';
            </script>""";

    private static JsonNode result;
    private static JsonNode page;

    @BeforeAll
    static void open(@TempDir Path folder) throws Exception {
        Optional<Path> chromium = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(dir -> Path.of(dir, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(chromium.isPresent(), "Chromium is not installed");
        PrintWriter quiet = new PrintWriter(new StringWriter());
        assertThat(EclCommand.run(
                        quiet, quiet, "demo", "--out", folder.resolve("out").toString()))
                .isZero();
        result = new ObjectMapper().readTree(folder.resolve("out/result.json").toFile());
        Path probed = Files.writeString(
                folder.resolve("probed.html"), Files.readString(folder.resolve("out/report.html")) + PROBE);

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
        command.add(probed.toUri().toString());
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
        page = new ObjectMapper()
                .readTree(URLDecoder.decode(Files.readString(dom).split("SEEN", -1)[1], StandardCharsets.UTF_8));
    }

    private static JsonNode rows(String section, String caption) {
        return page.get("tables")
                .valueStream()
                .filter(table -> table.get("section").asText().equals(section)
                        && table.get("caption").asText().startsWith(caption))
                .findFirst()
                .orElseThrow(() -> new AssertionError(section + " has no table " + caption))
                .get("rows");
    }

    private static BigDecimal amount(JsonNode rows, String row, String column) {
        String cell =
                requireNonNull(rows.path(row).get(column), row + ", " + column).asText();
        return new BigDecimal(cell.replace("–", "0").replace("(", "-").replaceAll("[,)]", ""));
    }

    private static BigDecimal booked(String pointer) {
        return result.requiredAt(pointer).decimalValue();
    }

    @Test
    void theSummaryHasTheResultsTotals() {
        JsonNode summary = rows("Summary", "The allowance by portfolio");
        assertThat(page.get("headline").asText())
                .isEqualTo(String.format(Locale.ROOT, "EUR %,.2f", booked("/total/ecl")));
        assertThat(amount(summary, "Total", "Allowance")).isEqualByComparingTo(booked("/total/ecl"));
        assertThat(amount(summary, "Total", "Gross amount")).isEqualByComparingTo(booked("/total/gross"));
        assertThat(result.get("portfolios").propertyStream())
                .hasSize(6)
                .allSatisfy(portfolio -> assertThat(amount(summary, portfolio.getKey(), "Allowance"))
                        .isEqualByComparingTo(portfolio.getValue().get("ecl").decimalValue()));
    }

    @Test
    void theBridgeAndTheSensitivitiesAreTheResults() {
        JsonNode bridge = rows("Summary", "From opening to closing");
        assertThat(amount(bridge, "At 31 December 2025", "Allowance"))
                .isEqualByComparingTo(booked("/movement/opening"));
        assertThat(amount(bridge, "Written off", "Allowance"))
                .isEqualByComparingTo(booked("/movement/movements/written_off"));
        assertThat(amount(bridge, "At 31 December 2026", "Allowance")).isEqualByComparingTo(booked("/total/ecl"));
        assertThat(amount(
                        rows("Sensitivity", "The allowance calculated again"),
                        "Every PD times 1.25\n\"More defaults\"",
                        "Allowance"))
                .isEqualByComparingTo(booked("/sensitivities/More defaults/ecl"));
    }

    @Test
    void eachSectionsTotalIsItsPortfolios() {
        Map.of(
                        "Trade receivables",
                        "Schedule",
                        "Subscriptions",
                        "Schedule",
                        "Loans to customers",
                        "Gross amount by grade",
                        "Loans to group companies",
                        "Each balance",
                        "Cash and deposits",
                        "Each balance")
                .forEach((name, caption) -> assertThat(amount(rows(name, caption), "Total", "ECL"))
                        .as(name)
                        .isEqualByComparingTo(booked("/portfolios/" + name + "/ecl")));
    }

    @Test
    void theNotesTablesAddUpToTheAllowance() {
        assertThat(noted(false)).isEqualByComparingTo(booked("/total/ecl"));
        assertThat(rows("The note for the accounts", "Guarantees by grade at 31 Dec 2025")
                        .has("Nominal amount"))
                .isTrue();
        assertThat(noted(true)).isEqualByComparingTo(booked("/movement/opening"));
    }

    private static BigDecimal noted(boolean comparatives) {
        BigDecimal sum = BigDecimal.ZERO;
        for (JsonNode table : page.get("tables")) {
            JsonNode rows = table.get("rows");
            String caption = table.get("caption").asText();
            if (caption.contains(" at 31 Dec 2025") != comparatives) {
                continue;
            }
            if (caption.contains("(35N)")) {
                sum = sum.add(amount(rows, "Total", "Loss allowance"));
            } else if (caption.contains("(35M)")) {
                sum = sum.add(
                        rows.has("Provision")
                                ? amount(rows, "Provision", "Total")
                                : amount(rows, "Loss allowance", "Total").negate());
            }
        }
        return sum;
    }

    @Test
    void noTableIsWiderThanThePageAndTheContentsLeadSomewhere() {
        assertThat(page.get("tables"))
                .filteredOn(table -> table.get("cut").asBoolean())
                .extracting(table -> table.get("caption"))
                .isEmpty();
        assertThat(page.get("links")).hasSizeGreaterThan(10).allMatch(JsonNode::asBoolean);
    }
}
