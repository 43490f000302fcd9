package io.ecl.io.internal.hindsight;

import io.ecl.core.DetailedFinding;
import io.ecl.core.FindingCode;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Node;
import io.ecl.io.internal.ledger.LedgerReader;
import io.ecl.io.internal.ledger.LedgerTables;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.ProvisionMatrix;
import io.ecl.matrix.ledger.Hindsight;
import io.ecl.matrix.ledger.InvoiceLedger;
import java.util.Optional;
import java.util.function.Consumer;

/** What a provision matrix of a job gives for a backtest. */
public record LedgerSubject(Node portfolio, LedgerReader ledger, Buckets buckets, ProvisionMatrix matrix) {

    /** The portfolio's ledger, if its book is one with a past. */
    public Optional<InvoiceLedger> invoices() {
        return portfolio.has("invoices")
                        && ledger.canBeFollowed()
                        && ledger.history(portfolio.get("invoices")) instanceof InvoiceLedger read
                ? Optional.of(read)
                : Optional.empty();
    }

    /** Empty, once {@code obstacle} has been told why, if its ledger cannot be followed. */
    Optional<Hindsight> read(JobContext context, Consumer<String> obstacle, Consumer<DetailedFinding> findings) {
        if (!portfolio.has("invoices") || !ledger.canBeFollowed()) {
            obstacle.accept(
                    "it has no invoices with an invoice date and a due date, and an ageing does not show what became of each debt");
            return Optional.empty();
        }
        LedgerTables tables = ledger.tables();
        if (!tables.showsPayments()) {
            obstacle.accept(
                    "its invoices are only those that are open today; give the settled and written-off ones too");
            return Optional.empty();
        }
        context.findings().forEach(findings);
        if (context.rejectedCount() > 0) {
            findings.accept(FindingCode.ROWS_REJECTED
                    .at("", context.rejectedCount() + " bad row(s) are in neither the allowances nor the outcomes")
                    .detailed());
        }
        if (portfolio.has("adjustments")) {
            findings.accept(FindingCode.LATER_KNOWLEDGE_LEFT_OUT
                    .at("", "left out of the earlier allowances, as today's knowledge: the post-model adjustments")
                    .detailed());
        }
        if (tables.translated()) {
            findings.accept(FindingCode.LATER_KNOWLEDGE_USED
                    .at(
                            "",
                            "invoices in other currencies are translated at today's rates, in allowances and outcomes alike")
                    .detailed());
        }
        Hindsight.Builder hindsight = Hindsight.builder()
                .valuation(context.valuation())
                .buckets(buckets)
                .ledger(tables.ledger())
                // The job's models hold the whole ledger and its histories, and read them only up to the date measured.
                .method(known -> matrix);
        defaultDays().ifPresent(hindsight::defaultDays);
        return Optional.of(hindsight.build());
    }

    /** The job's own gate, if all segments share one. */
    private Optional<Integer> defaultDays() {
        return gate("loss-rates", "tracked").or(() -> gate("lgd", "run-off")).or(() -> gate("lgd", "blend"));
    }

    private Optional<Integer> gate(String key, String model) {
        return portfolio
                .find(key)
                .filter(setting -> setting.has(model))
                .flatMap(setting -> setting.get(model).find("default-days"))
                .filter(days -> !days.isMap())
                .map(Node::integer);
    }
}
