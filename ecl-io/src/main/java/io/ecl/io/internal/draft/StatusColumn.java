package io.ecl.io.internal.draft;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A column that tells in words how loans perform. Their meaning is a guess, so its keys are drafted as comments. */
record StatusColumn(String header, List<String> words) {
    private static final int MOST_WORDS = 20;
    private static final int DEFAULT_DAYS = 91;
    private static final Pattern HEADER = Pattern.compile("(?i)((loan|account|payment|credit)[ _-]*)?status");
    private static final Pattern SOUND =
            Pattern.compile("(?i)current|performing|active|(fully )?paid.*|(not?|never) (?!perform|pa).*");
    private static final Pattern DEFAULTED =
            Pattern.compile("(?i)default|(charged?|written|write)[ _-]?off|no[nt][ _-]?performing|\\bnpl\\b|impaired");
    private static final Pattern LATE = Pattern.compile("(?i)\\blate\\b|overdue|past[ _-]?due|arrears|delinquent|dpd");
    private static final Pattern GRACE = Pattern.compile("(?i)\\bgrace\\b");
    private static final Pattern DAYS = Pattern.compile("(>|over |more than )? ?(\\d{1,4})", Pattern.CASE_INSENSITIVE);

    /** The likeliest of those columns. Its words count, as a header such as {@code marital_status} misleads. */
    static Optional<StatusColumn> find(Sample sample, List<String> headers) {
        return headers.stream()
                .flatMap(header ->
                        Sample.readable(() -> new StatusColumn(header, sample.words(header, MOST_WORDS))).stream())
                .filter(column -> !column.words().isEmpty() && column.score() >= 2)
                .max(Comparator.comparingLong(StatusColumn::score));
    }

    private long score() {
        return (HEADER.matcher(header).matches() ? 2 : 0)
                + words.stream()
                        .filter(word -> SOUND.matcher(word).matches() || days(word) > 0)
                        .count();
    }

    void writeAsArrears(PortfolioText out, boolean inColumns) {
        write(out, inColumns, "days_past_due", word -> String.valueOf(days(word)));
    }

    void writeAsDefaultFlag(PortfolioText out, boolean inColumns) {
        write(out, inColumns, "defaulted", word -> days(word) >= DEFAULT_DAYS ? "yes" : "no");
    }

    private void write(PortfolioText out, boolean inColumns, String name, Function<String, String> value) {
        if (!inColumns) {
            out.line("  # columns:");
        }
        out.line("  #   " + name + ": " + PortfolioText.quoted(header));
        out.line("  # values:  # CHECK: staging ignores " + PortfolioText.quoted(header)
                + " until these lines are uncommented; the values are guesses");
        out.line("  #   " + name + ":");
        words.forEach(word -> out.line("  #     " + PortfolioText.quoted(word) + ": " + value.apply(word)));
    }

    // A range such as 31-120 gives its start.
    private static int days(String word) {
        if (SOUND.matcher(word).matches()) {
            return 0;
        }
        if (DEFAULTED.matcher(word).find()) {
            return DEFAULT_DAYS;
        }
        if (LATE.matcher(word).find()) {
            Matcher days = DAYS.matcher(word);
            return days.find() ? Integer.parseInt(days.group(2)) + (days.group(1) == null ? 0 : 1) : 31;
        }
        return GRACE.matcher(word).find() ? 1 : 0;
    }
}
