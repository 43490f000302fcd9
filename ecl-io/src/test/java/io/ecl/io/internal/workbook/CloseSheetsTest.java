package io.ecl.io.internal.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.Allowance;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two made-up closes: 1% and 50% of 1,000 and 100 are 60, and of 3,000 and 300 are 180. */
class CloseSheetsTest {
    @TempDir
    Path folder;

    private JobCase job() {
        return new JobCase(folder)
                .with("book.csv", "customer,Current,1+\nA,1000,100\n")
                .portfolio("method: provision-matrix\nbalances: book.csv\nloss-rates: {fixed: [1%, 50%]}");
    }

    private Spreadsheet secondClose() {
        Allowance before = job().change("2026-12-31", "2025-12-31").calculate();
        return Spreadsheet.of(job().change("book.csv", "1000,100", "3000,300")
                .job()
                .toEcl()
                .after(before)
                .calculate());
    }

    @Test
    void theJournalBooksTheChangeOnBothSides() {
        Spreadsheet book = secondClose();

        assertThat(book.value("Journal", "Total", 1)).isEqualTo(120);
        assertThat(book.value("Journal", "Total", 2)).isEqualTo(120);
        assertThat(book.cell("Journal", "Loss allowance", 2)).isNotNull();
    }

    @Test
    void theNoteHasTheMovementTheMatrixAndTheComparatives() {
        Spreadsheet book = secondClose();

        assertThat(book.cells("Note", "At 31 December 2025", 1))
                .extracting(Cell::getNumericCellValue)
                .containsExactly(60.0, 1100.0);
        assertThat(book.cells("Note", "At 31 December 2026", 1))
                .extracting(Cell::getNumericCellValue)
                .containsExactly(180.0, 3300.0);
        assertThat(book.cells("Note", "Total", 3))
                .allMatch(cell -> cell.getCellType() == CellType.FORMULA)
                .extracting(Cell::getNumericCellValue)
                .containsExactly(180.0, 60.0);
    }

    @Test
    void netAmountsAndRatesFollowTheNotesFigures() {
        Spreadsheet book = Spreadsheet.of(job().calculate()).type("Note", "1+", 3, 72);

        assertThat(book.value("Note", "1+", 2)).isEqualTo(0.72);
        assertThat(book.value("Note", "1+", 4)).isEqualTo(28);
        assertThat(book.value("Note", "Total", 4)).isEqualTo(1100 - 82);
    }

    @Test
    void theGrossAmountFollowsTheMatrix() {
        Spreadsheet book = Spreadsheet.of(job().calculate()).type("Matrix1", "1+", 1, 700);

        assertThat(book.value("Allowance", "Total", 1)).isEqualTo(1700);
    }

    @Test
    void aRegulatoryExcessStandsApartFromTheAdjustments() {
        Spreadsheet book = Spreadsheet.of(job().change(
                        "    balances",
                        "    regulatory: {by-days-past-due: {0: 100%}, excess: allowance}\n    balances")
                .calculate());

        assertThat(IntStream.rangeClosed(2, 7).mapToObj(column -> book.value("Allowance", "Total", column)))
                .containsExactly(60.0, 0.0, 1040.0, 1100.0, 1100.0, 0.0);
    }
}
