package io.ecl.io.internal.segment;

import io.ecl.core.Ecl;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.Portfolio;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Segment;
import io.ecl.core.Valuation;
import io.ecl.core.internal.Plain;
import io.ecl.core.segment.SegmentationReview;
import io.ecl.core.segment.SegmentationReview.Profile;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Json;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;

/**
 * One portfolio's review, with its ECL.
 *
 * @param effectBasis how the ECL without the rule came about, or why there is none
 */
record PortfolioReview(String name, Reviewable subject, SegmentationReview review, String effectBasis) {
    private static final int MOST_RUNS = 20;

    static PortfolioReview of(String name, Reviewable subject) {
        SegmentationReview review = subject.review().get();
        PortfolioResult segmented = measure(subject, subject.portfolio());
        Money with = segmented.modelledEcl();
        if (segmented.bySegment().size() == 1 && review.segments().size() == 1) {
            return new PortfolioReview(
                    name, subject, review.withEffect(with, with), "The book is one segment already.");
        }
        try {
            return subject.hasSettingsBySegment()
                    ? new PortfolioReview(
                            name,
                            subject,
                            review.withEffect(with, blended(subject, review, segmented)),
                            "Some assumptions are set by segment. So the whole book was measured under each segment's in turn, and the"
                                    + " results were weighted by the segments' shares of the past exposure.")
                    : new PortfolioReview(
                            name,
                            subject,
                            review.withEffect(
                                    with,
                                    measure(subject, subject.asOne().apply(Segment.ALL))
                                            .modelledEcl()),
                            "The book was measured again as one segment, with all else unchanged.");
        } catch (InvalidInputException e) {
            return new PortfolioReview(
                    name,
                    subject,
                    review,
                    "The book cannot be measured as one segment: "
                            + e.problems().get(0));
        }
    }

    /** Lists a review's findings with the job's doubts about its data. */
    static SegmentationReview raising(SegmentationReview review, JobContext context) {
        review.findings().forEach(doubt -> context.raise(doubt.finding()));
        return review;
    }

    private static Money blended(Reviewable subject, SegmentationReview review, PortfolioResult segmented) {
        // Only today's segments are sure to have settings.
        List<Profile> weighted = review.segments().stream()
                .filter(profile -> segmented.bySegment().containsKey(profile.segment()))
                .toList();
        if (weighted.isEmpty() || weighted.size() > MOST_RUNS) {
            throw new InvalidInputException("assumptions are set by segment, and " + weighted.size()
                    + " of today's segments have a history, where 1 to " + MOST_RUNS + " can be blended");
        }
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal weights = BigDecimal.ZERO;
        for (Profile profile : weighted) {
            Money ecl =
                    measure(subject, subject.asOne().apply(profile.segment())).modelledEcl();
            sum = sum.add(ecl.amount().multiply(profile.overall().exposure()));
            weights = weights.add(profile.overall().exposure());
        }
        return subject.valuation().round(sum.divide(weights, MathContext.DECIMAL128));
    }

    private static PortfolioResult measure(Reviewable subject, Portfolio portfolio) {
        Valuation valuation = subject.valuation();
        return Ecl.at(valuation.date(), valuation.currency())
                .scenarios(valuation.scenarios())
                .rounding(valuation.rounding())
                .cancelWhen(Thread.currentThread()::isInterrupted)
                .sink((name, line) -> {})
                .measure(portfolio)
                .calculate()
                .portfolio(portfolio.name());
    }

    Map<String, Object> json() {
        return Json.object(
                "currency", subject.valuation().currency(),
                "basis", subject.basis(),
                "rule", review.rule(),
                "book", Plain.working(review.book()),
                "segments", Plain.working(review.segments()),
                "comparisons", Plain.working(review.comparisons()),
                "unused_rules", review.unusedRules(),
                "information_value", review.informationValue(),
                "candidates", Plain.working(review.candidates()),
                "effect", review.effect().map(Plain::working),
                "effect_basis", effectBasis);
    }
}
