package io.ecl.io.internal.table.cell;

import java.time.LocalDate;
import java.util.Set;
import java.util.regex.Pattern;

/** What exports write where they have no value, or could not work one out. */
public final class Placeholders {
    private static final String UNCALCULATED = " (not calculated: open and save the workbook)";
    // In these cases only, as Na and Nan are names.
    private static final Set<String> NOTHING = Set.of(
            "NULL", "null", "Null", "(null)", "[NULL]", "<null>", "\\N", "NA", "na", "N/A", "n/a", "N.A.", "n.a.",
            "<NA>", "NaN", "nan", "NaT", "(blank)", "(empty)");
    // A spreadsheet's errors, in the languages that it prints them in, and a column too narrow for its number.
    private static final Pattern ERROR = Pattern.compile(
            "#(N/[ADB]|N\\.A\\.|NV|ERROR|GETTING_DATA|#{2,}|[\u00A1\u00BF]?[\\p{Lu}/0.]{3,14}[!?])|Err:\\d{3}");
    private static final Pattern ZEROS = Pattern.compile("[0\\s./:,-]+|0?[01][-/.]0?[01][-/.]1900|(0?1/0|0/0?1)/00");

    private Placeholders() {}

    /** Whether it is a word for nothing, such as {@code NULL}. A dash is not, since it may be zero. */
    public static boolean isNothing(String text) {
        return NOTHING.contains(text);
    }

    /** Whether a cell that starts so may be a dash or a word for nothing. */
    public static boolean mayStartWith(char initial) {
        boolean digit = initial >= '0' && initial <= '9';
        return !digit && (initial == 'N' || initial == 'n' || !Character.isLetterOrDigit(initial));
    }

    /** Whether it is a spreadsheet's error, or a formula with no value. */
    public static boolean isError(String text) {
        return text.startsWith("=")
                ? text.endsWith(UNCALCULATED)
                : (text.startsWith("#") || text.startsWith("Err:"))
                        && ERROR.matcher(text).matches();
    }

    /** The text of a formula with no value, which must not pass for an empty cell. */
    public static String uncalculated(String formula) {
        return "=" + formula.substring(0, Math.min(30, formula.length())) + UNCALCULATED;
    }

    /** Whether it is a date of noughts, or a spreadsheet's day 0. */
    public static boolean isZeroDate(String text) {
        return ZEROS.matcher(text).matches();
    }

    /** Whether it is the least or the greatest date of some database, or the start of Unix time. */
    public static boolean isNoDate(LocalDate date) {
        return date.getYear() <= 1900 || date.getYear() >= 2999 || date.toEpochDay() == 0;
    }
}
