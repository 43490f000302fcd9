package io.ecl.io.internal.table;

import io.ecl.core.InvalidInputException;
import io.ecl.core.internal.Names;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** One sheet of a workbook, held in memory. Formulas give their cached values, and dates become ISO text. */
final class XlsxGrid implements Grid {
    private static final long MAX_UNZIPPED = 1L << 30;
    private static final MathContext SHOWN = new MathContext(15);
    private final List<Cells> rows = new ArrayList<>();

    XlsxGrid(TableSource source) throws IOException {
        requireSmall(source);
        try (ReadableWorkbook book = new ReadableWorkbook(source.path().toFile(), new ReadingOptions(true, true));
                Stream<org.dhatim.fastexcel.reader.Row> sheet =
                        sheet(book, source).openStream()) {
            sheet.map(row -> cells(row, source))
                    .filter(cells -> !cells.isBlank())
                    .forEach(rows::add);
        } catch (InvalidInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw source.problem(
                    "the workbook is damaged or not XLSX (" + e.getMessage() + "); save it again as .xlsx");
        }
    }

    // Counts the bytes themselves, as a zip's directory can understate them.
    private static void requireSmall(TableSource source) throws IOException {
        try (ZipFile zip = new ZipFile(source.path().toFile())) {
            long left = MAX_UNZIPPED;
            for (ZipEntry entry : zip.stream().toList()) {
                try (InputStream in = zip.getInputStream(entry)) {
                    left -= entry.getSize() > left ? entry.getSize() : Math.max(0, in.skip(left + 1));
                }
                if (left < 0) {
                    throw source.problem("the workbook unzips to more than 1 GiB; save the sheet as CSV");
                }
            }
        }
    }

    private static Sheet sheet(ReadableWorkbook book, TableSource source) throws IOException {
        List<Sheet> sheets = book.getSheets().toList();
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        String wanted = source.sheet();
        if (wanted != null) {
            return sheets.stream()
                    .filter(sheet -> sheet.getName().equalsIgnoreCase(wanted))
                    .findFirst()
                    .orElseThrow(
                            () -> source.problem("there is no sheet '" + wanted + "'; " + Names.hint(wanted, names)));
        }
        List<Sheet> tables = new ArrayList<>();
        for (Sheet sheet : sheets) {
            try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE
                        && rows.anyMatch(row -> row.stream()
                                        .filter(c -> c != null && !c.getText().isBlank())
                                        .count()
                                > 1)) {
                    tables.add(sheet);
                }
            }
        }
        if (tables.size() > 1) {
            throw source.problem("several sheets hold a table; name one of " + names + " with 'sheet'");
        }
        Sheet sheet = tables.isEmpty() ? sheets.get(0) : tables.get(0);
        source.notes().accept("sheet '" + sheet.getName() + "' was read");
        return sheet;
    }

    private static Cells cells(org.dhatim.fastexcel.reader.Row row, TableSource source) {
        Cells.Builder cells = new Cells.Builder();
        BitSet typed = new BitSet();
        for (int i = 0; i < row.getCellCount(); i++) {
            Cell cell = row.getCell(i);
            String text = cell == null ? "" : text(cell);
            if (!text.isEmpty() && (i >= MAX_COLUMNS || text.length() > MAX_CELL)) {
                throw source.problem("row " + row.getRowNum() + " is too large; keep to " + MAX_COLUMNS
                        + " columns and " + MAX_CELL + " characters a cell");
            }
            if (i < MAX_COLUMNS) {
                typed.set(i, cell != null && cell.getValue() instanceof BigDecimal);
                cells.add(text.toCharArray(), 0, text.length());
            }
        }
        return cells.build(row.getRowNum(), typed);
    }

    private static String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            if (Math.abs(number.scale()) > 400) {
                return number.toString();
            }
            String format = Objects.requireNonNullElse(cell.getDataFormatString(), "")
                    .replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "")
                    .toLowerCase(Locale.ROOT);
            int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
            if ((id >= 14 && id <= 17)
                    || id == 22
                    || format.contains("yy")
                    || format.contains("mmm")
                    || format.contains("d")) {
                return cell.asDate().toLocalDate().toString();
            }
            BigDecimal shown = number.round(SHOWN).stripTrailingZeros();
            return id == 9 || id == 10 || format.contains("%")
                    ? shown.movePointRight(2).toPlainString() + "%"
                    : shown.toPlainString();
        }
        // An uncalculated formula must not pass for an empty cell, which would be zero.
        return cell.getFormula() != null && cell.getRawValue() == null
                ? "=" + cell.getFormula() + " (not calculated: open and save the workbook)"
                : cell.getType() == CellType.ERROR ? String.valueOf(cell.getRawValue()) : cell.getText();
    }

    @Override
    public Cursor open() {
        Iterator<Cells> each = rows.iterator();
        return () -> each.hasNext() ? each.next() : null;
    }

    @Override
    public boolean commaSeparated() {
        return false;
    }
}
