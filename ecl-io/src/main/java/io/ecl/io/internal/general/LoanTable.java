package io.ecl.io.internal.general;

import io.ecl.core.FindingCode;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Rate;
import io.ecl.core.RejectedRow;
import io.ecl.core.Segment;
import io.ecl.core.internal.Problems;
import io.ecl.general.GeneralApproach;
import io.ecl.general.internal.LoanCell;
import io.ecl.general.internal.book.LoanBatch;
import io.ecl.general.internal.book.LoanColumns;
import io.ecl.general.internal.book.LoanField;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Node;
import io.ecl.io.internal.table.Column;
import io.ecl.io.internal.table.DataRows;
import io.ecl.io.internal.table.Row;
import io.ecl.io.internal.table.StatedDate;
import io.ecl.io.internal.table.Table;
import io.ecl.io.internal.table.TableSource;
import io.ecl.io.internal.table.UnusedColumns;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Binds a table of loans to the library's column rules. */
public final class LoanTable {
    // Known columns that 'segment-by' may name, though they are not attributes otherwise.
    private static final List<String> LABELS =
            List.of("segment", "borrower", "rating", "rating_origination", "repayment");

    /**
     * What a portfolio's other settings mean for its table.
     *
     * @param segmented whether it has a segmentation rule
     * @param open whether a rule or a model may read any attribute
     * @param solvesEir whether a table of cash flows may give the EIRs
     */
    record Use(Currency currency, List<String> segmentColumns, boolean segmented, boolean open, boolean solvesEir) {}

    private final Table table;
    private final Currency currency;
    private final GeneralApproach approach;
    private final ColumnDefaults defaults;
    private final List<String> attributeNames;
    private @Nullable LoanColumns rules; // found once, for each reader to copy

    LoanTable(Node portfolio, JobContext context, GeneralApproach approach) {
        this(
                new ColumnDefaults(portfolio, context),
                context.tableWithDefaults(portfolio, "exposures", ColumnDefaults::plain),
                new Use(
                        context.valuation().currency(),
                        context.segmentBy(portfolio).columns(),
                        portfolio.has("segment-by"),
                        portfolio.mentions("rules") || portfolio.mentions("model"),
                        portfolio.has("cash-flows")),
                approach);
        checkDate(context.valuation().date());
    }

    /** For a caller that takes the rows one by one. */
    public LoanTable(TableSource source, Currency currency, GeneralApproach approach) {
        this(new ColumnDefaults(), source, new Use(currency, List.of(), false, true, false), approach);
    }

    LoanTable(ColumnDefaults defaults, TableSource source, Use use, GeneralApproach approach) {
        this.defaults = defaults;
        table = open(source, use.solvesEir() || defaults.has("eir") || defaults.has("nominal_rate"));
        table.keepingAttributes(use.segmentColumns()).adding("balance", "accrued_interest", "undrawn");
        UnusedColumns.raise(table, use.open());
        if (!table.has("id")) {
            source.raise(FindingCode.NO_IDS.at("", "it has no id column, so its loans are numbered by their rows"));
        }
        currency = use.currency();
        this.approach = approach;
        attributeNames = Stream.concat(
                        Stream.concat(
                                table.otherColumns().stream(),
                                LoanColumns.ALSO_ATTRIBUTES.stream().filter(table::has)),
                        LABELS.stream().filter(name -> use.segmented() && table.has(name)))
                .toList();
    }

    /** Checks the header, and reads no further. */
    static Table open(TableSource source, boolean eirElsewhere) {
        Table table = Table.open(source, LoanColumns.NAMES);
        Problems problems = new Problems();
        problems.attempt(() -> table.refuseNearMisses(LoanColumns.ALSO_ATTRIBUTES));
        problems.attempt(() -> table.require("balance"));
        if (!table.has("nominal_rate") && !eirElsewhere) {
            problems.attempt(() -> table.require("eir"));
        }
        problems.throwIfAny();
        return table;
    }

    private boolean has(String column) {
        return table.has(column) || defaults.has(column);
    }

    void checkDate(LocalDate reportingDate) {
        StatedDate.check(table, reportingDate);
    }

    public Table table() {
        return table;
    }

    TableSource source() {
        return table.source();
    }

    DataRows rows() {
        return table.pass(true);
    }

    /** Moves a row to the rejected in its pass's account. */
    RejectedRow reject(DataRows pass, Row row, List<String> problems) {
        if (!source().isOfLine(row.line(), problems)) {
            throw new InvalidInputException(problems);
        }
        return pass.reject(row, problems, List.of(table.column("accrued_interest")));
    }

    /** Whether further rows may be read on other threads. */
    boolean isSettled() {
        return table.isSettled();
    }

    /** Reads one batch's rows, on one thread. */
    public final class Reader {
        private final Column id = column("id");
        private final Column balance = column("balance");
        private final Column arrears = column("days_past_due");
        private final Column repayment = column("repayment");
        private final Map<String, Column> attributes = new LinkedHashMap<>();
        private final LoanColumns columns;
        private final Column segment = column("segment");
        private @Nullable Row current;
        private Segment currentSegment = Segment.ALL;

        public Reader() {
            Function<String, LoanCell> cells = name -> defaults.behind(
                    name,
                    new RowCell(column(name), () -> Objects.requireNonNull(current), currency),
                    () -> currentSegment);
            if (rules == null) {
                rules = new LoanColumns(LoanTable.this::has, cells, approach);
            }
            columns = new LoanColumns(rules, cells);
            attributeNames.forEach(name -> attributes.put(name, column(name)));
        }

        private Column column(String name) {
            return table.column(name).copy();
        }

        String id(Row row, long number) {
            return id.exists() ? id.text(row) : Long.toString(number);
        }

        /** Whether the table has a column of arrears, and this row leaves it empty. */
        boolean leavesArrearsEmpty(Row row) {
            return arrears.exists() && arrears.isEmpty(row) && !defaults.has("days_past_due");
        }

        /** The rate at which the loan is translated, if it is in another currency. */
        Optional<BigDecimal> exchangeRate(Row row) {
            return table.exchangeRate(row, balance);
        }

        boolean hasOwnRepayment(Row row) {
            return repayment.isOwn(row);
        }

        /** Sets all that the row gives, or throws the problem of every bad cell. A solved EIR yields to the row's own. */
        public void read(Row row, LoanBatch.Row loan, @Nullable Rate solvedEir) {
            current = row;
            if (!attributes.isEmpty()) {
                Map<String, String> values = new LinkedHashMap<>();
                attributes.forEach((name, column) -> values.put(name, column.text(row)));
                loan.set(LoanField.ATTRIBUTES, values);
            }
            if (defaults.varyBySegment()) {
                currentSegment = defaults.segmentOf(loan, segment, row);
            }
            columns.read(loan, solvedEir);
        }
    }
}
