package io.ecl.matrix;

import io.ecl.core.Finding;
import io.ecl.core.Segment;
import io.ecl.core.Valuation;
import java.math.BigDecimal;
import java.util.List;

/** What a {@link LossRateModel} or an {@link Lgd} sees of the segment that it works on, and where it reports. */
public interface SegmentContext {
    /** The reporting date, currency, scenarios and rounding. */
    Valuation valuation();

    /** The segment. */
    Segment segment();

    /** The segment's buckets. */
    Buckets buckets();

    /** The segment's gross balance in each bucket, without individually assessed accounts. */
    List<BigDecimal> balances();

    /** The segment that the matrix's rule gives an account; a model uses it to split its own history. */
    Segment segmentOf(Account account);

    /** The segment's LGD: 100% unless given. */
    Lgd lgd();

    /** Reports a finding; the segment's name is put before the place, which may be empty. */
    void raise(Finding finding);

    /** Records an assumption, as {@link io.ecl.core.Measurement#assume} does, for this segment. */
    void assume(String name, Object value);

    /** Records a working, as {@link io.ecl.core.Measurement#show} does, for this segment. */
    void show(String name, Object value);
}
