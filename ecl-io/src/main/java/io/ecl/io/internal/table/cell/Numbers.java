package io.ecl.io.internal.table.cell;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Reads numbers as ledgers print them. A percent sign is the caller's to remove. */
public final class Numbers {
    /** Stands for what is not a {@linkplain #plain plain} number. */
    public static final long NOT_PLAIN = Long.MIN_VALUE;

    private static final int MOST_DIGITS = 17;
    private static final int SCALE_BITS = 5;
    private static final long[] TENS =
            LongStream.iterate(1, ten -> ten * 10).limit(19).toArray();
    // The first three forms are negative. H and S are the German for credit and debit.
    private static final Pattern SIGNED =
            Pattern.compile("\\((.+)\\)|-(.+)|(.+)(?:-|(?i:cr)\\.?| [CH])|\\+?(.+?)(?:(?i:dr)\\.?| [DS])?");
    private static final Pattern NO_CENTS = Pattern.compile("(?<=\\d)[.,]-{1,2}(?=\\)?$)");
    private static final Pattern POINT = digits("\\.", "[, ']");
    private static final Pattern COMMA = digits(",", "[. ']");

    private Numbers() {}

    // Groups are of three digits, or of two before the last in India.
    private static Pattern digits(String mark, String group) {
        return Pattern.compile("(?=.*\\d)(\\d*|[1-9]\\d{0,2}(?:" + group + "\\d{3})+|[1-9]\\d?(?:,\\d{2})+,\\d{3})(?:"
                + mark + "(\\d*))?([eE][-+]?\\d{1,2})?");
    }

    /** Whether it is a dash, perhaps with a currency. */
    public static boolean isDash(String text) {
        if (text.length() > 8 || text.isEmpty() || hasDigit(text) || lacksDashes(text)) {
            return false;
        }
        String bare = clean(text);
        return !bare.isEmpty() && bare.chars().allMatch(c -> c == '-');
    }

    private static boolean lacksDashes(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '-' || text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    /** Whether it is a number under either decimal mark. */
    public static boolean isNumber(String text) {
        return parse(text, '.') != null || parse(text, ',') != null;
    }

    /** The number under that decimal mark, or null if the text is not one. */
    public static @Nullable BigDecimal parse(String text, char mark) {
        if (text.length() > 60 || !hasDigit(text)) {
            return null;
        }
        BigDecimal plain = plain(text, mark);
        if (plain != null) {
            return plain;
        }
        if (text.chars().allMatch(c -> (c >= '0' && c <= '9') || c == '.' || c == ',')) {
            return unsigned(text, mark);
        }
        String cleaned = clean(text);
        // 200.- is a whole 200, whichever mark the file has.
        Matcher signed = SIGNED.matcher(NO_CENTS.matcher(cleaned).replaceFirst(String.valueOf(mark)));
        if (!signed.matches()) {
            return null;
        }
        int form = IntStream.rangeClosed(1, 4)
                .filter(group -> signed.group(group) != null)
                .findFirst()
                .orElseThrow();
        BigDecimal number = unsigned(signed.group(form).strip(), mark);
        return number == null || form == 4 ? number : number.negate();
    }

    private static @Nullable BigDecimal unsigned(String text, char mark) {
        Matcher digits = (mark == '.' ? POINT : COMMA).matcher(text);
        if (!digits.matches() || (mark == ',' && digits.group(1).contains(","))) {
            return null;
        }
        StringBuilder number = new StringBuilder("0");
        digits.group(1).chars().filter(Character::isDigit).forEach(number::appendCodePoint);
        return new BigDecimal(number + "." + Objects.requireNonNullElse(digits.group(2), "")
                + Objects.requireNonNullElse(digits.group(3), ""));
    }

    /** Whether any character is a digit. */
    public static boolean hasDigit(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= '0' && text.charAt(i) <= '9') {
                return true;
            }
        }
        return false;
    }

    /** Digits with perhaps a minus and a point, which is most of a large file; null for anything else. */
    public static @Nullable BigDecimal plain(String text) {
        return plain(text, '.');
    }

    private static @Nullable BigDecimal plain(String text, char mark) {
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        return decimal(packed(bytes, 0, bytes.length, mark));
    }

    /**
     * A {@linkplain #plain plain} number under that decimal mark as one long, from which {@link #unscaled} and {@link #scale} take its parts; or
     * else {@link #NOT_PLAIN}.
     */
    public static long packed(byte[] text, int from, int to, char mark) {
        int start = from < to && text[from] == '-' ? from + 1 : from;
        long unscaled = 0;
        int point = -1;
        if (start == to || to - from > MOST_DIGITS + 1) {
            return NOT_PLAIN;
        }
        int i = start;
        do {
            char digit = (char) (text[i] - '0');
            if (digit <= 9) {
                unscaled = unscaled * 10 + digit;
            } else if (text[i] == mark && point < 0 && i > start && i < to - 1) {
                point = i;
            } else {
                return NOT_PLAIN;
            }
        } while (++i != to);
        return unscaled >= TENS[MOST_DIGITS]
                ? NOT_PLAIN
                : pack(start > from ? -unscaled : unscaled, point < 0 ? 0 : to - 1 - point);
    }

    /** A packed number from its parts. */
    public static long pack(long unscaled, int scale) {
        return unscaled << SCALE_BITS | scale;
    }

    /** A packed number without its point. */
    public static long unscaled(long packed) {
        return packed >> SCALE_BITS;
    }

    /** A packed number's decimals. */
    public static int scale(long packed) {
        return (int) packed & ((1 << SCALE_BITS) - 1);
    }

    /** A packed number with the other sign. */
    public static long negated(long packed) {
        return pack(-unscaled(packed), scale(packed));
    }

    /** A packed number; null for {@link #NOT_PLAIN}. */
    public static @Nullable BigDecimal decimal(long packed) {
        return packed == NOT_PLAIN ? null : BigDecimal.valueOf(unscaled(packed), scale(packed));
    }

    /** The double nearest to a packed number, or to a hundredth of it. */
    public static double toDouble(long packed, boolean inPercent) {
        long unscaled = unscaled(packed);
        int scale = scale(packed) + (inPercent ? 2 : 0);
        // Both operands are then exact, so the quotient is rounded once.
        return Math.abs(unscaled) < 1L << 52
                ? (double) unscaled / (double) TENS[scale]
                : BigDecimal.valueOf(unscaled, scale).doubleValue();
    }

    /** A packed number in units of so many decimals; {@link #NOT_PLAIN} if it is none, has more, or is too large. */
    public static long units(long packed, int decimals) {
        int more = decimals - scale(packed);
        return packed == NOT_PLAIN
                        || more < 0
                        || more >= TENS.length
                        || Math.abs(unscaled(packed)) >= TENS[TENS.length - 1 - more]
                ? NOT_PLAIN
                : unscaled(packed) * TENS[more];
    }

    private static String clean(String text) {
        char[] cleaned = CurrencyMarks.without(text).toCharArray();
        for (int i = 0; i < cleaned.length; i++) {
            cleaned[i] = switch (cleaned[i]) {
                case '\u2212', '\u2010', '\u2011', '\u2012', '\u2013', '\u2014', '\u2015' -> '-';
                case '\u00A0', '\u202F', '\u2009' -> ' ';
                case '\u2019' -> '\'';
                default -> cleaned[i];
            };
        }
        return new String(cleaned).strip();
    }
}
