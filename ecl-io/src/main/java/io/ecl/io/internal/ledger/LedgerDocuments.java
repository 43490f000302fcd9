package io.ecl.io.internal.ledger;

import io.ecl.io.internal.ledger.InvoiceRows.Part;
import io.ecl.io.internal.table.Exchange;
import io.ecl.io.internal.table.TableSource;
import io.ecl.matrix.ledger.Invoice;
import io.ecl.matrix.ledger.InvoiceLedger;
import io.ecl.matrix.ledger.LedgerEntry;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The invoices and entries of a ledger that says when they arose. A backtest cuts them off at earlier dates, which a
 * built ledger does not allow.
 *
 * @param translated whether any invoice was in another currency
 */
public record LedgerDocuments(
        List<Invoice> invoices,
        List<LedgerEntry> entries,
        Map<String, Map<String, String>> attributes,
        boolean translated) {

    public static LedgerDocuments read(
            TableSource invoiceTable,
            Optional<TableSource> entryTable,
            LocalDate date,
            Exchange exchange,
            List<String> segmentColumns) {
        InvoiceRows rows = new InvoiceRows(invoiceTable, segmentColumns, date);
        rows.read();
        InvoiceItems items = new InvoiceItems(rows);
        List<Invoice> invoices = new ArrayList<>();
        rows.byId.forEach((id, last) -> {
            Map<String, Invoice.Builder> separate = new HashMap<>();
            for (Part part : items.joined(last)) {
                separate.computeIfAbsent(
                                last.closesWithEarlier()
                                        ? id
                                        : id + " due " + part.instalment().dueDate(),
                                own -> invoice(own, part))
                        .addInstalment(part.instalment());
            }
            separate.values().forEach(invoice -> invoices.add(invoice.build()));
        });
        Map<String, Map<String, String>> attributes = new HashMap<>();
        rows.accounts.all().forEach(account -> attributes.put(account.id(), account.attributes()));
        return new LedgerDocuments(
                invoices,
                entryTable
                        .map(table -> new EntryRows(table.withoutGross(), rows, exchange).read())
                        .orElse(List.of()),
                attributes,
                rows.byId.values().stream().anyMatch(part -> part.rate() != null));
    }

    private static Invoice.Builder invoice(String id, Part first) {
        return Invoice.builder()
                .id(id)
                .customer(first.account().id())
                .invoiceDate(first.issued())
                .settledDate(Optional.ofNullable(first.settled()))
                .writtenOffDate(Optional.ofNullable(first.writtenOff()));
    }

    /** Whether they make exactly that ledger. */
    public boolean make(InvoiceLedger ledger) {
        InvoiceLedger.Builder built = InvoiceLedger.builder();
        invoices.forEach(built::add);
        entries.forEach(built::add);
        attributes.forEach(built::putAttributes);
        return built.build().equals(ledger);
    }

    /** Whether any invoice was ever settled or paid, as none is in a list of open items. */
    public boolean showPayments() {
        return !entries.isEmpty()
                || invoices.stream().anyMatch(invoice -> invoice.settledDate().isPresent());
    }
}
