package io.ecl.io.internal.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.poi.ss.usermodel.CellType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The limits are those of Excel's published specifications. */
class BookTest {
    private final Sheet sheet = new Book(false).sheet("One", "portfolio 'p'");

    @Test
    void theLastCellIsXfd1048576() {
        for (int i = 1; i < 1_048_576; i++) {
            sheet.row("");
        }
        Row last = sheet.row("").skip(16_382);

        assertThat(last.count(1).text()).isEqualTo("'One'!XFD1048576");
        assertThatThrownBy(() -> last.count(1)).hasMessageContainingAll("portfolio 'p'", "columns", "16,384");
        assertThatThrownBy(() -> sheet.row("")).hasMessageContainingAll("rows", "1,048,576", "fewer segments");
    }

    @Test
    void aFormulaHas8192CharactersWithItsEqualsSign() {
        Row row = sheet.row("");

        assertThat(row.formula(Expr.atom("1".repeat(8_191), 1), Format.RATE).text())
                .endsWith("B1");
        assertThatThrownBy(() -> row.formula(Expr.atom("1".repeat(8_192), 1), Format.RATE))
                .hasMessageContaining("8,193 characters");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", " <b>&amp;\"' ", "a\u0001b\r\nc", "_x0041_", "Müller 株 😀"})
    void aTextComesBackAsItWas(String text) throws IOException {
        Book book = new Book(true);
        book.sheet("One", "").row(text);

        assertThat(open(book).cell("One", text, 0).getCellType()).isEqualTo(CellType.STRING);
    }

    @Test
    void bracketsKeepTheOrderOfOperations() throws IOException {
        Book book = new Book(true);
        Row row = book.sheet("One", "").row("sums");
        Expr two = row.count(2);
        Expr three = row.count(3);
        row.formula(two.minus(three.minus(two)).over(two.times(three)), Format.NUMBER);
        row.formula(two.toThe(two).negated().times(Expr.of(-3).toThe(two.plus(Expr.ONE))), Format.NUMBER);

        assertThat(open(book).value("One", "sums", 3)).isEqualTo(1.0 / 6);
        assertThat(open(book).value("One", "sums", 4)).isEqualTo(108);
    }

    private static Spreadsheet open(Book book) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public void close() {
                throw new AssertionError("the stream is the caller's");
            }
        };
        book.writeTo(out);
        return new Spreadsheet(out.toByteArray());
    }
}
