package io.ecl.io.internal.table;

import io.ecl.core.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What an ageing column's header says of days past due. */
record BucketHeader(Kind kind, int from, int to) {
    enum Kind {
        NOT_DUE,
        RANGE,
        SINGLE,
        OPEN,
        OLDER
    }

    private static final Pattern NOT_DUE = Pattern.compile(
            "(current|not ?(yet )?(past |over)?due|future|undue|within terms)( ?\\(.*\\)| amount| balance)?");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,4}) ?(?:-|to|thru|through|and| ) ?(\\d{1,4})");
    private static final Pattern UP_TO = Pattern.compile("(?:<=?|\u2264|up ?to|under|less than) ?(\\d{1,4})");
    private static final Pattern OPEN = Pattern.compile(
            "(?:>=?|\u2265|over|above|more than|older than|greater than|beyond|exceeding) ?(\\d{1,4})|(\\d{1,4}) ?(?:\\+|plus|(?:and|or|&) (?:over|above|more|older|up(?:wards?)?|beyond|greater|longer)|upwards?|onwards?)");

    static Optional<BucketHeader> parse(String header) {
        String text = header.toLowerCase(Locale.ROOT)
                .replaceAll("[\u2212\u2010-\u2015]", "-")
                .replaceAll("[\\s_]+", " ")
                .strip();
        if (NOT_DUE.matcher(text).matches()) {
            return Optional.of(new BucketHeader(Kind.NOT_DUE, Integer.MIN_VALUE, 0));
        }
        int unit = text.contains("month") ? 30 : text.contains("year") ? 365 : 1;
        text = text.replaceAll(
                        "past due|overdue|outstanding|(in )?arrears|\\bold\\b|days?|dpd|months?|years?|aged|between|from|late|(?<=\\d)d\\b|[():]",
                        " ")
                .replaceAll(" +", " ")
                .strip();
        Matcher range = RANGE.matcher(text);
        Matcher upTo = UP_TO.matcher(text);
        Matcher open = OPEN.matcher(text);
        if (range.matches()) {
            return of(Kind.RANGE, unit * Integer.parseInt(range.group(1)), unit * Integer.parseInt(range.group(2)));
        } else if (upTo.matches()) {
            return of(Kind.RANGE, 0, unit * Integer.parseInt(upTo.group(1)));
        } else if (open.matches()) {
            return of(
                    Kind.OPEN,
                    unit * Integer.parseInt(Objects.requireNonNullElse(open.group(1), open.group(2))),
                    Integer.MAX_VALUE);
        } else if (text.matches("\\d{1,3}")) {
            int days = unit * Integer.parseInt(text);
            return days == 0 ? of(Kind.NOT_DUE, Integer.MIN_VALUE, 0) : of(Kind.SINGLE, days, days);
        }
        return text.equals("older") ? of(Kind.OLDER, Integer.MAX_VALUE, Integer.MAX_VALUE) : Optional.empty();
    }

    private static Optional<BucketHeader> of(Kind kind, int from, int to) {
        return Optional.of(new BucketHeader(kind, from, to));
    }

    /** The last day of each bucket but the last, given the headers youngest first. */
    static List<Integer> upperBounds(List<BucketHeader> headers) {
        int last = headers.size() - 1;
        boolean singlesAreUpper =
                headers.get(last).kind == Kind.OPEN && headers.get(last).from == headers.get(last - 1).to;
        List<Integer> bounds = new ArrayList<>();
        for (int k = 0; k < last; k++) {
            BucketHeader header = headers.get(k);
            BucketHeader next = headers.get(k + 1);
            boolean nextIsLower = !singlesAreUpper
                    && (next.kind == Kind.SINGLE || (header.kind == Kind.SINGLE && next.kind != Kind.OLDER));
            if (header.kind == Kind.OPEN || header.kind == Kind.OLDER) {
                throw new InvalidInputException(
                        "only the last bucket can be open-ended; give the others a range, like 61-90");
            } else if (nextIsLower || (header.kind == Kind.NOT_DUE && next.kind == Kind.RANGE && next.from > 1)) {
                bounds.add(next.from - 1);
            } else if (header.kind == Kind.SINGLE && !singlesAreUpper) {
                bounds.add(header.from
                        + (k > 0 && headers.get(k - 1).kind == Kind.SINGLE
                                ? header.from - headers.get(k - 1).from
                                : header.from)
                        - 1);
            } else if ((next.kind == Kind.RANGE || next.kind == Kind.OPEN)
                    && (next.from < header.to || next.from > header.to + 1)) {
                throw new InvalidInputException("a bucket ends on day " + header.to + " and the next starts on day "
                        + next.from + "; let the buckets meet");
            } else {
                bounds.add(header.to);
            }
        }
        return bounds;
    }
}
