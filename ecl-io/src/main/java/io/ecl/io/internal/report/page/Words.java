package io.ecl.io.internal.report.page;

import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.internal.Names;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Figures and dates as a finance reader expects them: thousands apart, negatives in brackets and a dash for nothing. */
public final class Words {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);
    private static final DateTimeFormatter SHORT_DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.ENGLISH);
    private static final int MOST_NAMED = 6;

    private Words() {}

    /** {@code 31 December 2026}. */
    public static String date(LocalDate date) {
        return DAY.format(date);
    }

    /** {@code 31 Dec 2026}, for a column's header. */
    public static String shortDate(LocalDate date) {
        return SHORT_DAY.format(date);
    }

    /** {@code Dec 2026}. */
    public static String month(LocalDate date) {
        return MONTH.format(date);
    }

    /** {@code EUR 1,250.50}, for a sentence. */
    public static String money(Money money) {
        return money.currency() + " " + number(money.amount(), places(money.amount()));
    }

    /** {@code (1,250.50)}, for a table. */
    public static String amount(BigDecimal amount, int places) {
        String digits = number(amount.abs(), places);
        return amount.signum() == 0 ? "–" : amount.signum() < 0 ? "(" + digits + ")" : digits;
    }

    /** With all its decimals and a plain minus, as a file or the console has it. */
    public static String exact(BigDecimal amount) {
        // Not by a formatter, whose locale data take a twentieth of a small job's time.
        StringBuilder text = new StringBuilder(amount.toPlainString());
        int first = amount.signum() < 0 ? 1 : 0;
        for (int at = text.length() - (amount.scale() > 0 ? amount.scale() + 1 : 0) - 3; at > first; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** An exact amount's own decimals, up to four. */
    static int places(BigDecimal amount) {
        return Math.max(0, Math.min(4, amount.scale()));
    }

    /** With so many decimals; empty if it is no number. */
    public static String number(double value, int places) {
        return Double.isFinite(value) ? number(BigDecimal.valueOf(value), places) : "";
    }

    private static String number(BigDecimal value, int places) {
        return exact(value.setScale(places, RoundingMode.HALF_UP)).replace('-', '−');
    }

    /** To four significant digits, with no trailing zeros; empty if it is no number. */
    public static String brief(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(4)).stripTrailingZeros();
        return Math.abs(value) >= 1000 ? number(value, 0) : number(rounded, Math.max(0, rounded.scale()));
    }

    /** {@code 2.5%}, for a sentence. */
    public static String percent(Rate rate) {
        return brief(100 * rate.fraction()) + "%";
    }

    /** {@code 2.50%}, for a column. */
    public static String percent(Rate rate, int places) {
        return number(rate.toDecimal().movePointRight(2), places) + "%";
    }

    /** {@code 1 loan} or {@code 1,200 loans}. */
    public static String count(long count, String noun) {
        return number((double) count, 0) + " " + noun + (count == 1 ? "" : "s");
    }

    /** {@code a, b and c}; a long list ends with how many more there are. */
    public static String list(Collection<?> items) {
        List<String> words = new ArrayList<>(
                items.stream().limit(MOST_NAMED).map(String::valueOf).toList());
        if (items.size() > MOST_NAMED) {
            words.add(items.size() - MOST_NAMED + " more");
        }
        int last = words.size() - 1;
        return last < 1
                ? String.join("", words)
                : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
    }

    /** With a capital first. */
    public static String capital(String words) {
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** One of the library's keys or constants as words: {@code end-of-period} is {@code end of period}. */
    public static String spaced(Object key) {
        return (key instanceof Enum<?> constant ? Names.word(constant) : key.toString()).replaceAll("[-_]", " ");
    }

    /** A part over its whole; null where the whole is nothing. */
    public static @Nullable Rate share(Money part, Money whole) {
        return whole.amount().signum() == 0
                ? null
                : Rate.of(part.amount()
                        .divide(whole.amount(), MathContext.DECIMAL64)
                        .doubleValue());
    }
}
