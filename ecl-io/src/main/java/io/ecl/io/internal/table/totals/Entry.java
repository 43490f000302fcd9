package io.ecl.io.internal.table.totals;

import io.ecl.io.internal.table.cell.CurrencyMarks;
import io.ecl.io.internal.table.cell.Numbers;
import io.ecl.io.internal.table.cell.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/**
 * A row as the arithmetic sees it, or a stretch of plain rows of a very long table.
 *
 * @param amounts in ten-thousandths; none for a heading, or for a total whose figures cannot be read
 * @param filled a bit for each cell that is neither empty nor an amount
 * @param depth greater the further right its label stands
 * @param numbered whether a cell other than its label carries on the numbers of the row before
 * @param groups values that it may share with rows elsewhere, such as a segment or a currency
 */
@SuppressWarnings("ArrayRecordComponent") // a million rows cannot afford lists
public record Entry(
        long line,
        Role role,
        long[] amounts,
        String label,
        long filled,
        int depth,
        boolean dated,
        boolean numbered,
        List<String> groups) {
    /** Decimals of {@link #amounts}. */
    public static final int SCALE = 4;
    /** Half a cent, as a workbook's sums carry binary noise and are rarely rounded. */
    static final long TOLERANCE = 50;

    /** What is known of a row before any arithmetic. */
    public enum Role {
        /** It has no amounts. */
        HEADING,
        /** It is surely data. */
        RECORD,
        /** Nothing is known. */
        OPEN,
        /** Its label has a word for total, as a customer's name may. */
        HINTED,
        /** Its label is only such words. */
        WORDED,
        /** It is a total whatever its figures are. */
        TOTAL
    }

    /** Of their first so many amounts. */
    static BigDecimal sum(Stream<Entry> entries, int width) {
        return entries.map(row -> BigDecimal.valueOf(row.gross(width), SCALE)).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private long gross(int width) {
        long gross = 0;
        for (int k = 0; k < width; k++) {
            gross += amounts[k];
        }
        return gross;
    }

    /** Whether it is called a total and nothing more, so that it claims to be of the whole table. */
    boolean isBareTotal() {
        return role.compareTo(Role.WORDED) >= 0
                && TotalWords.of(label).compareTo(Role.WORDED) >= 0
                && !Words.of(label).matches("(sub|sous|tussen|zwischen).*|.* for .*")
                && CurrencyMarks.in(label).isEmpty();
    }

    Entry as(Role known) {
        return new Entry(line, known, amounts, label, filled, depth, dated, numbered, groups);
    }

    boolean isZero() {
        for (long amount : amounts) {
            if (amount != 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether two labels are the same, or look like numbers from one series, as {@code L9} and {@code L10} do. */
    public static boolean alike(String left, String right) {
        if (!Numbers.hasDigit(left) || !Numbers.hasDigit(right)) {
            return !left.isEmpty() && left.equals(right);
        }
        if (left.length() == right.length() && left.length() > 7 && left.indexOf(' ') < 0 && right.indexOf(' ') < 0) {
            return true; // random keys
        }
        int i = 0;
        int j = 0;
        while (true) {
            while (i < left.length() && Character.isDigit(left.charAt(i))) {
                i++;
            }
            while (j < right.length() && Character.isDigit(right.charAt(j))) {
                j++;
            }
            if (i == left.length() || j == right.length()) {
                return i == left.length() && j == right.length();
            }
            if (left.charAt(i++) != right.charAt(j++)) {
                return false;
            }
        }
    }
}
