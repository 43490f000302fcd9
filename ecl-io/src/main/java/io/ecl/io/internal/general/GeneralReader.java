package io.ecl.io.internal.general;

import io.ecl.core.Measurement;
import io.ecl.core.Portfolio;
import io.ecl.core.internal.Models;
import io.ecl.general.Discounting;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Periods;
import io.ecl.general.internal.book.LoanSource;
import io.ecl.general.internal.loan.Assumptions;
import io.ecl.general.internal.loan.BookRun;
import io.ecl.io.internal.fli.ForwardLookingReader;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Node;
import io.ecl.io.internal.model.ModelFormat;
import io.ecl.io.internal.segment.LoanOutcomes;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Reads a portfolio whose {@code method} is {@code general}. */
public final class GeneralReader {
    private static final List<String> FILES =
            List.of("model", "cumulative", "annual-default-rates", "transition-matrix");

    private GeneralReader() {}

    /** Reads the settings and the table's header now; the loans are streamed when the portfolio is measured. */
    public static Portfolio read(String name, Node portfolio, JobContext context) {
        GeneralApproach approach = approach(portfolio, context);
        // The approach describes each of these itself, but results hold a map, a list or a file's name as it is
        // written.
        Set<String> written = new LinkedHashSet<>();
        for (String key : List.of("pd", "origination-pd", "lgd", "ccf", "segment-by")) {
            portfolio
                    .find(key)
                    .filter(node -> node.isMap() || node.isList() || key.equals("segment-by"))
                    .ifPresent(node -> written.add(key));
        }
        context.echo(portfolio, written.toArray(String[]::new));
        context.echo(portfolio, "defaults");
        List<String> inFiles = written.stream()
                .filter(key -> FILES.stream().anyMatch(portfolio.get(key)::mentions))
                .toList();
        LoanBook loans = new LoanBook(portfolio, context, approach);
        Function<GeneralApproach, Portfolio> measuredBy =
                model -> context.portfolio(name, loans, (LoanSource book, Measurement measurement) -> {
                    Assumptions.models(model).forEach((key, description) -> {
                        if (inFiles.contains(key)) {
                            measurement.assume(Models.key(key + "-model"), description);
                        }
                    });
                    return BookRun.measure(model, book, measurement, written);
                });
        LoanOutcomes.offer(
                portfolio,
                context,
                measuredBy.apply(approach),
                segment -> measuredBy.apply(GeneralApproach.builder()
                        .from(approach)
                        .segmentBy(loan -> segment)
                        .build()));
        return measuredBy.apply(approach);
    }

    /** Whether {@code pd} gives 12-month PDs, and not curves or a model. */
    static boolean isFlatPd(Node pd) {
        return !pd.isMap() || Varying.is(pd);
    }

    private static GeneralApproach approach(Node portfolio, JobContext context) {
        GeneralApproach.Builder approach = GeneralApproach.builder();
        context.segmentBy(portfolio).rule().ifPresent(approach::segmentBy);
        portfolio.find("periods").ifPresent(node -> approach.periods(node.choice(Periods.class)));
        portfolio.find("discounting").ifPresent(node -> approach.discounting(node.choice(Discounting.class)));
        portfolio.find("interest-in-ead").map(Node::flag).ifPresent(approach::interestInEad);
        portfolio.find("workout-months").map(Node::integer).ifPresent(approach::workoutMonths);
        portfolio.find("minimum-pd").map(Node::rate).ifPresent(approach::minimumPd);
        JobContext.lossRateCap(portfolio).ifPresent(approach::capLossRates);
        portfolio.find("pd").filter(node -> !isFlatPd(node)).ifPresent(node -> {
            if (ModelFormat.isLoanPd(node, context)) {
                ModelFormat.pd(node, context, approach);
            } else {
                approach.ratingCurves(PdReader.read(node, context));
            }
        });
        portfolio
                .find("origination-pd")
                .ifPresent(node -> approach.originationPd(ModelFormat.originationPd(node, context)));
        new LgdReader(context).ofPortfolio(portfolio).ifPresent(approach::lgd);
        portfolio.find("staging").ifPresent(node -> approach.staging(StagingReader.read(node, context)));
        portfolio
                .find("forward-looking")
                .ifPresent(node -> approach.forwardLooking(ForwardLookingReader.read(node, context)));
        portfolio
                .find("origination-outlook")
                .ifPresent(node -> approach.originationOutlook(ForwardLookingReader.read(node, context)));
        DefaultsReader.read(portfolio, context, approach);
        return portfolio.at(approach::build);
    }
}
