package io.ecl.io.internal.draft;

import io.ecl.general.pd.RatingScale;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Drafts a made-up PD for each rating of a file. */
final class RatingPds {
    private static final RatingScale AGENCY = RatingScale.agency();
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final double BEST_PERCENT = 1;
    private static final double WORST_PERCENT = 20;

    private RatingPds() {}

    static void write(PortfolioText out, List<String> ratings) {
        // Among single letters, D is the grade after C.
        boolean letters = ratings.stream().allMatch(rating -> rating.length() == 1 || AGENCY.isDefault(rating));
        List<String> defaults = ratings.stream()
                .filter(rating -> AGENCY.isDefault(rating) && !(letters && rating.length() == 1))
                .toList();
        boolean agency = !letters && ratings.stream().allMatch(AGENCY::contains);
        Comparator<String> bestFirst = agency
                ? Comparator.comparingInt(rating -> AGENCY.notches("Aaa", rating))
                : Comparator.comparing(RatingPds::sortKey);
        // Spellings of one grade, such as BBB- and Baa3, must share a PD.
        TreeSet<String> ranks = new TreeSet<>(bestFirst);
        List<String> grades = ratings.stream()
                .filter(rating -> !defaults.contains(rating))
                .sorted(bestFirst)
                .toList();
        ranks.addAll(grades);
        out.line("pd:");
        out.line("  by-rating:  # CHECK: made-up 12-month PDs for the file's ratings; list the best first");
        for (String grade : grades) {
            int rank = ranks.headSet(grade).size();
            boolean doubtful = AGENCY.isDefault(grade) && rank == ranks.size() - 1;
            out.line("    " + PortfolioText.quoted(grade) + ": " + pd(rank, ranks.size())
                    + (doubtful ? "  # CHECK: write 100% if it means default" : ""));
        }
        defaults.forEach(rating -> out.line("    " + PortfolioText.quoted(rating) + ": 100%"));
    }

    private static String pd(int position, int count) {
        double percent = BEST_PERCENT * Math.pow(WORST_PERCENT / BEST_PERCENT, position / Math.max(1.0, count - 1));
        return BigDecimal.valueOf(percent)
                        .round(new MathContext(2))
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }

    // 2 comes before 10, and B+ before B before B-, as a comma sorts between the two signs.
    private static String sortKey(String rating) {
        return DIGITS.matcher(rating.toUpperCase(Locale.ROOT))
                        .replaceAll(digits ->
                                "0".repeat(Math.max(0, 9 - digits.group().length())) + digits.group())
                + ",";
    }
}
