package io.ecl.io.internal.general;

import io.ecl.core.ImpairmentModel;
import io.ecl.core.Portfolio;
import io.ecl.core.SegmentationRule;
import io.ecl.general.Discounting;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Loan;
import io.ecl.general.Periods;
import io.ecl.io.internal.fli.ForwardLookingReader;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Node;
import io.ecl.io.internal.model.ModelFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a portfolio whose {@code method} is {@code general}. */
public final class GeneralReader {
    // The model sees these only as functions or as loans' fields, so it cannot list them itself.
    private static final List<String> ECHOED = List.of("pd", "lgd", "prepayment", "behavioural-life", "segment-by");

    private GeneralReader() {}

    /** Reads the settings and the table's header now; the loans are streamed when the portfolio is measured. */
    @SuppressWarnings("serial") // a job's model is never serialized
    public static Portfolio read(String name, Node portfolio, JobContext context) {
        GeneralApproach approach = approach(portfolio, context);
        ImpairmentModel<Iterable<Loan>> model = (book, measurement) -> {
            // Not while the job is read, when walking these keys would hide the misspelt ones.
            ECHOED.forEach(key -> portfolio.find(key).ifPresent(value -> measurement.assume(key, asWritten(value))));
            return approach.measure(book, measurement);
        };
        return context.<Iterable<Loan>>portfolio(name, new LoanBook(portfolio, context, approach), model);
    }

    private static Object asWritten(Node node) {
        if (node.isMap()) {
            Map<String, Object> entries = new LinkedHashMap<>();
            node.entries().forEach((key, value) -> entries.put(key, asWritten(value)));
            return entries;
        }
        return node.isList()
                ? node.list().stream().map(GeneralReader::asWritten).toList()
                : node.text();
    }

    private static GeneralApproach approach(Node portfolio, JobContext context) {
        GeneralApproach.Builder approach = GeneralApproach.builder();
        SegmentationRule<Loan> segments = context.segmentation(portfolio)
                .<SegmentationRule<Loan>>map(rule -> rule::match)
                .orElse(Loan::segment);
        approach.segmentBy(segments);
        portfolio.find("periods").ifPresent(node -> approach.periods(node.choice(Periods.class)));
        portfolio.find("discounting").ifPresent(node -> approach.discounting(node.choice(Discounting.class)));
        portfolio.find("interest-in-ead").map(Node::flag).ifPresent(approach::interestInEad);
        portfolio.find("workout-months").map(Node::integer).ifPresent(approach::workoutMonths);
        portfolio.find("minimum-pd").map(Node::rate).ifPresent(approach::minimumPd);
        portfolio
                .find("loss-rate-cap")
                .ifPresent(node -> approach.capLossRates(node.choice(Map.of("100%", true, "none", false))));
        portfolio.find("pd").ifPresent(node -> {
            if (node.has("model")) {
                approach.pd(ModelFormat.pd(node, context));
            } else {
                approach.ratingCurves(PdReader.read(node, context));
            }
        });
        portfolio.find("lgd").ifPresent(node -> approach.lgd(new LgdReader(segments, context).read(node)));
        portfolio.find("staging").ifPresent(node -> approach.staging(StagingReader.read(node, context)));
        portfolio
                .find("forward-looking")
                .ifPresent(node -> approach.forwardLooking(ForwardLookingReader.read(node, context)));
        portfolio
                .find("origination-outlook")
                .ifPresent(node -> approach.originationOutlook(ForwardLookingReader.read(node, context)));
        return portfolio.at(approach::build);
    }
}
