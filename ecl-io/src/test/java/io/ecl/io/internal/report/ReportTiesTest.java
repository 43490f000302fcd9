package io.ecl.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.Measurement;
import io.ecl.core.Rate;
import io.ecl.core.movement.JournalEntry;
import io.ecl.core.movement.Memory;
import io.ecl.io.HindsightReport;
import io.ecl.io.Job;
import io.ecl.io.Reports;
import io.ecl.io.Results;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.movement.Movement;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.LossRates;
import io.ecl.matrix.ProvisionMatrix;
import io.ecl.matrix.Receivables;
import io.ecl.matrix.ledger.Hindsight;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an auditor casts and traces. All books are made up, and a loan of a year at no interest loses PD x LGD. */
class ReportTiesTest {
    private static final String LOANS = """
        exchange-rates: {USD: 0.5}
        portfolios:
          loans:
            method: general
            currency: USD
            exposures: loans.csv
            defaults: {eir: 0%, remaining_months: 12, lgd: 50%, ccf: 100%}
            adjustments: [{amount: 40, reason: Floods, stages: [1]}]
            regulatory: {by-days-past-due: {0: 10%}, excess: allowance}
          trade: {method: provision-matrix, balances: ageing.csv, loss-rates: {fixed: [1%, 10%]}}
        """;

    @TempDir
    Path folder;

    private Job job(int year, String rest) throws IOException {
        return Job.read(Files.writeString(
                folder.resolve("job.yaml"),
                "format: 1\nentity: Alder Ltd\nreporting-date: " + year + "-12-31\ncurrency: EUR\n" + rest));
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    /** A loses 10, B 20, and the undrawn C 30. */
    private Job loans(int year, int daysOfA, int daysOfB) throws IOException {
        write(
                "loans.csv",
                "id,balance,undrawn,pd_12m,days_past_due\nA,1000,0,2%," + daysOfA + "\nB,2000,0,2%," + daysOfB
                        + "\nC,0,1000,6%,0\n");
        write("ageing.csv", "customer,Current,1+\nX,1000,200\nY,-300,0\n");
        return job(year, LOANS);
    }

    private static String words(String html) {
        return html.replaceAll("(?s)<style>.*</style>|<[^>]*>", " ").replaceAll("\\s+", " ");
    }

    private static String report(Allowance allowance) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Reports.writeHtml(allowance, out);
        return words(out.toString(StandardCharsets.UTF_8));
    }

    private static List<List<Object>> figures(List<HtmlTable> tables) {
        return tables.stream()
                .map(table -> List.<Object>of(table.headings(), table.lines(), table.remarks()))
                .toList();
    }

    @Test
    void aForeignBookReachesItsAllowanceAndCoverageLeavesProvisionsOut() throws IOException {
        assertThat(report(loans(2026, 0, 0).toEcl().calculate()))
                .contains(
                        "loans 1,500.00 150.00 15.00 9.00%",
                        "The allowance includes an excess of the prudential provision of EUR 100.00",
                        "Confirm that local rules require it",
                        "PD 2.5% to 10% – – – – 1,000.00 30.00 3.00%",
                        "Modelled ECL 60.00 30.00 Management adjustments 40.00 20.00 Excess of the prudential provision 200.00 100.00 Allowance 300.00 150.00",
                        "Management adjustments in the allowance 20.00 – – 20.00",
                        "Excess of the prudential provision in the allowance 100.00 – – 100.00",
                        "net balance before credit balances, EUR 1,170.00");
    }

    @Test
    void transfersHaveARowForEachStageAndAdditionsStandApart() throws IOException {
        Allowance before = loans(2025, 40, 0).toEcl().calculate();

        String report = report(loans(2026, 0, 40).toEcl().after(before).calculate());

        assertThat(report)
                .contains(
                        "Transfers to stage 1 5.00 (5.00) – Transfers to stage 2 (10.00) 10.00 –",
                        "Transfers to stage 1 500.00 (500.00) – Transfers to stage 2 (1,000.00) 1,000.00 –",
                        "Of which management adjustments 20.00 – 20.00");
    }

    @Test
    void theComparativesAreThePreviousClosesOwnNoteFromAnySource() throws IOException {
        loans(2024, 40, 0).run(folder.resolve("2024"));
        Allowance second = loans(2025, 0, 40).after(folder.resolve("2024")).run(folder.resolve("2025"), Ecl::remember);
        Memory filed = Results.read(folder.resolve("2025")).memory();
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        filed.writeTo(stored);

        for (Memory previous :
                List.of(filed, second.memory(), Memory.read(new ByteArrayInputStream(stored.toByteArray())))) {
            Allowance third = loans(2026, 0, 0).toEcl().after(previous).calculate();
            List<HtmlTable> comparatives = new Comparatives(third, previous).tables();

            assertThat(figures(comparatives))
                    .isEqualTo(figures(AccountsNote.tables(second)).subList(0, 8));

            assertThat(report(third))
                    .containsSubsequence(
                            "Comparatives at 31 December 2025",
                            "Loss allowance to 31 Dec 2025 (35H)",
                            "At 31 December 2024",
                            "PD 0.75% to 2.5% 500.00 1,000.00 – 1,500.00",
                            "Nominal amount 500.00 – – 500.00 Provision 15.00");
        }
    }

    // The opening allowance is half of 1,100, and unwinds by a tenth. The drawn part of that is interest.
    @Test
    void theImpairmentLossIsTracedFromTheBridgeAndTheUnwindingIsTheJournals() throws IOException {
        String keys =
                "portfolios:\n  loans: {method: general, exposures: loans.csv, defaults: {eir: 10%, remaining_months: 12, pd_12m: 2%, ccf: 100%}}";
        write("loans.csv", "id,balance,undrawn,lgd,days_past_due\nA,1000,100,50%,200\n");
        job(2025, keys).run(folder.resolve("2025"));
        write("loans.csv", "id,balance,undrawn,lgd,days_past_due\nA,1000,100,80%,565\n");
        Allowance after = job(2026, keys).after(folder.resolve("2025")).run(folder.resolve("2026"));
        Movement.between(folder.resolve("2025"), folder.resolve("2026")).writeTo(folder.resolve("moved"));

        for (String page : List.of(report(after), words(Files.readString(folder.resolve("moved/movement.html"))))) {
            assertThat(page)
                    .contains(
                            "Alder Ltd",
                            "Change in the allowance 330.00",
                            "reduces interest revenue (50.00)",
                            "in profit or loss 280.00",
                            "EUR 55.00 from the unwinding",
                            "Provision for guarantees and commitments 5.00",
                            "Interest revenue Loss allowance 50.00");
        }
        assertThat(after.movement().orElseThrow().entries())
                .extracting(JournalEntry::narrative)
                .hasSize(4)
                .doesNotHaveDuplicates();
    }

    // Each of three lines has a provision of JPY 250, or EUR 1.5, which rounds to 2; their excess of 750 is 4.5, or 5.
    @Test
    void thePrudentialRowCastsAfterTranslation() throws IOException {
        write("ageing.csv", "customer,Current,1-30,31+\nX,2500,2500,2500\n");

        assertThat(report(job(2026, """
        exchange-rates: {JPY: 0.006}
        rounding: {amounts: 0}
        portfolios:
          yen:
            method: provision-matrix
            currency: JPY
            balances: ageing.csv
            loss-rates: {fixed: [0%, 0%, 0%]}
            regulatory: {by-days-past-due: {0: 10%}, excess: allowance}
        """).toEcl().calculate())).contains("yen In total 6.00 – (1.00) 5.00");
    }

    @Test
    void anAllowanceInOciReducesNothing() throws IOException {
        write("bonds.csv", "id,balance,eir,remaining_months,pd_12m,lgd\nA,1000,0%,12,2%,50%\n");

        assertThat(report(job(
                                2026,
                                "portfolios:\n  bonds: {method: general, exposures: bonds.csv, fair-value-through-oci: true}")
                        .toEcl()
                        .calculate()))
                .containsSubsequence(
                        "The assets of bonds are carried at fair value",
                        "The assets are carried at fair value",
                        "Loss allowance, held in OCI 10.00")
                .doesNotContain("Net amount");
    }

    @Test
    void aProposalAloneHasNoNote() throws IOException {
        assertThat(report(job(2026, """
        portfolios:
          bond: {method: pre-investment, amount: 1000, eir: 6%, term-months: 60, ratings: [BB], lgds: [45%], pd: {by-rating: {BB: 1%}}}
        """).toEcl().calculate()))
                .contains("The allowance that it would need")
                .doesNotContain("35M", "35H");
    }

    private Job ledger(String dates) throws IOException {
        write(
                "invoices.csv",
                "id,customer,invoice_date,due_date,amount\n1,A,2024-12-10,2025-01-10,1000\n2,B,2024-12-10,2025-01-10,500\n");
        write(
                "entries.csv",
                "type,customer,invoice,date,amount\npayment,A,1,2025-01-10,1000\nwrite-off,B,2,2025-09-30,500\n");
        return job(2026, """
        portfolios:
          trade:
            method: provision-matrix
            invoices: invoices.csv
            ledger-entries: entries.csv
            buckets: [0]
            loss-rates: {fixed: [2%, 10%]}
        """ + "    hindsight: " + dates);
    }

    @Test
    void hindsightIsInTheReportFromAJobAndFromCode() throws IOException {
        Job job = ledger("[2024-12-31]");
        List<Hindsight.AtDate> dates = job.backtest(List.of(LocalDate.of(2024, 12, 31)))
                .writeTo(folder.resolve("back"))
                .ledgers()
                .get("trade");
        Currency euro = Currency.getInstance("EUR");
        ProvisionMatrix matrix = ProvisionMatrix.builder()
                .lossRates(LossRates.fixed(Rate.percent(2), Rate.percent(10)))
                .build();
        Allowance coded = Ecl.at(LocalDate.of(2026, 12, 31), euro)
                .measure(
                        "trade",
                        Receivables.of(euro, Buckets.of(0), 0, 0),
                        (Receivables open, Measurement measurement) -> {
                            measurement.show(HindsightReport.BY_DATE, dates);
                            return matrix.measure(open, measurement);
                        })
                .calculate();

        for (Allowance allowance : List.of(job.run(folder.resolve("out")), coded)) {
            assertThat(report(allowance))
                    .contains(
                            "trade at 31 December 2024 The loss is EUR 500.00",
                            "The method in use 30.00 (470.00) (470.00) Too low");
        }
        assertThat(new ObjectMapper()
                        .readTree(folder.resolve("out/result.json").toFile())
                        .at("/portfolios/trade/hindsight/0/lost")
                        .decimalValue())
                .isEqualByComparingTo("500");
        assertThat(Files.readString(folder.resolve("back/backtest.html"))).contains("Alder Ltd, outcomes up to");
    }

    @Test
    void hindsightNeedsALedgerAndEarlierDates() throws IOException {
        assertThatThrownBy(() -> ledger("[2026-12-31]"))
                .hasMessageContainingAll("job.yaml", "give a date before 2026-12-31");
        assertThatThrownBy(() -> ledger("[]")).hasMessageContaining("give one or more");
        write("ageing.csv", "customer,Current,1+\nX,1,1\n");
        assertThatThrownBy(
                        () -> job(
                                2026,
                                "portfolios:\n  trade: {method: provision-matrix, balances: ageing.csv, loss-rates: {fixed: [1%, 2%]}, hindsight: [2025-12-31]}"))
                .hasMessageContaining("it has no invoices");
    }

    @Test
    void aLongIdMayWrap() {
        assertThat(new HtmlTable("")
                        .labels("Loan")
                        .row("L".repeat(77))
                        .row("L1")
                        .render()
                        .render())
                .containsOnlyOnce("class=\"long\"");
    }
}
