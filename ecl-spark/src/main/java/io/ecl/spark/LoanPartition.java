package io.ecl.spark;

import io.ecl.core.Ecl;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Line;
import io.ecl.core.Measurement;
import io.ecl.core.Valuation;
import io.ecl.core.internal.RunNotes;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Staging;
import io.ecl.general.internal.book.LoanBatch;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.book.LoanSource;
import io.ecl.general.internal.loan.BookRun;
import io.ecl.io.internal.general.LoanTable;
import io.ecl.io.internal.ledger.InvoiceRows;
import io.ecl.io.internal.table.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/** Runs the engine over a partition in batches. Under contagion a borrower's loans stay in one batch. */
record LoanPartition(Valuation valuation, GeneralApproach approach, FrameTable frame)
        implements MapPartitionsFunction<Row, Row> {
    static final String COPIES = "rows_with_id";
    static final StructType SCHEMA = new StructType()
            .add("id", "string")
            .add("segment", "string")
            .add("stage", "int")
            .add("reasons", "string")
            .add("gross", SparkEcl.AMOUNT)
            .add("ecl_12m", SparkEcl.AMOUNT)
            .add("ecl_lifetime", SparkEcl.AMOUNT)
            .add("ecl", SparkEcl.AMOUNT)
            .add("error", "string")
            .add("credit_balance", SparkEcl.AMOUNT);

    @Override
    public Iterator<Row> call(Iterator<Row> rows) {
        return KeyedRow.inBatches(rows, groups -> new Batch(groups).measure(groups, 0));
    }

    private final class Batch {
        private final List<KeyedRow> keys;
        private final LoanTable loans;
        private final IntFunction<io.ecl.io.internal.table.Row> rows;

        Batch(List<List<KeyedRow>> groups) {
            keys = groups.stream().flatMap(List::stream).toList();
            loans = new LoanTable(frame.source(keys), valuation.currency(), approach);
            rows = frame.rows(loans.table());
        }

        // Halving a failed batch finds its bad rows and keeps the good ones.
        List<Row> measure(List<List<KeyedRow>> groups, int from) {
            int to = from + groups.stream().mapToInt(List::size).sum();
            try {
                List<Line> lines = lines(from, to);
                return IntStream.range(from, to)
                        .mapToObj(i -> result(i, lines.get(i - from)))
                        .toList();
            } catch (InvalidInputException e) {
                if (groups.size() > 1) {
                    List<Row> results = new ArrayList<>(measure(groups.subList(0, groups.size() / 2), from));
                    results.addAll(measure(groups.subList(groups.size() / 2, groups.size()), from + results.size()));
                    return results;
                }
                String error = (to - from > 1 ? "contagion needs all of this borrower's loans: " : "")
                        + String.join("; ", e.problems());
                return keys.subList(from, to).stream()
                        .map(key -> RowFactory.create(key.id(), null, null, null, null, null, null, null, error, null))
                        .toList();
            }
        }

        private List<Line> lines(int from, int to) {
            Supplier<LoanBatch> filler = () -> fill(from, to);
            LoanSource book = () -> {
                Iterator<Supplier<LoanBatch>> once = List.of(filler).iterator();
                return () -> once.hasNext() ? once.next() : null;
            };
            var overrides = new HashMap<>(approach.staging().overrides());
            overrides
                    .keySet()
                    .retainAll(keys.subList(from, to).stream().map(KeyedRow::id).collect(Collectors.toSet()));
            GeneralApproach model = GeneralApproach.builder()
                    .from(approach)
                    .staging(Staging.builder()
                            .from(approach.staging())
                            .overrides(overrides)
                            .build())
                    .build();
            return Ecl.at(valuation.date(), valuation.currency())
                    .scenarios(valuation.scenarios())
                    .rounding(valuation.rounding())
                    .measure("exposures", book, (LoanSource batch, Measurement measurement) -> {
                        RunNotes.of(measurement).markPartOfBook();
                        return BookRun.measure(model, batch, measurement);
                    })
                    .calculate()
                    .portfolio("exposures")
                    .lines();
        }

        private LoanBatch fill(int from, int to) {
            LoanTable.Reader reader = loans.new Reader();
            LoanBatch batch = new LoanBatch(
                    to - from,
                    (at, problem) ->
                            "row '" + Objects.toString(keys.get(at.intValue()).id(), "") + "': " + problem);
            IntStream.range(from, to).forEach(at -> batch.add(at, loan -> read(reader, at, loan)));
            return batch;
        }

        private void read(LoanTable.Reader reader, int at, LoanBatch.Row loan) {
            Table table = loans.table();
            try {
                var row = rows.apply(at);
                loan.set(LoanField.ID, InvoiceRows.filled(table.column("id"), row, "id"));
                // A table reads no balance as 0 and raises a finding, which a row of figures could not show.
                InvoiceRows.filled(table.column("balance"), row, "balance");
                reader.read(row, loan, null);
            } catch (InvalidInputException e) {
                throw FrameTable.unplaced(e);
            }
            if (keys.get(at).row().<Long>getAs(COPIES) > 1) {
                throw new InvalidInputException("the id appears more than once; give each exposure its own id");
            }
        }

        private Row result(int at, Line line) {
            var row = rows.apply(at);
            BigDecimal net = row.amount("balance")
                    .add(row.isEmpty("accrued_interest") ? BigDecimal.ZERO : row.amount("accrued_interest"));
            return RowFactory.create(
                    line.id(),
                    line.segment().name(),
                    line.stage().orElseThrow().number(),
                    String.join("; ", line.reasons()),
                    line.gross().amount(),
                    line.ecl12m().orElseThrow().amount(),
                    line.eclLifetime().amount(),
                    line.ecl().amount(),
                    null,
                    line.gross().amount().subtract(net));
        }
    }
}
