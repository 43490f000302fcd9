package io.ecl.io.internal.table;

import io.ecl.core.internal.Names;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What a column's header and cells suggest, where the header alone does not say what it is.
 *
 * @param name its header, or our name for it
 * @param texts its cells that are not empty
 */
record AgeingColumn(int index, String name, List<String> texts) {
    // Best first: an account may be the general ledger's, and a contact a person.
    private static final List<String> CUSTOMER = List.of(
            "customer",
            "(customer|client|debtor)s?(name|id|no\\.?|number|code|ref|account|#)?",
            "(account|counterparty|party|company)(name|id|no\\.?|number|code|ref|#)?|name",
            "contact(name)?");

    static AgeingColumn of(int index, String name, List<Row> rows) {
        return new AgeingColumn(
                index,
                name,
                rows.stream()
                        .map(row -> row.text(index))
                        .filter(text -> !text.isEmpty())
                        .toList());
    }

    /** How surely this names the customer, from 0 for certain; -1 if it does not. */
    int customerRank() {
        for (int rank = 0; rank < CUSTOMER.size(); rank++) {
            if (key().matches(CUSTOMER.get(rank))) {
                return rank;
            }
        }
        return index == 0 && name.isEmpty() ? CUSTOMER.size() : -1;
    }

    /** Whether its numbers are ids, credit limits or days of credit, and so not debt. */
    boolean namesNoDebt() {
        return !namesUndueDebt()
                && (customerRank() >= 0
                        || words().matches(
                                        "(.* )?(id|no|number|code|ref|customer|(?<!on )account|segment|limit|phone|zip|postcode)"
                                                + "|((credit|payment|net|agreed|standard|customer) )?(terms?( (in )?days)?|days|period)|country|region"));
    }

    boolean namesUndueDebt() {
        return words().matches("(.* )?(within|inside|in|under|on|not) (.* )?(terms?|credit|limit|period)");
    }

    boolean namesRange() {
        return words().matches(".*\\b(older|oldest|thereafter)\\b.*")
                || (name.matches(".*\\d.*")
                        && (name.matches(".*([<>+\u2264\u2265]|\\d ?[-\u2010-\u2015] ?\\d).*")
                                || words().matches(".*(day|dpd|week|month|year|over|above|plus|\\d to \\d).*")));
    }

    /** Whether it holds the period's write-offs under another name, and not a total or a ratio of them. */
    boolean namesWriteOffs() {
        return !key().matches(".*(recover|revers|cumul|ytd|date|provision|allowance|rate|ratio|%).*")
                && (key().matches(".*(writ(e|ten)|charged?)off.*|baddebts?|w/o(ffs?)?")
                        || Names.nearest(key(), List.of("writeoffs", "writtenoff"))
                                .isPresent());
    }

    boolean namesYear() {
        return key().matches("(fiscal|financial)?year(end(ed|ing)?)?|fy");
    }

    /** An empty column counts, as nothing is zero. */
    boolean holdsAmounts() {
        return texts.stream()
                                .filter(text ->
                                        Numbers.isDash(text) || number(text).isPresent())
                                .count()
                        * 2
                >= texts.size();
    }

    boolean holdsMoney() {
        return holdsAmounts()
                && texts.stream().flatMap(text -> number(text).stream()).anyMatch(n -> n.signum() != 0);
    }

    /** Bare numbers do not count, since an id may look like a year. */
    boolean holdsDates() {
        return texts.stream()
                                .filter(text -> !text.matches("\\d+")
                                        && Dates.parse(text).isPresent())
                                .count()
                        * 2
                > texts.size();
    }

    boolean holdsSeveralPeriodEnds() {
        List<String> values = texts.stream()
                .distinct()
                .filter(text -> !DataRows.isTotalLabel(text))
                .toList();
        return values.size() > 1
                && values.stream()
                        .allMatch(text -> Dates.parse(text)
                                .filter(AgeingColumn::endsMonth)
                                .isPresent());
    }

    private static boolean endsMonth(LocalDate date) {
        return date.getDayOfMonth() == date.lengthOfMonth();
    }

    private static Optional<BigDecimal> number(String text) {
        return Optional.ofNullable(Numbers.parse(text, '.')).or(() -> Optional.ofNullable(Numbers.parse(text, ',')));
    }

    private String key() {
        return Table.key(name);
    }

    private String words() {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", " ").strip();
    }
}
