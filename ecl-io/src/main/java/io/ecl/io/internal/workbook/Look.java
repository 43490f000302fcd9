package io.ecl.io.internal.workbook;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a cell is, as its font and fill show. Each look comes in each {@link Format}. */
@SuppressWarnings("EnumOrdinal") // only a place in the list that this class writes
enum Look {
    PLAIN("", 10, "000000", null, ""),
    INPUT("", 10, "1F4FBF", "FFF9E5", "horizontal=\"right\""),
    /** A figure of the run, to compare with. */
    REPORTED("<i/>", 10, "1E6B3A", null, ""),
    TOTAL("<b/>", 10, "000000", "F2F2F2", ""),
    TITLE("<b/>", 14, "1B2F4E", null, ""),
    HEADING("<b/>", 11, "1B2F4E", null, ""),
    NOTE("<i/>", 10, "595959", null, ""),
    REMARK("", 10, "000000", null, "horizontal=\"left\" indent=\"1\""),
    LABEL_HEADER("<b/>", 10, "000000", "E8EDF3", "horizontal=\"left\" wrapText=\"1\""),
    REMARK_HEADER("<b/>", 10, "000000", "E8EDF3", "horizontal=\"left\" indent=\"1\""),
    HEADER("<b/>", 10, "000000", "E8EDF3", "horizontal=\"right\" wrapText=\"1\"");

    private static final int FIRST_OWN_FORMAT = 164;
    private static final int LINE = 15;
    private final int size;
    private final String font;
    private final @Nullable String fill;
    private final String alignment;

    Look(String weight, int size, String colour, @Nullable String fill, String alignment) {
        font = "<font>" + weight + "<sz val=\"" + size + "\"/><color rgb=\"FF" + colour
                + "\"/><name val=\"Arial\"/></font>";
        this.size = size;
        this.fill = fill;
        this.alignment = alignment;
    }

    /** In points, for a text in the narrowest column. A preview does not fit a row to its text. */
    int height(String text) {
        int lines = 1;
        if (this == HEADER) {
            int used = -1;
            for (String word : text.split(" ", -1)) {
                boolean breaks = used > 0 && used + 1 + word.length() > LINE;
                lines += (breaks ? 1 : 0) + (word.length() - 1) / LINE;
                used = (breaks ? 0 : used + 1) + word.length();
            }
        }
        return Math.min(lines, 8) * (size + 3) + 2;
    }

    /** Its place in {@link #styles}. */
    int style(Format format) {
        return 1 + ordinal() * Format.values().length + format.ordinal();
    }

    /** The content of the workbook's part of styles. The format reserves the first style and the first two fills. */
    static String styles() {
        List<String> formats = new ArrayList<>();
        for (Format format : Format.values()) {
            formats.add("<numFmt numFmtId=\"" + (FIRST_OWN_FORMAT + format.ordinal()) + "\" formatCode=\"" + format.code
                    + "\"/>");
        }
        String first = "<xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\"/>";
        List<String> fonts = new ArrayList<>();
        List<String> fills = new ArrayList<>(List.of(
                "<fill><patternFill patternType=\"none\"/></fill>",
                "<fill><patternFill patternType=\"gray125\"/></fill>"));
        List<String> styles = new ArrayList<>(List.of(first));
        for (Look look : values()) {
            fonts.add(look.font);
            if (look.fill != null) {
                fills.add("<fill><patternFill patternType=\"solid\"><fgColor rgb=\"FF" + look.fill
                        + "\"/></patternFill></fill>");
            }
            for (Format format : Format.values()) {
                // A spreadsheet shows a long text in the format for texts as a row of hashes.
                int id = format == Format.TEXT && look != INPUT ? 0 : FIRST_OWN_FORMAT + format.ordinal();
                styles.add("<xf numFmtId=\"" + id + "\" fontId=\"" + look.ordinal() + "\" fillId=\""
                        + (look.fill == null ? 0 : fills.size() - 1)
                        + "\" borderId=\"0\" xfId=\"0\" applyNumberFormat=\"1\" applyFont=\"1\" applyFill=\"1\""
                        + " applyAlignment=\"1\"><alignment " + look.alignment + "/></xf>");
            }
        }
        return list("numFmts", formats)
                + list("fonts", fonts)
                + list("fills", fills)
                + list("borders", List.of("<border><left/><right/><top/><bottom/><diagonal/></border>"))
                + list("cellStyleXfs", List.of(first))
                + list("cellXfs", styles)
                + list("cellStyles", List.of("<cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/>"));
    }

    private static String list(String tag, List<String> items) {
        return "<" + tag + " count=\"" + items.size() + "\">" + String.join("", items) + "</" + tag + ">";
    }
}
