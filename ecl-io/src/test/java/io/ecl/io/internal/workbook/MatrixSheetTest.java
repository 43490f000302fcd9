package io.ecl.io.internal.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.fli.MacroWorkings;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.Lgd;
import io.ecl.matrix.LossRates;
import io.ecl.matrix.ProvisionMatrix;
import io.ecl.matrix.Receivables;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.apache.poi.ss.usermodel.CellType;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Recalculates matrices on made-up data. An input typed into the workbook must give what the library gives for it. */
class MatrixSheetTest {
    private static final String FLOWS = "flow-rates: {history: history.csv}";
    private static final String FIXED = "fixed: [1%, 5%, 20%, 60%]";
    private static final String OVERLAY = "overlay: {by-scenario: {base: 5%, down: 40%}}";
    private JobCase job;

    @BeforeEach
    void writeFiles(@TempDir Path folder) {
        Random random = new Random(3);
        StringBuilder history = new StringBuilder("Month,Current,1-30,31-60,61+,Write-offs\n");
        for (int month = 1; month <= 11; month++) {
            history.append(String.format(
                    Locale.ROOT,
                    "2026-%02d,%d,%d,%d,%d,%d\n",
                    month,
                    9000 + random.nextInt(2000),
                    2500 + random.nextInt(900),
                    month == 5 ? 0 : 900 + random.nextInt(300),
                    300 + 90 * month + random.nextInt(200),
                    random.nextInt(150)));
        }
        StringBuilder invoices = new StringBuilder("invoice_date,due_date,amount,settled_date,written_off_date\n");
        for (LocalDate day = LocalDate.of(2025, 1, 10); day.getYear() < 2027; day = day.plusMonths(1)) {
            invoices.append(
                    "%1$s,%2$s,900,%2$s,\n%1$s,%2$s,%5$s,%3$s,\n%1$s,%2$s,40,,%4$s\n%1$s,%2$s,25,%6$s,\n%1$s,%2$s,7,,\n"
                            .formatted(
                                    day,
                                    day.plusMonths(2),
                                    day.plusMonths(5),
                                    day.plusMonths(12),
                                    40 + random.nextInt(40),
                                    day.plusMonths(7 + random.nextInt(4))));
        }
        job = new JobCase(folder)
                .with("history.csv", history + "2026-12,9500,2777,1000,1500,80\n")
                .with("invoices.csv", invoices)
                .with(
                        "book.csv",
                        "customer,country,Current,1-30,31-60,61+\n=1+1,,700,0,0,0\nA,,800,0,0,0\nB,,90000,25000,9000,14000\nC,X,5000,10,20,30\n")
                .with("individual.csv", "customer,category,rate\n=1+1,specific,80%\n")
                .with("macro.csv", """
                        period,rate,Jobless,Growth
                        2025 Q1,0.021,4.0,2.1
                        2025 Q2,0.026,5.1,1.7
                        2025 Q3,0.034,7.2,1.9
                        2025 Q4,0.033,6.4,0.4
                        2026 Q1,0.024,4.9,2.6
                        2026 Q2,0.023,4.3,1.1
                        2026 Q3,0.029,5.8,1.0
                        2026 Q4,0.031,6.6,2.2
                        """)
                .with("forecast.csv", "period,Jobless,Growth\n2027,6.25,1.5\n2028,5,2\n");
    }

    private JobCase ageing(String lossRates, String lgd, String outlook) {
        return job.portfolio("""
                method: provision-matrix
                currency: USD
                balances: book.csv
                individual: individual.csv
                sovereign-floor: {X: 9%%}
                loss-rates: {%s}
                lgd: %s
                forward-looking: {%s}
                adjustments: [{amount: 50, reason: Strike}]
                """.formatted(lossRates, lgd, outlook))
                .change("portfolios:", "exchange-rates: {USD: 0.9137}\nportfolios:");
    }

    private JobCase ledger(String lossRates, String lgd) {
        return job.portfolio("""
                method: provision-matrix
                invoices: invoices.csv
                buckets: [0, 30, 120]
                loss-rates: {%s}
                lgd: {%s}
                """.formatted(lossRates, lgd));
    }

    private static String regression(String keys) {
        return "regression: {losses: macro.csv, macro: macro.csv, forecast: forecast.csv, gates: {r-squared: 1%,"
                + " confidence: 50%, intercept: false}, drivers: {Jobless: positive, Growth: negative}, " + keys + "}, "
                + OVERLAY;
    }

    private void follows(Spreadsheet book, String from, String to) {
        follows(book, "job.yaml", from, to);
    }

    private void follows(Spreadsheet book, String file, String from, String to) {
        Money before = job.calculate().total();
        Allowance after = job.change(file, from, to).calculate();
        assertThat(after.total()).isNotEqualTo(before);
        book.reaches(after);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                FIXED,
                "fixed: {by-scenario: {base: [0%, 5%, 20%, 60%], down: [0.12%, 9%, 30%, 90%]}}",
                "flow-rates: {history: history.csv, credit-months: 2.5, discount-rate: 10%}",
                "flow-rates: {given: [30%, 40%, 50%]}",
                FLOWS,
                "flow-rates: {history: history.csv, last-bucket: pooled, averaging: weighted}",
                "flow-rates: {history: history.csv, last-bucket: transient}",
                "flow-rates: {history: history.csv, discount-rate: 10%}",
                "flow-rates: {history: history.csv, default-bucket: 31-60, averaging: monthly-loss-rates, discount-rate: 10%}"
            })
    void theFormulasGiveOurTotalAndFollowTheHistory(String lossRates) {
        ageing(lossRates, "85%", OVERLAY)
                .change("portfolios:", "rounding: {historical-rates: 3, adjusted-rates: 3, amounts: 1}\nportfolios:")
                .open();
        Spreadsheet book = ageing(lossRates, "85%", OVERLAY).open();
        assertThat(book.cell("Matrix1", "=1+1", 0).getCellType()).isEqualTo(CellType.STRING);
        if (lossRates.contains("history")) {
            follows(book.type("Rates1", "2026-12-31", 2, 4000), "history.csv", "2777", "4000");
        }
        if (!lossRates.contains("fixed")) {
            follows(book.type("Rates1", "As given", 1, 0.6), "85%", "60%");
        }
        follows(book.type("Outlook1", "all", 2, 0.25), "down: 40%", "down: 25%");
        follows(
                book.type("Matrix1", "Weight", 1, 0.5).type("Matrix1", "Weight", 2, 0.5),
                "70%, down: 30%",
                "50%, down: 50%");
    }

    @Test
    void eachScenarioTakesItsOwnLgd() {
        Spreadsheet book = ageing(
                        "flow-rates: {given: [30%, 40%, 50%]}", "{by-scenario: {base: 55%, down: 90%}}", OVERLAY)
                .open();
        book.cells("Rates1", "Loss given default", 1).get(1).setCellValue(0.8);
        follows(book, "down: 90%", "down: 80%");
    }

    @Test
    void aPaymentProfileFollowsItsSales() {
        Spreadsheet book = ageing("payment-profile: {sales: 100000, paid: [50000, 27000, 15000]}", "100%", OVERLAY)
                .open();
        follows(book.type("Rates1", "Credit sales", 1, 95_000), "100000", "95000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "30%",
                "{by-year: {2026: 30%}}",
                "{history: history.csv, default-bucket: 1-30, cut-off-months: 1}"
            })
    void aRecoveryFollowsItsSettings(String rate) {
        Spreadsheet book = ageing(
                        FLOWS,
                        "{recovery-rate: " + rate + ", recovery-months: 3, haircut: 11%, discount-rate: 10%}",
                        OVERLAY)
                .open();
        follows(book.type("Rates1", "Months to recover", 1, 18), "recovery-months: 3", "recovery-months: 18");
        follows(book.type("Rates1", "Haircut on recoveries", 1, 0.2), "11%", "20%");
        if (rate.contains("history")) {
            assertThat(book.cell("Rates1", "Recovery rate", 1).getCellType()).isEqualTo(CellType.FORMULA);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"tracked: {default-days: 31}", "flow-rates: {credit-months: measured, default-bucket: 31-120}"})
    void aRunOffFollowsItsSettings(String lossRates) {
        Spreadsheet book = ledger(
                        lossRates,
                        "run-off: {default-days: 31, discount-rate: 6%, vat: 20%, collection-costs: 2%, insurance: {cover: 40%}}")
                .open();
        follows(book.type("Rates1", "Discount rate of recoveries", 1, 0.3), "6%", "30%");
        follows(book.type("Rates1", "VAT reclaimed on bad debts", 1, 0.1), "20%", "10%");
        follows(book.type("Rates1", "Insured share", 1, 0.5), "40%", "50%");
    }

    @Test
    void trackedRatesFollowWhatDefaulted() {
        Spreadsheet book =
                ledger("tracked: {default-days: 31}", "recovery-rate: 50%").open();
        double followed = book.value("Rates1", "1-30 in all years", 1);

        book.type("Rates1", "1-30 in 2025", 2, 100).type("Rates1", "1-30 in 2026", 2, 50);

        assertThat(book.value("Matrix1", "1-30", 2)).isCloseTo(150 / followed * 0.5, within(1e-12));
    }

    @Test
    void aBlendFollowsItsMeasures() {
        Spreadsheet book = ledger(
                        "tracked: {default-days: 31}",
                        "blend: {weights: {write-offs: 10%, rule-based: 15%, downside: 5%, chain-ladder: 20%, benchmark: 10%, run-off: 40%},"
                                + " benchmark: 45%, rule-months: 12, downside-months: 3, discount-rate: 6%}")
                .open();
        for (String measure : List.of(
                "Write-offs",
                "Write-offs and long defaults",
                "The same, on a shorter rule",
                "Chain ladder",
                "Run-off")) {
            assertThat(book.cell("Rates1", measure, 1).getCellType())
                    .as(measure)
                    .isEqualTo(CellType.FORMULA);
        }
        follows(book.type("Rates1", "Months in default that count as lost", 1, 5), "rule-months: 12", "rule-months: 5");
        follows(book.type("Rates1", "Benchmark", 1, 0.9), "45%", "90%");
        follows(book.type("Rates1", "Discount rate of recoveries", 1, 0.3), "6%", "30%");
    }

    @Test
    void aDeductibleMakesTheInsurersPartAnInput() {
        Spreadsheet book = ledger("tracked: {default-days: 31}", "run-off: {insurance: {cover: 40%, deductible: 5}}")
                .open();

        assertThat(book.cell("Rates1", "Paid by the insurer", 1).getCellType()).isEqualTo(CellType.NUMERIC);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"target: change", "target: level", "target: level, link: logit", "target: level, link: probit"})
    void aRegressionFollowsItsHistoryAndItsForecast(String keys) {
        Spreadsheet book = ageing(FIXED, "100%", regression(keys)).open();
        MacroWorkings.Fit fit = job.calculate()
                .portfolio("p")
                .typedWorkings()
                .get(MacroWorkings.FITS)
                .orElseThrow()
                .get(0);
        assertThat(book.value("Outlook1", "R², the share explained", 1)).isCloseTo(fit.rSquared(), within(1e-9));
        assertThat(book.value("Outlook1", "Intercept", 3)).isCloseTo(fit.tIntercept(), within(1e-7));
        assertThat(book.value("Outlook1", "Slope on Jobless", 3))
                .isCloseTo(fit.drivers().get(0).tSlope(), within(1e-7));

        follows(book.type("Outlook1", "2025 Q3", 1, 0.037), "macro.csv", "0.034", "0.037");
        follows(book.type("Outlook1", "2026 Q3", 3, 6), "macro.csv", "5.8", "6");
        for (int month = 1; month <= 12; month++) {
            book.type("Outlook1", "Jobless: base, year 1", month, 7)
                    .type("Outlook1", "Jobless: down, year 1", month, 7);
        }
        follows(book, "forecast.csv", "6.25", "7");
        follows(book.type("Rates1", "Historical loss rate", 1, 0.02), "[1%", "[2%");
    }

    @Test
    void severalDriversAreFittedTogether() {
        Spreadsheet book = ageing(FIXED, "100%", regression("target: level, max-drivers: 2"))
                .open();
        for (int month = 1; month <= 12; month++) {
            book.type("Outlook1", "Growth: base, year 1", month, 0.5)
                    .type("Outlook1", "Growth: down, year 1", month, 0.5);
        }
        follows(book, "forecast.csv", "1.5", "0.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"12%", "12%, centred: true", "basel-corporate"})
    void theOneFactorShiftFollowsTheEconomyAndThePds(String correlation) {
        Spreadsheet book = ageing(
                        FLOWS,
                        "85%",
                        "vasicek: {z: {by-scenario: {base: [0.2], down: [-1.5]}}, correlation: " + correlation + "}")
                .open();
        follows(book.type("Outlook1", "down", 1, -2), "-1.5", "-2");
        follows(book.type("Rates1", "2026-12-31", 2, 4000), "history.csv", "2777", "4000");
    }

    @Test
    void aTeamsChangeToOneOfOurModelsIsAnInput() {
        Currency euro = Currency.getInstance("EUR");
        Lgd halved =
                context -> Rate.of(Lgd.of(Rate.percent(80)).measure(context).fraction() / 2);
        Allowance allowance = Ecl.at(LocalDate.of(2026, 12, 31), euro)
                .measure(
                        "p",
                        Receivables.of(euro, Buckets.of(30), 9000, 1000),
                        ProvisionMatrix.builder()
                                .lossRates(LossRates.fromPds(Rate.percent(10), Rate.ONE))
                                .lgd(halved)
                                .build())
                .calculate();

        assertThat(Spreadsheet.of(allowance).value("Allowance", "Total", 4)).isEqualTo((900 + 1000) * 0.4);
    }
}
