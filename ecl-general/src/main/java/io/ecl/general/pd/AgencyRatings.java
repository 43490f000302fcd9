package io.ecl.general.pd;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Moody's 21 notches, numbered from 0 (Aaa), with the S&amp;P and Fitch symbols mapped onto them. */
final class AgencyRatings {
    static final List<String> MOODYS =
            words("Aaa Aa1 Aa2 Aa3 A1 A2 A3 Baa1 Baa2 Baa3 Ba1 Ba2 Ba3 B1 B2 B3 Caa1 Caa2 Caa3 Ca C");
    static final List<String> DEFAULT_STATES = words("D SD RD Default");

    private static final List<String> OTHERS =
            words("AAA AA+ AA AA- A+ A A- BBB+ BBB BBB- BB+ BB BB- B+ B B- CCC+ CCC CCC- CC C");
    // Published tables often pool everything from Caa down, or from Ca down, in one row.
    private static final List<String> POOLED = words("CCC/C CCC-C CAA-C CAA/C");
    private static final List<String> POOLED_FROM_CA = words("CC/C CC-C CA-C CA/C");
    private static final int CA = MOODYS.indexOf("Ca");
    private static final int CAA = MOODYS.indexOf("Caa2");
    private static final Map<String, Integer> NOTCHES = notches();

    private AgencyRatings() {}

    /** The rating's notch, or -1. A bare letter is its middle notch. */
    static int notch(String rating) {
        Integer notch = NOTCHES.get(rating);
        return notch != null ? notch : NOTCHES.getOrDefault(normal(rating), -1);
    }

    /** The middle notch of the letter that a notch belongs to. */
    static int letter(int notch) {
        return notch == 0 || notch > CAA + 1 ? notch : (notch - 1) / 3 * 3 + 2;
    }

    static boolean isLetter(String rating) {
        return normal(rating).matches(".*[A-Z]");
    }

    static boolean pools(String row, int notch) {
        return (notch >= CAA - 1 && POOLED.contains(normal(row)))
                || (notch >= CA && POOLED_FROM_CA.contains(normal(row)));
    }

    private static String normal(String rating) {
        return rating.strip().toUpperCase(Locale.ROOT).replace('\u2212', '-').replace('\u2013', '-');
    }

    private static Map<String, Integer> notches() {
        Map<String, Integer> notches = new HashMap<>();
        for (int notch = 0; notch < MOODYS.size(); notch++) {
            String moodys = MOODYS.get(notch);
            notches.put(moodys, notch);
            notches.put(normal(moodys), notch);
            notches.put(normal(moodys).replaceAll("\\d", ""), letter(notch));
            notches.put(OTHERS.get(notch), notch);
        }
        POOLED.forEach(row -> notches.put(row, CAA));
        POOLED_FROM_CA.forEach(row -> notches.put(row, CA));
        return Map.copyOf(notches);
    }

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }
}
