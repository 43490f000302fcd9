package io.ecl.io.internal.ledger;

import io.ecl.core.FindingCode;
import io.ecl.core.InvalidInputException;
import io.ecl.core.internal.Problems;
import io.ecl.io.internal.table.Column;
import io.ecl.io.internal.table.Row;
import io.ecl.io.internal.table.RowBatches;
import io.ecl.io.internal.table.Table;
import io.ecl.io.internal.table.TableSource;
import io.ecl.matrix.internal.store.Instalments;
import io.ecl.matrix.internal.store.Ints;
import io.ecl.matrix.internal.store.InvoiceColumns;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table of invoices or open items into columns. A row is a whole invoice, an instalment or an item. Batches are
 * read on the workers, and take their places here in the file's order.
 */
public final class InvoiceRows {
    /** The names that are read. */
    public static final List<String> COLUMNS =
            List.of("id", "customer", "invoice_date", "due_date", "amount", "settled_date", "written_off_date");

    // Few enough for what they will read to stay in the cache.
    private static final int FETCHED = 128;

    final Table table;
    final InvoiceAccounts accounts;
    final InvoiceColumns invoices = new InvoiceColumns();
    /** The first row of each id that has several. */
    final BitSet repeated = new BitSet();

    private final int reportingDay;
    private final boolean hasInvoiceDates;
    private final TextIndex byId = new TextIndex(invoices.ids());
    private final Ints fingerprints = new Ints(1);
    // How far a row's line is beyond its number, and how far back the last row with its id is.
    private final Runs linesAhead = new Runs();
    private final Runs rowsBack = new Runs();
    // Up to the last row that was translated.
    private final List<@Nullable BigDecimal> rates = new ArrayList<>();
    private final List<Long> unsigned = new ArrayList<>();
    private boolean anySettled;

    InvoiceRows(TableSource source, List<String> segmentColumns, LocalDate reportingDate) {
        reportingDay = Math.toIntExact(reportingDate.toEpochDay());
        Table dated = Table.open(source, COLUMNS);
        // Beside a due date, days overdue are only an attribute.
        table = dated.has("due_date")
                ? dated
                : Table.open(
                        source,
                        Stream.concat(COLUMNS.stream(), Stream.of(InvoiceBatch.OVERDUE))
                                .toList());
        Problems problems = new Problems();
        problems.attempt(table::refuseNearMisses);
        problems.attempt(() -> table.require(
                "amount",
                !dated.has("due_date") && table.has(InvoiceBatch.OVERDUE) ? InvoiceBatch.OVERDUE : "due_date"));
        problems.throwIfAny();
        table.keepingAttributes(segmentColumns).adding("amount");
        accounts = new InvoiceAccounts(table, segmentColumns);
        hasInvoiceDates = table.has("invoice_date");
    }

    void read(Executor executor) {
        RowBatches.read(table, executor, (rows, before) -> {
            InvoiceBatch batch = batch(rows);
            return () -> {
                batch.read(before, false);
                return new IntConsumer() {
                    private boolean taken;

                    @Override
                    public void accept(int at) {
                        taken = at == 0 ? addAll(batch) : taken;
                        if (!taken) {
                            add(batch, at);
                        }
                    }
                };
            };
        });
        raiseDoubts();
    }

    private InvoiceBatch batch(List<Row> rows) {
        return new InvoiceBatch(table, accounts.columns, reportingDay, rows);
    }

    /** Takes a whole batch if no row can be refused or repeat an id, as in most exports. */
    private boolean addAll(InvoiceBatch batch) {
        if (!batch.isPlain || !invoices.ids().risesInto(batch.ids)) {
            return false;
        }
        int first = fingerprints.size();
        int[] owners = new int[batch.rows.size()];
        for (int at = 0; at < owners.length; at++) {
            if (at % FETCHED == 0) {
                accounts.expect(batch, at, Math.min(FETCHED, owners.length - at));
            }
            owners[at] = accounts.add(batch, at);
            linesAhead.set(first + at, batch.lines[at] - first - at);
        }
        fingerprints.addAll(batch.fingerprints, owners.length);
        invoices.addAll(owners, batch.ids, batch.instalments);
        anySettled |= batch.anySettled;
        return true;
    }

    private void add(InvoiceBatch batch, int at) {
        if (at % FETCHED == 0) {
            int count = Math.min(FETCHED, batch.rows.size() - at);
            byId.fetch(batch.ids, at, count);
            accounts.expect(batch, at, count);
        }
        if (batch.unsigned.get(at)) {
            unsigned.add(batch.rows.get(at).line());
        }
        InvalidInputException problem = batch.problems[at];
        if (problem != null) {
            throw problem;
        }
        int earlier = byId.last(batch.ids, at);
        if (batch.bare.get(at)) {
            // With an earlier row it is a further item, where only the first has the invoice's amount.
            if (earlier < 0) {
                add(batch(List.of(batch.rows.get(at))).read(0, true), 0);
            }
            return;
        }
        int account = accounts.add(batch, at);
        if (earlier >= 0) {
            checkId(batch, at, account, earlier);
            repeated.set(earlier, earlier(earlier) < 0);
        }
        int row = fingerprints.add();
        fingerprints.set(row, 0, batch.fingerprints[at]);
        linesAhead.set(row, batch.lines[at] - row);
        rowsBack.set(row, earlier < 0 ? 0 : row - earlier);
        invoices.add(account, batch.ids, batch.instalments, at);
        anySettled |= batch.instalments.settled(at) != Instalments.NEVER;
        if (batch.rates[at] != null) {
            rates.addAll(Collections.nCopies(row - rates.size(), null));
            rates.add(batch.rates[at]);
        }
    }

    private void checkId(InvoiceBatch batch, int at, int account, int earlier) {
        if (invoices.owner(earlier) != account
                || (hasInvoiceDates && invoices.rows().issued(earlier) != batch.instalments.issued(at))) {
            throw batch.rows
                    .get(at)
                    .problem(
                            "id",
                            "an id that is not a duplicate of line " + line(earlier)
                                    + "; instalments and items share an id, a customer and an invoice date");
        }
    }

    private void raiseDoubts() {
        if (!table.has("due_date")) {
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

    boolean anyTranslated() {
        return !rates.isEmpty();
    }

    /** Whether the rows say when each debt arose, which a history needs. */
    boolean hasHistory() {
        return hasInvoiceDates && table.has("due_date");
    }

    /** The rows of an id, in the file's order. */
    List<Integer> of(String id) {
        List<Integer> rows = new ArrayList<>(1);
        for (int row = byId.last(id); row >= 0; row = earlier(row)) {
            rows.add(row);
        }
        Collections.reverse(rows);
        return rows;
    }

    private int earlier(int row) {
        int back = rowsBack.get(row);
        return back == 0 ? -1 : row - back;
    }

    /** Whether all of them were settled, and written off, on the same days. */
    boolean closeTogether(List<Integer> rows) {
        Instalments all = invoices.rows();
        int first = rows.get(0);
        return rows.stream()
                .allMatch(
                        row -> all.settled(row) == all.settled(first) && all.writtenOff(row) == all.writtenOff(first));
    }

    int line(int row) {
        return row + linesAhead.get(row);
    }

    /** Equal for rows that are the same in every cell. */
    int fingerprint(int row) {
        return fingerprints.get(row, 0);
    }

    /** At which a row was translated, if it was. */
    @Nullable
    BigDecimal rate(int row) {
        return row < rates.size() ? rates.get(row) : null;
    }

    /** The text of a cell that must have one. */
    public static String filled(Column column, Row row, String what) {
        if (column.isEmpty(row)) {
            throw column.problem(row, "the " + what);
        }
        return column.text(row);
    }
}
