package io.ecl.io.internal.table;

import io.ecl.core.Finding;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the columns that were probably meant to be read and are not. They may be attributes, so none is refused. */
public final class UnusedColumns {
    /** The findings' code. */
    public static final String CODE = "column-not-used";

    private static final String SUFFIX = "(amount|amt|balance|value|flag|indicator|status|rate|pct|percent|name|id)";
    private static final Map<String, String> SYNONYMS = Map.of(
            "days_past_due", "dpd|(days)?(in)?(arrears|overdue|pastdue|delinquent|late)(days)?",
            "accrued_interest", "interestaccrued",
            "undrawn", "(unused|undrawn)(limit|commitment)",
            "forborne", "forbearance(flag)?|restructured",
            "defaulted", "(is|in)default(ed)?|defaultflag",
            "repayment", "repayment(type|method)",
            "written_off_date", "writeoff(date)?");

    private UnusedColumns() {}

    /** For a table whose other columns nothing reads. */
    public static List<Finding> of(Table table) {
        return of(table, List.of(), false);
    }

    /**
     * The job's own names that nothing reads, and the headers that resemble an absent known name.
     *
     * @param read the other columns that the job is known to read
     * @param open whether a rule or a model may read any attribute
     */
    public static List<Finding> of(Table table, Collection<String> read, boolean open) {
        List<Finding> findings = new ArrayList<>();
        String file = String.valueOf(table.source.path().getFileName());
        for (String name : table.otherColumns()) {
            if (read.stream().map(Table::key).anyMatch(Table.key(name)::equals)) {
                continue;
            }
            Optional<String> meant = meant(table, name);
            boolean renamed = table.source.columns().containsKey(name);
            if (meant.isPresent()) {
                findings.add(
                        Finding.of(
                                CODE,
                                file,
                                "'" + name + "' is not read as '" + meant.get()
                                        + "', which the table lacks; if it means that, use that name under 'columns' or 'defaults'"));
            } else if (!open && (renamed || table.source.defaults().containsKey(name))) {
                findings.add(Finding.of(
                        CODE,
                        file,
                        "nothing reads '" + name + "' under '" + (renamed ? "columns" : "defaults")
                                + "'; the known names are " + String.join(", ", table.known)));
            }
        }
        return findings;
    }

    private static Optional<String> meant(Table table, String name) {
        List<String> alike =
                table.known.stream().filter(known -> resembles(name, known)).toList();
        return alike.stream().anyMatch(known -> table.column(known).index() >= 0)
                ? Optional.empty()
                : alike.stream().findFirst();
    }

    // The known name cut short, or with a word that adds nothing: 'rating_agency' is not a rating.
    private static boolean resembles(String name, String known) {
        String words = name.toLowerCase(Locale.ROOT).replaceAll("[\\s-]+", "_");
        return known.startsWith(words + "_")
                || Table.key(name)
                        .matches(Pattern.quote(Table.key(known)) + SUFFIX + "|" + SYNONYMS.getOrDefault(known, ""));
    }
}
