package io.ecl.io.internal.report;

import io.ecl.core.Rate;
import io.ecl.io.internal.report.page.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A plain setting in words, where it may vary by segment, scenario or rating. */
final class Varied {
    private static final String OTHERWISE = "otherwise";
    private static final Map<String, String> BY = Map.of(
            "by-segment", " for the segment ", "by-scenario", " in the scenario ", "by-rating", " at the rating ");

    private Varied() {}

    /** Such as {@code 55% for the segment Cards, and otherwise 40%}. */
    static String words(Object setting, Function<Object, String> one) {
        if (!(setting instanceof Map<?, ?> map) || map.keySet().stream().noneMatch(BY::containsKey)) {
            return one.apply(setting);
        }
        List<String> parts = new ArrayList<>();
        map.forEach((key, values) -> {
            if (BY.containsKey(key) && values instanceof Map<?, ?> named) {
                named.forEach((name, value) -> parts.add(inner(value, one) + BY.get(key) + name));
            }
        });
        Object other = map.get(OTHERWISE);
        return Words.list(parts) + (other == null ? "" : ", and otherwise " + inner(other, one));
    }

    private static String inner(Object setting, Function<Object, String> one) {
        String words = words(setting, one);
        return words.contains(" and ") ? "(" + words + ")" : words;
    }

    /** A job may write a rate as a fraction. */
    static String rate(Object value) {
        if (value instanceof Number number && Math.abs(number.doubleValue()) <= 1) {
            return Words.percent(Rate.of(number.doubleValue()));
        }
        return value instanceof Rate rate ? Words.percent(rate) : value.toString();
    }

    /** A rate, or one for each year. */
    static String rates(Object value) {
        return value instanceof List<?> years
                ? years.stream().map(Varied::rate).collect(Collectors.joining(" then "))
                : rate(value);
    }

    /** Whether it is nothing, as a model built in code records what was not given. */
    static boolean isNothing(Object value) {
        return value.equals(List.of())
                || value.equals(Rate.ZERO)
                || (value instanceof Number number && number.doubleValue() == 0);
    }

    /** What stands under a key at any depth, still varying as it does there; a single value if it is the same everywhere. */
    static Optional<Object> under(Object setting, String key) {
        if (!(setting instanceof Map<?, ?> map)) {
            return Optional.empty();
        } else if (map.containsKey(key)) {
            return Optional.ofNullable(map.get(key));
        }
        Map<Object, Object> kept = new LinkedHashMap<>();
        List<Object> found = new ArrayList<>();
        map.forEach((name, value) -> {
            if (BY.containsKey(name) && value instanceof Map<?, ?> named) {
                Map<Object, Object> parts = new LinkedHashMap<>();
                named.forEach((part, inner) -> under(inner, key).ifPresent(one -> parts.put(part, one)));
                kept.put(name, parts);
                found.addAll(parts.values());
            } else {
                under(value, key).ifPresent(one -> {
                    kept.put(OTHERWISE, one);
                    found.add(one);
                });
            }
        });
        return Set.copyOf(found).size() > 1 ? Optional.of(kept) : found.stream().findFirst();
    }
}
