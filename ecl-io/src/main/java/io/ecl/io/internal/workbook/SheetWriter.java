package io.ecl.io.internal.workbook;

import java.util.List;
import org.dhatim.fastexcel.Worksheet;

/** Fills a sheet row by row. Inputs are blue, formulas black, and text is never read as a formula. */
final class SheetWriter {
    static final String AMOUNT = "#,##0.00";
    static final String RATE = "0.0000%";
    private final Worksheet sheet;
    private int row = -1;
    private int column;

    SheetWriter(Worksheet sheet) {
        this.sheet = sheet;
        sheet.width(0, 34);
    }

    /** The address of a cell, both counted from 0. */
    static String cell(int row, int column) {
        StringBuilder letters = new StringBuilder();
        for (int c = column; c >= 0; c = c / 26 - 1) {
            letters.insert(0, (char) ('A' + c % 26));
        }
        return letters.toString() + (row + 1);
    }

    static String range(int top, int left, int bottom, int right) {
        return cell(top, left) + ":" + cell(bottom, right);
    }

    /** Starts a row with its label, and gives its index. */
    int row(String label) {
        sheet.value(++row, 0, label);
        column = 1;
        return row;
    }

    /** Starts a bold row after an empty one. */
    void header(String label, List<String> columns) {
        row += row < 0 ? 0 : 1;
        row(label);
        columns.forEach(text -> {
            sheet.width(column, 17);
            sheet.value(row, column++, text);
        });
        sheet.range(row, 0, row, columns.size())
                .style()
                .bold()
                .wrapText(!columns.isEmpty())
                .fillColor("E8EDF3")
                .set();
    }

    void text(String text) {
        sheet.value(row, column++, text);
    }

    String input(Number value, String format) {
        sheet.value(row, column, value);
        sheet.style(row, column).format(format).fontColor("1F4FBF").set();
        return cell(row, column++);
    }

    String formula(String formula, String format) {
        sheet.formula(row, column, formula);
        sheet.style(row, column).format(format).set();
        return cell(row, column++);
    }

    void skip(int columns) {
        column += columns;
    }
}
