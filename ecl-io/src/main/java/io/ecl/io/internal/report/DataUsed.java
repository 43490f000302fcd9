package io.ecl.io.internal.report;

import static io.ecl.io.internal.report.page.HtmlTable.twoLines;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h4;
import static j2html.TagCreator.li;
import static j2html.TagCreator.ul;

import io.ecl.io.internal.job.InputFile;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Words;
import io.ecl.io.internal.table.Reading;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Each input file: what became of its rows and columns, and whether it ties to its own total. */
public final class DataUsed {
    private static final int MOST_NOTES = 12;
    private static final Map<Reading.Kind, String> SET_ASIDE = new EnumMap<>(Map.of(
            Reading.Kind.TOTAL, "Totals and subtotals, not added",
            Reading.Kind.HEADING, "Titles, headings and remarks",
            Reading.Kind.LEFT_OUT, "Left out on purpose",
            Reading.Kind.REJECTED, "Rejected, and not provided for"));

    private DataUsed() {}

    /** Both the ties and the record. */
    public static DomContent of(List<InputFile> files) {
        return each(ties(files), fingerprints(files));
    }

    /** A row for each table, with its rows, its total and its tie. */
    static DomContent ties(List<InputFile> files) {
        HtmlTable rows = new HtmlTable("")
                .labels("File")
                .figures("Rows used", "Their total")
                .labels("Tie", "Other rows");
        for (InputFile file : files) {

            for (Reading reading : file.tables()) {
                Reading.Tally data = reading.rows(Reading.Kind.DATA);
                boolean snapshots = data.count() > 1 && reading.stated().isEmpty() && isAgeingByDate(reading);
                rows.row(
                        twoLines(
                                file.name(),
                                reading.sheet().map(sheet -> "Sheet " + sheet).orElse("")),
                        data.count(),
                        snapshots ? null : data.amount(),
                        snapshots
                                ? "Ageings by date are not added up."
                                : data.amount().isEmpty() ? null : tie(reading),
                        setAside(reading));
            }
        }
        return rows.render();
    }

    /** How each file was read, and its SHA-256. */
    static DomContent fingerprints(List<InputFile> files) {
        return each(files, file -> {
            List<String> lines = new ArrayList<>();
            for (Reading reading : file.tables()) {
                columns(
                        reading,
                        "Columns used",
                        use -> !use.equals(Reading.ATTRIBUTE) && !use.equals(Reading.UNUSED),
                        lines);
                columns(reading, "Kept as attributes", Reading.ATTRIBUTE::equals, lines);
                columns(reading, "Not used", Reading.UNUSED::equals, lines);
            }
            file.notes().stream().limit(MOST_NOTES).forEach(lines::add);
            if (file.notes().size() > MOST_NOTES) {
                lines.add("result.json has further notes.");
            }
            file.sha256().ifPresent(hash -> lines.add("SHA-256 " + hash));
            return div(h4(file.name()), ul(each(lines, line -> li(line))).withClass("note"))
                    .withClass("keep");
        });
    }

    private static boolean isAgeingByDate(Reading reading) {
        List<String> uses = reading.columns().stream().map(Reading.Use::use).toList();
        return uses.contains("date") && uses.stream().anyMatch(use -> use.startsWith("bucket"));
    }

    private static String tie(Reading reading) {
        return reading.stated()
                .map(total -> "The file's own total is " + Words.exact(total.amount()) + " on line " + total.line()
                        + reading.difference()
                                .filter(gap -> gap.signum() != 0)
                                .map(gap -> ", which differs from the rows by " + Words.exact(gap) + ".")
                                .orElse(", which ties to the rows."))
                .orElse("The file states no total.");
    }

    private static String setAside(Reading reading) {
        List<String> kinds = new ArrayList<>();
        SET_ASIDE.forEach((kind, name) -> {
            Reading.Tally tally = reading.rows(kind);
            // Every table has its header.
            if (tally.count() > (kind == Reading.Kind.HEADING ? 1 : 0)) {
                kinds.add(name + ": " + Words.count(tally.count(), "row")
                        + tally.amount()
                                .map(amount -> " of " + Words.exact(amount))
                                .orElse("") + ".");
            }
        });
        return String.join(" ", kinds);
    }

    private static void columns(Reading reading, String label, Predicate<String> use, List<String> lines) {
        List<String> headers = reading.columns().stream()
                .filter(column -> use.test(column.use()))
                .map(Reading.Use::header)
                .toList();
        if (!headers.isEmpty()) {
            lines.add(label + ": " + String.join(", ", headers) + ".");
        }
    }
}
