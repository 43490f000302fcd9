package io.ecl.core.segment;

import io.ecl.core.DetailedFinding;
import io.ecl.core.Exposure;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Segment;
import io.ecl.core.SegmentationRule;
import io.ecl.core.internal.Models;
import io.ecl.core.internal.Names;
import io.ecl.core.internal.ValueStyle;
import io.ecl.core.internal.review.SegmentedHistory;
import java.math.BigDecimal;
import java.time.Year;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.immutables.value.Value;

/**
 * Whether a rule's segments have defaulted differently (IFRS 9.B5.5.5). Customers are the independent units, never
 * invoices, loans or months. Intervals and verdicts are at {@link #CONFIDENCE}.
 *
 * <pre>{@code
 * SegmentationReview review = SegmentationReview.of(rule, ledger.outcomes(date, 91));
 * }</pre>
 */
@Value.Immutable
@ValueStyle
public abstract class SegmentationReview {
    /** Of each interval, of all comparisons together, and of all candidates together. */
    public static final Rate CONFIDENCE = Rate.of(0.95);
    /** Holds the part of the history that the rule does not cover. */
    public static final Segment NOT_COVERED = Segment.of("(not covered)");

    SegmentationReview() {}

    /** Reviews a rule against a history. */
    public static <T extends Exposure> SegmentationReview of(
            SegmentationRule<? super T> rule, Iterable<DefaultOutcome<T>> history) {
        SegmentedHistory<T> sorted = new SegmentedHistory<>(rule, history);
        return ImmutableSegmentationReview.builder()
                .rule(Models.words(rule))
                .book(sorted.book())
                .segments(sorted.segments())
                .comparisons(sorted.comparisons())
                .unusedRules(sorted.unusedRules())
                .informationValue(sorted.informationValue())
                .candidates(sorted.candidates())
                .findings(sorted.findings())
                .build();
    }

    /**
     * The same, with the ECL.
     *
     * @param ecl measures today's book under a rule; it is given this one, and one that puts all in {@link Segment#ALL}
     */
    public static <T extends Exposure> SegmentationReview of(
            SegmentationRule<? super T> rule,
            Iterable<DefaultOutcome<T>> history,
            Function<SegmentationRule<? super T>, Money> ecl) {
        SegmentationRule<T> none = exposure -> Segment.ALL;
        return SegmentationReview.<T>of(rule, history).withEffect(ecl.apply(rule), ecl.apply(none));
    }

    /** With an ECL that was measured apart, as it must be where settings are given by segment. */
    public final SegmentationReview withEffect(Money withRule, Money withoutRule) {
        return ImmutableSegmentationReview.builder()
                .from(this)
                .effect(new Effect(withRule, withoutRule))
                .build();
    }

    /** The rule, in words. */
    public abstract String rule();

    /** The whole history. */
    public abstract Experience book();

    /** Each segment, the highest {@link Experience#customerRate} first. */
    public abstract List<Profile> segments();

    /** Every pair of the 50 segments with most customers. */
    public abstract List<Comparison> comparisons();

    /** The rules of a chain, bands and entries of a lookup that match nothing that reaches them. */
    public abstract List<String> unusedRules();

    /** How well the segments part defaults from the rest. By custom, below 0.02 is nothing and from 0.3 is strong. */
    public abstract double informationValue();

    /** The book's other attributes: those that add more than chance would, and then the rest, each by what it adds. */
    public abstract List<Candidate> candidates();

    /** Doubts about the history: those of its reader, and segments whose names differ only in case, spacing or punctuation. */
    public abstract List<DetailedFinding> findings();

    /** The ECL with and without the rule, if it was measured. */
    public abstract Optional<Effect> effect();

    /** The segment of that name. */
    public final Profile segment(String name) {
        return segments().stream()
                .filter(profile -> profile.segment().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("the history has no segment '" + name + "'; "
                        + Names.hint(
                                name,
                                segments().stream()
                                        .map(profile -> profile.segment().name())
                                        .toList())));
    }

    /**
     * A rate with its interval.
     *
     * @param rate as observed
     * @param lower the interval's lower end
     * @param upper its upper end
     */
    public record Estimate(Rate rate, Rate lower, Rate upper) {}

    /**
     * What happened to a part of the history.
     *
     * @param customers how many were followed
     * @param defaults how many of them defaulted on anything
     * @param exposure the amount followed
     * @param defaulted the amount that defaulted
     * @param defaultRate the one over the other
     * @param customerRate the mean share that a customer defaulted on in a year, whatever its size; segments are compared by it
     */
    public record Experience(
            int customers,
            int defaults,
            BigDecimal exposure,
            BigDecimal defaulted,
            Estimate defaultRate,
            Estimate customerRate) {}

    /**
     * One segment.
     *
     * @param segment which
     * @param overall its whole history
     * @param byYear each year in which it was observed
     * @param rankByYear its place among that year's segments, from 1 for the highest customer rate
     * @param thin whether it has fewer than 30 customers, or fewer than 5 who defaulted
     * @param restsOn the customer, if any, with more than half of its exposure, or else of its defaulted amount
     */
    public record Profile(
            Segment segment,
            Experience overall,
            Map<Year, Experience> byYear,
            Map<Year, Integer> rankByYear,
            boolean thin,
            Optional<String> restsOn) {}

    /**
     * Two segments side by side.
     *
     * @param higher the one with the higher customer rate
     * @param lower the other
     * @param pValue the p-value of so wide a gap between like segments, allowing for the number of pairs
     * @param toldApart whether that chance is small enough
     * @param reversedIn the years in which they changed rank
     */
    public record Comparison(Segment higher, Segment lower, double pValue, boolean toldApart, List<Year> reversedIn) {}

    /**
     * What splitting every segment by one more attribute would add.
     *
     * @param attribute its name
     * @param groups how many groups it was tried in
     * @param riskiest the group that defaulted most for its segments
     * @param addedValue the rise in information value, less what so many more groups add by chance
     * @param pValue the p-value, allowing for the number of groups and attributes
     * @param significant whether that chance is small enough
     */
    public record Candidate(
            String attribute, int groups, String riskiest, double addedValue, double pValue, boolean significant) {}

    /**
     * Today's ECL.
     *
     * @param withRule as segmented
     * @param withoutRule as one segment
     */
    public record Effect(Money withRule, Money withoutRule) {}
}
