package io.ecl.io.internal.ledger;

import io.ecl.core.Finding;
import io.ecl.core.internal.Problems;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Node;
import io.ecl.io.internal.table.Row;
import io.ecl.io.internal.table.Table;
import io.ecl.io.internal.table.TableSource;
import io.ecl.io.internal.table.UnusedColumns;
import io.ecl.matrix.ledger.Invoice;
import io.ecl.matrix.ledger.InvoiceLedger;
import io.ecl.matrix.ledger.LedgerEntry;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a table of invoices, and perhaps one of entries against them, into a ledger. */
final class LedgerTables {
    private static final List<String> INVOICE_COLUMNS =
            List.of("id", "customer", "invoice_date", "due_date", "amount", "settled_date", "written_off_date");
    private static final List<String> ENTRY_COLUMNS = List.of("type", "customer", "invoice", "date", "amount");
    private static final Pattern SETTLEMENT = Pattern.compile(
            "(?i)(?!.*(term|method|type|due)).*(paid|payment|pay.?date|settle|clear|closed|receipt|received|outstanding|status).*");

    /** A row of the invoices: a whole invoice, or one instalment. It links to the row before it with the same id. */
    private record Part(
            long line,
            InvoiceAccounts.Key account,
            LocalDate issued,
            Invoice.Instalment instalment,
            @Nullable LocalDate settled,
            @Nullable LocalDate writtenOff,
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

    private final InvoiceLedger.Builder ledger = InvoiceLedger.builder();
    private final Map<String, Part> invoices = new LinkedHashMap<>();
    private final InvoiceAccounts accounts;
    private int rows;
    private boolean anySettled;

    private LedgerTables(InvoiceAccounts accounts) {
        this.accounts = accounts;
    }

    static InvoiceLedger read(Node portfolio, JobContext context, List<String> segmentColumns) {
        Node place = portfolio.get("invoices");
        TableSource invoices = context.table(place);
        Optional<TableSource> entries = portfolio.find("ledger-entries").map(context::table);
        Table table = open(invoices, INVOICE_COLUMNS, "invoice_date", "due_date", "amount");
        List<String> read =
                Stream.concat(segmentColumns.stream(), Stream.of("country")).toList();
        UnusedColumns.of(table, read, portfolio.mentions("rules")).forEach(context::raise);
        LedgerTables tables = new LedgerTables(new InvoiceAccounts(table, segmentColumns));
        table.forEach(row -> tables.invoiceRow(table, row));
        tables.invoices.forEach(tables::addInvoice);
        tables.accounts.all().forEach(account -> tables.ledger.putAttributes(account.id(), account.attributes()));
        entries.ifPresent(source -> {
            Table entryTable = open(source, ENTRY_COLUMNS, "type", "date", "amount");
            UnusedColumns.of(entryTable).forEach(context::raise);
            entryTable.forEach(tables::entryRow);
        });
        if (entries.isEmpty()) {
            tables.unreadSettlements(table, invoices).ifPresent(context::raise);
        }
        // The rows can be large, and building needs the room.
        tables.invoices.clear();
        return place.at(tables.ledger::build);
    }

    // A list of open items rightly has no settlements, so only a column that speaks of them raises a doubt.
    private Optional<Finding> unreadSettlements(Table table, TableSource source) {
        List<String> columns = table.otherColumns().stream()
                .filter(SETTLEMENT.asMatchPredicate())
                .toList();
        if (columns.isEmpty() || anySettled) {
            return Optional.empty();
        }
        return Optional.of(Finding.of(
                "no-settlement-data",
                String.valueOf(source.path().getFileName()),
                "no invoice has a settled_date and " + columns + " is not read, so all count as unpaid;"
                        + " name the date of payment under 'columns', as settled_date, or give 'ledger-entries'"));
    }

    private static Table open(TableSource source, List<String> known, String... required) {
        Table table = Table.open(source, known);
        Problems problems = new Problems();
        problems.attempt(table::refuseNearMisses);
        problems.attempt(() -> table.require(required));
        problems.throwIfAny();
        return table;
    }

    private void invoiceRow(Table table, Row row) {
        rows++;
        String id = table.has("id") ? filled(row, "id") : Integer.toString(rows);
        String customer = table.has("customer") ? filled(row, "customer") : id;
        BigDecimal amount = row.amount("amount");
        // Credits do not age, so ledgers often give them no due date.
        LocalDate due = row.date(amount.signum() < 0 && row.isEmpty("due_date") ? "invoice_date" : "due_date");
        Part part = new Part(
                row.line(),
                accounts.add(customer, row),
                row.date("invoice_date"),
                new Invoice.Instalment(due, amount),
                dateIfAny(row, "settled_date"),
                dateIfAny(row, "written_off_date"),
                invoices.get(id));
        anySettled |= part.settled() != null;
        LocalDate writtenOff = part.writtenOff();
        if (writtenOff != null && part.issued().isAfter(writtenOff)) {
            throw row.problem("written_off_date", "a date on or after the invoice's " + part.issued());
        }
        for (Part other = part.earlier(); other != null; other = other.earlier()) {
            if (!other.account().equals(part.account())
                    || !other.issued().equals(part.issued())
                    || other.instalment().dueDate().equals(part.instalment().dueDate())) {
                throw row.problem(
                        "id",
                        "an id that is not a duplicate of line " + other.line()
                                + "; instalments share an id, a customer and an invoice date, and differ in due date");
            }
        }
        invoices.put(id, part);
    }

    private void addInvoice(String id, Part last) {
        List<Part> parts = last.withEarlier();
        if (last.closesWithEarlier()) {
            ledger.add(invoice(id, parts));
        } else {
            parts.forEach(
                    part -> ledger.add(invoice(id + " due " + part.instalment().dueDate(), List.of(part))));
        }
    }

    private static Invoice invoice(String id, List<Part> parts) {
        Part first = parts.get(0);
        Invoice.Builder invoice = Invoice.builder()
                .id(id)
                .customer(first.account().id())
                .invoiceDate(first.issued())
                .settledDate(Optional.ofNullable(first.settled()))
                .writtenOffDate(Optional.ofNullable(first.writtenOff()));
        parts.forEach(part -> invoice.addInstalment(part.instalment()));
        return invoice.build();
    }

    private void entryRow(Row row) {
        LedgerEntry.Kind kind =
                switch (row.text("type").toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "")) {
                    case "payment" -> LedgerEntry.Kind.PAYMENT;
                    case "creditnote" -> LedgerEntry.Kind.CREDIT_NOTE;
                    case "writeoff" -> LedgerEntry.Kind.WRITE_OFF;
                    default ->
                        throw row.problem(
                                "type", "payment, credit-note or write-off; other words can be mapped under 'values'");
                };
        String invoice = row.isEmpty("invoice") ? null : row.text("invoice");
        ledger.add(new LedgerEntry(
                kind,
                invoice == null ? accountNamed(row) : accountOwing(row),
                invoice,
                row.date("date"),
                row.amount("amount")));
    }

    private String accountNamed(Row row) {
        String customer = filled(row, "customer");
        if (accounts.isSplit(customer)) {
            throw row.problem(
                    "invoice",
                    "an invoice, as '" + customer
                            + "' is in several segments or countries; or give the credit as a negative row of the invoices");
        }
        return customer;
    }

    private String accountOwing(Row row) {
        Part last = invoices.get(row.text("invoice"));
        if (last == null) {
            throw row.problem("invoice", "the id of one of the invoices, or nothing for an unapplied credit");
        }
        if (!last.closesWithEarlier()) {
            throw row.problem(
                    "invoice",
                    "an invoice whose instalments do not close on dates of their own; give those payments as entries too");
        }
        InvoiceAccounts.Key account = last.account();
        if (!row.isEmpty("customer") && !row.text("customer").equals(account.customer)) {
            throw row.problem("customer", "'" + account.customer + "', who owes that invoice");
        }
        return account.id();
    }

    private static String filled(Row row, String column) {
        if (row.isEmpty(column)) {
            throw row.problem(column, "the " + column);
        }
        return row.text(column);
    }

    private static @Nullable LocalDate dateIfAny(Row row, String column) {
        return row.isEmpty(column) || row.text(column).equals("-") ? null : row.date(column);
    }
}
