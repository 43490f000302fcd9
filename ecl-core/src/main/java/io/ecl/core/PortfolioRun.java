package io.ecl.core;

import io.ecl.core.internal.BatchSink;
import io.ecl.core.internal.Brief;
import io.ecl.core.internal.LineBatch;
import io.ecl.core.internal.LineBatches;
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
import io.ecl.core.internal.run.LineAudit;
import io.ecl.core.internal.run.Tally;
import java.util.ArrayList;
import java.util.Collections;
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
    private final List<Line> lines = new ArrayList<>();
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
            deliver(count(line, 0, ids, local, reported));
            adjustments.put(line.id(), explanation);
        };
        allocated.lines().forEach(addOn);
        Optional<RegulatoryRun.Outcome> prudential = Optional.ofNullable(regulatory)
                .map(run -> run.finish(local, reported.total().ecl(), this));
        prudential.ifPresent(outcome -> outcome.lines().forEach(addOn));
        Optional<ReportedFigures> compared = otherSystem.finish(this::raise);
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
                    .keptLines(
                            host.sink() == null ? Optional.of(Collections.unmodifiableList(lines)) : Optional.empty())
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
                accept(provided, count(provided, 1, ids, local, reported), false);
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

    private void accept(Line line, Line translated, boolean written) {
        audit.check(line);
        otherSystem.add(line);
        if (regulatory != null) {
            regulatory.add(line);
        }
        if (written) {
            remember(translated);
        } else if (!allocation.holds(line)) {
            deliver(translated);
        }
        if (++count % REPORT_EVERY == 0) {
            host.progress().accept(count);
            checkCancelled();
        }
    }

    @Override
    public LineBatch open() {
        return new Batch();
    }

    private final class Batch implements LineBatch {
        private final IdSet batchIds = new IdSet();
        private final Tally batchLocal = new Tally(translation.local());
        private final Tally batchReported = new Tally(translation.reporting().currency());
        private final List<Line> measured = new ArrayList<>();
        private final List<Line> translated = translation.isForeign() ? new ArrayList<>() : measured;
        // An adjustment may hold lines back, to give each its share.
        private final @Nullable LineBatch written =
                host.sink() instanceof BatchSink sink && portfolio.adjustments().isEmpty()
                        ? sink.open(portfolio.name())
                        : null;
        private @Nullable RuntimeException failure;

        @Override
        public void add(Line line) {
            try {
                Line provided = provide(line);
                Line counted = count(provided, 1, batchIds, batchLocal, batchReported);
                measured.add(provided);
                if (translation.isForeign()) {
                    translated.add(counted);
                }
                if (written != null) {
                    written.add(counted);
                }
            } catch (RuntimeException e) {
                // The model has counted the line, so this must end the run, and not only reject a row.
                failure = failure == null ? e : failure;
            }
        }

        @Override
        public void handOver() {
            if (failure != null) {
                throw failure;
            }
            synchronized (emitting) {
                ids.addAll(batchIds);
                local.addAll(batchLocal);
                if (translation.isForeign()) {
                    reported.addAll(batchReported);
                }
                if (written != null) {
                    written.handOver();
                }
                for (int i = 0; i < measured.size(); i++) {
                    accept(measured.get(i), translated.get(i), written != null);
                }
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
    private Line count(Line line, int exposures, IdSet seen, Tally inLocal, Tally inReporting) {
        seen.add(line.id());
        inLocal.add(line, exposures);
        Line translated = translation.apply(line);
        if (translation.isForeign()) {
            inReporting.add(translated, exposures);
        }
        return translated;
    }

    private void remember(Line line) {
        host.observer().accept(portfolio.name(), line);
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
