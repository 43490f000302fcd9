package io.ecl.io.internal.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Allowance;
import io.ecl.core.Money;
import io.ecl.io.Reports;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A workbook in POI's formula engine. Opening it checks every stored value against that engine's own. */
final class Spreadsheet {
    private final XSSFWorkbook book;

    Spreadsheet(byte[] bytes) {
        try {
            book = new XSSFWorkbook(new ByteArrayInputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<Cell> formulas = new ArrayList<>();
        book.forEach(sheet -> sheet.forEach(row -> row.forEach(formulas::add)));
        formulas.removeIf(cell -> cell.getCellType() != CellType.FORMULA);
        // POI has no LINEST, so what follows from it starts at its stored values.
        formulas.stream()
                .filter(cell -> cell.getCellFormula().contains("LINEST"))
                .forEach(Cell::removeFormula);
        FormulaEvaluator engine = book.getCreationHelper().createFormulaEvaluator();
        for (Cell cell : formulas) {
            CellValue value = engine.evaluate(cell);
            String place = cell.getSheet().getSheetName() + "!" + cell.getAddress() + " " + cell;
            if (value.getCellType() == CellType.NUMERIC) {
                assertThat(cell.getNumericCellValue())
                        .as(place)
                        .isCloseTo(value.getNumberValue(), within(1e-10 + 1e-9 * Math.abs(value.getNumberValue())));
            } else {
                assertThat(value.getStringValue()).as(place).isEmpty();
                assertThat(cell.getStringCellValue()).as(place).isEmpty();
            }
        }
    }

    static Spreadsheet of(Allowance allowance) {
        return new Spreadsheet(bytes(allowance));
    }

    static byte[] bytes(Allowance allowance) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            Reports.writeWorkings(allowance, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** The cell so many columns to the right of each such label. */
    List<Cell> cells(String sheet, String label, int column) {
        List<Cell> cells = new ArrayList<>();
        book.getSheet(sheet).forEach(row -> {
            if (row.getCell(0).getStringCellValue().equals(label)) {
                cells.add(row.getCell(column));
            }
        });
        assertThat(cells).as(label).isNotEmpty();
        return cells;
    }

    Cell cell(String sheet, String label, int column) {
        return cells(sheet, label, column).get(0);
    }

    /** Types over the input in each row of that label. */
    Spreadsheet type(String sheet, String label, int column, double value) {
        for (Cell cell : cells(sheet, label, column)) {
            assertThat(cell.getCellType()).as(label).isEqualTo(CellType.NUMERIC);
            cell.setCellValue(value);
        }
        return this;
    }

    // In the order of the rows, so that no chain of months is followed in one go.
    double value(String sheet, String label, int column) {
        FormulaEvaluator engine = book.getCreationHelper().createFormulaEvaluator();
        book.getSheet(sheet).forEach(row -> {
            if (row.getCell(0).getStringCellValue().startsWith("Month ")) {
                row.forEach(engine::evaluate);
            }
        });
        CellValue value = engine.evaluate(cell(sheet, label, column));
        return value.getCellType() == CellType.NUMERIC ? value.getNumberValue() : Double.NaN;
    }

    void reaches(String sheet, String label, int column, Money figure) {
        assertThat(value(sheet, label, column))
                .as(label)
                .isCloseTo(figure.amount().doubleValue(), within(1e-6));
    }

    void reaches(Allowance allowance) {
        reaches("Allowance", "Total", 4, allowance.total());
    }
}
