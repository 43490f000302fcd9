package io.ecl.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ecl.core.Allowance;
import io.ecl.core.Money;
import io.ecl.matrix.ledger.Hindsight;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** All ledgers and loans are made up. */
class HindsightReportTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 12, 31);
    private static final List<String> METHODS = List.of(
            "loss-rates: {tracked: {default-days: 91}}, lgd: {run-off: {}}",
            "loss-rates: {flow-rates: {credit-months: measured, to: 2026-12}}, lgd: {run-off: {default-days: 91}}",
            "loss-rates: {tracked: {default-days: 61, window-months: 12}}, lgd: {blend: {weights: {rule-based: 50%, chain-ladder: 50%}}}",
            "loss-rates: {flow-rates: {window-months: 9}}, lgd: {by-year: {2024: 50%, 2025: 60%, 2026: 70%}}");

    @TempDir
    Path folder;

    private Job job(LocalDate date, String portfolios) throws IOException {
        return Job.read(Files.writeString(
                folder.resolve("job.yaml"),
                "format: 1\nreporting-date: " + date + "\ncurrency: EUR\nexchange-rates: {USD: 0.5}\nportfolios:\n"
                        + portfolios));
    }

    /** A seeded ledger as it would have been exported on a day. */
    private Job ledger(long seed, LocalDate upTo, LocalDate reportingDate) throws IOException {
        Random random = new Random(seed);
        StringBuilder invoices = new StringBuilder("id,customer,region,invoice_date,due_date,amount\n");
        StringBuilder entries = new StringBuilder("type,customer,invoice,date,amount\n");
        for (int n = 0; n < 700; n++) {
            int who = random.nextInt(12);
            LocalDate issued = LocalDate.of(2024, 1, 1).plusDays(random.nextInt(1090));
            int amount = 1000 + 4 * random.nextInt(2000);
            boolean known = !issued.isAfter(upTo);
            String id = "I" + n;
            if (known) {
                invoices.append(String.join(
                        ",",
                        id,
                        "C" + who,
                        who < 6 ? "north" : "south",
                        "" + issued,
                        "" + issued.plusDays(30),
                        amount + "\n"));
            }
            BiConsumer<Integer, String> post = (day, what) -> {
                if (!issued.plusDays(day).isAfter(upTo)) {
                    String[] cells = what.split(" ", -1);
                    entries.append(String.join(
                            ",",
                            cells[0],
                            "C" + who,
                            known && cells.length == 2 ? id : "",
                            "" + issued.plusDays(day),
                            cells[1] + "\n"));
                }
            };
            int day = 10 + random.nextInt(170);
            int kind = random.nextInt(12);
            post.accept(
                    kind == 0 && n > 100 ? -20 : day,
                    (kind == 1 ? "credit-note " : "payment ") + amount / 4 + (kind == 2 ? " unapplied" : ""));
            if (kind == 3) {
                post.accept(day + 25, "payment " + -amount / 4);
            }
            post.accept(
                    day + (kind >= 2 && kind < 5 ? 200 : random.nextInt(20)),
                    (kind >= 2 && kind < 5 ? "write-off " : "payment ") + 3 * amount / 4);
            if (kind == 4) {
                post.accept(day + 260, "payment " + amount / 4);
            }
        }
        Files.writeString(folder.resolve("invoices.csv"), invoices);
        Files.writeString(folder.resolve("entries.csv"), entries);
        return job(
                reportingDate,
                "  trade: {method: provision-matrix, invoices: invoices.csv, ledger-entries: entries.csv, segment-by: region,"
                        + " buckets: [0, 30, 60, 90], " + METHODS.get((int) seed % METHODS.size()) + "}\n");
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3, 4, 5, 6, 7})
    void nothingLaterReachesAnEarlierAllowance(long seed) throws IOException {
        LocalDate date = seed < 4
                ? LocalDate.of(2025, 12, 31)
                : LocalDate.of(2025, 9, 1).plusDays(new Random(seed).nextInt(200));
        Hindsight.AtDate whole = ledger(seed, TODAY.plusYears(1), TODAY)
                .backtest(List.of(date))
                .ledgers()
                .get("trade")
                .get(0);
        Hindsight.AtDate cut = ledger(seed, date, TODAY)
                .backtest(List.of(date))
                .ledgers()
                .get("trade")
                .get(0);
        Allowance then = ledger(seed, date, date).toEcl().calculate();
        assertThat(whole.unavailable()).isEmpty();
        assertThat(whole.ecl(Hindsight.OWN)).contains(then.total());
        assertThat(whole.outcome().gross()).isEqualTo(then.gross());
        assertThat(whole.lines().stream().map(Hindsight.Row::ecl))
                .containsExactlyElementsOf(
                        cut.lines().stream().map(Hindsight.Row::ecl).toList());
        assertThat(cut.outcome().stillOpen()).isEqualTo(then.gross());
        assertThat(whole.lines())
                .allSatisfy(
                        line -> assertThat(line.outcome().collected().amount()).isNotNegative());
        assertThat(whole.segments().stream()
                        .map(row -> row.ecl().get("tracked"))
                        .reduce(Money::plus))
                .isEqualTo(whole.ecl("tracked"));
    }

    @Test
    void aForeignLedgerStaysInItsCurrencyAndOtherPortfoliosAreNamed() throws IOException {
        Files.writeString(folder.resolve("usd.csv"), """
                id,customer,region,invoice_date,due_date,amount,settled_date,written_off_date
                a,A,<b>,2025-12-01,2026-01-15,1000,2026-02-01,
                b,B,<b>,2025-10-01,2025-11-01,300,,2026-06-30
                """);
        Files.writeString(
                folder.resolve("open.csv"),
                "id,customer,invoice_date,due_date,amount\na,A,2025-12-01,2026-01-15,1000\n");
        Files.writeString(
                folder.resolve("loans.csv"), "id,balance,eir,remaining_months,pd_12m,lgd\nL,1100,5%,12,1%,40%\n");
        String matrix = "method: provision-matrix, buckets: [0], loss-rates: {fixed: [1%, 50%]}";
        job(
                        TODAY,
                        "  us: {" + matrix
                                + ", invoices: usd.csv, currency: USD, segment-by: region, forward-looking: {overlay: 30%},"
                                + " adjustments: [{amount: 77, reason: strike}]}\n"
                                + "  open: {" + matrix
                                + ", invoices: open.csv}\n  loans: {method: general, exposures: loans.csv}\n")
                .backtest(List.of(LocalDate.of(2025, 12, 31)))
                .writeTo(folder.resolve("out"));
        JsonNode result =
                new ObjectMapper().readTree(folder.resolve("out/result.json").toFile());
        assertThat(result.at("/portfolios/us/currency").asText()).isEqualTo("USD");
        Map.of("gross", 1300, "ecl", 160, "written_off", 300, "collected", 1000, "estimators/own/miss", -140)
                .forEach((field, value) -> assertThat(
                                result.at("/portfolios/us/dates/0/" + field).asInt())
                        .as(field)
                        .isEqualTo(value));
        assertThat(result.get("not_backtested").fieldNames()).toIterable().containsExactly("open", "loans");
        assertThat(result.get("findings").toString()).contains("post-model adjustments", "forward-looking adjustment");
        assertThat(Files.readString(folder.resolve("out/backtest.html")))
                .contains("&lt;b&gt;", "Too low", "open is not backtested")
                .doesNotContain("<b>");
    }

    private Results run(LocalDate date, String rows) throws IOException {
        Files.writeString(
                folder.resolve("loans.csv"), "id,balance,eir,remaining_months,pd_12m,lgd,days_past_due\n" + rows);
        job(date, "  loans: {method: general, exposures: loans.csv}\n").run(folder.resolve(date.toString()));
        return Results.read(folder.resolve(date.toString()));
    }

    @Test
    void twoRunsGiveTheDefaultsOfLoans() throws IOException {
        Results opening =
                run(TODAY.minusYears(1), "A,110,5%,36,2%,40%,0\nB,270,5%,36,4%,40%,0\nC,530,5%,36,20%,40%,45\n");
        Results closing = run(TODAY, "A,110,5%,24,2%,40%,0\nB,270,5%,24,4%,40%,120\n");
        Path events = Files.writeString(
                folder.resolve("events.csv"), "portfolio,id,written_off,modified_gross\nloans,C,530,\nloans,A,,-5\n");
        HindsightReport report =
                HindsightReport.between(opening, closing, events).writeTo(folder.resolve("out"));
        JsonNode loans = new ObjectMapper()
                .readTree(folder.resolve("out/result.json").toFile())
                .at("/portfolios/loans");
        assertThat(loans.get("defaults").asInt()).isEqualTo(2);
        assertThat(loans.get("straight_from_stage_1").asDouble()).isEqualTo(0.5);
        assertThat(loans.at("/stages/1/expected_defaults").asDouble()).isCloseTo(0.02 + 0.04, within(1e-9));
        assertThat(loans.at("/stages/2/p_value").asDouble()).isCloseTo(0.2, within(1e-9));
        assertThat(report.summary().get(0).table().get(1))
                .startsWith("Stage 1", "2", "0", "1", "2", "0.1", "3.00%", "50.00%", "5.91%");
        assertThatThrownBy(() -> report.writeTo(closing.folder())).hasMessageContaining("is an input");
    }

    @Test
    void loansNumberedByTheirRowsAreRefused() throws IOException {
        Results opening = run(TODAY.minusYears(1), "A,110,5%,36,2%,40%,0\n");
        Files.writeString(folder.resolve("loans.csv"), "balance,eir,remaining_months,pd_12m,lgd\n110,5%,24,2%,40%\n");
        job(TODAY, "  loans: {method: general, exposures: loans.csv}\n").run(folder.resolve("closing"));
        assertThatThrownBy(() -> HindsightReport.between(opening, Results.read(folder.resolve("closing"))))
                .hasMessageContainingAll("no id column", "matched by id");
    }
}
