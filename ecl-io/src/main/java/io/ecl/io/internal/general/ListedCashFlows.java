package io.ecl.io.internal.general;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Line;
import io.ecl.core.LineSink;
import io.ecl.core.Money;
import io.ecl.core.ResultValues;
import io.ecl.general.AmortisedCost;
import io.ecl.general.GeneralApproach;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Node;
import io.ecl.io.internal.table.Table;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** One loan's rows of a job's {@code cash-flows}, as its amortised cost. */
public final class ListedCashFlows {
    private ListedCashFlows() {}

    /** Empty if no portfolio lists cash flows under that id, which may be {@code PORTFOLIO/ID}. */
    public static Optional<AmortisedCost> find(
            String id, Map<String, Node> portfolios, Map<String, JobContext> contexts, Consumer<LineSink> calculation) {
        Map<String, AmortisedCost> found = new LinkedHashMap<>();
        portfolios.forEach((name, portfolio) -> {
            if (portfolio.has("cash-flows")) {
                String own = id.startsWith(name + "/") ? id.substring(name.length() + 1) : id;
                read(own, portfolio.get("cash-flows"), Objects.requireNonNull(contexts.get(name)))
                        .ifPresent(cost -> found.put(name + "/" + own, cost));
            }
        });
        if (found.isEmpty()) {
            return Optional.empty();
        } else if (found.size() > 1) {
            throw new InvalidInputException(
                    "several portfolios have the id '" + id + "'; ask for " + String.join(" or ", found.keySet()));
        }
        calculation.accept((portfolio, line) -> found.computeIfPresent(
                portfolio + "/" + line.id(),
                (name, cost) -> impaired(
                        cost,
                        line,
                        Objects.requireNonNull(contexts.get(portfolio))
                                .valuation()
                                .date())));
        return found.values().stream().findFirst();
    }

    private static AmortisedCost impaired(AmortisedCost cost, Line line, LocalDate date) {
        ResultValues details = line.typedDetails();
        return details.get(GeneralApproach.INTEREST_BASE)
                .map(net -> AmortisedCost.builder()
                        .from(cost)
                        .putImpairedAllowance(
                                date,
                                details.get(Line.LOCAL_GROSS)
                                        .orElse(line.gross())
                                        .minus(net))
                        .build())
                .orElse(cost);
    }

    private static Optional<AmortisedCost> read(String id, Node node, JobContext context) {
        TreeMap<LocalDate, BigDecimal> flows = new TreeMap<>();
        Table table = Table.open(context.table(node), List.of("id", "date", "amount"));
        table.adding("amount").forEach(row -> {
            if (row.text("id").equals(id)) {
                flows.merge(row.date("date"), row.amount("amount"), BigDecimal::add);
            }
        });
        flows.values().removeIf(amount -> amount.signum() == 0);
        return Optional.ofNullable(flows.pollFirstEntry()).map(first -> {
            // Either party's signs may be listed, and the first flow is the advance.
            boolean lenders = first.getValue().signum() < 0;
            Map<LocalDate, Money> payments = new TreeMap<>();
            flows.forEach((date, amount) -> payments.put(date, context.money(lenders ? amount : amount.negate())));
            if (context.valuation().date().isAfter(first.getKey())) {
                payments.putIfAbsent(context.valuation().date(), context.money(BigDecimal.ZERO));
            }
            return node.at(AmortisedCost.builder()
                    .start(first.getKey())
                    .amount(context.money(first.getValue().abs()))
                    .payments(payments)::build);
        });
    }
}
