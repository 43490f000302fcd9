package io.ecl.io;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.Explanation;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Rounding;
import io.ecl.core.Sensitivity;
import io.ecl.core.Valuation;
import io.ecl.core.internal.BatchSink;
import io.ecl.core.internal.Problems;
import io.ecl.core.movement.Attribution;
import io.ecl.core.movement.Memory;
import io.ecl.core.segment.SegmentationReview;
import io.ecl.general.AmortisedCost;
import io.ecl.io.internal.general.ListedCashFlows;
import io.ecl.io.internal.hindsight.Backtested;
import io.ecl.io.internal.hindsight.LedgerSubject;
import io.ecl.io.internal.job.CloseKeys;
import io.ecl.io.internal.job.Inputs;
import io.ecl.io.internal.job.JobAttribution;
import io.ecl.io.internal.job.JobBooks;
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
    private final JobBooks books;
    private final Map<String, JobContext> contexts;
    private final Inputs inputs;
    private final Node root;
    private final Events events;
    private final Optional<String> entity;
    private final List<Consumer<Ecl>> settings = new ArrayList<>();
    private final Map<String, Sensitivity> sensitivities = new LinkedHashMap<>();

    Job(Path file, Node root) {
        this(file, root, Runnable::run);
    }

    private Job(Path file, Node root, Executor executor) {
        this.root = root;
        inputs = new Inputs(file);
        inputs.readOn(executor);
        Problems problems = new Problems();
        books = new JobBooks(file, root, inputs, problems);
        valuation = books.valuation();
        contexts = books.contexts();
        entity = root.find("entity").map(Node::text);
        entity.ifPresent(name -> settings.add(ecl -> ecl.entity(name)));
        root.find("prepared-by").map(Node::text).ifPresent(name -> settings.add(ecl -> ecl.preparedBy(name)));
        root.find("sensitivities")
                .ifPresent(node -> problems.attempt(
                        () -> sensitivities.putAll(CloseKeys.sensitivities(node, valuation.scenarios()))));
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
     * As {@link #read(Path)}, with the host's executor for the work on files: the rows of invoice ledgers, the first pass over
     * a table, also when it is streamed later, and the hashes of large files. So keep it running for as long as the job is used. The job is the same on any
     * number of threads. Models are measured on the calculation's {@linkplain Ecl#executor own} executor.
     */
    public static Job read(Path file, Executor executor) {
        Objects.requireNonNull(executor, "executor");
        return Node.read(file, root -> new Job(file, root, executor));
    }

    /** Explains the change between two jobs by recalculating with one input at a time at its closing value. */
    public static Attribution attribute(Path opening, Path closing) {
        return JobAttribution.from(JobAttribution.total(opening), opening, closing, Optional.empty());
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
                    BigDecimal rate = books.exchangeRate(context.valuation().currency());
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

    /** A new calculation of this job, to which a host can add an executor, a sink or more portfolios. */
    public Ecl toEcl() {
        Ecl ecl = withoutSensitivities();
        sensitivities.forEach(ecl::sensitivity);
        return ecl;
    }

    private Ecl withoutSensitivities() {
        Ecl ecl = books.toEcl().events(events);
        settings.forEach(setting -> setting.accept(ecl));
        return ecl;
    }

    /** Calculates the job, without its sensitivities, and {@linkplain Allowance#explain explains} one exposure or line. */
    public Explanation explain(String id) {
        return withoutSensitivities().sink(BatchSink.NONE).calculate().explain(id);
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
                lines -> withoutSensitivities().sink(lines).calculate());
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
