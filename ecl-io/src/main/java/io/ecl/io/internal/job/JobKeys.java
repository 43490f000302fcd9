package io.ecl.io.internal.job;

import io.ecl.core.Finding;
import io.ecl.core.Portfolio;
import io.ecl.core.PostModelAdjustment;
import io.ecl.core.Rounding;
import io.ecl.core.Scenario;
import io.ecl.core.Scenarios;
import io.ecl.core.Segment;
import io.ecl.core.Stage;
import io.ecl.core.Valuation;
import io.ecl.io.internal.hindsight.HindsightKey;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the keys that do not depend on a portfolio's method. */
final class JobKeys {
    private JobKeys() {}

    static Scenarios scenarios(Node node) {
        List<Scenario> scenarios = new ArrayList<>();
        node.entries()
                .forEach((name, value) -> scenarios.add(
                        value.at(() -> Scenario.of(name, (value.isMap() ? value.get("weight") : value).rate()))));
        return node.at(() -> new Scenarios(scenarios));
    }

    static Rounding rounding(Node node) {
        return node.at(() -> {
            Rounding rounding = Rounding.standard();
            rounding = node.find("historical-rates")
                    .map(Node::integer)
                    .map(rounding::withHistoricalRates)
                    .orElse(rounding);
            rounding = node.find("adjusted-rates")
                    .map(Node::integer)
                    .map(rounding::withAdjustedRates)
                    .orElse(rounding);
            return node.find("amounts")
                    .map(Node::integer)
                    .map(rounding::withAmounts)
                    .orElse(rounding);
        });
    }

    static Portfolio portfolio(
            String name,
            Node node,
            Valuation job,
            Map<Currency, BigDecimal> exchangeRates,
            Inputs inputs,
            Optional<Finding> draft,
            Map<String, JobContext> contexts) {
        Map<Currency, BigDecimal> prices = new HashMap<>(exchangeRates);
        prices.put(job.currency(), BigDecimal.ONE);
        Currency currency = node.find("currency").map(Node::currency).orElse(job.currency());
        JobContext context =
                new JobContext(new Valuation(job.date(), currency, job.scenarios(), job.rounding()), prices, inputs);
        draft.ifPresent(context::raise);
        contexts.put(name, context);
        Portfolio measured = Methods.read(name, node, context);
        Portfolio portfolio =
                HindsightKey.read(name, node, context).orElse(measured).withCurrency(currency);
        for (Node adjustment : node.find("adjustments").map(Node::list).orElse(List.of())) {
            portfolio = portfolio.withAdjustment(adjustment.at(() -> adjustment(adjustment, context)));
        }
        portfolio = node.find("regulatory")
                .map(CloseKeys::regulatory)
                .map(portfolio::withRegulatory)
                .orElse(portfolio);
        return node.find("fair-value-through-oci").map(Node::flag).orElse(false)
                ? portfolio.withFairValueThroughOci()
                : portfolio;
    }

    private static PostModelAdjustment adjustment(Node node, JobContext context) {
        String reason = node.get("reason").text();
        PostModelAdjustment adjustment = node.oneOf("amount", "factor").equals("amount")
                ? PostModelAdjustment.ofAmount(context.money(node.get("amount").decimal()), reason)
                : PostModelAdjustment.ofFactor(node.get("factor").number(), reason);
        adjustment =
                node.find("expires").map(Node::date).map(adjustment::withExpiry).orElse(adjustment);
        adjustment = node.find("segments")
                .map(names -> names.list().stream()
                        .map(name -> Segment.of(name.text()))
                        .toArray(Segment[]::new))
                .map(adjustment::withSegments)
                .orElse(adjustment);
        adjustment = node.find("stages")
                .map(stages -> stages.list().stream()
                        .map(stage -> stage.choice(Map.of("1", Stage.ONE, "2", Stage.TWO, "3", Stage.THREE)))
                        .toArray(Stage[]::new))
                .map(adjustment::withStages)
                .orElse(adjustment);
        return node.find("exposure-shares").map(Node::flag).orElse(false)
                ? adjustment.withExposureShares()
                : adjustment;
    }
}
