package io.ecl.io.internal.matrix;

import io.ecl.core.Finding;
import io.ecl.matrix.Account;
import io.ecl.matrix.Receivables;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a customer or a segment that is spelt in two ways, and so is measured as two. */
final class SimilarNames {
    private static final int SHOWN = 10;
    private static final Pattern MARKS = Pattern.compile("[\\s.,]+");

    private SimilarNames() {}

    static List<Finding> in(Receivables book, List<String> segmentColumns) {
        return Stream.concat(Stream.of("customer"), segmentColumns.stream())
                .distinct()
                .flatMap(column -> in(book, column))
                .toList();
    }

    private static Stream<Finding> in(Receivables book, String column) {
        Map<String, String> spellings = new HashMap<>();
        List<String> pairs = new ArrayList<>();
        book.accounts().stream()
                .map(Account::attributes)
                .map(attributes -> attributes.getOrDefault(column, ""))
                .distinct()
                .forEach(name -> {
                    String other = spellings.putIfAbsent(plain(name), name);
                    if (other != null) {
                        pairs.add("'" + other + "' and '" + name + "'");
                    }
                });
        return pairs.isEmpty()
                ? Stream.empty()
                : Stream.of(Finding.of(
                        "similar-names",
                        column,
                        pairs.size() + " name(s) differ from another only in case, spacing or punctuation,"
                                + " and are kept apart: "
                                + String.join(", ", pairs.subList(0, Math.min(SHOWN, pairs.size())))
                                + "; if they are the same, map one to the other under 'values'"));
    }

    private static String plain(String name) {
        return MARKS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
