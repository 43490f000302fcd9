package io.ecl.io.internal.workbook;

import static io.ecl.io.internal.workbook.Format.AMOUNT;
import static io.ecl.io.internal.workbook.Format.RATE;
import static io.ecl.io.internal.workbook.Format.WHOLE;

import io.ecl.core.Money;
import io.ecl.core.Rate;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A row that is filled from the left. It may be filled after later rows, so a result can stand above its workings. */
final class Row {
    private static final int MOST_COLUMNS = 16_384;
    private static final int LONGEST_FORMULA = 8_192;
    private static final int LONGEST_TEXT = 32_767;
    private final Sheet sheet;
    private final int number;
    private final @Nullable StringBuilder xml;
    private final Look formulas;
    private int column;
    private int height;

    Row(Sheet sheet, int number, Look formulas, boolean kept) {
        this.sheet = sheet;
        this.number = number;
        this.formulas = formulas;
        xml = kept ? new StringBuilder() : null;
    }

    /** As a spreadsheet counts, from 1. */
    int number() {
        return number;
    }

    Expr input(double value, Format format) {
        return number(value, format, Look.INPUT);
    }

    Expr input(BigDecimal amount) {
        return input(amount.doubleValue(), AMOUNT);
    }

    Expr input(Rate rate) {
        return input(rate.fraction(), RATE);
    }

    /** A figure of the run, which changing an input does not move. */
    Expr reported(Money amount) {
        return number(amount.amount().doubleValue(), AMOUNT, Look.REPORTED);
    }

    Expr reported(Rate rate) {
        return number(rate.fraction(), RATE, Look.REPORTED);
    }

    /** A number that only labels the row. */
    Expr count(int value) {
        return number(value, WHOLE, Look.PLAIN);
    }

    Expr formula(Expr formula, Format format) {
        String text = sheet.local(formula);
        // A spreadsheet counts the equals sign.
        if (text.length() + 1 > LONGEST_FORMULA) {
            throw tooLong("a formula", text.length() + 1, LONGEST_FORMULA, "use fewer scenarios");
        }
        double value = formula.value();
        boolean blank = !Double.isFinite(value);
        sheet.fit(column, value, format);
        return cell(
                formulas.style(format),
                blank ? " t=\"str\"" : "",
                () -> "<f>" + Book.escaped(text) + "</f><v>" + (blank ? "" : Expr.digits(value)) + "</v>",
                value);
    }

    /**
     * The first of the formulas that gives the run's figure, or else that figure as an input. A team's own model may call
     * one of the library's and change its answer, so recorded settings alone do not prove a formula.
     */
    Expr reaching(double figure, Format format, Expr... formulas) {
        for (Expr formula : formulas) {
            if (formula.reaches(figure)) {
                return formula(formula, format);
            }
        }
        return input(figure, format);
    }

    Expr reaching(Rate figure, Expr... formulas) {
        return reaching(figure.fraction(), RATE, formulas);
    }

    /** Writes the run's figure, and how far the workbook's is from it. */
    List<Expr> compare(Expr amount, Money reported, int places) {
        Expr figure = reported(reported);
        return List.of(figure, formula(amount.minus(figure).rounded(places), AMOUNT));
    }

    /** A text that is never read as a formula. */
    Expr text(String text, Look look) {
        if (text.length() > LONGEST_TEXT) {
            throw tooLong(
                    "a text", text.length(), LONGEST_TEXT, "shorten the name in '" + text.substring(0, 40) + "...'");
        }
        height = Math.max(height, look.height(text));
        return cell(look.style(Format.TEXT), " t=\"s\"", () -> "<v>" + sheet.indexOf(text) + "</v>", Double.NaN);
    }

    /** A text among the numbers, to which its column widens. */
    Row word(String text) {
        sheet.fit(column, text.length());
        text(text, Look.REMARK);
        return this;
    }

    Row skip(int columns) {
        for (int c = 0; formulas == Look.TOTAL && c < columns; c++) {
            cell(formulas.style(Format.TEXT), "", () -> "", Double.NaN);
        }
        column += formulas == Look.TOTAL ? 0 : columns;
        return this;
    }

    void writeTo(Writer out) throws IOException {
        out.append("<row r=\"" + number + "\" ht=\"" + height + "\" customHeight=\"1\">")
                .append(xml)
                .append("</row>");
    }

    private Expr number(double value, Format format, Look look) {
        sheet.fit(column, value, format);
        return cell(look.style(format), "", () -> "<v>" + Expr.digits(value) + "</v>", value);
    }

    private Expr cell(int style, String type, Supplier<String> content, double value) {
        if (column >= MOST_COLUMNS) {
            throw sheet.limit("too many columns", MOST_COLUMNS, "use fewer scenarios or buckets");
        }
        String address = address(column++);

        if (xml != null) {
            xml.append("<c r=\"")
                    .append(address)
                    .append("\" s=\"")
                    .append(style)
                    .append('"');
            xml.append(type).append('>').append(content.get()).append("</c>");
        }
        return Expr.atom(sheet.prefix() + address, value);
    }

    /** The cell after the next one, which is yet to be written with that value. */
    Expr afterNext(double value) {
        return Expr.atom(sheet.prefix() + address(column + 1), value);
    }

    private String address(int index) {
        StringBuilder address = new StringBuilder();
        for (int c = index; c >= 0; c = c / 26 - 1) {
            address.insert(0, (char) ('A' + c % 26));
        }
        return address.append(number).toString();
    }

    private WorkbookLimit tooLong(String what, int length, int most, String cure) {
        return sheet.limit(String.format(Locale.ROOT, "%s of %,d characters", what, length), most, cure);
    }
}
