package io.ecl.io.internal.table;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads numbers as ledgers print them. A percent sign is the caller's to remove. */
final class Numbers {
    private static final String CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .sorted()
            .collect(Collectors.joining("|"));
    private static final Pattern CURRENCY = Pattern.compile(
            "[A-Z]{0,2}\\p{Sc}|(?<!\\p{L})(?:" + CODES + "|Rs\\.?|R|[kK]r\\.?|zł|Kč|Ft|Fr\\.?)(?!\\p{L})");
    private static final Pattern SIGNED = Pattern.compile("\\((.+)\\)|-(.+)|(.+)(?:-|CR|Cr)|\\+?(.+?)(?:DR|Dr)?");
    private static final Pattern POINT = digits("\\.", "[, ']");
    private static final Pattern COMMA = digits(",", "[. ']");

    private Numbers() {}

    // Groups are of three digits, or of two before the last in India.
    private static Pattern digits(String mark, String group) {
        return Pattern.compile("(?=.*\\d)(\\d*|[1-9]\\d{0,2}(?:" + group + "\\d{3})+|[1-9]\\d?(?:,\\d{2})+,\\d{3})(?:"
                + mark + "(\\d*))?([eE][-+]?\\d{1,2})?");
    }

    static boolean isDash(String text) {
        return text.length() <= 8
                && !text.isEmpty()
                && !Character.isDigit(text.charAt(text.length() - 1))
                && clean(text).matches("-+");
    }

    /** The number under that decimal mark, or null if the text is not one. */
    static @Nullable BigDecimal parse(String text, char mark) {
        if (text.length() > 60) {
            return null;
        }
        Matcher signed = SIGNED.matcher(clean(text));
        if (!signed.matches()) {
            return null;
        }
        int form = IntStream.rangeClosed(1, 4)
                .filter(group -> signed.group(group) != null)
                .findFirst()
                .orElseThrow();
        Matcher digits =
                (mark == '.' ? POINT : COMMA).matcher(signed.group(form).strip());
        if (!digits.matches() || (mark == ',' && digits.group(1).contains(","))) {
            return null;
        }
        BigDecimal number = new BigDecimal("0" + digits.group(1).replaceAll("\\D", "") + "."
                + Objects.requireNonNullElse(digits.group(2), "") + Objects.requireNonNullElse(digits.group(3), ""));
        return form == 4 ? number : number.negate();
    }

    /** Digits with perhaps a minus and a point, which is most of a large file; null for anything else. */
    static @Nullable BigDecimal plain(String text) {
        return plain(text.toCharArray(), 0, text.length());
    }

    static @Nullable BigDecimal plain(char[] text, int from, int to) {
        boolean negative = from < to && text[from] == '-';
        int start = negative ? from + 1 : from;
        if (start == to || to - from > 18) {
            return null;
        }
        long unscaled = 0;
        int decimals = 0;
        for (int i = start; i < to; i++) {
            char c = text[i];
            if (c >= '0' && c <= '9') {
                unscaled = unscaled * 10 + (c - '0');
            } else if (c == '.' && decimals == 0 && i > start && i < to - 1) {
                decimals = to - i - 1;
            } else {
                return null;
            }
        }
        return BigDecimal.valueOf(negative ? -unscaled : unscaled, decimals);
    }

    private static String clean(String text) {
        return CURRENCY.matcher(text)
                .replaceAll("")
                .replaceAll("[\u2212\u2010-\u2015]", "-")
                .replaceAll("[\u00A0\u202F\u2009]", " ")
                .replace('\u2019', '\'')
                .strip();
    }
}
