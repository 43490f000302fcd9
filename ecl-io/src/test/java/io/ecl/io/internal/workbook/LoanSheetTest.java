package io.ecl.io.internal.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.Money;
import io.ecl.core.PdCurve;
import io.ecl.core.Rate;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Loan;
import io.ecl.general.Repayment;
import io.ecl.general.internal.loan.BookRun;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellType;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Recalculates samples of made-up loans. An input typed into the workbook must give what the library gives for it. */
class LoanSheetTest {
    private static final Currency EUR = Currency.getInstance("EUR");
    private static final String SECURED =
            "lgd-in-default: {1: 70%}\nlgd: {secured: {haircut: 25%, months-to-sale: 6, floor: 10%, cure-rate: 5%,"
                    + " index: {by-scenario: {base: [2%], down: [-20%, -15%]}}";
    private static final String ONE_FACTOR =
            "forward-looking: {vasicek: {correlation: 8%, z: {by-scenario: {base: [-0.3], down: [-1.7, -1.2]}}}}";
    private JobCase job;

    @BeforeEach
    void writeLoans(@TempDir Path folder) {
        job = new JobCase(folder).with("loans.csv", """
                id,balance,undrawn,ccf,eir,nominal_rate,remaining_months,repayment,pd_12m,lgd,days_past_due,collateral_value,balloon,grace_months,payment_months,prepayment_rate
                A,91000,0,,4.29%,,29,annuity,2.15%,45%,40,73000,18000,,,
                B,85000,0,,6%,5.5%,40,annuity,3%,45%,40,30000,,7,3,
                C,70000,0,,0%,,14,annuity,1%,45%,0,,,,,
                D,60000,0,,5%,,31,linear,4%,45%,35,10000,,,,8%
                E,5000,9000,60%,12%,,18,linear,6%,45%,31,,,,,
                F,4000,1000,60%,12%,,18,bullet,6%,45%,200,4500,,,,
                G,3000,0,,3%,,7,linear,0.5%,45%,0,,,,2,
                H,2000,0,,3%,,0,linear,0.5%,45%,120,,,,,
                I,1000,0,,7%,,0,bullet,9%,45%,45,,,,,
                """);
    }

    private Spreadsheet open(String keys) {
        Spreadsheet book =
                job.portfolio("method: general\nexposures: loans.csv\n" + keys).open();
        reaches(book, job.calculate());
        return book;
    }

    private static void reaches(Spreadsheet book, Allowance allowance) {
        allowance.portfolio("p").lines().forEach(line -> book.reaches("Loans1", line.id(), 3, line.ecl()));
    }

    private void follows(Spreadsheet book, String file, String from, String to) {
        Money before = job.calculate().total();
        Allowance after = job.change(file, from, to).calculate();
        assertThat(after.total()).isNotEqualTo(before);
        reaches(book, after);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "periods: quarterly\ndiscounting: mid-period\ninterest-in-ead: true\nmissed-payments: 2",
                "periods: annual\nforward-looking: {overlay: {by-scenario: {base: 5%, down: 9000%}}}",
                ONE_FACTOR + "\nmissed-payments: 3",
                ONE_FACTOR + "\n" + SECURED + "}}",
                SECURED + ", against: each-period}}"
            })
    void everyKindOfLoanReachesItsEclAndFollowsItsInputs(String keys) {
        if (keys.contains("secured")) {
            // A loan's own LGD would come first.
            job.change("loans.csv", ",45%,", ",,");
        }
        Spreadsheet book = open(keys);
        assertThat(book.value("Loans1", "Total of the sample", 5)).isZero();

        // The largest loan comes first.
        book.cell("Loans1", "Effective interest rate", 1).setCellValue(0.09);
        follows(book, "loans.csv", "4.29%", "9%");
        book.cell("Loans1", "Year 1", 1).setCellValue(0.001);
        follows(book, "loans.csv", "2.15%", "0.1%");
        book.cell("Loans1", "Months to run", 1).setCellValue(20);
        follows(book, "loans.csv", ",29,", ",20,");
        follows(book.type("Loans1", "Months of grace", 1, 0), "loans.csv", ",7,3,", ",0,3,");
        if (keys.contains("secured")) {
            follows(book.type("Loans1", "Haircut", 1, 0.5).type("Loans1", "Haircut", 2, 0.5), "job.yaml", "25%", "50%");
        }
        if (keys.contains("vasicek")) {
            follows(book.type("Outlook1", "Asset correlation", 1, 0.2), "job.yaml", "8%", "20%");
        }
    }

    @Test
    void aRegressionMovesEachYearsPdDirectlyOrThroughZ() {
        job.with(
                        "macro.csv",
                        "period,rate,Jobless\n2022,0.021,4\n2023,0.026,5.1\n2024,0.034,7.2\n2025,0.033,6.4\n2026,0.024,4.9\n")
                .with("forecast.csv", "period,Jobless\n2027,6.25\n2028,7\n");
        String model =
                "{losses: macro.csv, macro: macro.csv, forecast: forecast.csv, drivers: {Jobless: positive}, gates: {intercept: false}";
        for (String keys : List.of(", target: level}", ", target: level, forecast-years: 2}")) {
            Spreadsheet book = open("forward-looking: {regression: " + model + keys + "}");
            follows(book.type("Outlook1", "2024", 1, 0.036), "macro.csv", "0.034", "0.036");
            job.change("macro.csv", "0.036", "0.034");
        }
        Spreadsheet implied = open("forward-looking: {vasicek: {z: {implied: " + model + "}}}}");
        follows(implied.type("Outlook1", "2024", 3, 7.5), "macro.csv", "7.2", "7.5");
    }

    private static Loan.Builder loan(String id, int balance) {
        return Loan.builder()
                .id(id)
                .balance(Money.of(BigDecimal.valueOf(balance), EUR))
                .eir(Rate.percent(5))
                .remainingMonths(24)
                .pd12m(Rate.percent(2))
                .lgd(Rate.percent(40));
    }

    private static Ecl measure(List<Loan> loans, GeneralApproach.Builder approach) {
        return Ecl.at(LocalDate.of(2026, 12, 31), EUR).measure("p", loans, approach.build());
    }

    @Test
    void aScheduleFollowsItsPayments() {
        IntFunction<Allowance> paying = amount -> measure(
                        List.of(loan("S", 10_000)
                                .watchlist(true)
                                .repayment(Repayment.SCHEDULE)
                                .payments(Map.of(6, Money.of(BigDecimal.valueOf(amount), EUR)))
                                .build()),
                        GeneralApproach.builder())
                .calculate();

        reaches(Spreadsheet.of(paying.apply(3000)).type("Loans1", "Month 6", 3, 8000), paying.apply(8000));
    }

    @Test
    void aTeamsOwnModelsAreInputs() {
        Allowance allowance = measure(
                        List.of(loan("S", 10_000).watchlist(true).build()),
                        GeneralApproach.builder()
                                .ead((loan, months) -> month -> 10_000 - 7.0 * month * month)
                                .lgd((loan, scenario, year) -> Rate.percent(30 + year))
                                .pd((loan, scenario) -> PdCurve.ofConditional(0.01, 0.03)))
                .calculate();
        Spreadsheet book = Spreadsheet.of(allowance);

        reaches(book, allowance);
        assertThat(List.of(
                        book.cell("Loans1", "Month 11", 7),
                        book.cell("Loans1", "Year 2", 1),
                        book.cell("Loans1", "Year 2", 3)))
                .allMatch(cell -> cell.getCellType() == CellType.NUMERIC)
                .extracting(cell -> cell.getNumericCellValue())
                .containsExactly(9300.0, 0.03, 0.31);
    }

    @Test
    void theSampleIsTheSameStreamedOnThreadsAndInAnyOrder() {
        List<Loan> loans = IntStream.range(0, 5000)
                .mapToObj(i -> loan("L" + (10_000 + i), i == 77 ? 5 : 1000 + i % 1000)
                        .repayment(i == 77 ? Repayment.LINEAR : Repayment.BULLET)
                        .defaulted(i == 4321)
                        .build())
                .collect(Collectors.toCollection(ArrayList::new));
        Allowance kept = measure(loans, GeneralApproach.builder()).calculate();
        Collections.shuffle(loans, new Random(1));
        ExecutorService threads = Executors.newFixedThreadPool(3);
        try {
            Allowance streamed = measure(loans, GeneralApproach.builder())
                    .executor(threads)
                    .sink((portfolio, line) -> {})
                    .calculate();

            assertThat(Spreadsheet.bytes(streamed)).isEqualTo(Spreadsheet.bytes(kept));
        } finally {
            threads.shutdown();
        }
        assertThat(kept.portfolio("p").measured(BookRun.class).sample().loans())
                .extracting(loan -> loan.line().id())
                .containsExactly("L10999", "L11999", "L12999", "L13999", "L14999", "L14321", "L10077");
    }

    @Test
    void aLoanTooLongForSoManyScenariosIsLeftOutAndCounted() {
        String weights = IntStream.range(0, 100).mapToObj(s -> "s" + s + ": 1%").collect(Collectors.joining(", "));
        job.with(
                        "loans.csv",
                        "id,balance,eir,remaining_months,pd_12m,lgd,days_past_due\nA,9,5%,600,1%,45%,40\nB,5,5%,9,1%,45%,100\n")
                .portfolio("method: general\nexposures: loans.csv")
                .change("base: 70%, down: 30%", weights);

        Spreadsheet book = job.open();

        assertThat(book.value("Loans1", "Total of the sample", 3)).isEqualTo(2.25);
        book.cell(
                "Loans1",
                "Loans left out of the sample, as their months in all scenarios would fill too many cells: 1",
                0);
    }
}
