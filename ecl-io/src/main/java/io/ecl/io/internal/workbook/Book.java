package io.ecl.io.internal.workbook;

import io.ecl.core.PortfolioResult;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * The sheets of a workbook, and its XLSX package. It is written here because fastexcel cannot store a formula's value and
 * stamps the file with the clock, and POI takes longer to load than a small job takes to run.
 */
final class Book {
    private static final LocalDateTime UNDATED = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String MAIN = SCHEMAS + "spreadsheetml/2006/main";
    private static final String RELATIONS = SCHEMAS + "package/2006/relationships";
    private static final String KINDS = SCHEMAS + "officeDocument/2006/relationships";
    private final boolean keepsCells;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<String, Integer> texts = new LinkedHashMap<>();

    /** One that keeps no cells only tries the limits of the format. */
    Book(boolean keepsCells) {
        this.keepsCells = keepsCells;
    }

    Sheet sheet(String name, String subject) {
        Sheet sheet = new Sheet(this, name, subject);
        sheets.add(sheet);
        return sheet;
    }

    /** The next sheet of a kind, such as {@code Matrix2}. */
    Sheet sheet(String kind, PortfolioResult portfolio) {
        return sheet(kind + numbers.merge(kind, 1, Integer::sum), "portfolio '" + portfolio.name() + "'");
    }

    List<String> names() {
        return sheets.stream().map(Sheet::name).toList();
    }

    boolean keepsCells() {
        return keepsCells;
    }

    int indexOf(String text) {
        return texts.computeIfAbsent(text, added -> texts.size());
    }

    /** The same bytes each time. The stream stays open. */
    void writeTo(OutputStream target) throws IOException {
        StringBuilder types = new StringBuilder(
                "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + type("workbook.xml", "sheet.main"));
        StringBuilder relations = new StringBuilder();
        StringBuilder list = new StringBuilder();
        for (int n = 1; n <= sheets.size(); n++) {
            types.append(type(file(n), "worksheet"));
            relations.append(relation("sheet" + n, "worksheet", file(n)));
            list.append("<sheet name=\"" + sheets.get(n - 1).name() + "\" sheetId=\"" + n + "\" xmlns:r=\"" + KINDS
                    + "\" r:id=\"sheet" + n + "\"/>");
        }
        for (String part : List.of("styles", "sharedStrings")) {
            types.append(type(part + ".xml", part));
            relations.append(relation(part, part, part + ".xml"));
        }
        try (Parts zip = new Parts(target)) {
            zip.add("[Content_Types].xml", "Types", SCHEMAS + "package/2006/content-types", out -> out.append(types));
            zip.add(
                    "_rels/.rels",
                    "Relationships",
                    RELATIONS,
                    out -> out.write(relation("book", "officeDocument", "xl/workbook.xml")));
            zip.add(
                    "xl/workbook.xml",
                    "workbook",
                    MAIN,
                    out -> out.write("<bookViews><workbookView/></bookViews><sheets>" + list
                            + "</sheets><calcPr fullCalcOnLoad=\"1\"/>"));
            zip.add("xl/_rels/workbook.xml.rels", "Relationships", RELATIONS, out -> out.append(relations));
            zip.add("xl/styles.xml", "styleSheet", MAIN, out -> out.write(Look.styles()));
            zip.add("xl/sharedStrings.xml", "sst", MAIN, out -> {
                for (String text : texts.keySet()) {
                    out.write("<si><t xml:space=\"preserve\">" + escaped(text) + "</t></si>");
                }
            });
            for (int n = 1; n <= sheets.size(); n++) {
                zip.add("xl/" + file(n), "worksheet", MAIN, sheets.get(n - 1)::writeTo);
            }
        }
    }

    /** For XML. What XML cannot hold takes the format's own escape, as does a text that looks like one. */
    static String escaped(String text) {
        StringBuilder xml = new StringBuilder();
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            if (c == '&' || c == '<' || c == '>') {
                xml.append(c == '&' ? "&amp;" : c == '<' ? "&lt;" : "&gt;");
            } else if ((c < ' ' && c != '\n' && c != '\t')
                    || c == 0xFFFE
                    || c == 0xFFFF
                    || Character.getType(c) == Character.SURROGATE
                    || (text.startsWith("_x", i) && text.startsWith("_", i + 6))) {
                xml.append(String.format(Locale.ROOT, "_x%04X_", c));
            } else {
                xml.appendCodePoint(c);
            }
            i += Character.charCount(c);
        }
        return xml.toString();
    }

    private static String file(int sheet) {
        return "worksheets/sheet" + sheet + ".xml";
    }

    private static String type(String part, String kind) {
        return "<Override PartName=\"/xl/" + part
                + "\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml." + kind + "+xml\"/>";
    }

    private static String relation(String id, String kind, String target) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + KINDS + "/" + kind + "\" Target=\"" + target + "\"/>";
    }

    private interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private static final class Parts extends ZipOutputStream {
        private final Writer text = new BufferedWriter(new OutputStreamWriter(this, StandardCharsets.UTF_8));

        Parts(OutputStream target) {
            super(new BufferedOutputStream(target, 1 << 16));
        }

        void add(String name, String root, String namespace, Content content) throws IOException {
            ZipEntry entry = new ZipEntry(name);
            entry.setTimeLocal(UNDATED);
            putNextEntry(entry);
            text.write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<" + root + " xmlns=\""
                    + namespace + "\">");
            content.writeTo(text);
            text.write("</" + root + ">");
            text.flush();
        }

        // The stream below is the caller's.
        @Override
        public void close() throws IOException {
            try {
                finish();
                flush();
            } finally {
                def.end();
            }
        }
    }
}
