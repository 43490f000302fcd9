package io.ecl.io.internal.ledger;

import io.ecl.core.FindingCode;
import io.ecl.io.internal.ledger.InvoiceRows.Part;
import io.ecl.io.internal.table.Exchange;
import io.ecl.io.internal.table.Place;
import io.ecl.io.internal.table.StatedDate;
import io.ecl.io.internal.table.Table;
import io.ecl.io.internal.table.TableSource;
import io.ecl.io.internal.table.UnusedColumns;
import io.ecl.matrix.ledger.Invoice;
import io.ecl.matrix.ledger.InvoiceLedger;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A table of invoices, and perhaps one of entries against them, as a ledger.
 *
 * @param hasHistory false for a list of open items that does not say when they arose
 */
public record LedgerTables(InvoiceLedger ledger, boolean hasHistory) {
    /** Headers that speak of payment. */
    public static final Pattern SETTLEMENT = Pattern.compile(
            "(?i)(?!.*(term|method|type|due|link|url|ref)).*(paid|payment|pay.?date|settle|clear|closed|receipt|received|outstanding|status).*");

    /** With {@code rulesMayRead}, a rule may read any column. */
    public static LedgerTables read(
            TableSource invoices,
            Optional<TableSource> entries,
            Place place,
            LocalDate date,
            Exchange exchange,
            List<String> segmentColumns,
            boolean rulesMayRead) {
        InvoiceRows rows = new InvoiceRows(invoices, segmentColumns, date);
        UnusedColumns.raise(rows.table, rulesMayRead);
        rows.read();
        InvoiceLedger.Builder ledger = InvoiceLedger.builder();
        InvoiceItems items = new InvoiceItems(rows);
        rows.byId.forEach((id, last) -> {
            List<Part> parts = items.joined(last);
            if (last.closesWithEarlier()) {
                ledger.add(invoice(id, parts));
            } else {
                parts.forEach(part ->
                        ledger.add(invoice(id + " due " + part.instalment().dueDate(), List.of(part))));
            }
        });
        rows.accounts.all().forEach(account -> ledger.putAttributes(account.id(), account.attributes()));
        if (entries.isPresent()) {
            new EntryRows(entries.get().withoutGross(), rows, exchange).read().forEach(ledger::add);
        } else {
            UnusedColumns.raiseOpenAmounts(rows.table, "amount");
            raiseUnreadSettlements(rows);
            if (!rows.anySettled()) {
                StatedDate.check(rows.table, date);
            }
        }
        // The rows can be large, and building needs the room.
        rows.byId.clear();
        return new LedgerTables(place.at(ledger::build), rows.hasHistory());
    }

    // A list of open items rightly has no settlements, so only a column that speaks of them raises a doubt.
    private static void raiseUnreadSettlements(InvoiceRows rows) {
        Table table = rows.table;
        List<String> columns = table.otherColumns().stream()
                .filter(SETTLEMENT.asMatchPredicate())
                .filter(name -> !table.has(name)
                        || !table.useOf(table.column(name).index()).equals("only"))
                .toList();
        if (!columns.isEmpty()
                && !rows.anySettled()
                && !UnusedColumns.isOpenAmount(table.header("amount").orElse(""))) {
            table.source()
                    .raise(
                            FindingCode.NO_SETTLEMENT_DATA,
                            "no invoice has a settled_date and " + columns + " is not read, so all count as unpaid;"
                                    + " name the date of payment under 'columns', as settled_date, or give 'ledger-entries'");
        }
    }

    private static Invoice invoice(String id, List<Part> parts) {
        Part first = parts.get(0);
        LocalDate writtenOff = first.writtenOff();
        Invoice.Builder invoice = Invoice.builder()
                .id(id)
                .customer(first.account().id())
                // Only a date that was assumed can be later than the write-off.
                .invoiceDate(writtenOff != null && writtenOff.isBefore(first.issued()) ? writtenOff : first.issued())
                .settledDate(Optional.ofNullable(first.settled()))
                .writtenOffDate(Optional.ofNullable(writtenOff));
        parts.forEach(part -> invoice.addInstalment(part.instalment()));
        return invoice.build();
    }
}
