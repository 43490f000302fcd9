package io.ecl.core;

import io.ecl.core.internal.BatchSink;
import io.ecl.core.internal.Brief;
import io.ecl.core.internal.LineBatches;
import io.ecl.core.internal.LineColumns;
import io.ecl.core.internal.Models;
import io.ecl.core.internal.Plain;
import io.ecl.core.internal.Problems;
import io.ecl.core.internal.RunNotes;
import io.ecl.core.internal.Spellings;
import io.ecl.core.internal.beside.RegulatoryRun;
import io.ecl.core.internal.beside.ReportedRun;
import io.ecl.core.internal.close.Booking;
import io.ecl.core.internal.run.Host;
import io.ecl.core.internal.run.IdSet;
import io.ecl.core.internal.run.Intake;
import io.ecl.core.internal.run.KeptLines;
import io.ecl.core.internal.run.LineAudit;
import io.ecl.core.internal.run.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Measures one portfolio: takes what its model reports, and adds it up. */
final class PortfolioRun implements Measurement, RunNotes.Keeper, LineBatches {
    private static final int REPORT_EVERY = 4096;
    private static final int IDS_FOR_HINTS = 1000;
    private final Portfolio portfolio;
    private final Translation translation;
    private final Valuation valuation;
    private final Host host;
    private final Tally local;
    private final Tally reported;
    private final IdSet ids = new IdSet();
    private final List<String> firstIds = new ArrayList<>();
    private final KeptLines lines = new KeptLines();
    private final Map<Finding, DetailedFinding> findings = new LinkedHashMap<>();
    private final RunNotes notes = new RunNotes();
    private final AdjustmentAllocation allocation;
    private ResultValues assumptions = ResultValues.NONE;
    private ResultValues workings = ResultValues.NONE;
    private long count;
    // Apart from this object's own lock, so that workers can raise findings while lines are delivered.
    private final Object emitting = new Object();
    private final Thread caller = Thread.currentThread();
    private final LineAudit audit;
    private final @Nullable RegulatoryRun regulatory;
    private final ReportedRun otherSystem;
    private boolean ended;
    private @Nullable RuntimeException lostLine;

    PortfolioRun(Portfolio portfolio, Translation translation, Host host, Brief brief) {
        this.portfolio = portfolio;
        this.translation = translation;
        this.host = host;
        valuation = translation.localValuation();
        local = new Tally(translation.local());
        reported = translation.isForeign() ? new Tally(translation.reporting().currency()) : local;
        audit = new LineAudit(valuation);
        allocation = new AdjustmentAllocation(portfolio.adjustments(), this, translation, brief.isSensitivity());
        regulatory = portfolio
                .regulatory()
                .map(rules -> new RegulatoryRun(rules, valuation, translation::apply))
                .orElse(null);
        otherSystem = new ReportedRun(translation.local(), translation::apply);
        notes.brief(brief);
    }

    PortfolioResult run() {
        checkCancelled();
        Intake intake = new Intake(portfolio.name(), host, translation.local(), translation::apply);
        if (host.rejected() != null) {
            notes.acceptRejections(intake::reject);
        }
        if (!portfolio.adjustments().isEmpty()) {
            notes.markAdjusted();
        }
        Measured measured = measure();
        intake.close(notes.provenance(), count, this::raise);
        Map<String, Money> stated = Models.ask("result", measured, "its ECL by scenario", measured::eclByScenario);
        audit.findings(measured, stated, local.total()).forEach(this::raise);
        if (count == 0 && !notes.isProposal()) {
            raise(FindingCode.EMPTY_PORTFOLIO.at("", "it has no exposures, so its allowance is zero"));
        }
        Set<Segment> segments = local.bySegment().keySet();
        for (PostModelAdjustment adjustment : portfolio.adjustments()) {
            notes.addSegments(
                    "post-model adjustment",
                    adjustment.segments().stream().map(Segment::name).toList());
        }
        portfolio
                .regulatory()
                .ifPresent(rules -> Stream.concat(Stream.of(rules.rates()), rules.secured().stream())
                        .forEach(tables -> notes.addSegments(
                                "prudential rates",
                                tables.bySegment().keySet().stream()
                                        .map(Segment::name)
                                        .toList())));
        notes.unusedSegments(segments).forEach(this::raise);
        notes.factorOnLongLives().ifPresent(this::raise);
        Spellings.ofSegments(segments).ifPresent(this::raise);
        Money modelled = reported.total().ecl();
        Map<String, Explanation> adjustments = new HashMap<>();
        AdjustmentAllocation.Result allocated = allocation.allocate(local);
        allocated.held().forEach(this::deliver);
        BiConsumer<Line, Explanation> addOn = (line, explanation) -> {
            deliver(count(line, 0));
            adjustments.put(line.id(), explanation);
        };
        allocated.lines().forEach(addOn);
        Optional<RegulatoryRun.Outcome> prudential = Optional.ofNullable(regulatory)
                .map(run -> run.finish(local, reported.total().ecl(), this));
        prudential.ifPresent(outcome -> outcome.lines().forEach(addOn));
        Optional<ReportedFigures> compared = otherSystem.finish(count, this::raise);
        Problems duplicates = new Problems();
        ids.forEachRepeated(
                id -> duplicates.add("the id '" + id + "' appears more than once; give each exposure its own id"));
        duplicates.throwIfAny();
        host.progress().accept(count);
        Map<String, Money> byScenario = new LinkedHashMap<>();
        for (String scenario : valuation.scenarios().names()) {
            Money ecl = stated.get(scenario);
            if (ecl != null) {
                byScenario.put(scenario, translation.apply(ecl));
            }
        }
        synchronized (this) {
            Booking.note(findings.keySet(), this);
            if (translation.isForeign()) {
                assume(PortfolioResult.EXCHANGE_RATE, translation.rate());
            }
            return ImmutablePortfolioResult.builder()
                    .name(portfolio.name())
                    .measured(measured)
                    .totals(reported.total())
                    .localTotals(local.total())
                    .modelledEcl(modelled)
                    .regulatory(prudential.map(RegulatoryRun.Outcome::result))
                    .reported(compared)
                    .byStage(reported.byStage())
                    .bySegment(reported.bySegment())
                    .byRating(reported.byRating())
                    .eclByScenario(byScenario)
                    .detailedFindings(findings.values().stream()
                            .map(finding -> withStake(finding, modelled))
                            .toList())
                    .typedAssumptions(assumptions)
                    .typedWorkings(workings)
                    .keptLines(host.sink() == null ? Optional.of(lines.list()) : Optional.empty())
                    .provenance(notes.provenance())
                    .rejectedCount(intake.count())
                    .rejectedGross(intake.gross())
                    .keptRejected(intake.rows())
                    .adjustmentExplanations(adjustments)
                    .firstIds(firstIds)
                    .translation(translation)
                    .build();
        }
    }

    private Measured measure() {
        Measured measured;
        try {
            measured = portfolio.measure(this);
        } finally {
            synchronized (emitting) {
                ended = true;
            }
        }
        if (lostLine != null) {
            throw lostLine;
        }
        return measured;
    }

    private static DetailedFinding withStake(DetailedFinding finding, Money modelled) {
        boolean whole = FindingCode.of(finding.finding().code())
                .filter(FindingCode::concernsPortfolio)
                .isPresent();
        return whole && finding.eclAtStake().isEmpty() ? finding.withEcl(modelled) : finding;
    }

    @Override
    public Valuation valuation() {
        return valuation;
    }

    @Override
    public RunNotes notes() {
        return notes;
    }

    @Override
    public Executor executor() {
        return host.executor();
    }

    @Override
    public void raise(Finding finding) {
        raise(finding.detailed());
    }

    @Override
    public synchronized void raise(DetailedFinding finding) {
        String place = finding.finding().place();
        DetailedFinding placed = finding.withPlace(portfolio.name() + (place.isEmpty() ? "" : ": " + place));
        findings.putIfAbsent(placed.finding(), translation.apply(placed));
    }

    @Override
    public void assume(String name, Object value) {
        assume(Plain.key(name), value);
    }

    @Override
    public synchronized <T> void assume(ResultKey<T> key, T value) {
        assumptions = assumptions.with(key, value);
    }

    @Override
    public void show(String name, Object value) {
        show(Plain.key(name), value);
    }

    @Override
    public synchronized <T> void show(ResultKey<T> key, T value) {
        workings = workings.with(key, value);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // the very thread
    public void emit(Line line) {
        synchronized (emitting) {
            if (ended) {
                throw new IllegalStateException(
                        "the line '" + line.id() + "' came after the model of portfolio " + portfolio.name()
                                + " had returned, and is not counted; wait for every thread before returning");
            }
            try {
                Line provided = provide(line);
                Line translated = count(provided, 1);
                inspect(provided);
                release(provided, translated);
                advance(1);
            } catch (RuntimeException e) {
                // An executor may swallow it.
                if (lostLine == null && Thread.currentThread() != caller) {
                    lostLine = e;
                }
                throw e;
            }
        }
    }

    private Line provide(Line line) {
        return regulatory == null ? line : regulatory.provide(line);
    }

    private void inspect(Line line) {
        audit.check(line);
        otherSystem.add(line);
        if (regulatory != null) {
            regulatory.add(line);
        }
    }

    private void release(Line line, Line translated) {
        if (!allocation.holds(line)) {
            deliver(translated);
        }
    }

    private void advance(int lines) {
        count += lines;
        if (count % REPORT_EVERY < lines) {
            host.progress().accept(count);
            checkCancelled();
        }
    }

    @Override
    public Runnable prepare(LineColumns lines) {
        return new Batch(regulatory == null ? lines : lines.map(translation.local(), regulatory::provide))::handOver;
    }

    /** Lines that a worker has added up, and made ready for whoever takes them. */
    private final class Batch {
        private final LineColumns measured;
        private final LineColumns translated;
        private final IdSet batchIds = new IdSet();
        private final Tally batchLocal = new Tally(translation.local());
        private final Tally batchReported = new Tally(translation.reporting().currency());
        private final List<Line> toInspect = new ArrayList<>();
        private final Runnable delivery;

        Batch(LineColumns measured) {
            this.measured = measured;
            translated = translation.isForeign()
                    ? measured.map(translation.reporting().currency(), translation::apply)
                    : measured;
            for (int at = 0; at < measured.size(); at++) {
                add(at);
            }
            delivery = delivery();
        }

        private void add(int at) {
            batchIds.add(measured.id(at));
            batchLocal.add(measured, at);
            if (translation.isForeign()) {
                batchReported.add(translated, at);
            }
            // A packed line is rounded.
            if (!measured.isPacked(at) || ReportedRun.concerns(measured, at)) {
                toInspect.add(measured.get(at));
            }
        }

        private Runnable delivery() {
            LineSink sink = host.sink();
            // An adjustment may hold lines back, to give each its share.
            if (portfolio.adjustments().isEmpty() && (sink == null || sink instanceof BatchSink)) {
                Runnable whole = sink instanceof BatchSink batches
                        ? batches.prepare(portfolio.name(), translated)
                        : () -> lines.addAll(translated);
                List<Line> observed = host.observer() == null ? translated : objects(translated);
                return () -> {
                    whole.run();
                    for (int at = 0; at < observed.size() && isObserved(); at++) {
                        remember(observed.get(at));
                    }
                };
            }
            List<Line> own = objects(measured);
            List<Line> shown = translation.isForeign() ? translated : own;
            return () -> {
                for (int at = 0; at < own.size(); at++) {
                    release(own.get(at), shown.get(at));
                }
            };
        }

        private static List<Line> objects(LineColumns batch) {
            Line[] objects = new Line[batch.size()];
            for (int at = 0; at < objects.length; at++) {
                objects[at] = batch.get(at);
            }
            return Arrays.asList(objects);
        }

        void handOver() {
            synchronized (emitting) {
                ids.addAll(batchIds);
                local.addAll(batchLocal);
                if (translation.isForeign()) {
                    reported.addAll(batchReported);
                }
                toInspect.forEach(PortfolioRun.this::inspect);
                delivery.run();
                advance(measured.size());
            }
        }
    }

    @Override
    public void checkCancelled() {
        if (host.cancelled().getAsBoolean()) {
            throw new CancellationException("cancelled in portfolio " + portfolio.name());
        }
    }

    /** Returns the line in the reporting currency. */
    private Line count(Line line, int exposures) {
        ids.add(line.id());
        local.add(line, exposures);
        Line translated = translation.apply(line);
        if (translation.isForeign()) {
            reported.add(translated, exposures);
        }
        return translated;
    }

    private boolean isObserved() {
        return host.observer() != null || firstIds.size() < IDS_FOR_HINTS;
    }

    private void remember(Line line) {
        if (host.observer() != null) {
            host.observer().accept(portfolio.name(), line);
        }
        if (firstIds.size() < IDS_FOR_HINTS) {
            firstIds.add(line.id());
        }
    }

    private void deliver(Line translated) {
        remember(translated);
        LineSink sink = host.sink();
        if (sink == null) {
            lines.add(translated);
        } else {
            sink.accept(portfolio.name(), translated);
        }
    }
}
