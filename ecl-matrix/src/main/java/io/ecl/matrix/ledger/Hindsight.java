package io.ecl.matrix.ledger;

import io.ecl.core.DetailedFinding;
import io.ecl.core.Money;
import io.ecl.core.Segment;
import io.ecl.core.Valuation;
import io.ecl.core.internal.Problems;
import io.ecl.core.internal.ValueStyle;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.ProvisionMatrix;
import io.ecl.matrix.internal.hindsight.Documents;
import io.ecl.matrix.internal.hindsight.Recalculation;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.Function;
import org.immutables.value.Value;

/**
 * A ledger's allowance at earlier dates, beside what became of the invoices open then (IFRS 9.B5.5.52). Each date's
 * estimators get the ledger cut off at that date.
 *
 * <pre>{@code
 * List<Hindsight.AtDate> dates = Hindsight.builder()
 *         .valuation(today).buckets(buckets).ledger(ledger)
 *         .method(known -> ProvisionMatrix.builder().lossRates(TrackedDefaults.from(known, 91)).build())
 *         .build()
 *         .at(yearEnds);
 * }</pre>
 */
@Value.Immutable
@ValueStyle
public abstract class Hindsight {
    /** The name of the {@link #method}'s estimate. */
    public static final String OWN = "own";

    Hindsight() {}

    /** Starts a backtest; it needs a valuation, buckets, a ledger and a method. */
    public static Builder builder() {
        return new Builder();
    }

    /** Outcomes are followed up to its date. Its currency is the ledger's. */
    public abstract Valuation valuation();

    /** The buckets in which the ledger is aged. */
    public abstract Buckets buckets();

    /** With the invoices that have since been settled or written off. */
    public abstract InvoiceLedger ledger();

    /**
     * Your matrix, given the ledger as it was known at a date. Its forward-looking adjustment, notches, ledger total and
     * its specific and material accounts are today's knowledge, and are left out.
     */
    public abstract Function<InvoiceLedger, ProvisionMatrix> method();

    /** The other estimators' default gate; by default the first bucket from 90 days past due, or else the last. */
    public abstract OptionalInt defaultDays();

    /**
     * The backtest at each date, earliest first.
     *
     * @throws io.ecl.core.InvalidInputException for a date before the ledger begins, or not before the valuation's
     */
    public List<AtDate> at(Collection<LocalDate> dates) {
        Documents documents = new Documents(ledger().customers(), ledger()::knownAt);
        Problems problems = new Problems();
        List<AtDate> results = new ArrayList<>();
        for (LocalDate date : new TreeSet<>(dates)) {
            problems.attempt(() -> results.add(new Recalculation(this, documents, date).result()));
        }
        problems.throwIfAny();
        return List.copyOf(results);
    }

    /**
     * What became of amounts that were open at a date. Gross = collected + written off + still open, exactly.
     *
     * @param recovered cash since received for what was written off
     * @param longOverdue the part of what is still open that is more than 365 days past due
     */
    public record Outcome(Money gross, Money writtenOff, Money recovered, Money stillOpen, Money longOverdue)
            implements Serializable {
        /** Paid or credited without being written off. */
        public Money collected() {
            return gross.minus(writtenOff).minus(stillOpen);
        }

        /** Write-offs net of recoveries, and what is long overdue, so that slow write-offs hide no loss. */
        public Money lost() {
            return writtenOff.minus(recovered).plus(longOverdue);
        }

        /** What is still open and may yet be paid or lost. */
        public Money undecided() {
            return stillOpen.minus(longOverdue);
        }

        /** Whether the loss can be judged: what is undecided is at most a fifth of it. */
        public boolean mature() {
            return undecided().amount().multiply(BigDecimal.valueOf(5)).compareTo(lost().amount()) <= 0;
        }

        /** The sum of two outcomes. */
        public Outcome plus(Outcome other) {
            return new Outcome(
                    gross.plus(other.gross),
                    writtenOff.plus(other.writtenOff),
                    recovered.plus(other.recovered),
                    stillOpen.plus(other.stillOpen),
                    longOverdue.plus(other.longOverdue));
        }

        /** How far an allowance is below the loss (negative), or above the loss and all that is undecided; else zero. */
        public Money miss(Money ecl) {
            Money most = lost().plus(undecided());
            return ecl.minus(ecl.compareTo(lost()) < 0 ? lost() : ecl.compareTo(most) > 0 ? most : ecl);
        }
    }

    /**
     * One part of the book.
     *
     * @param name a bucket, an individually assessed account, or for a segment's total the segment
     * @param ecl each estimator's allowance for it, by name
     */
    @SuppressWarnings("serial") // the JDK's own map
    public record Row(Segment segment, String name, Outcome outcome, Map<String, Money> ecl) implements Serializable {}

    /**
     * What one estimator would have provided.
     *
     * @param name {@link #OWN}, {@code flow-rates}, {@code flow-rates-run-off}, {@code tracked}, {@code tracked-run-off} or
     *     {@code payment-profile}
     * @param findings those that its calculation would have raised then
     */
    @SuppressWarnings("serial") // the JDK's own list
    public record Estimate(String name, Money ecl, List<DetailedFinding> findings) implements Serializable {}

    /**
     * The backtest at one date, in the ledger's currency.
     *
     * @param estimates those that the data allowed, the method's own first
     * @param unavailable why each of the others could not be made, by name
     * @param segments each segment's total
     * @param lines each segment's buckets, then individually assessed accounts
     * @param findings what limits the comparison
     */
    @SuppressWarnings("serial") // the JDK's own collections
    public record AtDate(
            LocalDate date,
            Outcome outcome,
            List<Estimate> estimates,
            Map<String, String> unavailable,
            List<Row> segments,
            List<Row> lines,
            List<DetailedFinding> findings)
            implements Serializable {
        /** An estimator's allowance; empty if the data did not allow it. */
        public Optional<Money> ecl(String estimator) {
            return estimates.stream()
                    .filter(each -> each.name().equals(estimator))
                    .map(Estimate::ecl)
                    .findFirst();
        }

        /** The estimate nearest to the loss, the first of equals; empty until the outcome is mature, or if nothing was open. */
        public Optional<Estimate> closest() {
            return estimates.stream()
                    .filter(each -> outcome.mature() && outcome.gross().amount().signum() > 0)
                    .min(Comparator.comparing((Estimate each) ->
                                    outcome.miss(each.ecl()).amount().abs())
                            .thenComparing(each ->
                                    each.ecl().minus(outcome.lost()).amount().abs()));
        }
    }

    /** Builds a {@link Hindsight}. */
    public static final class Builder extends ImmutableHindsight.Builder {
        Builder() {}
    }
}
