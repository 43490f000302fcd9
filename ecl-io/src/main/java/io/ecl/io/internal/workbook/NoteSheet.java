package io.ecl.io.internal.workbook;

import static io.ecl.io.internal.workbook.Expr.UNKNOWN;
import static io.ecl.io.internal.workbook.Format.AMOUNT;

import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.io.internal.report.page.HtmlTable;
import java.util.ArrayList;
import java.util.List;

/** The tables of the note for the accounts, as the report has them. Their sums are formulas, so that they can be cast. */
final class NoteSheet {
    private static final int LONGEST_TEXT = 1000;

    private NoteSheet() {}

    /** It passes no limit of the format, as the report's tables are bounded. */
    static void write(Book book, List<HtmlTable> tables) {
        Sheet sheet = book.sheet("Note", "the note").title("The note for the accounts (IFRS 7.35H, 35I, 35M and 35N)");
        tables.stream().filter(table -> !table.lines().isEmpty()).forEach(table -> write(sheet, table));
    }

    private static void write(Sheet sheet, HtmlTable table) {
        List<String> headings = table.headings();
        sheet.heading(text(table.name()));
        sheet.header(headings.get(0), headings.subList(1, headings.size()));
        List<List<Expr>> above = new ArrayList<>();
        boolean afterData = false;
        for (HtmlTable.Line line : table.lines()) {
            String label = text(line.cells().get(0));
            Row row = line.sum() ? sheet.total(label) : sheet.row(label);
            List<Expr> cells = new ArrayList<>();
            for (int c = 1; c < headings.size(); c++) {
                Expr sum = line.sum() && afterData
                        ? Range.down(above, c - 1).sum()
                        : headings.get(c).equals("Total") ? new Range(cells).sum() : UNKNOWN;
                cells.add(cell(row, line.cells().get(c), sum));
            }
            above.add(cells);
            afterData = !line.sum();
        }
        table.remarks().forEach(sheet::note);
    }

    private static Expr cell(Row row, Object value, Expr sum) {
        if (value instanceof Money money) {
            // A sum that is not the figure, as where some items have no stage, is not offered.
            return Math.abs(sum.value() - money.amount().doubleValue()) < 1e-4
                    ? row.formula(sum, AMOUNT)
                    : row.reported(money);
        }
        return value instanceof Rate rate ? row.reported(rate) : row.text(text(value), Look.PLAIN);
    }

    private static String text(Object value) {
        String text = value.toString();
        return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text;
    }
}
