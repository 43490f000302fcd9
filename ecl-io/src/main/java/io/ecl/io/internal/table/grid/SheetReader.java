package io.ecl.io.internal.table.grid;

import io.ecl.io.internal.table.cell.Placeholders;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One pass over a sheet's XML. */
final class SheetReader {
    private static final Pattern RANGE = Pattern.compile("([A-Z]+)(\\d+):[A-Z]+(\\d+)");

    private final Workbook book;
    private final String part;
    private final NavigableMap<Long, Cells> rows = new TreeMap<>();
    private final RowBuilder cells = new RowBuilder();
    private long line;

    SheetReader(Workbook book, String sheet) {
        this.book = book;
        part = book.part(sheet);
    }

    boolean holdsTable() {
        book.scan(part, (element, xml) -> {
            Cells row = element.equals("row") ? row(xml) : null;
            if (row != null && row.filled().size() > 1) {
                rows.put(line, row);
            }
            return rows.isEmpty();
        });
        return !rows.isEmpty();
    }

    List<Cells> rows() {
        book.scan(part, (element, xml) -> {
            if (element.equals("row")) {
                Cells row = row(xml);
                if (!row.isBlank()) {
                    rows.put(line, row);
                }
            } else if (element.equals("mergeCell")) {
                merge(Workbook.attribute(xml, "ref"));
            }
            return true;
        });
        return List.copyOf(rows.values());
    }

    // Only downwards: a title merged across the page is still one cell.
    private void merge(String reference) {
        Matcher range = RANGE.matcher(reference);
        Cells top = range.matches() ? rows.get(Long.valueOf(range.group(2))) : null;
        if (top != null) {
            int column = column(range.group(1));
            rows.subMap(top.line(), false, Long.valueOf(range.group(3)), true)
                    .replaceAll(
                            (at, row) -> row.isEmpty(column) && !top.isEmpty(column) ? row.under(top, column) : row);
        }
    }

    private Cells row(XMLStreamReader xml) throws XMLStreamException {
        line = Math.max(line + 1, Workbook.number(xml, "r"));
        boolean hidden = Workbook.isSet(xml, "hidden");
        int indent = Workbook.number(xml, "outlineLevel");
        BitSet typed = new BitSet();
        int column = -1;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("row")) {
            if (!xml.isStartElement() || !xml.getLocalName().equals("c")) {
                continue;
            }
            column = Math.max(column + 1, column(Workbook.attribute(xml, "r")));
            String type = Workbook.attribute(xml, "t");
            CellStyle style = book.style(Workbook.number(xml, "s"));
            String text = text(xml, type, style);
            if (text.isEmpty()) {
                continue;
            }
            if (column >= Grid.MAX_COLUMNS || text.length() > Grid.MAX_CELL) {
                throw book.origin.problem("row " + line + " is too large; keep to " + Grid.MAX_COLUMNS + " columns and "
                        + Grid.MAX_CELL + " characters a cell");
            }
            indent += cells.isBlank() ? style.indent() : 0;
            char[] characters = text.toCharArray();
            while (cells.size() < column) {
                cells.add(characters, 0, 0);
            }
            typed.set(column, isNumber(type));
            cells.add(characters, 0, characters.length);
        }
        return cells.build(line, typed, indent, hidden);
    }

    private String text(XMLStreamReader xml, String type, CellStyle style) throws XMLStreamException {
        String value = null;
        String formula = null;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("c")) {
            switch (xml.isStartElement() ? xml.getLocalName() : "") {
                case "v" -> value = xml.getElementText();
                case "is" -> value = Workbook.richText(xml);
                case "f" -> formula = xml.getElementText();
                default -> {}
            }
        }
        if (value == null || value.isBlank()) {
            // A formula may give an empty text, but never an empty number.
            return formula == null || (value != null && type.equals("str")) ? "" : Placeholders.uncalculated(formula);
        }
        return switch (type) {
            case "s" -> book.string(Integer.parseInt(value.strip()));
            case "b" -> value.equals("0") ? "false" : "true";
            case "d" -> value.replaceFirst("T.*", "");
            default -> isNumber(type) ? number(value.strip(), style) : value;
        };
    }

    private String number(String value, CellStyle style) {
        try {
            return value.length() > 100 ? value : style.show(new BigDecimal(value), book.dayZero());
        } catch (NumberFormatException e) {
            return value; // refused with its place, if it is ever read as a number
        }
    }

    private static boolean isNumber(String type) {
        return type.isEmpty() || type.equals("n");
    }

    /** From 0; -1 if the reference has no letters. */
    private static int column(String reference) {
        int column = 0;
        for (int i = 0; i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A'; i++) {
            column = column * 26 + reference.charAt(i) - 'A' + 1;
        }
        return column - 1;
    }
}
