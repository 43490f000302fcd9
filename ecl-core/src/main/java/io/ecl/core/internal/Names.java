package io.ecl.core.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Spells names as job files do, and finds what a misspelt one probably meant. */
public final class Names {
    private Names() {}

    /** A constant as job files spell it: {@code monthly-loss-rates}. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The candidate within two edits (one, for short names), ignoring case. */
    public static Optional<String> nearest(String name, Collection<String> candidates) {
        int allowed = name.length() <= 5 ? 1 : 2;
        return candidates.stream()
                .filter(c -> Math.abs(c.length() - name.length()) <= allowed && distance(name, c) <= allowed)
                .min(Comparator.<String>comparingInt(c -> distance(name, c)).thenComparing(Comparator.naturalOrder()));
    }

    /** The cure for an unknown name: the nearest candidate, or else all of them. */
    public static String hint(String name, Collection<String> candidates) {
        return nearest(name, candidates)
                .map(c -> "did you mean '" + c + "'?")
                .orElseGet(() -> "use one of: " + String.join(", ", candidates));
    }

    // Edit distance in which swapping neighbours costs one; core cannot depend on a text library.
    private static int distance(String left, String right) {
        String a = left.toLowerCase(Locale.ROOT);
        String b = right.toLowerCase(Locale.ROOT);
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
