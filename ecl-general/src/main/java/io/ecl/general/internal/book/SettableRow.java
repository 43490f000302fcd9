package io.ecl.general.internal.book;

import io.ecl.core.SegmentationRule;
import io.ecl.general.Loan;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A loan on its way to being measured, which its portfolio may give a segment and the values that it lacks. */
public abstract class SettableRow implements LoanRow {
    private @Nullable String segmentRule;

    SettableRow() {}

    /** Sets a value. */
    public abstract <T> SettableRow set(LoanField<T> field, T value);

    /** Puts it in the segment that a rule gives. */
    public final void segmentBy(SegmentationRule<? super Loan> rule) {
        Optional<SegmentationRule.Match> match = rule.trace(loan());
        segmentRule = match.map(SegmentationRule.Match::rule).orElse(null);
        set(LoanField.SEGMENT, match.isPresent() ? match.get().segment() : rule.segmentOf(loan()));
    }

    @Override
    public final @Nullable String segmentRule() {
        return segmentRule;
    }
}
