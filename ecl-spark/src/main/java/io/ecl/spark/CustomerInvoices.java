package io.ecl.spark;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Valuation;
import io.ecl.core.internal.Problems;
import io.ecl.io.internal.ledger.InvoiceRows;
import io.ecl.io.internal.table.Table;
import io.ecl.io.internal.table.TableSource;
import io.ecl.matrix.Account;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.ledger.Invoice;
import io.ecl.matrix.ledger.InvoiceLedger;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/** Ages each customer's invoices together, since a credit reduces that customer's oldest debits. */
record CustomerInvoices(Valuation valuation, Buckets buckets, FrameTable frame)
        implements MapPartitionsFunction<Row, Row> {
    static final StructType SCHEMA = new StructType()
            .add("position", "int")
            .add("bucket", "string")
            .add("gross", SparkEcl.AMOUNT)
            .add("credit_balances", SparkEcl.AMOUNT)
            .add("error", "string");

    /** Checks the header. */
    static Table open(TableSource source) {
        Table table = Table.open(source, InvoiceRows.COLUMNS);
        Problems problems = new Problems();
        problems.attempt(table::refuseNearMisses);
        problems.attempt(() -> table.require("id", "customer", "invoice_date", "due_date", "amount"));
        problems.throwIfAny();
        return table.adding("amount");
    }

    @Override
    public Iterator<Row> call(Iterator<Row> rows) {
        return KeyedRow.inBatches(rows, this::age);
    }

    private List<Row> age(List<List<KeyedRow>> customers) {
        Table table = open(frame.source(customers.stream().flatMap(List::stream).toList()));
        IntFunction<io.ecl.io.internal.table.Row> rows = frame.rows(table);
        List<Row> results = new ArrayList<>();
        int position = 0;
        for (List<KeyedRow> invoices : customers) {
            InvoiceLedger.Builder ledger = InvoiceLedger.builder();
            String customer = Objects.toString(invoices.get(0).group(), "");
            int from = position;
            position += invoices.size();
            try {
                Problems problems = new Problems();
                IntStream.range(from, position)
                        .forEach(at -> problems.attempt(() -> ledger.add(invoice(table, rows.apply(at)))));
                problems.throwIfAny();
                results.addAll(totals(customer, ledger.build()));
            } catch (InvalidInputException e) {
                FrameTable.unplaced(e)
                        .at("customer '" + customer + "'")
                        .problems()
                        .forEach(problem -> results.add(RowFactory.create(buckets.size(), null, null, null, problem)));
            }
        }
        return results;
    }

    private List<Row> totals(String customer, InvoiceLedger ledger) {
        List<Account> accounts =
                ledger.ageAt(valuation.date(), buckets, valuation.currency()).accounts();
        Account account = accounts.isEmpty() ? Account.of(customer, new double[buckets.size()]) : accounts.get(0);
        List<BigDecimal> gross = account.exposure();
        BigDecimal credit = account.net().min(BigDecimal.ZERO).negate();
        return IntStream.range(0, buckets.size())
                .mapToObj(k ->
                        RowFactory.create(k, buckets.label(k), gross.get(k), k == 0 ? credit : BigDecimal.ZERO, null))
                .toList();
    }

    // A table fills some gaps and raises a finding, which totals could not show. So each row must be a whole invoice.
    private static Invoice invoice(Table table, io.ecl.io.internal.table.Row row) {
        String id = InvoiceRows.filled(table.column("id"), row, "id");
        try {
            InvoiceRows.filled(table.column("amount"), row, "amount");
            return Invoice.builder()
                    .id(id)
                    .customer(InvoiceRows.filled(table.column("customer"), row, "customer"))
                    .invoiceDate(row.date("invoice_date"))
                    .due(row.date("due_date"), row.amount("amount"))
                    .settledDate(dateIfAny(row, "settled_date"))
                    .writtenOffDate(dateIfAny(row, "written_off_date"))
                    .build();
        } catch (InvalidInputException e) {
            throw FrameTable.unplaced(e).at("invoice '" + id + "'");
        }
    }

    private static Optional<LocalDate> dateIfAny(io.ecl.io.internal.table.Row row, String column) {
        return row.isEmpty(column) ? Optional.empty() : Optional.of(row.date(column));
    }
}
