package io.ecl.io.internal.matrix;

import io.ecl.core.Exposure;
import io.ecl.core.Portfolio;
import io.ecl.core.Segment;
import io.ecl.core.SegmentationRule;
import io.ecl.core.internal.Problems;
import io.ecl.io.internal.fli.ForwardLookingReader;
import io.ecl.io.internal.hindsight.LedgerSubject;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Node;
import io.ecl.io.internal.ledger.LedgerReader;
import io.ecl.io.internal.segment.LedgerOutcomes;
import io.ecl.io.internal.segment.SegmentBy;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.Lgd;
import io.ecl.matrix.LossRateModel;
import io.ecl.matrix.ProvisionMatrix;
import io.ecl.matrix.Receivables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a portfolio whose method is {@code provision-matrix}. */
public final class MatrixReader {
    private MatrixReader() {}

    /** Translates the portfolio's keys and tables into a book and a {@link ProvisionMatrix}. */
    public static Portfolio read(String name, Node portfolio, JobContext context) {
        ProvisionMatrix.Builder matrix = ProvisionMatrix.builder();
        boolean implied = !portfolio.has("segment-by") && portfolio.mentions("by-segment");
        SegmentationRule<Exposure> rule =
                context.segmentBy(portfolio).rule().orElse(implied ? SegmentBy.SEGMENT_COLUMN : account -> Segment.ALL);
        List<String> segmentColumns =
                implied ? List.of("segment") : context.segmentBy(portfolio).columns();
        matrix.segmentBy(rule);
        AgeingReader ageing = new AgeingReader(rule, segmentColumns, portfolio.mentions("rules"), context);
        LedgerReader ledger = new LedgerReader(portfolio, context, segmentColumns, ageing::customers);
        LossRateReader rates =
                new LossRateReader(ageing, ledger, context.valuation().scenarios());
        Problems problems = new Problems();
        List<Receivables> book = new ArrayList<>();
        problems.attempt(() -> book.add(
                portfolio.oneOf("balances", "invoices").equals("invoices")
                        ? ledger.balances()
                        : ageing.balances(portfolio.get("balances"))));
        problems.attempt(() -> SegmentChoice.<LossRateModel>read(
                choice -> rates.lossRates(choice.get(portfolio, "loss-rates"), choice),
                problem -> Optional.of(segment -> {
                    throw problem;
                }),
                matrix::lossRates,
                matrix::putLossRatesBySegment));
        problems.attempt(() -> portfolio
                .find("lgd")
                .ifPresent(node -> SegmentChoice.<Lgd>read(
                        choice -> rates.lgd(choice.pick(node), choice),
                        problem -> Optional.of(segment -> {
                            throw problem;
                        }),
                        matrix::lgd,
                        matrix::putLgdBySegment)));
        problems.attempt(() -> portfolio
                .find("buckets")
                .ifPresent(node -> SegmentChoice.<Buckets>read(
                        choice -> buckets(choice.pick(node)),
                        problem -> Optional.empty(),
                        matrix::buckets,
                        matrix::putBucketsBySegment)));
        problems.attempt(() -> portfolio
                .find("forward-looking")
                .flatMap(node -> node.find("notches"))
                .ifPresent(node -> SegmentChoice.<Integer>read(
                        choice -> choice.pick(node).integer(),
                        problem -> Optional.empty(),
                        matrix::notches,
                        matrix::putNotchesBySegment)));
        problems.attempt(() -> portfolio
                .find("forward-looking")
                .flatMap(node -> ForwardLookingReader.find(node, context))
                .ifPresent(matrix::forwardLooking));
        problems.attempt(() -> JobContext.lossRateCap(portfolio).ifPresent(matrix::capLossRates));
        problems.attempt(() -> BookReader.read(portfolio, context, matrix));
        problems.throwIfAny();
        SimilarNames.in(book.get(0), segmentColumns).forEach(context::raise);
        ProvisionMatrix model = portfolio.at(matrix::build);
        Portfolio measured = context.portfolio(name, book.get(0), model);
        context.offer(new LedgerSubject(portfolio, ledger, book.get(0).buckets(), model));
        LedgerOutcomes.offer(
                portfolio,
                context,
                ledger,
                rule,
                measured,
                segment -> context.portfolio(
                        name,
                        book.get(0),
                        ProvisionMatrix.builder()
                                .from(model)
                                .segmentBy(account -> segment)
                                .build()));
        return measured;
    }

    private static Buckets buckets(Node bounds) {
        return bounds.at(
                () -> Buckets.of(bounds.list().stream().map(Node::integer).toList()));
    }
}
