package io.ecl.io.internal.ledger;

import io.ecl.core.internal.Names;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Node;
import io.ecl.io.internal.table.TableSource;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.Lgd;
import io.ecl.matrix.LossRateModel;
import io.ecl.matrix.Receivables;
import io.ecl.matrix.ledger.BlendedLgd;
import io.ecl.matrix.ledger.CreditHistory;
import io.ecl.matrix.ledger.CreditInsurance;
import io.ecl.matrix.ledger.CreditMonths;
import io.ecl.matrix.ledger.CustomerAgeing;
import io.ecl.matrix.ledger.InvoiceLedger;
import io.ecl.matrix.ledger.RunOffLgd;
import io.ecl.matrix.ledger.TrackedDefaults;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a portfolio's {@code invoices} or {@code customer-history}, once, and the settings that measure from it. */
public final class LedgerReader {
    private final Node portfolio;
    private final JobContext context;
    private final List<String> segmentColumns;
    private final Function<Node, CustomerAgeing> ageingTables;
    private @Nullable LedgerTables tables;
    private @Nullable CustomerAgeing ageing;

    /** For a portfolio that is segmented by those columns; {@code ageingTables} reads its {@code customer-history}. */
    public LedgerReader(
            Node portfolio,
            JobContext context,
            List<String> segmentColumns,
            Function<Node, CustomerAgeing> ageingTables) {
        this.portfolio = portfolio;
        this.context = context;
        this.segmentColumns = List.copyOf(segmentColumns);
        this.ageingTables = ageingTables;
    }

    /** The invoices aged at the reporting date, finely enough for every segment's buckets. */
    public Receivables balances() {
        Node node = portfolio.get("buckets");
        Stream<Node> lists = node.has("by-segment")
                ? Stream.concat(node.get("by-segment").entries().values().stream(), node.find("otherwise").stream())
                : Stream.of(node);
        Buckets buckets = node.at(() -> Buckets.of(lists.flatMap(list -> list.list().stream())
                .map(Node::integer)
                .distinct()
                .sorted()
                .toList()));
        return tables().ledger()
                .ageAt(context.valuation().date(), buckets, context.valuation().currency());
    }

    /** Whether the portfolio has a {@link #history}. */
    public boolean hasHistory() {
        return portfolio.has("invoices") || portfolio.has("customer-history");
    }

    /** Whether it has one that says when amounts arose and fell due. */
    public boolean canBeFollowed() {
        return portfolio.has("invoices") ? tables().hasHistory() : portfolio.has("customer-history");
    }

    /** What each customer owed over time; if the portfolio does not say, an error at the setting that needs it. */
    public CreditHistory history(Node setting) {
        if (!hasHistory()) {
            throw setting.problem(
                    "this is measured from a ledger; give the portfolio 'invoices' or a 'customer-history'");
        }
        if (portfolio.oneOf("invoices", "customer-history").equals("invoices")) {
            if (!tables().hasHistory()) {
                throw setting.problem("this is measured from the invoices' history, but they have no invoice_date or no"
                        + " due_date; name those columns, or give rates or a 'history' of your own");
            }
            return tables().ledger();
        }
        if (ageing == null) {
            ageing = ageingTables.apply(portfolio.get("customer-history"));
        }
        return ageing;
    }

    /** Reads {@code tracked}; {@code pick} chooses one segment's entry from a value that varies by segment. */
    public LossRateModel tracked(Node node, UnaryOperator<Node> pick) {
        int defaultDays = pick.apply(node.get("default-days")).integer();
        Optional<Integer> window = node.find("window-months").map(pick).map(Node::integer);
        TrackedDefaults whole = TrackedDefaults.from(history(node), defaultDays);
        TrackedDefaults tracked =
                node.at(() -> window.map(whole::withWindowMonths).orElse(whole));
        return node.find("credit-months")
                .map(pick)
                .map(this::creditMonths)
                .map(tracked::withCreditMonths)
                .orElse(tracked);
    }

    /** Reads {@code credit-months}. */
    public CreditMonths creditMonths(Node node) {
        if (node.text().chars().anyMatch(Character::isDigit)) {
            return node.at(() -> CreditMonths.of(node.number()));
        }
        Supplier<CreditMonths> measured = () -> {
            if (portfolio.has("invoices") && history(node) instanceof InvoiceLedger invoices) {
                return CreditMonths.measuredFrom(invoices);
            }
            throw node.problem(
                    "'measured' needs the portfolio's 'invoices', as an ageing does not show the terms; give a number, like 3 for 90 days");
        };
        return node.choice(Map.of("measured", measured)).get();
    }

    /** The same model, whose rates are set beside the portfolio's invoices if it has any. */
    public LossRateModel reviewed(LossRateModel model) {
        // Invoices that could not be read have been reported already.
        if (tables == null) {
            return model;
        }
        InvoiceLedger invoices = tables.ledger();
        return segment -> {
            invoices.offerTo(segment);
            return model.estimate(segment);
        };
    }

    /** Reads {@code run-off}; {@code pick} is as for {@link #tracked}. */
    public Lgd runOff(Node node, UnaryOperator<Node> pick) {
        Function<String, Optional<Node>> setting = key -> node.find(key).map(pick);
        RunOffLgd.Builder lgd = RunOffLgd.builder().history(history(node)).defaultDays(defaultDays(node, pick));
        setting.apply("window-months").map(Node::integer).ifPresent(lgd::windowMonths);
        setting.apply("discount-rate").map(Node::rate).ifPresent(lgd::discountRate);
        setting.apply("vat").map(Node::rate).ifPresent(lgd::vat);
        setting.apply("collection-costs").map(Node::rate).ifPresent(lgd::collectionCosts);
        setting.apply("insurance").map(LedgerReader::insurance).ifPresent(lgd::insurance);
        return node.at(lgd::build);
    }

    /** An LGD's own gate, or else that of {@code tracked}. */
    private int defaultDays(Node lgd, UnaryOperator<Node> pick) {
        return lgd.find("default-days")
                .map(pick)
                .or(() -> portfolio
                        .find("loss-rates")
                        .map(pick)
                        .filter(rates -> rates.has("tracked"))
                        .map(rates -> pick.apply(rates.get("tracked")))
                        .map(tracked -> pick.apply(tracked.get("default-days"))))
                .orElseGet(() -> lgd.get("default-days"))
                .integer();
    }

    /** Reads {@code blend}; {@code pick} is as for {@link #tracked}. */
    public Lgd blend(Node node, UnaryOperator<Node> pick) {
        Function<String, Optional<Node>> setting = key -> node.find(key).map(pick);
        BlendedLgd.Builder lgd =
                BlendedLgd.builder().defaultDays(defaultDays(node, pick)).history(history(node));
        Node weights = pick.apply(node.get("weights"));
        for (BlendedLgd.Measure measure : BlendedLgd.Measure.values()) {
            weights.find(Names.word(measure)).map(pick).ifPresent(weight -> lgd.putWeight(measure, weight.rate()));
        }
        setting.apply("rule-months").map(Node::integer).ifPresent(lgd::ruleMonths);
        setting.apply("downside-months").map(Node::integer).ifPresent(lgd::downsideMonths);
        setting.apply("window-months").map(Node::integer).ifPresent(lgd::windowMonths);
        setting.apply("discount-rate").map(Node::rate).ifPresent(lgd::discountRate);
        setting.apply("benchmark").map(Node::rate).ifPresent(lgd::benchmark);
        setting.apply("vat").map(Node::rate).ifPresent(lgd::vat);
        setting.apply("collection-costs").map(Node::rate).ifPresent(lgd::collectionCosts);
        setting.apply("insurance").map(LedgerReader::insurance).ifPresent(lgd::insurance);
        return node.at(lgd::build);
    }

    private static CreditInsurance insurance(Node node) {
        return node.at(() -> new CreditInsurance(
                node.get("cover").rate(),
                node.find("deductible").map(Node::decimal).orElse(BigDecimal.ZERO),
                node.find("limit").map(Node::decimal).orElse(null)));
    }

    /** The portfolio's invoices and entries. */
    public LedgerTables tables() {
        if (tables == null) {
            Node invoices = portfolio.get("invoices");
            Optional<TableSource> entries = portfolio.find("ledger-entries").map(context::book);
            tables = LedgerTables.read(
                    context.book(invoices),
                    entries,
                    invoices,
                    context.valuation().date(),
                    context.exchange(),
                    segmentColumns,
                    portfolio.mentions("rules"),
                    context.executor());
        }
        return tables;
    }
}
