package io.ecl.io.internal.ledger;

import static io.ecl.matrix.internal.store.Instalments.NEVER;

import io.ecl.core.InvalidInputException;
import io.ecl.io.internal.table.Column;
import io.ecl.io.internal.table.Row;
import io.ecl.io.internal.table.Table;
import io.ecl.io.internal.table.UnusedColumns;
import io.ecl.io.internal.table.cell.Numbers;
import io.ecl.io.internal.table.cell.Words;
import io.ecl.matrix.internal.store.Instalments;
import io.ecl.matrix.internal.store.Texts;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Some rows of a table of invoices, read into columns on one thread. Each row has its place, even if it is bad. */
final class InvoiceBatch {
    static final String OVERDUE = "days_past_due";
    private static final Pattern REFUND = Pattern.compile(
            ".*\\b(refund|journal|ruckzahlung|erstattung|remboursement|reembolso|devolucion|rimborso|terugbetaling)\\b.*");
    private static final int EARLIEST_ADVANCE_YEARS = 2;
    // Reading every cell of every row would be slow, and a ledger's conventions show in its first rows.
    private static final int SEARCHED_FOR_CREDITS = 1000;

    final List<Row> rows;
    final Texts ids;
    final Texts customers;
    /** For each row in turn, one for each of the accounts' columns. */
    final Texts facts = new Texts();

    final Instalments instalments;

    /** Of the customers. */
    final int[] hashes;

    final int[] lines;
    /** Equal for rows that are the same in every cell. */
    final int[] fingerprints;
    /** At which a row was translated, if it was. */
    final @Nullable BigDecimal[] rates;

    final @Nullable InvalidInputException[] problems;
    /** Rows with no amount, of which only the id is read, since they may be further items of an invoice. */
    final BitSet bare = new BitSet();
    /** Credits that have a positive amount. */
    final BitSet unsigned = new BitSet();

    /** Whether every row is a good one with an amount of its own, in the wanted currency. */
    boolean isPlain = true;

    boolean anySettled;

    private final Table table;
    private final int reportingDay;
    private final Column id;
    private final Column customer;
    private final Column issued;
    private final Column due;
    private final Column overdue;
    private final Column amount;
    private final Column settled;
    private final Column writtenOff;
    private final Column[] factColumns;

    /** Only the thread that opened the table may start one. */
    InvoiceBatch(Table table, List<Column> factColumns, int reportingDay, List<Row> rows) {
        this.table = table;
        this.reportingDay = reportingDay;
        this.rows = rows;
        this.factColumns = factColumns.stream().map(Column::copy).toArray(Column[]::new);
        id = table.column("id").copy();
        customer = table.column("customer").copy();
        issued = table.column("invoice_date").copy();
        due = table.column("due_date").copy();
        overdue = due.exists() ? due : table.column(OVERDUE).copy();
        amount = table.column("amount").copy();
        settled = table.column("settled_date").copy();
        writtenOff = table.column("written_off_date").copy();
        ids = new Texts(rows.size());
        customers = new Texts(rows.size());
        instalments = new Instalments(rows.size());
        hashes = new int[rows.size()];
        lines = new int[rows.size()];
        fingerprints = new int[rows.size()];
        rates = new BigDecimal[rows.size()];
        problems = new InvalidInputException[rows.size()];
    }

    /**
     * Reads the rows.
     *
     * @param before how many came before them, which numbers the invoices of a table with no ids
     * @param whole whether a row with no amount is read too
     */
    InvoiceBatch read(int before, boolean whole) {
        int number = before;
        for (int at = 0; at < rows.size(); at++) {
            Row row = rows.get(at);
            try {
                row.requireFit();
                number++;
                if (id.exists()) {
                    addFilled(ids, id, row, "id");
                } else {
                    ids.add(Integer.toString(number));
                }
                long plain = amount.packed(row);
                if (plain != Column.NOT_PLAIN || whole || !id.exists() || !amount.isEmpty(row)) {
                    read(row, at, plain, number <= SEARCHED_FOR_CREDITS);
                    continue;
                }
                bare.set(at);
            } catch (InvalidInputException e) {
                problems[at] = e;
            }
            isPlain = false;
            pad(ids, at + 1);
            pad(customers, at + 1);
            pad(facts, (at + 1) * factColumns.length);
            instalments.add(0, 0, NEVER, NEVER, 0);
        }
        return this;
    }

    private void read(Row row, int at, long plain, boolean searched) {
        long sum = plain == Column.NOT_PLAIN
                ? instalments.decimals().pack(amount.amount(row))
                : instalments.decimals().pack(Numbers.unscaled(plain), Numbers.scale(plain));
        boolean debt = instalments.decimals().signum(sum) > 0;
        // Before the due date is read, so that a row counts whichever of its dates is bad.
        if (debt && searched && UnusedColumns.saysCredit(row)) {
            unsigned.set(at);
            isPlain = false;
        }
        int dueDay = due.exists() ? due.epochDay(row, NEVER) : 0;
        if (debt && dueDay == NEVER && UnusedColumns.saysCredit(row)) {
            unsigned.set(at);
            isPlain = false;
            sum = instalments.decimals().pack(instalments.decimals().unpack(sum).negate());
            debt = false;
        }
        dueDay = dueDay == NEVER ? missingDueDay(row, debt) : due.exists() ? dueDay : byDaysOverdue(row);
        int day = issued.exists() ? issued.epochDay(row) : Math.min(dueDay, reportingDay);
        // A placeholder says that there is no customer. An empty cell may mean "as above", which cannot be assumed.
        if (customer.isAsWritten(row)) {
            addAsWritten(customers, customer, row);
        } else if (!customer.exists() || (customer.isEmpty(row) && !row.cells().isEmpty(customer.index()))) {
            customers.add(ids, at);
        } else {
            customers.add(InvoiceRows.filled(customer, row, "customer"));
        }
        int paid = settled.epochDay(row, NEVER);
        int lost = writtenOff.epochDay(row, NEVER);
        if (paid < day || lost < day) {
            checkDates(row, LocalDate.ofEpochDay(day), paid, lost < day);
        }
        for (Column column : factColumns) {
            add(facts, column, row);
        }
        hashes[at] = customers.hash(at);
        anySettled |= paid != NEVER;
        lines[at] = Math.toIntExact(row.line());
        fingerprints[at] = row.cells().fingerprint();
        if (plain == Column.NOT_PLAIN) {
            rates[at] = table.exchangeRate(row, amount).orElse(null);
            isPlain &= rates[at] == null;
        }
        // Only a date that was assumed can be later than the write-off.
        instalments.add(Math.min(day, lost), dueDay, paid, lost, sum);
    }

    private int byDaysOverdue(Row row) {
        if (!settled.isEmpty(row)) {
            throw settled.problem(
                    row, "nothing, as days overdue date only what is open; name a due_date under 'columns'");
        }
        long day = (long) reportingDay - (overdue.isEmpty(row) ? 0 : overdue.integer(row));
        if (day >= NEVER || day < -NEVER) {
            throw overdue.problem(row, "a number of days, like 30");
        }
        return (int) day;
    }

    // Credits do not age, so ledgers often give them no due date. A refund is owed back at once.
    private int missingDueDay(Row row, boolean debt) {
        if (debt && row.cells().filled().stream().map(Words::of).noneMatch(REFUND.asMatchPredicate())) {
            throw due.problem(
                    row, "a due date; only a credit or a refund may lack one, and 'only' can leave a row out");
        }
        return issued.exists() ? issued.epochDay(row) : reportingDay;
    }

    private void checkDates(Row row, LocalDate date, int paid, boolean lostBefore) {
        if (lostBefore && issued.exists()) {
            throw writtenOff.problem(row, "a date on or after the invoice's " + date);
        }
        if (paid < date.minusYears(EARLIEST_ADVANCE_YEARS).toEpochDay()) {
            throw settled.problem(
                    row,
                    "a date near or after the invoice's " + date
                            + "; if it stands for 'not paid', map it to '' under 'values'");
        }
    }

    private static void addFilled(Texts texts, Column column, Row row, String what) {
        if (column.isAsWritten(row)) {
            addAsWritten(texts, column, row);
        } else {
            texts.add(InvoiceRows.filled(column, row, what));
        }
    }

    private static void add(Texts texts, Column column, Row row) {
        if (column.isAsWritten(row)) {
            addAsWritten(texts, column, row);
        } else {
            texts.add(column.text(row));
        }
    }

    private static void addAsWritten(Texts texts, Column column, Row row) {
        texts.addAscii(
                row.cells().length(column.index()), (into, at) -> row.cells().copy(column.index(), into, at));
    }

    private static void pad(Texts texts, int size) {
        while (texts.size() < size) {
            texts.add("");
        }
    }
}
