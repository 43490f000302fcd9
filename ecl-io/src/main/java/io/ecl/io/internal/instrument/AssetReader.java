package io.ecl.io.internal.instrument;

import io.ecl.core.Money;
import io.ecl.core.Segment;
import io.ecl.core.internal.Problems;
import io.ecl.general.instrument.CollateralSale;
import io.ecl.general.instrument.ImpairedAsset;
import io.ecl.general.instrument.Outcome;
import io.ecl.general.instrument.PurchasedAsset;
import io.ecl.general.instrument.Recovery;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Node;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** Reads credit-impaired assets, which a job spells out one by one under {@code assets}. */
record AssetReader(JobContext context) {
    List<ImpairedAsset> impaired(Node portfolio) {
        return each(
                portfolio.get("assets"),
                (id, asset) -> ImpairedAsset.builder()
                        .id(id)
                        .segment(segment(asset))
                        .balance(money(asset.get("balance")))
                        .eir(asset.get("eir").rate())
                        .outcomes(each(asset.get("outcomes"), this::outcome))
                        .build());
    }

    List<PurchasedAsset> purchased(Node portfolio) {
        return each(
                portfolio.get("assets"),
                (id, asset) -> PurchasedAsset.builder()
                        .id(id)
                        .segment(segment(asset))
                        .purchaseDate(asset.get("purchase-date").date())
                        .price(money(asset.get("price")))
                        .expectedAtPurchase(byDate(asset.get("expected-at-purchase")))
                        .received(asset.find("received").map(this::byDate).orElse(Map.of()))
                        .claim(asset.find("claim").map(this::money))
                        .outcomes(each(asset.get("outcomes"), this::outcome))
                        .build());
    }

    private Outcome outcome(String name, Node node) {
        Outcome.Builder outcome =
                Outcome.builder().name(name).scenario(node.find("scenario").map(Node::text));
        node.find("probability").map(Node::rate).ifPresent(outcome::probability);
        node.find("cash")
                .ifPresent(items -> items.list().forEach(item -> outcome.addRecovery(item.at(() -> cash(item)))));
        node.find("collateral")
                .ifPresent(items -> items.list().forEach(item -> outcome.addRecovery(item.at(() -> sale(item)))));
        return outcome.build();
    }

    private Recovery cash(Node node) {
        Money amount = money(node.get("amount"));
        return node.oneOf("months", "date").equals("months")
                ? Recovery.after(node.get("months").integer(), amount)
                : Recovery.on(node.get("date").date(), amount);
    }

    private Recovery sale(Node node) {
        CollateralSale.Builder sale = CollateralSale.builder()
                .value(money(node.get("value")))
                .monthsToSale(node.get("months-to-sale").integer())
                .priorClaims(node.find("prior-claims").map(this::money))
                .equalClaims(node.find("equal-claims").map(this::money));
        node.find("haircut").map(Node::rate).ifPresent(sale::haircut);
        node.find("selling-costs").map(Node::rate).ifPresent(sale::sellingCosts);
        node.find("upkeep").map(Node::rate).ifPresent(sale::upkeep);
        return sale.build();
    }

    private Map<LocalDate, Money> byDate(Node node) {
        Map<LocalDate, Money> flows = new TreeMap<>();
        node.entries().forEach((date, amount) -> {
            try {
                flows.put(LocalDate.parse(date), money(amount));
            } catch (DateTimeParseException e) {
                throw amount.problem("'" + date + "' is not a date; write it like 2026-12-31");
            }
        });
        return flows;
    }

    private Money money(Node node) {
        return context.money(node.decimal());
    }

    private static Segment segment(Node asset) {
        return asset.find("segment").map(Node::text).map(Segment::of).orElse(Segment.ALL);
    }

    private static <T> List<T> each(Node named, BiFunction<String, Node, T> reader) {
        List<T> items = new ArrayList<>();
        Problems problems = new Problems();
        named.entries()
                .forEach((name, node) -> problems.attempt(() -> items.add(node.at(() -> reader.apply(name, node)))));
        problems.throwIfAny();
        return items;
    }
}
