package io.ecl.spark;

import static io.ecl.spark.Frames.frame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ecl.core.Ecl;
import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Rounding;
import io.ecl.core.Scenario;
import io.ecl.core.Scenarios;
import io.ecl.core.Segment;
import io.ecl.core.Stage;
import io.ecl.core.Valuation;
import io.ecl.fli.Correlation;
import io.ecl.fli.Vasicek;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Loan;
import io.ecl.general.Repayment;
import io.ecl.general.StageOverride;
import io.ecl.general.Staging;
import io.ecl.matrix.Buckets;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

@EnabledForJreRange(max = JRE.JAVA_21, disabledReason = "Spark 4.0 runs on Java 17 and 21")
class SparkEclTest {
    private static final Currency EUR = Currency.getInstance("EUR");
    private static final Valuation VALUATION = new Valuation(
            LocalDate.of(2026, 12, 31),
            EUR,
            Scenarios.of(Scenario.of("base", Rate.percent("70")), Scenario.of("down", Rate.percent("30"))),
            Rounding.standard());

    private List<Row> overpaid(String... rows) {
        Dataset<Row> loans = frame(
                "id,balance,undrawn,eir,remaining_months,pd_12m,lgd",
                Stream.of(rows).map(row -> row + ",0,12,0.1,0.5").toArray(String[]::new));
        return SparkEcl.of(VALUATION)
                .measure(loans, GeneralApproach.builder().build())
                .orderBy("id")
                .collectAsList();
    }

    @Test
    void whatComesAfterTheFirstRowsStillDecidesHowTheyAreRead() {
        String sql =
                "select concat('L', id) id, %s balance, 0 eir, 12 remaining_months, %s pd_12m, 0.5 lgd, %s from range(1100)";
        Function<String, Dataset<Row>> measured = query -> SparkEcl.of(VALUATION)
                .measure(Frames.SPARK.sql(query), GeneralApproach.builder().build());

        assertThat(measured.apply(sql.formatted("1000", "if(id >= 1050, '0.5%', '0.8')", "0 days_past_due"))
                        .where("error is not null")
                        .count())
                .isEqualTo(1050);
        assertThat(measured.apply(sql.formatted("1000", "0.1", "if(id >= 1050, 'JPY', null) denom"))
                        .where("error like '%JPY%'")
                        .count())
                .isEqualTo(50);
        assertThat(measured.apply(sql.formatted(
                                "if(id >= 1050, '$1000', '1000')",
                                "0.1",
                                "true is_defaulted, date'2026-06-30' reporting_date"))
                        .first()
                        .<String>getAs("findings"))
                .contains("doubtful-currency", "is_defaulted", "balances-not-at-reporting-date");
    }

    @Test
    void aDateOfPaymentUnderAnotherNameIsRefused() {
        Dataset<Row> invoices = frame(
                "id,customer,invoice_date,due_date,amount,paid_date", "1,A,2026-10-01,2026-11-01,1000,2026-11-05");
        assertThatThrownBy(() -> SparkEcl.of(VALUATION).age(invoices, Buckets.of(0, 30)))
                .hasMessageContainingAll("paid_date", "settled_date");
    }

    @Test
    void headersTimestampsAndFlagsAreReadAsInAFile() {
        Dataset<Row> invoices = frame(
                        "id,customer,invoice_date,due_date,amount,settled",
                        "1,A,2026-12-01T08:00:00,2026-12-31,100,2026-12-31 23:30:00",
                        "2,A,2026-12-01,2026-12-31,7,2027-01-01 00:30:00")
                .selectExpr(
                        "id",
                        "customer",
                        "invoice_date",
                        "due_date",
                        "amount",
                        "cast(settled as timestamp) as `Settled Date`");
        Row current = SparkEcl.of(VALUATION).age(invoices, Buckets.of(0, 30)).first();
        assertThat(current.getDecimal(1)).isEqualByComparingTo("7");

        Dataset<Row> loans = frame("id,balance,eir,RemainingMonths,pd_12m,lgd,defaulted", "A,1000,0,12,0.01,0.5,Y");
        GeneralApproach approach = GeneralApproach.builder().build();
        assertThat(SparkEcl.of(VALUATION).measure(loans, approach).first().<BigDecimal>getAs("ecl"))
                .isEqualByComparingTo("500");
        assertThatThrownBy(() -> SparkEcl.of(VALUATION).measure(loans.selectExpr("*", "95 as DPD"), approach))
                .hasMessageContainingAll("'dpd'", "days_past_due");
    }

    @Test
    void cellsAndCurrenciesAreReadAsInAFile() {
        Dataset<Row> loans = frame(
                "ID,Balance,Currency,EIR,Maturity Date,pd_12m,LGD,Default Date,days_past_due,Watchlist",
                "A,1 000.00,EUR,0%,31/12/2027,2%,50%,1900-01-01,NULL,N",
                "B,1000,USD,0%,31/12/2027,2%,50%,,0,N",
                "C,,EUR,0%,31/12/2027,2%,50%,,0,N",
                "D,1000,EUR,0%,31/12/2027,0.8,50%,,0,N",
                ",,,,,,,,,");
        List<Row> results = SparkEcl.of(VALUATION)
                .measure(loans, GeneralApproach.builder().build())
                .orderBy("id")
                .select("ecl", "error")
                .collectAsList();
        assertThat(results.get(1).getDecimal(0)).isEqualByComparingTo("10");
        assertThat(List.of(results.get(0), results.get(2), results.get(3), results.get(4)))
                .zipSatisfy(
                        List.of(
                                "the row is empty",
                                "row 'B': it has amounts in USD",
                                "row 'C': column balance: found nothing",
                                "row 'D': column pd_12m: found '0.8', expected a percent sign"),
                        (row, words) -> assertThat(row.getString(1)).contains(words));
    }

    @Test
    void anOverpaidLoanShowsItsCreditWhateverItsBatch() {
        assertThat(overpaid("a,-1,200", "b,-2,0", "c,-3,0", "d,1000,0", "e,x,0").subList(0, 4))
                .extracting(row -> Stream.of("gross", "ecl", "credit_balance")
                        .map(name -> row.<BigDecimal>getAs(name).intValue())
                        .toList())
                .containsExactly(List.of(0, 10, 1), List.of(0, 0, 2), List.of(0, 0, 3), List.of(1000, 50, 0));
    }

    @Test
    void reversedSignsAreOneErrorForTheBook() {
        assertThat(overpaid("a,-100,0", "b,-200,0", "c,-300,0", "d,1,0", "e,-1,0", "f,-1,0", "g,-1,0"))
                .filteredOn(row -> row.getAs("error") != null)
                .singleElement()
                .satisfies(row -> assertThat(row.<String>getAs("error")).contains("6 of 7 balances are negative"));
    }

    @Test
    void parquetGivesTheInProcessResultToTheCent(@TempDir Path folder) {
        Random random = new Random(1);
        List<Loan> loans = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (int n = 0; n < 20_000; n++) {
            Loan loan = Loan.builder()
                    .id("L" + n)
                    .borrower("B" + random.nextInt(12_000))
                    .balance(Money.of(BigDecimal.valueOf(random.nextInt(99_999_999), 2), EUR))
                    .eir(Rate.of(random.nextDouble() / 5))
                    .remainingMonths(1 + random.nextInt(360))
                    .repayment(Repayment.ANNUITY)
                    .pd12m(Rate.of(random.nextDouble() / 10))
                    .lgd(Rate.percent("45"))
                    .daysPastDue(n % 20 == 0 ? 100 : 0)
                    .putAttribute("region", "R" + n % 3)
                    .build();
            loans.add(loan);
            rows.add(RowFactory.create(
                    loan.id(),
                    loan.borrower().get(),
                    loan.balance().amount(),
                    loan.eir().fraction(),
                    loan.remainingMonths().getAsInt(),
                    "annuity",
                    loan.pd12m().get().fraction(),
                    0.45,
                    loan.daysPastDue().getAsInt(),
                    loan.attribute("region")));
        }
        String parquet = folder.resolve("loans").toString();
        Frames.SPARK
                .createDataFrame(
                        rows,
                        StructType.fromDDL(
                                "id string, borrower string, balance decimal(12,2), eir double, remaining_months int,"
                                        + " repayment string, pd_12m double, lgd double, days_past_due int, region string"))
                .write()
                .parquet(parquet);
        GeneralApproach approach = GeneralApproach.builder()
                .segmentBy(loan -> Segment.of(loan.attribute("region")))
                .staging(Staging.builder().contagionFrom(Stage.THREE).build())
                .forwardLooking(Vasicek.builder()
                        .correlation(Correlation.of(Rate.percent("12")))
                        .putZ("base", List.of(0.1))
                        .putZ("down", List.of(-1.5, -1.0))
                        .build())
                .build();

        List<Row> results = SparkEcl.of(VALUATION)
                .measure(Frames.SPARK.read().parquet(parquet), approach)
                .collectAsList();

        List<Line> expected = Ecl.at(VALUATION.date(), EUR)
                .scenarios(VALUATION.scenarios())
                .measure("loans", loans, approach)
                .calculate()
                .portfolio("loans")
                .lines();
        assertThat(expected).anyMatch(line -> line.reasons().toString().contains("contagion"));
        assertThat(results.stream()
                        .map(r -> r.getString(0)
                                + r.getString(1)
                                + r.get(2)
                                + r.getString(3)
                                + Money.of(r.getDecimal(7), EUR))
                        .sorted()
                        .toList())
                .isEqualTo(expected.stream()
                        .map(l -> l.id()
                                + l.segment()
                                + l.stage().orElseThrow().number()
                                + String.join("; ", l.reasons())
                                + l.ecl())
                        .sorted()
                        .toList());
    }

    @Test
    void badRowsComeBackWithTheirError() {
        Dataset<Row> loans = frame(
                "id,balance,eir,remaining_months,pd_12m,lgd",
                "A,1000000,0,12,0.005,0.25",
                "B,12x00,0,12,0.01,0.5",
                "C,1,0,12,,0.5",
                "D,1,0,12,0.1,0.5",
                "D,1,0,12,0.1,0.5");
        GeneralApproach approach = GeneralApproach.builder()
                .staging(Staging.builder()
                        .putOverride("Z", new StageOverride(Stage.TWO, "review"))
                        .build())
                .build();
        List<Row> results = SparkEcl.of(VALUATION)
                .measure(loans, approach)
                .orderBy("id")
                .select("ecl", "error")
                .collectAsList();
        assertThat(results.get(0).getDecimal(0)).isEqualByComparingTo("1250");
        assertThat(results.subList(1, results.size()))
                .zipSatisfy(
                        List.of("'12x00'", "no PD", "more than once", "more than once", "matches no loan"),
                        (row, words) -> assertThat(row.getString(1)).contains(words));
    }

    @Test
    void aMisspeltColumnIsRefused() {
        Dataset<Row> loans = frame("id,balance,eir,days_past_dew", "A,1,0,60");
        assertThatThrownBy(() -> SparkEcl.of(VALUATION)
                        .measure(loans, GeneralApproach.builder().build()))
                .hasMessageContaining("days_past_due");
    }

    @Test
    void agesInvoices() {
        Dataset<Row> invoices = frame(
                "id,customer,invoice_date,due_date,amount,settled_date",
                "1,A,2026-12-01,2026-12-31,100,2027-01-05",
                "2,A,2026-09-01,2026-10-01,50,",
                "3,A,2026-12-01,2026-12-01,-20,",
                "4,B,2026-11-01,2026-12-01,7,",
                "5,B,2026-11-01,2026-12-01,9,2026-12-31",
                "6,C,2026-11-01,2026-12-01,-4,",
                "7,D,2026-11-01,soon,1,");
        List<Row> totals =
                SparkEcl.of(VALUATION).age(invoices, Buckets.of(0, 30)).collectAsList();
        assertThat(totals.subList(0, 3))
                .extracting(row -> row.getString(0) + " " + row.getDecimal(1).intValue() + " "
                        + row.getDecimal(2).intValue())
                .containsExactly("Current 100 4", "1-30 7 0", "31+ 30 0");
        assertThat(totals.get(3).getString(3)).contains("customer 'D'", "'soon'");
    }
}
