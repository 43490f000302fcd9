package io.ecl.io.internal.job;

import io.ecl.core.DetailedFinding;
import io.ecl.core.Finding;
import io.ecl.core.ImpairmentModel;
import io.ecl.core.Measured;
import io.ecl.core.Measurement;
import io.ecl.core.Money;
import io.ecl.core.Portfolio;
import io.ecl.core.Provenance;
import io.ecl.core.Rate;
import io.ecl.core.RejectedRow;
import io.ecl.core.ResultValues;
import io.ecl.core.Valuation;
import io.ecl.core.internal.RunNotes;
import io.ecl.io.internal.hindsight.LedgerSubject;
import io.ecl.io.internal.segment.Reviewable;
import io.ecl.io.internal.segment.SegmentBy;
import io.ecl.io.internal.table.Exchange;
import io.ecl.io.internal.table.TableSource;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the reader of one portfolio needs besides its own keys. */
public final class JobContext {
    private final Valuation valuation;
    private final Exchange exchange;
    private final Inputs inputs;
    private final Set<DetailedFinding> findings = Collections.synchronizedSet(new LinkedHashSet<>());
    private final List<RejectedRow> rejected = new ArrayList<>();
    private final List<Consumer<Measurement>> reports = new ArrayList<>();
    private @Nullable SegmentBy segmentBy;
    private @Nullable Reviewable reviewable;
    private @Nullable LedgerSubject ledgerSubject;

    /** For a portfolio measured under that valuation, given the price of each currency that the job knows. */
    public JobContext(Valuation valuation, Map<Currency, BigDecimal> prices, Inputs inputs) {
        exchange = new Exchange(valuation.currency(), prices);
        this.valuation = valuation;
        this.inputs = inputs;
    }

    /** The reporting date, the portfolio's currency, the scenarios and the rounding. */
    public Valuation valuation() {
        return valuation;
    }

    /** The host's, for work while the job is read. By default it runs tasks on the calling thread. */
    public Executor executor() {
        return inputs.executor();
    }

    /** An amount in the portfolio's currency. */
    public Money money(BigDecimal amount) {
        return Money.of(amount, valuation.currency());
    }

    /** The file that a value names; it is listed among the inputs. */
    public Path file(Node node) {
        return inputs.file(node);
    }

    /** The table that a value names; it is listed among the inputs. */
    public TableSource table(Node node) {
        TableSource source = inputs.table(node).withExchange(exchange).withFindings(findings::add);
        return segmentBy == null ? source : segmentBy.applyTo(source);
    }

    /** The same for a ledger or an ageing table, whose bad rows the job may set aside. */
    public TableSource book(Node node) {
        return table(node).withRejected(inputs.setsAsideBadRows() ? rejected::add : null);
    }

    /** How amounts in other currencies come into the portfolio's. */
    public Exchange exchange() {
        return exchange;
    }

    /** A portfolio's table under {@code key}, with the portfolio's {@code defaults}. */
    public TableSource tableWithDefaults(Node portfolio, String key) {
        return tableWithDefaults(portfolio, key, TableOptions::texts);
    }

    /** The same, with those of the {@code defaults} that the reader gives. */
    public TableSource tableWithDefaults(Node portfolio, String key, Function<Node, Map<String, String>> reader) {
        Node table = portfolio.get(key);
        TableSource source = table(table);
        return portfolio
                .find("defaults")
                .map(reader)
                .map(defaults -> {
                    inputs.note(
                            (table.isMap() ? table.get("file") : table).text(),
                            "absent columns and empty cells take the defaults " + defaults);
                    return source.withDefaults(defaults);
                })
                .orElse(source);
    }

    /** Reports what was noticed while reading, such as {@code total-mismatch}, as a finding of the portfolio. */
    public void raise(Finding finding) {
        findings.add(finding.detailed());
    }

    /** What was noticed while reading, so far. */
    public List<DetailedFinding> findings() {
        return List.copyOf(findings);
    }

    /** Reads a setting by segment. A segment that turns out to have no exposure is a finding. */
    public <T> BySegment<T> bySegment(String key, Node node, Function<Node, T> reader) {
        BySegment<T> values = BySegment.read(node, reader);
        reports.add(measurement ->
                RunNotes.of(measurement).addSegments(key, values.named().keySet()));
        return values;
    }

    /** Lists keys among the assumptions as they are written, for a model that sees them only as functions or fields. */
    public void echo(Node portfolio, String... keys) {
        // Not while the job is read, when walking these keys would hide the misspelt ones.
        for (String key : keys) {
            reports.add(
                    measurement -> portfolio.find(key).ifPresent(value -> measurement.assume(key, asWritten(value))));
        }
    }

    /** Whether the portfolio's {@code loss-rate-cap} is on, if it has that key. */
    public static Optional<Boolean> lossRateCap(Node portfolio) {
        return portfolio.find("loss-rate-cap").map(node -> node.choice(Map.of("100%", true, "1", true, "none", false)));
    }

    /** The portfolio's {@code segment-by}. Ask for it before any table that its rule reads. */
    public SegmentBy segmentBy(Node portfolio) {
        if (segmentBy == null) {
            segmentBy = new SegmentBy(portfolio, this);
        }
        return segmentBy;
    }

    /** Says how the portfolio's segmentation is reviewed, should the job be asked to. */
    public void offer(Reviewable subject) {
        reviewable = subject;
    }

    /** Empty if the portfolio has no history. */
    public Optional<Reviewable> reviewable() {
        return Optional.ofNullable(reviewable);
    }

    /** Says how a provision matrix is backtested, should the job be asked to. */
    public void offer(LedgerSubject subject) {
        ledgerSubject = subject;
    }

    /** Empty if the portfolio is no provision matrix. */
    public Optional<LedgerSubject> ledgerSubject() {
        return Optional.ofNullable(ledgerSubject);
    }

    /** How many rows of its books were set aside while reading. */
    public int rejectedCount() {
        return rejected.size();
    }

    /** The service provider that a value names. */
    public <T> T service(Node name, Class<T> type, Function<T, String> naming) {
        Map<String, T> found = new TreeMap<>();
        for (T provider : ServiceLoader.load(type)) {
            if (found.put(naming.apply(provider), provider) != null) {
                throw name.problem("two rules are named '" + naming.apply(provider) + "'; rename one");
            }
        }
        if (found.isEmpty()) {
            throw name.problem("no rule '" + name.text() + "' is installed; add a jar that provides " + type.getName());
        }
        return name.choice(found);
    }

    /** The portfolio that a reader returns. It raises the findings noticed while reading. */
    @SuppressWarnings("serial") // a job's model is never serialized
    public <B> Portfolio portfolio(String name, B book, ImpairmentModel<? super B> model) {
        return Portfolio.<B>of(name, book, (B measured, Measurement measurement) -> {
            reports.forEach(report -> report.accept(measurement));
            rejected.stream()
                    .collect(Collectors.groupingBy(RejectedRow::source, LinkedHashMap::new, Collectors.toList()))
                    .forEach((source, rows) -> RunNotes.of(measurement)
                            .cite(List.of(Provenance.of(source, List.of(), rows, ResultValues.NONE))));
            Measured result = model.measure(measured, measurement);
            // Again, so that a key shows as the job wrote it, and not as its model describes itself.
            reports.forEach(report -> report.accept(measurement));
            List.copyOf(findings).forEach(measurement::raise);
            return result;
        });
    }

    private static Object asWritten(Node node) {
        if (node.isMap()) {
            Map<String, Object> entries = new LinkedHashMap<>();
            node.entries().forEach((key, value) -> entries.put(key, asWritten(value)));
            return entries;
        }
        if (node.isList()) {
            return node.list().stream().map(JobContext::asWritten).toList();
        }
        String text = node.text();
        if (!text.matches("-?(0|[1-9]\\d*)(\\.\\d+)?%?")) {
            return text;
        }
        return text.endsWith("%") ? Rate.percent(text) : new BigDecimal(text);
    }
}
