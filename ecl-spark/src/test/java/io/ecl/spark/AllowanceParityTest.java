package io.ecl.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.FindingCode;
import io.ecl.core.ImpairmentModel;
import io.ecl.core.Portfolio;
import io.ecl.core.PortfolioResult;
import io.ecl.core.PostModelAdjustment;
import io.ecl.core.Rate;
import io.ecl.core.Scenario;
import io.ecl.core.Scenarios;
import io.ecl.core.Segment;
import io.ecl.core.SegmentationRule;
import io.ecl.core.Stage;
import io.ecl.fli.Correlation;
import io.ecl.fli.Vasicek;
import io.ecl.general.GeneralApproach;
import io.ecl.general.LgdModel;
import io.ecl.general.Loan;
import io.ecl.general.SecuredLgd;
import io.ecl.general.StageOverride;
import io.ecl.general.Staging;
import io.ecl.io.Results;
import io.ecl.io.Tables;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.ProvisionMatrix;
import io.ecl.matrix.ledger.InvoiceLedger;
import io.ecl.matrix.ledger.RunOffLgd;
import io.ecl.matrix.ledger.TrackedDefaults;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up books, each as a DataFrame and as a CSV file that is measured without Spark. */
@EnabledForJreRange(max = JRE.JAVA_21, disabledReason = "Spark 4.0 runs on Java 17 and 21")
class AllowanceParityTest {
    private static final Currency EUR = Currency.getInstance("EUR");
    private static final Currency USD = Currency.getInstance("USD");
    private static final Currency GBP = Currency.getInstance("GBP");
    private static final LocalDate DATE = LocalDate.of(2026, 12, 31);
    private static final GeneralApproach APPROACH = GeneralApproach.builder()
            .segmentBy(loan -> Segment.of(loan.attribute("region")))
            .lgd(LgdModel.givenOr(
                    SecuredLgd.builder().haircut(Rate.percent("30")).build()))
            .staging(Staging.builder()
                    .contagionFrom(Stage.THREE)
                    .putOverride("L8500", new StageOverride(Stage.TWO, "review"))
                    .build())
            .forwardLooking(Vasicek.builder()
                    .correlation(Correlation.of(Rate.percent("12")))
                    .putZ("base", List.of(0.1))
                    .putZ("down", List.of(-1.5, -1.0))
                    .build())
            .build();

    private record Book(StructType schema, List<Row> rows) {
        Book(String columns) {
            this(StructType.fromDDL(columns), new ArrayList<>());
        }

        void add(Object... values) {
            rows.add(RowFactory.create(values));
        }

        Dataset<Row> frame(int partitions) {
            return Frames.SPARK.createDataFrame(
                    JavaSparkContext.fromSparkContext(Frames.SPARK.sparkContext())
                            .parallelize(rows, partitions),
                    schema);
        }

        // With no header row, and under the frame's name, so that even the places in messages agree.
        Tables file(String name) {
            String text = rows.stream()
                    .map(row -> row.mkString(",").replace("null", "") + "\n")
                    .collect(Collectors.joining());
            return Tables.of(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "query of " + name)
                    .header(schema.fieldNames());
        }
    }

    // More loans than the two executors take at once.
    private static Book loans() {
        Random random = new Random(1);
        Book book =
                new Book("id string, borrower string, balance decimal(12,2), currency string, undrawn int, ccf string,"
                        + " eir double, `Remaining Months` int, repayment string, pd_12m double, lgd string, collateral_value int,"
                        + " days_past_due int, watchlist string, region string, status string");
        for (int n = 0; n < 9000; n++) {
            book.add(
                    "L" + n,
                    n % 97 == 0 ? "NULL" : "B" + random.nextInt(5000),
                    n == 7000 ? null : BigDecimal.valueOf(n % 501 == 1 ? -1234 : random.nextInt(99_999_999), 2),
                    n % 7 == 0 ? "GBP" : "USD",
                    n % 5 == 0 ? random.nextInt(9000) : 0,
                    "75%",
                    n == 4100 ? null : random.nextInt(2000) / 1e4,
                    1 + random.nextInt(120),
                    n % 1000 == 3 ? null : "annuity",
                    n == 1024 || n == 8245 ? null : (10 + random.nextInt(900)) / 1e4,
                    n % 3 == 0 ? null : "45%",
                    random.nextInt(500_000),
                    n % 20 == 0 ? 100 : n % 31 == 0 ? 45 : 0,
                    n % 50 == 7 ? "Y" : "N",
                    "R" + n % 3,
                    n % 2 == 0 ? "open" : "watch list");
        }
        return book;
    }

    private static Book schedules() {
        Book book = new Book("id string, month int, payment double");
        for (int n = 3; n < 9000; n += 1000) {
            book.add("L" + n, 1, 1000.5);
            book.add("L" + n, 200, 7000.25);
        }
        return book;
    }

    private static Allowance allowance(Tables loans, Tables schedules, ImpairmentModel<Iterable<Loan>> model) {
        Iterable<Loan> book = loans.schedules(schedules)
                .exchangeRate(GBP, new BigDecimal("1.3"))
                .loans(USD);
        return Ecl.at(DATE, EUR)
                .scenarios(
                        Scenarios.of(Scenario.of("base", Rate.percent("70")), Scenario.of("down", Rate.percent("30"))))
                .exchangeRate(USD, new BigDecimal("0.91"))
                .onRejected(row -> {})
                .measure(Portfolio.of("loans", book, model)
                        .withCurrency(USD)
                        .withAdjustment(
                                PostModelAdjustment.ofFactor(1.1, "model risk").withExposureShares()))
                .calculate();
    }

    private static void assertSame(Allowance actual, Allowance expected) {
        PortfolioResult one = actual.portfolios().get(0);
        PortfolioResult other = expected.portfolios().get(0);
        assertThat(one.detailedFindings()).isEqualTo(other.detailedFindings());
        assertThat(one.lines()).isEqualTo(other.lines());
        assertThat(one.rejectedRows()).isEqualTo(other.rejectedRows());
        assertThat(one.typedWorkings()).isEqualTo(other.typedWorkings());
        assertThat(one.typedAssumptions()).isEqualTo(other.typedAssumptions());
        // Totals by stage, segment, rating and scenario.
        assertThat(actual).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void loansGiveTheAllowanceOfTheirFile(int partitions) {
        Book loans = loans();
        Allowance expected = allowance(loans.file("loans"), schedules().file("schedules"), APPROACH);
        assertThat(expected.portfolio("loans").rejectedRows())
                .extracting(row -> row.id().orElseThrow())
                .containsExactly("L1024", "L4100", "L8245");
        assertThat(expected.findings())
                .extracting(finding -> FindingCode.of(finding.code()).orElseThrow())
                .contains(
                        FindingCode.ROWS_TRANSLATED,
                        FindingCode.EMPTY_AMOUNTS,
                        FindingCode.COLUMN_NOT_USED,
                        FindingCode.CREDIT_BALANCES,
                        FindingCode.SECURED_AGAINST_TODAY,
                        FindingCode.PAYMENTS_AFTER_MATURITY,
                        FindingCode.STAGE_OVERRIDDEN,
                        FindingCode.NO_BORROWER);
        assertThat(expected.portfolio("loans").lines())
                .anyMatch(line -> line.reasons().toString().contains("contagion"));

        for (var model : List.of(APPROACH, SparkEcl.onExecutors(Frames.SPARK, APPROACH))) {
            Allowance actual = allowance(
                    SparkEcl.table("loans", loans.frame(partitions)),
                    SparkEcl.table("schedules", schedules().frame(partitions)),
                    model);
            assertSame(actual, expected);
            assertThat(actual.explain("L8003").toString())
                    .isEqualTo(expected.explain("L8003").toString());
        }
    }

    @Test
    void invoicesGiveTheTrackedDefaultsOfTheirFile(@TempDir Path folder) {
        Random random = new Random(2);
        Book invoices = new Book("id int, customer string, region string, invoice_date string, due_date string,"
                + " amount decimal(10,2), `Settled Date` string, written_off_date string");
        for (int n = 0; n < 3000; n++) {
            int customer = random.nextInt(80);
            LocalDate issued = DATE.minusDays(random.nextInt(1100));
            LocalDate closed = issued.plusDays(random.nextInt(n % 6 == 0 ? 400 : 50));
            boolean lost = n % 30 == 0 && closed.isAfter(issued.plusDays(150));
            invoices.add(
                    n,
                    "C" + customer,
                    "R" + customer % 2,
                    issued.toString(),
                    issued.plusDays(30).toString(),
                    BigDecimal.valueOf(100 + random.nextInt(900_000), 2),
                    lost || closed.isAfter(DATE) ? "9999-12-31" : closed.toString(),
                    lost && !closed.isAfter(DATE) ? closed.toString() : null);
        }
        Dataset<Row> text = invoices.frame(3);
        Dataset<Row> typed = text.withColumn("due_date", text.col("due_date").cast("date"))
                .withColumn("Settled Date", text.col("Settled Date").cast("timestamp"));

        List<Allowance> both = Stream.of(SparkEcl.table("invoices", typed), invoices.file("invoices"))
                .map(table -> {
                    InvoiceLedger ledger = table.segmentedBy("region").invoices(EUR, DATE);
                    ProvisionMatrix matrix = ProvisionMatrix.builder()
                            .segmentBy(SegmentationRule.byAttributes("region"))
                            .lossRates(TrackedDefaults.from(ledger, 91))
                            .lgd(RunOffLgd.from(ledger, 91))
                            .build();
                    return Ecl.at(DATE, EUR)
                            .measure("trade", ledger.ageAt(DATE, Buckets.of(0, 30, 90), EUR), matrix)
                            .calculate();
                })
                .toList();

        assertThat(both.get(1).total().amount()).isPositive();
        assertThat(both.get(1).portfolio("trade").bySegment()).hasSize(2);
        assertSame(both.get(0), both.get(1));
        // With Spark's Jackson, not that of ecl-io.
        Results.write(both.get(0), folder);
        assertThat(Results.read(folder).totals().total()).isEqualTo(both.get(1).total());
        assertThat(folder.resolve("result.json"))
                .content()
                .contains(both.get(1).total().amount().toPlainString(), "query of invoices");
    }
}
