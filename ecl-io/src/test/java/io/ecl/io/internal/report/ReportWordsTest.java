package io.ecl.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.io.Job;
import io.ecl.io.fit.FitJob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report's words say what was calculated. All figures are made up. */
class ReportWordsTest {
    private static final String TWO = "scenarios: {base: 50%, down: 50%}\n";

    @TempDir
    Path folder;

    private String html = "";

    private void write(String name, String content) throws IOException {
        Files.writeString(folder.resolve(name), content);
    }

    @BeforeEach
    void books() throws IOException {
        write(
                "loans.csv",
                "id,segment,balance,undrawn,eir,remaining_months,pd_12m\nA,Cards,1000,400,0%,12,2%\nB,Homes,3000,0,0%,12,2%\n");
        write("ageing.csv", "customer,Current,1+\nShop,1000,200\n");
    }

    private String run(String rest) throws IOException {
        write("job.yaml", "format: 1\nreporting-date: 2026-12-31\ncurrency: EUR\n" + rest);
        Job.read(folder.resolve("job.yaml")).run(folder.resolve("out"));
        html = Files.readString(folder.resolve("out/report.html"));
        return html.replaceAll("(?s)<style>.*</style>|<[^>]*>", " ")
                .replace("&#x27;", "'")
                .replace("&quot;", "\"")
                .replaceAll("\\s+", " ");
    }

    private String loans(String head, String keys) throws IOException {
        return run(head + "portfolios:\n  book:\n    method: general\n    exposures: loans.csv\n" + keys.indent(4));
    }

    private static String note(String report) {
        return report.substring(report.indexOf("(IFRS 7.35G)"), report.indexOf("(IFRS 7.35H"));
    }

    @Test
    void theLoanMethodUsesItsSettingsAndSaysWhichLgdWins() throws IOException {
        String report = loans(TWO, """
                defaults: {ccf: 75%}
                missed-payments: 3
                pd-by-arrears: {30: 20%, 120: 45%}
                lgd-in-default: {12: 70%}
                lgd:
                  by-segment: {Cards: 0.55}
                  otherwise:
                    secured: {haircut: 30%, floor: 10%, index: {by-scenario: {base: [0%], down: [-20%, -5%]}}}
                """);
        assertThat(note(report))
                .contains(
                        "at least 20% from 30 days and 45% from 120 days past due",
                        "A loan's own LGD comes first. For a loan with none, the LGD is 55% for the segment Cards, and otherwise the share that its collateral",
                        "with a haircut of 30% and at least 10% counted as uncovered",
                        "at least 70% from 12 months in default",
                        "the loan's own, or else 75%",
                        "nothing is paid for 3 months",
                        "changes year by year by 0% in the scenario base and −20% then −5% in the scenario down");
        assertThat(report).contains("defaults ccf: 75%").doesNotContain("ccf: 100%", "is applied.", "Book");
    }

    @Test
    void aDefaultForTheColumnLeavesNoLoanToThePortfoliosLgd() throws IOException {
        // (1,400 + 3,000) x 2% x 50%
        assertThat(loans("", "defaults: {lgd: 50%}\nlgd: {secured: {haircut: 30%}}"))
                .contains("EUR 44.00", "with none, the LGD is 50%.")
                .doesNotContain("haircut of");
    }

    @Test
    void theNoteOwnsUpToJudgementsAndSkippedTests() throws IOException {
        // The prudential 10% of 4,000 is 400, against an ECL of 44 and an adjustment of 6.
        assertThat(note(loans("", """
                lgd: 50%
                forward-looking: {overlay: 0%}
                staging:
                  pd-test: {difference: 1%}
                  low-credit-risk: true
                  overrides: {A: {stage: 2, reason: A fire}}
                adjustments: [{amount: 6, reason: A strike}]
                regulatory: {by-days-past-due: {0: 10%}, excess: allowance}
                defaults: {days_past_due: 0}
                """)))
                .contains(
                        "1 percentage point above",
                        "An exposure is credit-impaired",
                        "set the stage of 1 exposure by hand",
                        "not compared with that at origination for balances of EUR 4,000.00",
                        "does not reach stage 3",
                        "management adjustments of EUR 6.00, for: \"A strike\"",
                        "EUR 350.00 by which the prudential provision exceeds");
        assertThat(note(loans("", "lgd: 50%")))
                .contains("arrears were not applied to balances of EUR 4,000.00")
                .doesNotContain("beyond the models", "by hand");
    }

    @Test
    void inputsByScenarioAreAnOutlook() throws IOException {
        assertThat(note(loans(TWO, "lgd: {by-scenario: {base: 30%, down: 70%}}")))
                .contains("30% in the scenario base and 70% in the scenario down", "its own assumptions for the LGD")
                .doesNotContain("is applied.");
    }

    @Test
    void theWorstScenarioIsOrangeAndTheBestGreen() throws IOException {
        assertThat(loans("scenarios: {base: 50%, up: 25%, down: 25%}\n", """
                lgd: 50%
                forward-looking: {vasicek: {correlation: 8%, z: {by-scenario: {base: [0], up: [1], down: [-2, -1]}}}}
                """))
                .contains("After a scenario's last figure, the PD is not shifted");
        assertThat(html).contains("#d97736\"></i>down", "#3f8f5f\"></i>up");
    }

    @Test
    void aRegressionShowsItsEquationAndForecast() throws IOException {
        // The losses lie 0.1% either side of 1% + 0.5% x the driver, and average 3.5%.
        write("losses.csv", "Year,rate\n2021,1.9%\n2022,2.1%\n2023,3.4%\n2024,3.6%\n2025,4.9%\n2026,5.1%\n");
        write("macro.csv", "Year,Jobless\n2021,2\n2022,2\n2023,5\n2024,5\n2025,8\n2026,8\n");
        write("forecast.csv", "Year,Jobless\n2027,6\n");
        assertThat(loans("", """
        lgd: 50%
        forward-looking:
          regression: {losses: losses.csv, macro: macro.csv, target: level, drivers: {Jobless: positive}, forecast: forecast.csv}
        """)).contains("Loss rate = 1% + 0.5% × Jobless.", " 1 6 4.00% 3.50% 1.1429");
    }

    @Test
    void aFitNamesItsReferenceCategory() throws IOException {
        write("data.csv", "region,bad\nNorth,1\nNorth,0\nSouth,1\nSouth,0\nSouth,0\n");
        write(
                "fit.yaml",
                "format: 1\nmodel: logistic-pd\ndata: data.csv\noutcome: {column: bad, value: 1}\nvariables: [region]\n");
        FitJob.read(folder.resolve("fit.yaml")).run().writeTo(folder.resolve("fit"));
        assertThat(folder.resolve("fit/fit.html")).content().contains("region is measured against &quot;North&quot;");
    }

    @Test
    void roundingIsNoOutlook() throws IOException {
        assertThat(run("""
                rounding: {adjusted-rates: 2}
                portfolios:
                  trade: {method: provision-matrix, balances: ageing.csv, loss-rates: {fixed: [1.6%, 10.6%]}}
                """))
                .contains("Rate after rounding", "rounded to the nearest 1%", "1.60% 2.00% 20.00")
                .doesNotContain("with outlook", "after the outlook");
    }

    @Test
    void flowsSayHowTheyDifferFromPlainSharesAndSnapshotsAreNotAdded() throws IOException {
        write("history.csv", "date,Current,1+\n2026-10-31,900,100\n2026-11-30,1100,150\n2026-12-31,1000,200\n");
        assertThat(run(TWO + """
                portfolios:
                  trade:
                    method: provision-matrix
                    balances: ageing.csv
                    loss-rates: {flow-rates: {history: history.csv, credit-months: 3, discount-rate: 10%}}
                    lgd: 60%
                """))
                .contains(
                        "The first is multiplied by 3,",
                        "time value of what was collected, at 10% a year",
                        "history.csv 3 Ageings by date",
                        "ageing.csv 1 1,200")
                .doesNotContain("3,450", "after the outlook");
    }

    @Test
    void aCaseCanBeReperformed() throws IOException {
        // 2,000 x 90% x 90% = 1,620, over 1.25 squared; 500 over 1.25. The loss is 3,000 - 60% x 1,036.80 - 40% x 400.
        assertThat(run("""
                portfolios:
                  cases:
                    method: individual
                    assets:
                      W:
                        balance: 3000
                        eir: 25%
                        outcomes:
                          sell: {probability: 60%, collateral: {value: 2000, months-to-sale: 24, haircut: 10%, selling-costs: 10%}}
                          settle: {probability: 40%, cash: [{date: 2027-12-31, amount: 500}]}
                  bought:
                    method: purchased-impaired
                    assets:
                      P:
                        purchase-date: 2025-12-31
                        price: 100
                        expected-at-purchase: {2027-12-31: 121}
                        outcomes: {repaid: {cash: {date: 2027-12-31, amount: 110}}}
                """))
                .contains(
                        "W 3,000.00 25.00% 782.08 2,217.92",
                        "Less a haircut of 10% and selling costs of 10% 60.00% 24 1,620.00 1,036.80",
                        "Cash on 31 Dec 2027 40.00% 12 500.00 400.00",
                        "P 31 Dec 2025 100",
                        "P 31 Dec 2027 121",
                        "100.00% 12 110.00 100.00");
    }

    @Test
    void aGroupLoansTermNamesItsSubordination() throws IOException {
        write("group.csv", "id,balance,eir,pd_12m,lgd,months_to_repay,subordination_months\nG,1000,0%,2%,50%,24,12\n");
        assertThat(run("portfolios: {group: {method: inter-company, exposures: group.csv}}"))
                .containsSubsequence("24 months to repay and 12 for subordination", "36 months");
    }

    @Test
    void aProposalStatesItsTermsAndStaysOutOfTheAccounts() throws IOException {
        String proposal = """
                portfolios:
                  bond: {method: pre-investment, amount: 1000, eir: 6%, term-months: 60, ratings: [BB], lgds: [45%], pd: {by-rating: {BB: 1%}}}
                """;
        assertThat(run(TWO + proposal))
                .contains("for 60 months at 6% a year", "of EUR 1,000")
                .doesNotContain("empty-portfolio", "Sensitivity", "35G", "Data used");
        assertThat(note(run(TWO + proposal + "  book: {method: general, exposures: loans.csv, lgd: 50%}")))
                .doesNotContain("bond");
    }

    @Test
    void anUnreadableAmountIsUnknownAndNotZero() throws IOException {
        write("loans.csv", "id,balance,eir,remaining_months,pd_12m\nA,1000,0%,12,2%\nB,oops,0%,12,2%\n");
        assertThat(loans("bad-rows: set-aside\n", "lgd: 50%"))
                .contains("an unknown gross amount")
                .doesNotContain("EUR 0.00");
    }
}
