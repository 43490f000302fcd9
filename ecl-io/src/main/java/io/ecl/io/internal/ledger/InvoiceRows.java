package io.ecl.io.internal.ledger;

import io.ecl.core.FindingCode;
import io.ecl.core.internal.Problems;
import io.ecl.io.internal.table.Column;
import io.ecl.io.internal.table.Row;
import io.ecl.io.internal.table.Table;
import io.ecl.io.internal.table.TableSource;
import io.ecl.io.internal.table.UnusedColumns;
import io.ecl.io.internal.table.cell.Words;
import io.ecl.matrix.ledger.Invoice;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads each row of a table of invoices or open items. */
public final class InvoiceRows {
    /** The names that are read. */
    public static final List<String> COLUMNS =
            List.of("id", "customer", "invoice_date", "due_date", "amount", "settled_date", "written_off_date");

    private static final String OVERDUE = "days_past_due";
    private static final Pattern REFUND = Pattern.compile(
            ".*\\b(refund|journal|ruckzahlung|erstattung|remboursement|reembolso|devolucion|rimborso|terugbetaling)\\b.*");
    private static final int EARLIEST_ADVANCE_YEARS = 2;

    /**
     * A row: a whole invoice, an instalment or an item. It links to the row before it with the same id.
     *
     * @param text equal for rows that are the same in every cell
     * @param rate at which it was translated, if it was
     */
    record Part(
            long line,
            int text,
            InvoiceAccounts.Key account,
            LocalDate issued,
            Invoice.Instalment instalment,
            @Nullable LocalDate settled,
            @Nullable LocalDate writtenOff,
            @Nullable BigDecimal rate,
            @Nullable Part earlier) {
        List<Part> withEarlier() {
            List<Part> parts = new ArrayList<>(1);
            for (Part part = this; part != null; part = part.earlier) {
                parts.add(part);
            }
            Collections.reverse(parts);
            return parts;
        }

        boolean closesWithEarlier() {
            for (Part part = earlier; part != null; part = part.earlier) {
                if (!Objects.equals(part.settled, settled) || !Objects.equals(part.writtenOff, writtenOff)) {
                    return false;
                }
            }
            return true;
        }
    }

    final Table table;
    final InvoiceAccounts accounts;
    /** The last row of each id. */
    final Map<String, Part> byId = new LinkedHashMap<>();

    private final LocalDate reportingDate;
    private final Column id;
    private final Column customer;
    private final Column issued;
    private final Column due;
    private final Column amount;
    private final Column settled;
    private final Column writtenOff;
    private final List<Long> unsigned = new ArrayList<>();
    private int rows;
    private boolean anySettled;

    InvoiceRows(TableSource source, List<String> segmentColumns, LocalDate reportingDate) {
        this.reportingDate = reportingDate;
        Table dated = Table.open(source, COLUMNS);
        // Beside a due date, days overdue are only an attribute.
        table = dated.has("due_date")
                ? dated
                : Table.open(
                        source,
                        Stream.concat(COLUMNS.stream(), Stream.of(OVERDUE)).toList());
        Problems problems = new Problems();
        problems.attempt(table::refuseNearMisses);
        problems.attempt(
                () -> table.require("amount", !dated.has("due_date") && table.has(OVERDUE) ? OVERDUE : "due_date"));
        problems.throwIfAny();
        table.keepingAttributes(segmentColumns).adding("amount");
        accounts = new InvoiceAccounts(table, segmentColumns);
        id = table.column("id");
        customer = table.column("customer");
        issued = table.column("invoice_date");
        due = table.column("due_date");
        amount = table.column("amount");
        settled = table.column("settled_date");
        writtenOff = table.column("written_off_date");
    }

    void read() {
        table.forEach(this::read);
        if (!due.exists()) {
            table.source().notes().accept("each due date is the reporting date less the days overdue");
        }
        if (!unsigned.isEmpty()) {
            table.source()
                    .raise(
                            FindingCode.CREDITS_WITHOUT_SIGN,
                            unsigned.size()
                                    + " row(s) call themselves a payment or a credit note and have a positive amount"
                                    + " (lines " + Table.some(unsigned, 5, String::valueOf)
                                    + "); those with no due date were"
                                    + " read as credits and the others as debts, so check their signs, which negated: {COLUMN: WORD} reverses");
        }
    }

    boolean anySettled() {
        return anySettled;
    }

    /** Whether the rows say when each debt arose, which a history needs. */
    boolean hasHistory() {
        return issued.exists() && due.exists();
    }

    private void read(Row row) {
        rows++;
        String number = id.exists() ? filled(id, row, "id") : Integer.toString(rows);
        Part earlier = byId.get(number);
        if (earlier != null && amount.isEmpty(row)) {
            return; // a further item, where only the first row has the invoice's amount
        }
        BigDecimal sum = amount.amount(row);
        // Reading every cell of every row would be slow, and a ledger's conventions show in its first rows.
        boolean noDueDate = due.exists() && due.isEmpty(row);
        if (sum.signum() > 0 && (noDueDate || rows <= 1000) && UnusedColumns.saysCredit(row)) {
            unsigned.add(row.line());
            sum = noDueDate ? sum.negate() : sum;
        }
        LocalDate dueDate = dueDate(row, sum);
        LocalDate date = issued.exists() ? issued.date(row) : dueDate.isBefore(reportingDate) ? dueDate : reportingDate;
        String debtor = customer(row, number);
        LocalDate paid = settled.isEmpty(row) ? null : settled.date(row);
        LocalDate lost = writtenOff.isEmpty(row) ? null : writtenOff.date(row);
        // Before the row joins an account, which a rejected one must leave as it was.
        checkDates(row, date, paid, lost);
        Part part = new Part(
                row.line(),
                row.cells().fingerprint(),
                accounts.add(debtor, row),
                date,
                new Invoice.Instalment(dueDate, sum),
                paid,
                lost,
                table.exchangeRate(row, amount).orElse(null),
                earlier);
        checkId(part, row);
        anySettled |= part.settled() != null;
        byId.put(number, part);
    }

    // A placeholder says that there is no customer. An empty cell may mean "as above", which cannot be assumed.
    private String customer(Row row, String number) {
        boolean none =
                !customer.exists() || (customer.isEmpty(row) && !row.cells().isEmpty(customer.index()));
        return none ? number : filled(customer, row, "customer");
    }

    private LocalDate dueDate(Row row, BigDecimal sum) {
        if (!due.exists()) {
            if (!settled.isEmpty(row)) {
                throw settled.problem(
                        row, "nothing, as days overdue date only what is open; name a due_date under 'columns'");
            }
            return reportingDate.minusDays(row.isEmpty(OVERDUE) ? 0 : row.integer(OVERDUE));
        }
        if (!due.isEmpty(row)) {
            return due.date(row);
        }
        // Credits do not age, so ledgers often give them no due date. A refund is owed back at once.
        if (sum.signum() > 0 && row.cells().filled().stream().map(Words::of).noneMatch(REFUND.asMatchPredicate())) {
            throw due.problem(
                    row, "a due date; only a credit or a refund may lack one, and 'only' can leave a row out");
        }
        return issued.exists() ? issued.date(row) : reportingDate;
    }

    private void checkDates(Row row, LocalDate date, @Nullable LocalDate paid, @Nullable LocalDate lost) {
        if (lost != null && issued.exists() && date.isAfter(lost)) {
            throw writtenOff.problem(row, "a date on or after the invoice's " + date);
        }

        if (paid != null && paid.isBefore(date) && paid.isBefore(date.minusYears(EARLIEST_ADVANCE_YEARS))) {
            throw settled.problem(
                    row,
                    "a date near or after the invoice's " + date
                            + "; if it stands for 'not paid', map it to '' under 'values'");
        }
    }

    private void checkId(Part part, Row row) {
        Part other = part.earlier();
        if (other != null
                && (!other.account().equals(part.account())
                        || (issued.exists() && !other.issued().equals(part.issued())))) {
            throw id.problem(
                    row,
                    "an id that is not a duplicate of line " + other.line()
                            + "; instalments and items share an id, a customer and an invoice date");
        }
    }

    /** The text of a cell that must have one. */
    public static String filled(Column column, Row row, String what) {
        if (column.isEmpty(row)) {
            throw column.problem(row, "the " + what);
        }
        return column.text(row);
    }
}
