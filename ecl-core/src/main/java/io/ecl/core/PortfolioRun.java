package io.ecl.core;

import io.ecl.core.internal.Problems;
import io.ecl.core.internal.RunNotes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;

/** Measures one portfolio: takes what its model reports, and adds it up. */
final class PortfolioRun implements Measurement, RunNotes.Keeper {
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
    private final Set<Finding> findings = new LinkedHashSet<>();
    private final Map<String, Object> assumptions = new LinkedHashMap<>();
    private final Map<String, Object> workings = new LinkedHashMap<>();
    private final RunNotes notes = new RunNotes();
    private long count;

    PortfolioRun(Portfolio portfolio, Translation translation, Host host) {
        this.portfolio = portfolio;
        this.translation = translation;
        this.host = host;
        valuation = translation.localValuation();
        local = new Tally(translation.local());
        reported = translation.isForeign() ? new Tally(translation.reporting().currency()) : local;
    }

    PortfolioResult run() {
        checkCancelled();
        Measured measured = portfolio.measure(this);
        if (count == 0) {
            raise(Finding.of("empty-portfolio", "", "it has no exposures, so its allowance is zero"));
        }
        notes.unusedSegments(local.bySegment().keySet()).forEach(this::raise);
        Money modelled = reported.total().ecl();
        Map<String, Explanation> adjustments = new HashMap<>();
        AdjustmentAllocation.of(portfolio.adjustments(), local, this).forEach((line, explanation) -> {
            add(line, 0);
            adjustments.put(line.id(), explanation);
        });
        Problems duplicates = new Problems();
        ids.forEachRepeated(
                id -> duplicates.add("the id '" + id + "' appears more than once; give each exposure its own id"));
        duplicates.throwIfAny();
        host.progress().accept(count);
        Map<String, Money> byScenario = new LinkedHashMap<>();
        for (String scenario : valuation.scenarios().names()) {
            Money ecl = measured.eclByScenario().get(scenario);
            if (ecl != null) {
                byScenario.put(scenario, translation.apply(ecl));
            }
        }
        synchronized (this) {
            if (translation.isForeign()) {
                assumptions.put("exchange-rate", translation.rate());
            }
            return ImmutablePortfolioResult.builder()
                    .name(portfolio.name())
                    .measured(measured)
                    .totals(reported.total())
                    .localTotals(local.total())
                    .modelledEcl(modelled)
                    .byStage(reported.byStage())
                    .bySegment(reported.bySegment())
                    .byRating(reported.byRating())
                    .eclByScenario(byScenario)
                    .findings(findings)
                    .assumptions(assumptions)
                    .workings(workings)
                    .keptLines(
                            host.sink() == null ? Optional.of(Collections.unmodifiableList(lines)) : Optional.empty())
                    .adjustmentExplanations(adjustments)
                    .firstIds(firstIds)
                    .translation(translation)
                    .build();
        }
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
    public synchronized void raise(Finding finding) {
        String place = finding.place().isEmpty() ? portfolio.name() : portfolio.name() + ": " + finding.place();
        findings.add(Finding.of(finding.code(), place, finding.message()));
    }

    @Override
    public synchronized void assume(String name, Object value) {
        assumptions.put(name, value);
    }

    @Override
    public synchronized void show(String name, Object value) {
        workings.put(name, value);
    }

    @Override
    public void emit(Line line) {
        add(line, 1);
        if (++count % REPORT_EVERY == 0) {
            host.progress().accept(count);
            checkCancelled();
        }
    }

    @Override
    public void checkCancelled() {
        if (host.cancelled().getAsBoolean()) {
            throw new CancellationException("cancelled in portfolio " + portfolio.name());
        }
    }

    private void add(Line line, int exposures) {
        ids.add(line.id());
        if (firstIds.size() < IDS_FOR_HINTS) {
            firstIds.add(line.id());
        }
        local.add(line, exposures);
        Line translated = translation.apply(line);
        if (translation.isForeign()) {
            reported.add(translated, exposures);
        }
        LineSink sink = host.sink();
        if (sink == null) {
            lines.add(translated);
        } else {
            sink.accept(portfolio.name(), translated);
        }
    }
}
