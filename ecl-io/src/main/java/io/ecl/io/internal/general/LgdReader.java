package io.ecl.io.internal.general;

import io.ecl.core.InvalidInputException;
import io.ecl.core.SegmentationRule;
import io.ecl.core.internal.Names;
import io.ecl.general.LgdModel;
import io.ecl.general.Loan;
import io.ecl.general.SecuredLgd;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Node;
import io.ecl.io.internal.model.ModelFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads a portfolio's {@code lgd}, which covers the loans that have none of their own. */
final class LgdReader {
    private static final String[] SOURCES = {"given", "secured", "model", "by-segment"};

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
                    default -> bySegment(node.get("by-segment"));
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
        node.find("selling-costs").map(Node::rate).ifPresent(lgd::costs);
        node.find("months-to-sale").map(Node::integer).ifPresent(lgd::monthsToSale);
        node.find("insured-share").map(Node::rate).ifPresent(lgd::insuredShare);
        return node.at(lgd::build);
    }

    private LgdModel bySegment(Node node) {
        Map<String, LgdModel> models = new TreeMap<>();
        node.entries().forEach((segment, value) -> models.put(segment, read(value)));
        SegmentationRule<? super Loan> rule = segments;
        return (loan, scenario, year) -> {
            String segment = rule.segmentOf(loan).name();
            LgdModel model = models.get(segment);
            return model != null
                    ? model.lgd(loan, scenario, year)
                    : loan.lgd()
                            .orElseThrow(() -> new InvalidInputException(
                                    "its segment '" + segment + "' has no LGD; add it to lgd.by-segment, or "
                                            + Names.hint(segment, models.keySet())));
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
