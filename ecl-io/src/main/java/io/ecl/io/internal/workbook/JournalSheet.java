package io.ecl.io.internal.workbook;

import static io.ecl.io.internal.workbook.Format.AMOUNT;

import io.ecl.core.Valuation;
import io.ecl.core.movement.JournalEntry;
import io.ecl.core.movement.Posting;
import java.util.ArrayList;
import java.util.List;

/** The period's journal, a row for each side of an entry. */
final class JournalSheet {
    private JournalSheet() {}

    static void write(Book book, Valuation valuation, List<JournalEntry> entries) {
        Sheet sheet = book.sheet("Journal", "the journal")
                .title("Journal at " + valuation.date() + ", in " + valuation.currency());
        Row header = sheet.header("Account", "Debit", "Credit", "Entry");
        header.text("Portfolio", Look.REMARK_HEADER);
        header.text("Narrative", Look.REMARK_HEADER);
        sheet.freeze();
        List<Expr> debits = new ArrayList<>();
        List<Expr> credits = new ArrayList<>();
        for (JournalEntry entry : entries) {
            Posting posting = entry.posting();
            Row debitRow = sheet.row(posting.debit());
            Row creditRow = sheet.row(posting.credit());
            Expr debit = debitRow.reported(posting.amount());
            Expr credit = creditRow.skip(1).reported(posting.amount());
            debits.add(debit);
            credits.add(credit);
            for (Row row : List.of(debitRow.skip(1), creditRow)) {
                row.count(debits.size());
                row.word(entry.portfolio()).word(entry.narrative());
            }
        }
        Row total = sheet.total("Total");
        total.formula(new Range(debits).sum(), AMOUNT);
        total.formula(new Range(credits).sum(), AMOUNT);
    }
}
