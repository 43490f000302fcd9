package io.ecl.io.internal.general;

import io.ecl.core.InvalidInputException;
import io.ecl.core.SegmentationRule;
import io.ecl.core.internal.Names;
import io.ecl.general.LgdModel;
import io.ecl.general.Loan;
import io.ecl.general.SecuredLgd;
import io.ecl.io.internal.job.BySegment;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Node;
import io.ecl.io.internal.model.ModelFormat;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a portfolio's {@code lgd}, which covers the loans that have none of their own. */
final class LgdReader {
    private static final String[] SOURCES = {
        "given", "secured", "model", "by-segment", "by-scenario", "by-rating", "by-year"
    };

    private final SegmentationRule<? super Loan> segments;
    private final JobContext context;

    LgdReader(SegmentationRule<? super Loan> segments, JobContext context) {
        this.segments = segments;
        this.context = context;
    }

    LgdModel read(Node node) {
        if (!node.isMap()) {
            return LgdModel.givenOr(given(node));
        }
        Optional<Node> scale = node.find("scale");
        LgdModel model = scale.isPresent() && Stream.of(SOURCES).noneMatch(node::has)
                ? LgdModel.given()
                : switch (node.oneOf(SOURCES)) {
                    case "given" -> LgdModel.givenOr(given(node.get("given")));
                    case "model" -> LgdModel.givenOr(ModelFormat.lgd(node.get("model"), context));
                    case "secured" -> LgdModel.givenOr(secured(node.get("secured")));
                    case "by-year" -> LgdModel.givenOr(byYear(node.get("by-year")));
                    case "by-scenario" -> byScenario(node.get("by-scenario"));
                    case "by-rating" -> byRating(node.get("by-rating"));
                    default -> bySegment(node);
                };
        return scale.map(factors -> scaled(model, factors.get("by-scenario"))).orElse(model);
    }

    private static LgdModel given(Node node) {
        return node.at(
                () -> LgdModel.byYear(node.list().stream().map(Node::rate).toList()));
    }

    private static LgdModel secured(Node node) {
        SecuredLgd.Builder lgd = SecuredLgd.builder();
        node.find("cure-rate").map(Node::rate).ifPresent(lgd::cureRate);
        node.find("haircut").map(Node::rate).ifPresent(lgd::haircut);
        node.find("selling-costs").map(Node::rate).ifPresent(lgd::sellingCosts);
        node.find("months-to-sale").map(Node::integer).ifPresent(lgd::monthsToSale);
        node.find("insured-share").map(Node::rate).ifPresent(lgd::insuredShare);
        return node.at(lgd::build);
    }

    // Not calendar years, which would straddle the years of the calculation.
    private static LgdModel byYear(Node node) {
        if (!node.isMap()) {
            return given(node);
        }
        Map<String, Node> years = node.entries();
        List<String> expected =
                IntStream.rangeClosed(1, years.size()).mapToObj(String::valueOf).toList();
        if (!years.keySet().containsAll(expected)) {
            throw node.problem("the years are " + years.keySet()
                    + "; count them from the reporting date with none left out, like {1: 40%, 2: 45%}");
        }
        return node.at(() -> LgdModel.byYear(
                expected.stream().map(year -> node.get(year).rate()).toList()));
    }

    private LgdModel byScenario(Node node) {
        Map<String, LgdModel> models = new HashMap<>();
        context.valuation().scenarios().names().forEach(name -> models.put(name, read(node.get(name))));
        return (loan, scenario, year) ->
                Objects.requireNonNull(models.get(scenario.name())).lgd(loan, scenario, year);
    }

    private LgdModel byRating(Node node) {
        Map<String, LgdModel> models = new LinkedHashMap<>();
        node.entries().forEach((rating, value) -> models.put(rating, read(value)));
        if (models.isEmpty()) {
            throw node.problem("'by-rating' is empty; name a rating, or give one LGD for all");
        }
        return (loan, scenario, year) -> loan.rating()
                .map(models::get)
                .map(model -> model.lgd(loan, scenario, year))
                .or(loan::lgd)
                .orElseThrow(() -> new InvalidInputException(loan.rating()
                        .map(rating -> "its rating '" + rating + "' has no LGD; add it to lgd.by-rating, or "
                                + Names.hint(rating, models.keySet()))
                        .orElse("it has no rating for lgd.by-rating; give its rating, or its lgd")));
    }

    private LgdModel bySegment(Node node) {
        BySegment<LgdModel> models = context.bySegment("lgd", node, this::read);
        SegmentationRule<? super Loan> rule = segments;
        return (loan, scenario, year) -> {
            String segment = rule.segmentOf(loan).name();
            LgdModel model = models.of(segment).orElse(null);
            return model != null
                    ? model.lgd(loan, scenario, year)
                    : loan.lgd()
                            .orElseThrow(() -> new InvalidInputException("its segment '" + segment
                                    + "' has no LGD; add it to lgd.by-segment, give 'otherwise', or "
                                    + Names.hint(segment, models.named().keySet())));
        };
    }

    private LgdModel scaled(LgdModel model, Node byScenario) {
        Map<String, Double> factors = new LinkedHashMap<>();
        context.valuation()
                .scenarios()
                .names()
                .forEach(name -> factors.put(name, byScenario.get(name).number()));
        return byScenario.at(() -> model.scaledBy(factors));
    }
}
