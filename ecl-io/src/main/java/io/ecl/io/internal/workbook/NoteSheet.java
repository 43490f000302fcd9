package io.ecl.io.internal.workbook;

import static io.ecl.io.internal.workbook.Expr.UNKNOWN;
import static io.ecl.io.internal.workbook.Format.AMOUNT;

import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.io.internal.report.page.HtmlTable;
import java.util.ArrayList;
import java.util.List;

/** The tables of the note for the accounts, as the report has them. Their sums, net amounts and rates are formulas, so that they can be cast. */
final class NoteSheet {
    private static final int LONGEST_TEXT = 1000;
    private static final String NET = "Net amount";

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
                Object value = line.cells().get(c);
                Expr formula = UNKNOWN;
                if (value instanceof Rate
                        && c + 1 < headings.size()
                        && line.cells().get(c + 1) instanceof Money allowance) {
                    formula = row.afterNext(allowance.amount().doubleValue()).over(cells.get(0));
                } else if (headings.get(c).equals(NET)) {
                    formula = cells.get(0).minus(cells.get(c - 2));
                } else if (label.equals(NET)) {
                    formula = Range.down(above.subList(above.size() - 2, above.size()), c - 1)
                            .sum();
                } else if (line.sum() && afterData) {
                    formula = Range.down(above, c - 1).sum();
                } else if (c > 1 && c == headings.size() - 1) {
                    formula = new Range(cells).sum();
                }
                cells.add(cell(row, value, formula));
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
        if (value instanceof Rate rate) {
            return sum.reaches(rate.fraction()) ? row.formula(sum, Format.RATE) : row.reported(rate);
        }
        return row.text(text(value), Look.PLAIN);
    }

    private static String text(Object value) {
        String text = value.toString();
        return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text;
    }
}
