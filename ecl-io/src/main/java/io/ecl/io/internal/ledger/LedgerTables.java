package io.ecl.io.internal.ledger;

import io.ecl.core.FindingCode;
import io.ecl.io.internal.table.Exchange;
import io.ecl.io.internal.table.Place;
import io.ecl.io.internal.table.StatedDate;
import io.ecl.io.internal.table.Table;
import io.ecl.io.internal.table.TableSource;
import io.ecl.io.internal.table.UnusedColumns;
import io.ecl.matrix.ledger.InvoiceLedger;
import io.ecl.matrix.ledger.LedgerEntry;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.regex.Pattern;

/**
 * A table of invoices, and perhaps one of entries against them, as a ledger.
 *
 * @param hasHistory false for a list of open items that does not say when they arose
 * @param showsPayments whether any invoice was ever settled or paid, as none is in a list of open items
 * @param translated whether any invoice was in another currency
 */
public record LedgerTables(InvoiceLedger ledger, boolean hasHistory, boolean showsPayments, boolean translated) {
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
            boolean rulesMayRead,
            Executor executor) {
        InvoiceRows rows = new InvoiceRows(invoices, segmentColumns, date);
        UnusedColumns.raise(rows.table, rulesMayRead);
        rows.read(executor);
        InvoiceLedger.Builder ledger = InvoiceLedger.builder();
        InvoiceItems items = new InvoiceItems(rows);
        for (int account = 0; account < rows.accounts.size(); account++) {
            String id = rows.accounts.id(account);
            rows.invoices.name(id);
            ledger.putAttributes(id, rows.accounts.attributes(account));
        }
        boolean paid = rows.anySettled();
        if (entries.isPresent()) {
            List<LedgerEntry> read = new EntryRows(entries.get().withoutGross(), rows, exchange).read();
            read.forEach(ledger::add);
            paid |= !read.isEmpty();
        } else {
            UnusedColumns.raiseOpenAmounts(rows.table, "amount");
            raiseUnreadSettlements(rows);
            if (!rows.anySettled()) {
                StatedDate.check(rows.table, date);
            }
        }
        items.join();
        ledger.addAll(rows.invoices);
        return new LedgerTables(place.at(ledger::build), rows.hasHistory(), paid, rows.anyTranslated());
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
}
