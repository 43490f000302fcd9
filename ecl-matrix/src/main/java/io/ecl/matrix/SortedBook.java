package io.ecl.matrix;

import io.ecl.core.Finding;
import io.ecl.core.Measurement;
import io.ecl.core.Segment;
import io.ecl.core.internal.Names;
import io.ecl.core.internal.Problems;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A book's accounts, sorted into those assessed individually and the general book's segments and floored countries. */
final class SortedBook {
    /** Stands for every country that has no floor. */
    static final String NO_FLOOR = "";

    /** One account that has left the general book. */
    record Assessed(Account account, Assessment assessment, Segment segment, String country) {}

    private final ProvisionMatrix matrix;
    private final Measurement measurement;
    private final Map<String, String> countries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> flooredCountries = new HashSet<>();
    private final List<Assessed> assessed = new ArrayList<>();
    private final Map<Segment, Map<String, List<BigDecimal>>> general = new TreeMap<>();

    SortedBook(ProvisionMatrix matrix, Receivables book, Measurement measurement) {
        this.matrix = matrix;
        this.measurement = measurement;
        matrix.sovereignFloor().keySet().forEach(country -> countries.put(country, country));
        Problems problems = new Problems();
        Map<String, Assessment> assessments = assessments(book, problems);
        Optional<BigDecimal> threshold = matrix.materiality()
                .map(share -> share.toDecimal()
                        .multiply(Amounts.sum(book.accounts().stream()
                                .map(a -> a.net().max(BigDecimal.ZERO))
                                .toList())));
        for (Account account : book.accounts()) {
            measurement.checkCancelled();
            problems.attempt(() -> place(account, material(account, assessments.get(account.id()), threshold)));
        }
        problems.throwIfAny();
        assessed.sort(Comparator.comparing((Assessed a) -> a.assessment().category())
                .thenComparing(a -> a.account().id()));
        countries.keySet().stream()
                .filter(country -> !flooredCountries.contains(country))
                .forEach(country -> measurement.raise(Finding.of(
                        "sovereign-floor-unused",
                        country,
                        "no account with a balance has this country, so its floor applies to nothing")));
    }

    /** By category, then by id. */
    List<Assessed> assessed() {
        return assessed;
    }

    /** Gross balances in the book's buckets, by segment and floored country. */
    Map<Segment, Map<String, List<BigDecimal>>> general() {
        return general;
    }

    private Map<String, Assessment> assessments(Receivables book, Problems problems) {
        Map<String, Assessment> first = new HashMap<>();
        Set<String> ids = matrix.individual().isEmpty()
                ? Set.of()
                : book.accounts().stream().map(Account::id).collect(Collectors.toSet());
        for (Assessment assessment : matrix.individual().stream()
                .sorted(Comparator.comparing(Assessment::category))
                .toList()) {
            String id = assessment.account();
            if (!ids.contains(id)) {
                problems.add("'" + id + "' is assessed individually but is not in the book; "
                        + Names.nearest(id, ids)
                                .map(near -> "did you mean '" + near + "'?")
                                .orElse("add its balance, or drop the assessment"));
            }
            Assessment earlier = first.putIfAbsent(id, assessment);
            if (earlier != null) {
                measurement.raise(Finding.of(
                        "assessed-twice",
                        id,
                        "it is listed as " + assessment.category() + " too, but " + earlier.category()
                                + " comes first"));
            }
        }
        return first;
    }

    /** The assessment that stands once the account's size is known. */
    private @Nullable Assessment material(
            Account account, @Nullable Assessment assessment, Optional<BigDecimal> threshold) {
        if (threshold.isEmpty()) {
            return assessment;
        }
        boolean large = account.net().compareTo(threshold.get()) > 0;
        String share = matrix.materiality().orElseThrow() + " of the gross book";
        if (large && assessment == null) {
            measurement.raise(Finding.of(
                    "material-account-not-assessed",
                    account.id(),
                    "its balance of " + account.net().toPlainString() + " is above " + share
                            + ", but it has no rate, PD or rating and stays in the matrix"));
        } else if (!large && assessment != null && assessment.category() == Category.MATERIAL) {
            measurement.raise(Finding.of(
                    "account-not-material",
                    account.id(),
                    "its balance of " + account.net().toPlainString() + " is not above " + share
                            + ", so it stays in the matrix"));
            return null;
        }
        return assessment;
    }

    private void place(Account account, @Nullable Assessment assessment) {
        if (assessment == null && account.net().signum() < 0) {
            return;
        }
        String country = countries.getOrDefault(
                account.attributes().getOrDefault("country", "").strip(), NO_FLOOR);
        flooredCountries.add(country);
        if (assessment == null) {
            general.computeIfAbsent(matrix.segmentBy().segmentOf(account), segment -> new TreeMap<>())
                    .merge(country, account.exposure(), Amounts::plus);
        } else {
            Segment segment = Objects.requireNonNullElse(
                    matrix.segmentBy().match(account),
                    Segment.of(assessment.category().toString()));
            assessed.add(new Assessed(
                    account, assessment, segment, assessment.category() == Category.SPECIFIC ? NO_FLOOR : country));
        }
    }
}
