package io.ecl.core.internal;

import io.ecl.core.Finding;
import io.ecl.core.FindingCode;
import io.ecl.core.Segment;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds a name that is spelt in two ways, and so is measured as two. */
public final class Spellings {
    private static final int SHOWN = 10;
    private static final String JOINT = " / ";
    private static final Pattern MARKS = Pattern.compile("[\\s\\p{Z}\\p{Cf}\\p{P}]+");

    private final Set<String> pairs = new LinkedHashSet<>();

    private Spellings() {}

    /** The finding for names that differ only in case, spacing or punctuation, if any do. */
    public static Optional<Finding> ofNames(String place, Collection<String> names) {
        Spellings spellings = new Spellings();
        Map<String, String> seen = new HashMap<>();
        names.forEach(name -> spellings.compare(name, seen));
        return spellings.finding(place);
    }

    /** The same for segments. One that joins several attributes is compared by each of them. */
    public static Optional<Finding> ofSegments(Collection<Segment> segments) {
        Spellings spellings = new Spellings();
        Map<Integer, Map<String, String>> byPosition = new HashMap<>();
        Map<String, String> wholes = new HashMap<>();
        for (Segment segment : segments) {
            List<String> parts = parts(segment.name());
            for (int i = 0; i < parts.size(); i++) {
                spellings.compare(parts.get(i), byPosition.computeIfAbsent(i, position -> new HashMap<>()));
            }
            String other = wholes.putIfAbsent(plain(segment.name()), segment.name());
            if (other != null && parts(other).size() != parts.size()) {
                spellings.add(other, segment.name());
            }
        }
        return spellings.finding("segments");
    }

    private static List<String> parts(String segment) {
        return List.of(segment.split(JOINT, -1));
    }

    private void compare(String name, Map<String, String> seen) {
        String plain = plain(name);
        String other = plain.isEmpty() ? null : seen.putIfAbsent(plain, name);
        if (other != null && !other.equals(name)) {
            add(other, name);
        }
    }

    private void add(String one, String other) {
        pairs.add("'" + one + "' and '" + other + "'");
    }

    private Optional<Finding> finding(String place) {
        return pairs.isEmpty()
                ? Optional.empty()
                : Optional.of(FindingCode.SIMILAR_NAMES.at(
                        place,
                        pairs.size() + " name(s) differ from another only in case, spacing or punctuation,"
                                + " and are kept apart: "
                                + pairs.stream().limit(SHOWN).collect(Collectors.joining(", "))
                                + "; if they are the same, give them one spelling (in a job, under 'values')"));
    }

    private static boolean isAlphanumeric(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) >= 0x80 || !Character.isLetterOrDigit(name.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    // Some marks carry meaning: 1.5 is not 15, -1 is not 1, and BB- is not BB.
    private static String plain(String name) {
        if (isAlphanumeric(name)) {
            return name.toLowerCase(Locale.ROOT);
        }
        String text = Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
        return MARKS.matcher(text).replaceAll(marks -> {
            boolean first = marks.start() == 0;
            boolean last = marks.end() == text.length();
            boolean beforeDigit = !last && Character.isDigit(text.charAt(marks.end()));
            if (beforeDigit && !first && Character.isDigit(text.charAt(marks.start() - 1))) {
                return " ";
            }
            boolean minus = Character.getType(text.charAt(marks.start())) == Character.DASH_PUNCTUATION;
            return minus && (first ? beforeDigit : last || marks.group().contains(" ")) ? "-" : "";
        });
    }
}
