package io.ecl.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.io.Job;
import io.ecl.io.movement.Movement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** All figures are made up. With no interest and a year to run, an ECL is the exposure x PD x LGD. */
class HtmlReportTest {
    @TempDir
    Path folder;

    private void write(String name, String content) throws IOException {
        Files.writeString(folder.resolve(name), content);
    }

    private String run(String rest) throws IOException {
        write("job.yaml", "format: 1\nreporting-date: 2026-12-31\ncurrency: EUR\n" + rest);
        Job.read(folder.resolve("job.yaml")).run(folder.resolve("out"));
        return Files.readString(folder.resolve("out/report.html"));
    }

    private static String words(String html) {
        return html.replaceAll("(?s)<style>.*</style>|<[^>]*>", " ").replaceAll("\\s+", " ");
    }

    // Each loan loses 1,000 x 2% x 50%; the account loses 10 + 20.
    private String report(int loans) throws IOException {
        write(
                "loans.csv",
                IntStream.range(0, loans)
                        .mapToObj(n -> "L" + n + ",<b>x</b>\n")
                        .collect(Collectors.joining("", "id,segment\n", "")));
        write("ageing.csv", "customer,Current,1+\n<b>x</b>,1000,200\n");
        return run("""
                portfolios:
                  trade: {method: provision-matrix, balances: ageing.csv, segment-by: [customer], loss-rates: {fixed: [1%, 10%]}}
                  loans:
                    method: general
                    exposures: loans.csv
                    defaults: {balance: 1000, eir: 0%, remaining_months: 12, pd_12m: 2%, lgd: 50%}
                """);
    }

    @Test
    void isSelfContainedKeepsTextAsTextAndDoesNotGrowWithTheBook() throws IOException {
        int small = report(20).length();
        String large = report(20_000);
        assertThat(large.length()).isLessThan(small + 1000);
        assertThat(large)
                .contains("&lt;b&gt;x&lt;/b&gt;")
                .doesNotContain("<script", "src=", "<b>")
                .doesNotContainPattern("href=\"[^#]");
        assertThat(words(large))
                .containsSubsequence(
                        "EUR 200,030.00", "Only one economic scenario is used", "(35N)", "(35M)", "20,000,000.00");
    }

    @Test
    void keysAndCodesStayInTheLastAppendix() throws IOException {
        String html = report(3);
        int last = html.lastIndexOf("<section");
        List<String> keys =
                List.of("single-scenario", "no-arrears-data", "loss-rates", "stage-2-days", "accrued_interest");
        assertThat(words(html.substring(0, last))).doesNotContain(keys).doesNotContain("_", "{", "Optional");
        assertThat(html.substring(last)).contains(keys);
    }

    @Test
    void theScheduleRunsFromTheLedgerToTheNetBalance() throws IOException {
        write(
                "ageing.csv",
                "customer,country,Current,1+\nShop,Home,1000,200\nImporter,Abroad,500,0\nGone,Home,0,300\nState,Home,2000,0\nOverpaid,Home,-50,0\n");
        write("accounts.csv", "customer,category,rating,lgd\nGone,specific,,\nState,government,BB,50%\n");
        assertThat(words(run("""
                portfolios:
                  trade:
                    method: provision-matrix
                    balances: ageing.csv
                    loss-rates: {fixed: [1%, 10%]}
                    individual: accounts.csv
                    pd: {by-rating: {BB: 2%}}
                    sovereign-floor: {Abroad: 4%}
                    forward-looking: {overlay: 20%}
                    adjustments: [{amount: 5, reason: A strike}]
                """)))
                .containsSubsequence(
                        "Ledger balance 3,950.00 Add credit balances 50.00 Gross balance 4,000.00",
                        "Gone 300.00 Given rate 100.00% 100.00% 100.00% 300.00 –",
                        "State 2,000.00 BB, 12 months 2.00% 50.00% 1.00% 1.20% 1.20% 24.00 1,976.00",
                        "1+ 200.00 Given 10.00% 12.00% 12.00% 24.00 176.00",
                        "Abroad: Current 500.00 Given 1.00% 1.20% 4.00% 20.00 480.00",
                        "All accounts 4,000.00 380.00 3,620.00 Management adjustments 5.00 (5.00)",
                        "Total 3,950.00 385.00 3,565.00",
                        "by +20%",
                        "Assessed individually 2,300.00 14.09% 324.00 1,976.00");
    }

    @Test
    void theNoteGivesGuaranteesAtTheirNominalAmountsInTheReportingCurrency() throws IOException {
        write("guarantees.csv", "id,drawn,contingent,ccf,cap,rating\nG1,1000,500,20%,,BB\nG2,4000,,,600,B\n");
        assertThat(words(run("""
                exchange-rates: {USD: 0.5}
                portfolios:
                  issued:
                    method: guarantees
                    currency: USD
                    exposures: guarantees.csv
                    cap-limits: payout
                    defaults: {lgd: 50%, eir: 0%, stage: 1, issue_date: 2026-12-31, term_months: 12, fee: 1}
                    pd: {by-rating: {BB: 2%, B: 10%}}
                """)))
                .containsSubsequence(
                        "G1 BB 1 1,000.00 500.00 1,100.00 12 months 2.00% 50.00%",
                        "G2 B 1 4,000.00 600.00 4,000.00 12 months 10.00% 15.00%",
                        "G1 1,500.00 1.00 1.00 11.00 11.00",
                        "BB 750.00 – – 750.00 B 300.00 – – 300.00 Nominal amount 1,050.00 – – 1,050.00 Provision 35.50");
    }

    // A falls from 10 to 5 with its balance, B's 20 is repaid, and C brings 30.
    @Test
    void aCloseShowsItsBridgeComparativesJournalAndWhatStandsBesideIt() throws IOException {
        String job = """
        format: 1
        entity: A & B
        prepared-by: Finance
        reporting-date: YEAR-12-31
        currency: EUR
        sensitivities: {worse: {lgd: 1.2}}
        portfolios:
          loans:
            method: general
            exposures: YEAR.csv
            defaults: {eir: 0%, remaining_months: 12, lgd: 50%, rating: BB, days_past_due: 0}
            pd: {by-rating: {BB: 2%}}
            regulatory: {by-stage: {1: 2%}}
        """;
        write("2025.csv", "id,balance\nA,1000\nB,2000\n");
        write("2026.csv", "id,balance,reported_ecl\nA,500,4\nC,3000,30\n");
        write("2025.yaml", job.replace("YEAR", "2025"));
        write("2026.yaml", job.replace("YEAR", "2026"));
        Job.read(folder.resolve("2025.yaml")).run(folder.resolve("a"));
        Job.read(folder.resolve("2026.yaml")).after(folder.resolve("a")).run(folder.resolve("b"));
        Movement.between(folder.resolve("a"), folder.resolve("b")).writeTo(folder.resolve("moved"));

        String bridge =
                "At 31 December 2025 30.00 New exposures 30.00 Repaid or derecognised (20.00) Remeasurement (5.00) At 31 December 2026 35.00";
        assertThat(words(Files.readString(folder.resolve("b/report.html"))))
                .containsSubsequence(
                        "A &amp; B, 31 December 2026 Prepared by Finance",
                        "It has risen by EUR 5.00 since 31 December 2025",
                        "Total 3,500.00 35.00 1.00% 30.00 1.00% 5.00",
                        bridge,
                        "Every LGD times 1.2",
                        "42.00 7.00 20.00%",
                        "loans In total 70.00 (35.00) 35.00",
                        "34.00 Different stages – Different measurement 1.00",
                        "New exposures Impairment loss Loss allowance 30.00",
                        "Comparatives at 31 December 2025",
                        "BB 3,000.00 – – 3,000.00",
                        "Net amount 2,970.00");
        assertThat(words(Files.readString(folder.resolve("moved/movement.html"))))
                .contains(bridge, "(35I)", "The journal");
    }

    // A loses 1% of 1,000 drawn and of half its 400 undrawn; B loses 10% of 600.
    @Test
    void loansShowTheirAveragesReasonsAndUndrawnCommitments() throws IOException {
        write("loans.csv", "id,balance,undrawn,pd_12m,watchlist\nA,1000,400,2%,no\nB,600,0,20%,yes\n");
        assertThat(words(run("""
        portfolios:
          loans:
            method: general
            exposures: loans.csv
            defaults: {eir: 0%, remaining_months: 12, lgd: 50%, ccf: 50%}
        """)))
                .containsSubsequence(
                        "Stage 1 1 1,000.00 400.00 2.00% 50.00% 12.0 12.00 0.86%",
                        "On the watchlist 1 600.00 – 60.00 10.00%",
                        "Loss allowance (10.00) (60.00) – (70.00)",
                        "PD 0.75% to 2.5% 400.00 – – 400.00 Nominal amount 400.00 – – 400.00 Provision 2.00");
    }

    @Test
    void anIndividualCaseShowsItsOutcomes() throws IOException {
        assertThat(words(run("""
                portfolios:
                  workouts:
                    method: individual
                    assets:
                      W-1:
                        balance: 300
                        eir: 10%
                        outcomes:
                          settle: {probability: 50%, cash: [{months: 12, amount: 220}]}
                          fail: {probability: 50%}
                """)))
                .contains(
                        "W-1 300.00 10.00% 100.00 200.00 66.67%",
                        "W-1 settle Cash 50.00% 12 220.00 200.00", "W-1 fail Nothing 50.00%");
    }
}
