package io.ecl.io.internal.workbook;

import static io.ecl.io.internal.workbook.Format.AMOUNT;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A sheet that is laid out from the top. */
final class Sheet {
    private static final int MOST_ROWS = 1_048_576;
    private static final int NARROWEST = 16;
    private static final int WIDEST = 56;
    private final Book book;
    private final String name;
    private final String prefix;
    private final String subject;
    private final List<Row> rows = new ArrayList<>();
    private final List<Integer> widths = new ArrayList<>();
    private final List<String> checks = new ArrayList<>();
    private int last;
    private int lastHeading;
    private int frozenRows;

    /** The name is never a user's, and the subject is what a message calls the sheet. */
    Sheet(Book book, String name, String subject) {
        this.book = book;
        this.name = name;
        prefix = "'" + name + "'!";
        this.subject = subject;
    }

    String name() {
        return name;
    }

    Sheet title(String title, String... notes) {
        next(Look.PLAIN).text(title, Look.TITLE);
        Stream.of(notes).forEach(this::note);
        return this;
    }

    void note(String text) {
        next(Look.PLAIN).text(text, Look.NOTE);
    }

    /** Starts a part after an empty row, and gives the number of its row. */
    int heading(String text) {
        last++;
        next(Look.PLAIN).text(text, Look.HEADING);
        lastHeading = last;
        return last;
    }

    /** Starts a table, after an empty row unless a heading has just given one. */
    Row header(String label, List<String> columns) {
        last += last == lastHeading ? 0 : 1;
        Row row = next(Look.PLAIN);
        row.text(label, Look.LABEL_HEADER);
        fit(0, label.length());
        columns.forEach(column -> row.text(column, Look.HEADER));
        fit(columns.size(), 0);
        return row;
    }

    Row header(String label, String... columns) {
        return header(label, List.of(columns));
    }

    Row row(String label) {
        return labelled(label, Look.PLAIN);
    }

    Row total(String label) {
        return labelled(label, Look.TOTAL);
    }

    /** Keeps the rows so far in view, as the first column always is. */
    void freeze() {
        frozenRows = last;
    }

    /** Offers the texts of a range as the only values of a cell. */
    void offer(Expr cell, Range choices) {
        check(
                cell,
                "list",
                "<formula1>" + local(choices.address()).replaceAll("([A-Z]+)(\\d+)", "\\$$1\\$$2") + "</formula1>");
    }

    /** Lets a cell take only the numbers, or whole numbers, from one bound to another. */
    void bound(Expr cell, boolean whole, int least, int most) {
        check(cell, whole ? "whole" : "decimal", "<formula1>" + least + "</formula1><formula2>" + most + "</formula2>");
    }

    private void check(Expr cell, String type, String formulas) {
        checks.add("<dataValidation type=\"" + type + "\" showErrorMessage=\"1\" sqref=\"" + local(cell) + "\">"
                + formulas + "</dataValidation>");
    }

    private Row labelled(String label, Look look) {
        Row row = next(look);
        row.text(label, look);
        fit(0, label.length());
        return row;
    }

    private Row next(Look look) {
        if (++last > MOST_ROWS) {
            throw limit("too many rows", MOST_ROWS, "use fewer segments, or split the portfolio");
        }
        Row row = new Row(this, last, look, book.keepsCells());
        if (book.keepsCells()) {
            rows.add(row);
        }
        return row;
    }

    String prefix() {
        return prefix;
    }

    /** A formula as this sheet spells it. */
    String local(Expr formula) {
        return formula.text().replace(prefix, "");
    }

    int indexOf(String text) {
        return book.indexOf(text);
    }

    // A number that does not fit its column shows as hashes.
    void fit(int column, double value, Format format) {
        int digits = Math.abs(value) >= 1 ? (int) Math.min(WIDEST, Math.log10(Math.abs(value))) + 1 : 1;
        fit(column, format == AMOUNT ? digits + (digits - 1) / 3 + 4 : digits + 8);
    }

    void fit(int column, int characters) {
        while (widths.size() <= column) {
            widths.add(NARROWEST);
        }
        widths.set(column, Math.max(widths.get(column), Math.min(WIDEST, characters + 2)));
    }

    WorkbookLimit limit(String what, int most, String cure) {
        return new WorkbookLimit(subject + " needs " + what, most, cure);
    }

    /** The content of its part. The format fixes the order of the elements. */
    void writeTo(Writer out) throws IOException {
        fit(0, 24);
        out.write("<sheetPr><pageSetUpPr fitToPage=\"1\"/></sheetPr>"
                + "<sheetViews><sheetView showGridLines=\"0\" workbookViewId=\"0\"><pane xSplit=\"1\" "
                + (frozenRows == 0
                        ? "activePane=\"topRight\""
                        : "ySplit=\"" + frozenRows + "\" activePane=\"bottomRight\"")
                + " topLeftCell=\"B" + (frozenRows + 1) + "\" state=\"frozen\"/></sheetView></sheetViews><cols>");
        for (int c = 1; c <= widths.size(); c++) {
            out.write(
                    "<col min=\"" + c + "\" max=\"" + c + "\" width=\"" + widths.get(c - 1) + "\" customWidth=\"1\"/>");
        }
        out.write("</cols><sheetData>");
        for (Row row : rows) {
            row.writeTo(out);
        }
        out.write("</sheetData>");
        if (!checks.isEmpty()) {
            out.write("<dataValidations count=\"" + checks.size() + "\">" + String.join("", checks)
                    + "</dataValidations>");
        }
        out.write("<pageSetup paperSize=\"9\" orientation=\"landscape\" fitToHeight=\"0\"/>");
    }
}
