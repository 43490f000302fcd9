package io.ecl.io.internal.ledger;

import io.ecl.core.FindingCode;
import io.ecl.core.internal.Names;
import io.ecl.core.internal.Problems;
import io.ecl.io.internal.table.Exchange;
import io.ecl.io.internal.table.Row;
import io.ecl.io.internal.table.Table;
import io.ecl.io.internal.table.TableSource;
import io.ecl.io.internal.table.UnusedColumns;
import io.ecl.io.internal.table.cell.Words;
import io.ecl.matrix.ledger.LedgerEntry;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table of payments, credit notes, write-offs and refunds against the invoices. */
final class EntryRows {
    private static final List<String> COLUMNS = List.of("type", "customer", "invoice", "date", "amount");

    private final Table table;
    private final InvoiceRows invoices;
    private final Exchange exchange;
    private final List<LedgerEntry> entries = new ArrayList<>();
    private final List<LedgerEntry> refunds = new ArrayList<>();
    private final Map<String, BigDecimal> foreignSums = new HashMap<>();

    EntryRows(TableSource source, InvoiceRows invoices, Exchange exchange) {
        this.invoices = invoices;
        this.exchange = exchange;
        table = Table.open(source, COLUMNS);
        Problems problems = new Problems();
        problems.attempt(table::refuseNearMisses);
        problems.attempt(() -> table.require("type", "date", "amount"));
        problems.throwIfAny();
        UnusedColumns.raise(table.adding("amount"));
    }

    List<LedgerEntry> read() {
        table.forEach(this::read);
        // Reversals cannot outweigh what they reverse, so each kind's sum shows how the file signs it.
        Set<LedgerEntry.Kind> credits = EnumSet.noneOf(LedgerEntry.Kind.class);
        entries.stream()
                .collect(Collectors.groupingBy(
                        LedgerEntry::kind,
                        TreeMap::new,
                        Collectors.reducing(BigDecimal.ZERO, LedgerEntry::amount, BigDecimal::add)))
                .forEach((kind, sum) -> {
                    if (sum.signum() < 0) {
                        credits.add(kind);
                        table.source()
                                .raise(
                                        FindingCode.NEGATIVE_OUTFLOWS,
                                        "the entries of type " + Names.word(kind)
                                                + " add up to less than 0, so a negative"
                                                + " amount is read as one of them and a positive amount as its reversal");
                    }
                });
        return Stream.concat(
                        entries.stream()
                                .map(entry -> !credits.contains(entry.kind())
                                        ? entry
                                        : new LedgerEntry(
                                                entry.kind(),
                                                entry.customer(),
                                                entry.invoice(),
                                                entry.date(),
                                                entry.amount().negate())),
                        refunds.stream())
                .toList();
    }

    private void read(Row row) {
        String type = Words.of(row.text("type")).replace(" ", "");
        LedgerEntry.Kind kind = switch (type) {
            case "payment", "refund" -> LedgerEntry.Kind.PAYMENT;
            case "creditnote" -> LedgerEntry.Kind.CREDIT_NOTE;
            case "writeoff" -> LedgerEntry.Kind.WRITE_OFF;
            default ->
                throw row.problem(
                        "type", "payment, credit-note, write-off or refund; other words can be mapped under 'values'");
        };
        String invoice = row.isEmpty("invoice") ? null : row.text("invoice");
        Integer owed = invoice == null ? null : invoice(row, invoice);
        boolean refund = type.equals("refund");
        BigDecimal amount = amount(row, owed, refund);
        (refund ? refunds : entries)
                .add(new LedgerEntry(
                        kind,
                        owed == null
                                ? accountNamed(row)
                                : invoices.invoices.customers().get(invoices.invoices.owner(owed)),
                        invoice,
                        row.date("date"),
                        amount));
    }

    // An entry that names no currency is in its invoice's. Rounding the running sum lets the parts clear the whole.
    private BigDecimal amount(Row row, @Nullable Integer owed, boolean refund) {
        BigDecimal own = table.column("amount").untranslated(row);
        BigDecimal amount = refund ? own.abs().negate() : own;
        BigDecimal rate = table.exchangeRate(row, table.column("amount"))
                .orElse(owed == null || table.namesCurrency(row, "amount") ? null : invoices.rate(owed));
        if (rate == null) {
            return amount;
        }
        BigDecimal after = foreignSums.merge(row.text("invoice"), amount.multiply(rate), BigDecimal::add);
        return exchange.round(after).subtract(exchange.round(after.subtract(amount.multiply(rate))));
    }

    private String accountNamed(Row row) {
        String customer = InvoiceRows.filled(table.column("customer"), row, "customer");
        if (invoices.accounts.isSplit(customer)) {
            throw row.problem(
                    "invoice",
                    "an invoice, as '" + customer
                            + "' is in several segments or countries; or give the credit as a negative row of the invoices");
        }
        return customer;
    }

    /** Its last row. */
    private int invoice(Row row, String id) {
        List<Integer> parts = invoices.of(id);
        if (parts.isEmpty()) {
            throw row.problem("invoice", "the id of one of the invoices, or nothing for an unapplied credit");
        }
        if (!invoices.closeTogether(parts)) {
            throw row.problem(
                    "invoice",
                    "an invoice whose instalments do not close on dates of their own; give those payments as entries too");
        }
        int last = parts.get(parts.size() - 1);
        String customer = invoices.accounts.customer(invoices.invoices.owner(last));
        if (!row.isEmpty("customer") && !row.text("customer").equals(customer)) {
            throw row.problem("customer", "'" + customer + "', who owes that invoice");
        }
        return last;
    }
}
