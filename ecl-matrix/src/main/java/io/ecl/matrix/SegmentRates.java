package io.ecl.matrix;

import io.ecl.core.Segment;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;

/**
 * One segment's historical rates.
 *
 * @param segment the segment
 * @param buckets its buckets
 * @param balances its gross balance in each bucket
 * @param estimated what its model gave, before rounding and notching
 * @param notches how many places older the bucket is whose rate each bucket takes
 */
public record SegmentRates(
        Segment segment, Buckets buckets, List<BigDecimal> balances, LossRates estimated, int notches)
        implements Serializable {
    /** Copies the balances. */
    public SegmentRates {
        balances = List.copyOf(balances);
    }

    /** The bucket whose rate a bucket takes after notching. */
    public int rateBucket(int bucket) {
        return Math.min(bucket + notches, buckets.size() - 1);
    }
}
