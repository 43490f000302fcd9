package io.ecl.general;

import io.ecl.core.ForwardLooking;
import io.ecl.core.ImpairmentModel;
import io.ecl.core.Measured;
import io.ecl.core.Measurement;
import io.ecl.core.Money;
import io.ecl.core.PdModel;
import io.ecl.core.Rate;
import io.ecl.core.RatingCurves;
import io.ecl.core.ResultKey;
import io.ecl.core.Segment;
import io.ecl.core.SegmentationRule;
import io.ecl.core.Valuation;
import io.ecl.core.internal.ValueStyle;
import io.ecl.general.internal.Checks;
import io.ecl.general.internal.book.LoanSource;
import io.ecl.general.internal.book.TableBook;
import io.ecl.general.internal.loan.BookRun;
import io.ecl.general.internal.loan.PortfolioDefaults;
import io.ecl.general.internal.loan.SingleLoans;
import io.ecl.general.pd.RatingScale;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.immutables.value.Value;

/**
 * The general approach (IFRS 9.5.5.3-5.5.5): 12-month ECL until credit risk has increased significantly, lifetime ECL after.
 *
 * <pre>ECL = Σ over periods (S(start) - S(end)) × LGD × EAD × (1 + EIR)^(-end / 12)</pre>
 *
 * <p>The book is streamed in batches on the host's executor and reported in its own order. It is read again for
 * contagion and for each explanation, so those need an {@link Iterable} that can start over. A {@link Collection} is copied.
 */
@Value.Immutable
@ValueStyle
public abstract class GeneralApproach implements ImpairmentModel<Iterable<Loan>> {
    private static final long serialVersionUID = 1L;

    /** The undrawn amount's part of a line's ECL. */
    public static final ResultKey<Money> ECL_UNDRAWN = ResultKey.of("ecl_undrawn", Money.class);

    /** The net amount on which a line in stage 3 earns interest (IFRS 9.5.4.1). */
    public static final ResultKey<Money> INTEREST_BASE = ResultKey.of("interest_base", Money.class);

    /** The portfolio's working, if it has a performing loan. */
    public static final ResultKey<PdCurves> PD_CURVES = ResultKey.of("pd_curves", PdCurves.class);

    /**
     * The PDs of the largest performing loan.
     *
     * @param loan its id
     * @param cumulative by scenario, now and at the end of each of ten years
     */
    public record PdCurves(String loan, Map<String, List<Double>> cumulative) implements Serializable {}

    GeneralApproach() {}

    /** Starts from the defaults, under which each loan carries its own PD and LGD. */
    public static Builder builder() {
        return new Builder();
    }

    /** PD curves for the loans that have a rating in place of a 12-month PD, today or at origination. */
    public abstract Optional<RatingCurves> ratingCurves();

    /** The scale for notches and default states; by default that of the curves, else the agencies'. */
    public abstract Optional<RatingScale> ratingScale();

    /** A model of today's PD, in place of the loans' own PDs and ratings. */
    public abstract Optional<PdModel<? super Loan>> pd();

    /**
     * A model of the curve from origination on, in place of the loans' own PDs and ratings at origination. It sees each
     * loan as it was then: new, with no arrears or flags, and with the rating, the PD and each attribute {@code x} that
     * {@code x_origination} gives.
     */
    public abstract Optional<PdModel<? super Loan>> originationPd();

    /** A floor on each year's PD, today and at origination, before any forward-looking shift. */
    @Value.Default
    public Rate minimumPd() {
        return Rate.ZERO;
    }

    /** By default each loan's own LGD. Another model replaces it, unless wrapped in {@link LgdModel#givenOr}. */
    @Value.Default
    public LgdModel lgd() {
        return LgdModel.given();
    }

    /** By default the contractual balances. */
    @Value.Default
    public EadModel ead() {
        return EadModel.contractual();
    }

    /** Whether a period's interest is added to its opening balance in the EAD; by default not. */
    @Value.Default
    public boolean interestInEad() {
        return false;
    }

    /** The life of a matured, unpaid loan; 12 months by default. */
    @Value.Default
    public int workoutMonths() {
        return 12;
    }

    /** Monthly by default. */
    @Value.Default
    public Periods periods() {
        return Periods.MONTHLY;
    }

    /** From the end of each period by default. */
    @Value.Default
    public Discounting discounting() {
        return Discounting.END_OF_PERIOD;
    }

    /** The staging policy. */
    @Value.Default
    public Staging staging() {
        return Staging.builder().build();
    }

    /** By default each loan's own segment. */
    @Value.Default
    public SegmentationRule<? super Loan> segmentBy() {
        return PortfolioDefaults.OwnSegment.INSTANCE;
    }

    /** Values for the loans that have none of their own, nor any from their segment. */
    @Value.Default
    public LoanDefaults defaults() {
        return PortfolioDefaults.NONE;
    }

    /** Values for a segment's loans that have none of their own. */
    public abstract Map<Segment, LoanDefaults> defaultsBySegment();

    /** Shifts the PDs, which staging sees, and multiplies the ECL of stages 1 and 2, which it does not. */
    @Value.Default
    public ForwardLooking forwardLooking() {
        return ForwardLooking.none();
    }

    /** The outlook at origination, which shifts the origination curve; its years count from origination. */
    public abstract Optional<ForwardLooking> originationOutlook();

    /** Whether a scenario's LGD, and its loss after the forward-looking factor, stop at 100%; by default they do. */
    @Value.Default
    public boolean capLossRates() {
        return true;
    }

    @Override
    public final Measured measure(Iterable<Loan> book, Measurement measurement) {
        if (book instanceof TableBook table) {
            return table.measureBy(this, measurement);
        }
        // Explanations read the book again, by when the host may have changed its collection.
        LoanSource kept =
                book instanceof Collection<Loan> loans ? LoanSource.ofList(List.copyOf(loans)) : LoanSource.of(book);
        return BookRun.measure(this, kept, measurement);
    }

    /** Fits the outlook once, for measuring loans one at a time, as a quote does. */
    public final PreparedApproach prepare(Valuation valuation) {
        return new SingleLoans(this, valuation);
    }

    @Value.Check
    final void check() {
        minimumPd().requireShare("the minimum PD");
        Checks.months("the workout term", workoutMonths(), 1);
    }

    /** Builds a {@link GeneralApproach}. */
    public static final class Builder extends ImmutableGeneralApproach.Builder {
        Builder() {}
    }
}
