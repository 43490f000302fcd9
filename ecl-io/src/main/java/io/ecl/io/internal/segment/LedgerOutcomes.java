package io.ecl.io.internal.segment;

import io.ecl.core.Exposure;
import io.ecl.core.Portfolio;
import io.ecl.core.Segment;
import io.ecl.core.SegmentationRule;
import io.ecl.core.segment.SegmentationReview;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Node;
import io.ecl.io.internal.ledger.LedgerReader;
import java.util.Optional;
import java.util.function.Function;

/** Offers a matrix's invoices, or its customers' ageing, for review. */
public final class LedgerOutcomes {
    private static final int DEFAULT_DAYS = 91;

    private LedgerOutcomes() {}

    public static void offer(
            Node portfolio,
            JobContext context,
            LedgerReader ledger,
            SegmentationRule<Exposure> rule,
            Portfolio measured,
            Function<Segment, Portfolio> asOne) {
        Optional<Node> given = portfolio.find("segment-review").map(node -> node.get("default-days"));
        if (given.isEmpty() && !ledger.canBeFollowed()) {
            return;
        }
        Optional<Node> gate = given.or(() -> portfolio
                .find("loss-rates")
                .filter(rates -> rates.has("tracked"))
                .flatMap(rates -> rates.get("tracked").find("default-days"))
                .filter(days -> !days.isMap()));
        int days = gate.map(Node::integer).orElse(DEFAULT_DAYS);
        Node place = gate.orElse(portfolio);
        // Read now if it is asked for by name, so that a missing history is found with the job's other problems.
        given.ifPresent(ledger::history);
        context.offer(new Reviewable(
                "Each customer's month-end balances were followed to " + days
                        + " days past due. What was still unpaid then, or had"
                        + " been written off, is a default. The exposure adds up those balances, so an invoice counts at each month-end"
                        + " at which it was open.",
                context.valuation(),
                () -> PortfolioReview.raising(
                        place.at(() -> SegmentationReview.of(
                                rule,
                                ledger.history(place)
                                        .outcomes(context.valuation().date(), days))),
                        context),
                measured,
                asOne,
                // A table of ageing totals is split by segment as it is read.
                portfolio.mentions("by-segment") || portfolio.mentions("history")));
    }
}
