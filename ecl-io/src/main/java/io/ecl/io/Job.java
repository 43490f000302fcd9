package io.ecl.io;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.Finding;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.Portfolio;
import io.ecl.core.Rounding;
import io.ecl.core.Scenarios;
import io.ecl.core.Valuation;
import io.ecl.core.internal.Names;
import io.ecl.core.internal.Problems;
import io.ecl.core.movement.Attribution;
import io.ecl.core.movement.Memory;
import io.ecl.core.segment.SegmentationReview;
import io.ecl.general.AmortisedCost;
import io.ecl.io.internal.general.ListedCashFlows;
import io.ecl.io.internal.hindsight.Backtested;
import io.ecl.io.internal.hindsight.LedgerSubject;
import io.ecl.io.internal.job.CloseKeys;
import io.ecl.io.internal.job.DraftMarks;
import io.ecl.io.internal.job.Inputs;
import io.ecl.io.internal.job.JobBlend;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Node;
import io.ecl.io.internal.result.Events;
import io.ecl.io.internal.result.RunWriter;
import io.ecl.io.internal.segment.JobReview;
import io.ecl.io.internal.table.Exchange;
import io.ecl.io.internal.table.TableSource;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** A job file, translated into the library's builders. */
public final class Job {
    private final Valuation valuation;
    private final Map<Currency, BigDecimal> exchangeRates = new LinkedHashMap<>();
    private final List<Portfolio> portfolios = new ArrayList<>();
    private final Map<String, JobContext> contexts = new LinkedHashMap<>();
    private final Inputs inputs;
    private final Node root;
    private final Events events;
    private final Optional<String> entity;
    private final List<Consumer<Ecl>> settings = new ArrayList<>();

    Job(Path file, Node root) {
        this(file, root, Runnable::run);
    }

    private Job(Path file, Node root, Executor executor) {
        this.root = root;
        inputs = new Inputs(file);
        inputs.readOn(executor);
        valuation = new Valuation(
                root.get("reporting-date").date(),
                root.get("currency").currency(),
                root.find("scenarios").map(JobKeys::scenarios).orElse(Scenarios.single()),
                root.find("rounding").map(JobKeys::rounding).orElse(Rounding.standard()));
        root.find("exchange-rates")
                .ifPresent(rates -> rates.entries()
                        .forEach((code, rate) -> exchangeRates.put(rate.currency(code), rate.decimal())));
        inputs.setAsideBadRows(root.find("bad-rows")
                .map(node -> node.choice(Map.of("refuse", false, "set-aside", true)))
                .orElse(false));
        Optional<Finding> draft = DraftMarks.finding(file);
        Problems problems = new Problems();
        root.get("portfolios")
                .entries()
                .forEach((name, node) -> problems.attempt(() -> portfolios.add(CloseKeys.withAccounts(
                        CloseKeys.withAccounts(
                                JobKeys.portfolio(name, node, valuation, exchangeRates, inputs, draft, contexts), root),
                        node))));
        entity = root.find("entity").map(Node::text);
        entity.ifPresent(name -> settings.add(ecl -> ecl.entity(name)));
        root.find("prepared-by").map(Node::text).ifPresent(name -> settings.add(ecl -> ecl.preparedBy(name)));
        root.find("sensitivities")
                .ifPresent(node -> problems.attempt(() -> CloseKeys.sensitivities(node, valuation.scenarios())
                        .forEach((name, change) -> settings.add(ecl -> ecl.sensitivity(name, change)))));
        events = new Events(valuation.currency());
        root.find("events").ifPresent(node -> problems.attempt(() -> events.read(table(node))));
        root.find("modifications")
                .ifPresent(node -> problems.attempt(() -> events.readModified(
                        table(node.get("cash-flows")),
                        node.find("whole-years").map(Node::flag).orElse(false))));
        problems.throwIfAny();
    }

    // Only a portfolio can raise findings, so the first takes those of the job's own tables.
    private TableSource table(Node node) {
        TableSource source = inputs.table(node).withExchange(new Exchange(valuation.currency(), Map.of()));
        return source.withFindings(
                raised -> contexts.values().stream().findFirst().ifPresent(first -> first.raise(raised.finding())));
    }

    /**
     * Reads a job. Loan tables are streamed later, when it is calculated.
     *
     * @throws InvalidInputException with each problem's file, line and cure
     */
    public static Job read(Path file) {
        return read(file, Runnable::run);
    }

    /**
     * As {@link #read(Path)}, with the rows of invoice ledgers read on the host's executor. The job is the same on any
     * number of threads. A calculation takes {@linkplain Ecl#executor its own} executor.
     */
    public static Job read(Path file, Executor executor) {
        Objects.requireNonNull(executor, "executor");
        return Node.read(file, root -> new Job(file, root, executor));
    }

    /** Explains the change between two jobs by recalculating with one input at a time at its closing value. */
    public static Attribution attribute(Path opening, Path closing) {
        return attribute(read(opening).total(ecl -> {}), opening, closing, ecl -> {});
    }

    /**
     * The same from a booked allowance, which a job alone does not give again if it followed an earlier close.
     *
     * @param host may make each recalculation {@linkplain Ecl#after follow} a close
     */
    public static Attribution attribute(Money booked, Path opening, Path closing, Consumer<Ecl> host) {
        Attribution attribution = Attribution.from(booked);
        for (JobBlend.Step step : JobBlend.Step.values()) {
            try {
                attribution = attribution.then(
                        Names.word(step),
                        JobBlend.read(opening, closing, step, root -> new Job(closing, root))
                                .total(host));
            } catch (InvalidInputException e) {
                throw e.at("attribution step '" + Names.word(step) + "', which mixes the two jobs");
            }
        }
        return attribution;
    }

    /**
     * Makes this job {@linkplain Ecl#after follow} the run in a folder. That run's files are listed among the inputs, and are
     * never overwritten. An invoice ledger gives its own write-offs, unless the job's events give that portfolio's.
     *
     * @return this job
     */
    public Job after(Path previous) {
        Results earlier = Results.read(previous);
        Memory memory = earlier.memory();
        try {
            Ecl.at(valuation.date(), valuation.currency()).after(memory);
        } catch (InvalidInputException e) {
            throw e.at(previous.toString());
        }
        events.check(memory.date(), valuation.date());
        contexts.forEach((name, context) -> context.ledgerSubject()
                .flatMap(LedgerSubject::invoices)
                .ifPresent(ledger -> {
                    BigDecimal rate =
                            exchangeRates.getOrDefault(context.valuation().currency(), BigDecimal.ONE);
                    events.addLedger(
                            name,
                            ledger,
                            memory.date(),
                            valuation.date(),
                            amount -> Rounding.standard().amount(amount.multiply(rate), valuation.currency()));
                }));
        inputs.previous(previous);
        settings.add(ecl -> ecl.after(memory));
        return this;
    }

    private Money total(Consumer<Ecl> host) {
        Ecl ecl = books();
        host.accept(ecl);
        return ecl.sink((portfolio, line) -> {}).calculate().total();
    }

    /** A new calculation of this job, to which a host can add an executor, a sink or more portfolios. */
    public Ecl toEcl() {
        Ecl ecl = books().events(events);
        settings.forEach(setting -> setting.accept(ecl));
        return ecl;
    }

    private Ecl books() {
        Ecl ecl = Ecl.at(valuation.date(), valuation.currency())
                .scenarios(valuation.scenarios())
                .rounding(valuation.rounding());
        exchangeRates.forEach(ecl::exchangeRate);
        portfolios.forEach(ecl::measure);
        return inputs.setsAsideBadRows() ? ecl.onRejected(row -> {}) : ecl;
    }

    /**
     * Reviews the segmentation of each portfolio that has a history by customer, and writes {@code result.json} and
     * {@code segments.html}, whole or not at all.
     *
     * @return the reviews, by portfolio
     */
    public Map<String, SegmentationReview> reviewSegments(Path folder) {
        return JobReview.write(entity, contexts, valuation.date(), inputs, folder);
    }

    /**
     * Recalculates each ledger's allowance at earlier dates, by its own method and by the other estimators, beside what
     * became of the invoices open then.
     *
     * @throws InvalidInputException for a date before a ledger begins, or not before the reporting date
     */
    public HindsightReport backtest(Collection<LocalDate> dates) {
        inputs.fingerprint();
        return new HindsightReport(
                entity, Backtested.ofJob(contexts, valuation.date(), dates), inputs, List.copyOf(inputs.paths()));
    }

    /**
     * The amortised cost of a loan whose {@code cash-flows} the job lists, in its portfolio's currency. If it is in stage 3, its revenue
     * from the reporting date on is on the net amount.
     *
     * @param id a loan's, or {@code PORTFOLIO/ID}
     */
    public Optional<AmortisedCost> amortisedCost(String id) {
        return ListedCashFlows.find(
                id,
                root.get("portfolios").entries(),
                contexts,
                lines -> toEcl().sink(lines).calculate());
    }

    /** Calculates on the calling thread and writes the results and reports, whole or not at all. */
    public Allowance run(Path folder) {
        return run(folder, ecl -> {});
    }

    /**
     * As {@link #run(Path)}. The lines are streamed to {@code exposures.csv}, so the result holds totals only.
     * A workbook that {@linkplain Reports#checkWorkings cannot hold the run} is left out. Interrupting the thread
     * cancels the run and leaves the folder as it was.
     *
     * @param host may set the executor, progress and cancellation, and add a sink
     */
    public Allowance run(Path folder, Consumer<Ecl> host) {
        Ecl ecl = toEcl().cancelWhen(Thread.currentThread()::isInterrupted);
        host.accept(ecl);
        inputs.fingerprint();
        return RunWriter.write(ecl, inputs, folder);
    }
}
