package io.ecl.spark;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.sum;
import static org.apache.spark.sql.functions.when;

import io.ecl.core.Finding;
import io.ecl.core.ImpairmentModel;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Valuation;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Loan;
import io.ecl.general.internal.book.BalanceSigns;
import io.ecl.general.internal.book.LoanColumns;
import io.ecl.io.Tables;
import io.ecl.io.internal.general.LoanTable;
import io.ecl.io.internal.general.TableLoans;
import io.ecl.io.internal.ledger.LedgerTables;
import io.ecl.io.internal.table.StatedDate;
import io.ecl.io.internal.table.Table;
import io.ecl.io.internal.table.UnusedColumns;
import io.ecl.io.internal.table.cell.Numbers;
import io.ecl.io.internal.table.grid.QueryGrid;
import io.ecl.matrix.Buckets;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.expressions.Window;

/**
 * The library on Spark. {@link #table} brings a DataFrame to {@link io.ecl.core.Ecl}, for a whole allowance:
 *
 * <pre>{@code
 * Iterable<Loan> loans = SparkEcl.table("loans", frame).loans(EUR);
 * Allowance allowance = Ecl.at(date, EUR).measure("loans", loans, approach).calculate();
 * }</pre>
 *
 * <p>{@link #measure} and {@link #age} give DataFrames, and leave the book on the executors. There a bad row comes back with
 * its {@code error} and no figures, so check that column before adding up.
 */
public final class SparkEcl {
    static final String AMOUNT = "decimal(38,12)";

    private final Valuation valuation;

    private SparkEcl(Valuation valuation) {
        this.valuation = valuation;
    }

    /** For a reporting date, currency, scenarios and rounding. */
    public static SparkEcl of(Valuation valuation) {
        return new SparkEcl(valuation);
    }

    /**
     * A DataFrame as a table of any kind, read as a database's query is. It is evaluated once for each value that is read,
     * and streamed a partition at a time into a copy on the driver, so later changes reach neither a calculation nor an
     * explanation. Lines count from 1 in the DataFrame's order.
     *
     * @param name what messages and reports call it: letters, digits, dots and underscores
     */
    public static Tables table(String name, Dataset<Row> frame) {
        if (!name.matches("[\\w.]+")) {
            throw new InvalidInputException(
                    "a DataFrame is named '" + name + "'; use only the letters a to z, digits, dots and underscores");
        }
        return Tables.of(new FrameRows(frame), "a Spark DataFrame from " + name);
    }

    /**
     * The same approach, with each loan measured on the session's executors. The result does not change. Sending a loan
     * costs more than the built-in models do, so this is for a team's own costly ones, which must be serializable.
     *
     * @return a model for the loans of a {@link Tables}
     */
    public static ImpairmentModel<Iterable<Loan>> onExecutors(SparkSession spark, GeneralApproach approach) {
        return (book, measurement) -> {
            if (book instanceof TableLoans table) {
                return table.measureBy(approach, measurement, new SparkCluster(spark));
            }
            throw new InvalidInputException("the book is a " + book.getClass().getName()
                    + ", and only a table's loans can go to the executors; give those of SparkEcl.table or Tables, or"
                    + " measure with the approach itself");
        };
    }

    /**
     * One row an exposure, in no set order: {@code id}, {@code segment}, {@code stage}, {@code reasons}, {@code gross},
     * {@code ecl_12m}, {@code ecl_lifetime}, {@code ecl}, {@code error}, {@code credit_balance}, which is what an overpaid
     * loan is in credit, and {@code findings}, which has any doubts about the columns. A book whose balances are mostly negative gets a further row, with an error and no id.
     *
     * @param exposures with the columns of a loan table; others are attributes, named in lower case
     */
    public Dataset<Row> measure(Dataset<Row> exposures, GeneralApproach approach) {
        FrameRows frame = new FrameRows(exposures);
        FrameTable table = FrameTable.of(frame, valuation.currency());
        SparkCluster.write(approach);
        Set<Finding> doubts = new LinkedHashSet<>();
        Table head = new LoanTable(table.head(doubts), valuation.currency(), approach).table();
        StatedDate.check(head, valuation.date());
        head.require("id");
        refuseUnreadArrears(head);
        int borrower = approach.staging().contagionFrom().isPresent()
                ? head.column("borrower").index()
                : -1;
        Dataset<Row> loans = KeyedRow.of(frame, head.column("id").index(), borrower);
        Dataset<Row> rows = loans.withColumn(LoanPartition.COPIES, count(lit(1)).over(Window.partitionBy("id")));
        Dataset<Row> results = (borrower < 0 ? rows : KeyedRow.grouped(rows))
                .mapPartitions(new LoanPartition(valuation, approach, table), Encoders.row(LoanPartition.SCHEMA))
                .unionByName(signConvention(frame, head.column("balance").index()), true);
        if (approach.staging().overrides().isEmpty()) {
            return FrameTable.withDoubts(results, head, doubts);
        }
        Dataset<Row> unmatched = exposures
                .sparkSession()
                .createDataset(List.copyOf(approach.staging().overrides().keySet()), Encoders.STRING())
                .toDF("id")
                .except(loans.select("id"))
                .withColumn("error", lit("the stage override matches no loan; correct the id, or remove the override"));
        return FrameTable.withDoubts(results.unionByName(unmatched, true), head, doubts);
    }

    /**
     * Ageing totals at the reporting date: a row a bucket with {@code bucket}, {@code gross} and {@code credit_balances},
     * and a row with an {@code error} for each bad invoice, whose customer is then left out of the totals. Each has any
     * doubts about the columns under {@code findings}.
     *
     * @param invoices with {@code id}, {@code customer}, {@code invoice_date}, {@code due_date}, {@code amount}, and
     *     optionally {@code settled_date} and {@code written_off_date}
     */
    @SuppressWarnings("InvalidParam") // "bucket" is a column
    public Dataset<Row> age(Dataset<Row> invoices, Buckets buckets) {
        FrameRows frame = new FrameRows(invoices);
        FrameTable table = FrameTable.of(frame, valuation.currency());
        Set<Finding> doubts = new LinkedHashSet<>();
        Table head = CustomerInvoices.open(table.head(doubts));
        UnusedColumns.raise(head);
        refuseUnreadSettlements(head);
        Dataset<Row> totals = KeyedRow.grouped(KeyedRow.of(
                        frame,
                        head.column("id").index(),
                        head.column("customer").index()))
                .mapPartitions(new CustomerInvoices(valuation, buckets, table), Encoders.row(CustomerInvoices.SCHEMA))
                .groupBy("position", "bucket", "error")
                .agg(sum("gross").as("gross"), sum("credit_balances").as("credit_balances"))
                .orderBy("position", "error")
                .select("bucket", "gross", "credit_balances", "error");
        return FrameTable.withDoubts(totals, head, doubts);
    }

    // Every paid invoice would count as overdue.
    private static void refuseUnreadSettlements(Table head) {
        for (String name : head.otherColumns()) {
            if (!head.has("settled_date")
                    && LedgerTables.SETTLEMENT.matcher(name).matches()
                    && name.matches(".*(date|[ _](on|at)$).*")) {
                throw head.source()
                        .problem("'" + name
                                + "' is not read as 'settled_date'; rename it, or drop it if every invoice is open");
            }
        }
    }

    // A table raises a finding for this. Here it would put every loan in arrears in stage 1

    private static void refuseUnreadArrears(Table head) {
        for (String name : head.otherColumns()) {
            if (!head.has("days_past_due") && Table.key(name).matches(LoanColumns.ARREARS_HEADERS)) {
                throw head.source().problem("'" + name + "' is not read as 'days_past_due'; rename it");
            }
        }
    }

    // No batch can tell this of the whole book.
    private static Dataset<Row> signConvention(FrameRows frame, int column) {
        Column balance = col("value");
        Column credit = when(balance.lt(0), balance.multiply(-1));
        Column debit = when(balance.gt(0), balance);
        return frame.values()
                .select(frame.values().columns()[column])
                .map((MapFunction<Row, Double>) SparkEcl::amountOrZero, Encoders.DOUBLE())
                .agg(count(credit), coalesce(sum(credit), lit(0.0)), count(debit), coalesce(sum(debit), lit(0.0)))
                .filter((FilterFunction<Row>) book -> BalanceSigns.areReversed(
                        book.getLong(0), book.getDouble(1), book.getLong(2), book.getDouble(3)))
                .map(
                        (MapFunction<Row, String>) book -> BalanceSigns.refusal(book.getLong(0), book.getLong(2)),
                        Encoders.STRING())
                .toDF("error");
    }

    private static double amountOrZero(Row row) {
        BigDecimal amount = Numbers.parse(QueryGrid.cell(row.get(0)), '.');
        return amount == null ? 0 : amount.doubleValue();
    }
}
