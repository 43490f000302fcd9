package io.ecl.matrix.internal.book;

import io.ecl.core.Line;
import io.ecl.core.internal.Brief;
import io.ecl.matrix.Account;
import io.ecl.matrix.Buckets;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** The days past due that a line spans, for prudential rates. */
public record BucketDays(int first, int last) {
    public static BucketDays of(Buckets buckets, int bucket) {
        List<Integer> bounds = buckets.upperBounds();
        return new BucketDays(
                bucket == 0 ? 0 : Math.max(0, bounds.get(bucket - 1) + 1),
                bucket == bounds.size() ? Integer.MAX_VALUE : bounds.get(bucket));
    }

    /** An account that is assessed alone is as old as its oldest debt. */
    public static BucketDays oldest(Buckets buckets, Account account) {
        List<BigDecimal> owed = account.exposure();
        return of(
                buckets,
                IntStream.range(0, owed.size())
                        .filter(k -> owed.get(k).signum() > 0)
                        .max()
                        .orElse(0));
    }

    public Line addTo(Line line) {
        return line.withDetail(Line.DAYS_PAST_DUE, first).withDetail(Brief.LAST_DAY_PAST_DUE, Math.min(last, 99_999));
    }
}
