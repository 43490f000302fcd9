package io.ecl.core.internal.segment;

import io.ecl.core.Exposure;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Stage;
import io.ecl.core.internal.Names;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds an exposure's value by name, and reads it as a type. */
public final class Facts {
    private static final Pattern TIME = Pattern.compile("[ T]\\d\\d:\\d\\d\\S*$");

    public static final String NO_ATTRIBUTE = "' has no attribute '";

    private Facts() {}

    /** An attribute comes before a built-in field, and the exact name before another case. */
    public static Object of(Exposure exposure, String name) {
        Object value = find(exposure, name);
        if (value == null) {
            Set<String> names = names(exposure);
            throw new InvalidInputException(
                    "'" + exposure.id() + NO_ATTRIBUTE + name + "'; add it, or " + Names.hint(name, names));
        }
        return value;
    }

    public static @Nullable Object find(Exposure exposure, String name) {
        Object value = exposure.typedAttributes().get(name);
        value = value != null ? value : in(exposure.attributes(), name);
        value = value != null ? value : in(exposure.typedAttributes(), name);
        return value != null ? value : in(exposure.builtInFields(), name);
    }

    public static Set<String> names(Exposure exposure) {
        Set<String> names = new TreeSet<>(exposure.attributes().keySet());
        names.addAll(exposure.typedAttributes().keySet());
        names.addAll(exposure.builtInFields().keySet());
        return names;
    }

    private static @Nullable Object in(Map<String, ?> values, String name) {
        Object value = values.get(name);
        if (value == null) {
            for (String other : values.keySet()) {
                Object found = other.equalsIgnoreCase(name) ? values.get(other) : null;
                if (found != null && (value == null || text(found).compareTo(text(value)) < 0)) {
                    value = found;
                }
            }
        }
        return value;
    }

    /** As a table would hold it. */
    public static String text(Object value) {
        if (value instanceof Enum<?> constant) {
            return value instanceof Stage stage ? Integer.toString(stage.number()) : Names.word(constant);
        }
        Number number = value instanceof String || value instanceof Rate ? null : number(value);
        return number == null
                ? value.toString()
                : new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
    }

    /** Null if it is not a finite number. Money gives its amount, and a rate or {@code 5%} its fraction. */
    public static @Nullable Number number(Object value) {
        if (value instanceof String written) {
            String text = written.strip();
            boolean percent = text.endsWith("%");
            try {
                return number(new BigDecimal(
                                percent ? text.substring(0, text.length() - 1).strip() : text)
                        .scaleByPowerOfTen(percent ? -2 : 0));
            } catch (NumberFormatException | ArithmeticException e) {
                return null;
            }
        } else if (value instanceof Money money) {
            return money.amount();
        } else if (value instanceof Rate rate) {
            return rate.fraction();
        }
        return value instanceof Number number && Double.isFinite(number.doubleValue()) ? number : null;
    }

    /** Null if it is not a date. */
    public static @Nullable LocalDate date(Object value) {
        try {
            return value instanceof String text
                    ? LocalDate.parse(TIME.matcher(text.strip()).replaceFirst(""))
                    : value instanceof LocalDate date ? date : null;
        } catch (DateTimeParseException e) {
            return null;
        }
    }

    /** Null if it is neither yes nor no. */
    public static @Nullable Boolean flag(Object value) {
        return switch (text(value).strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "y", "1" -> Boolean.TRUE;
            case "false", "no", "n", "0" -> Boolean.FALSE;
            default -> null;
        };
    }

    /** Equal for texts that differ in case or outer spaces, and for equal numbers of any class. */
    public static Object key(Object value) {
        if (value instanceof String text) {
            return text.strip().toLowerCase(Locale.ROOT);
        }
        return value instanceof Number number ? (Object) (number.doubleValue() + 0.0) : value;
    }

    /** Refuses a bound that has no order. */
    public static void requireOrdered(String name, Object bound) {
        if (bound instanceof Number ? number(bound) == null : !(bound instanceof Comparable<?>)) {
            throw new InvalidInputException("'" + name + "' cannot be compared with " + bound
                    + "; give a finite number, a date or another Comparable");
        }
    }

    @SuppressWarnings("unchecked") // both are values of one attribute, and requireOrdered has seen one
    public static int compare(Object value, Object bound) {
        return ((Comparable<Object>) key(value)).compareTo(key(bound));
    }
}
