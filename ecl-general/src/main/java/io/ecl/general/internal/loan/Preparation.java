package io.ecl.general.internal.loan;

import io.ecl.core.DetailedFinding;
import io.ecl.core.Finding;
import io.ecl.core.Line;
import io.ecl.core.Measurement;
import io.ecl.core.Valuation;
import io.ecl.core.internal.RunNotes;
import java.util.Set;
import java.util.concurrent.Executor;

/** A measurement away from the engine. It keeps findings; no report will list its assumptions or workings. */
record Preparation(Valuation valuation, RunNotes notes, Set<DetailedFinding> findings)
        implements Measurement, RunNotes.Keeper {
    @Override
    public Executor executor() {
        return Runnable::run;
    }

    @Override
    public void raise(Finding finding) {
        raise(finding.detailed());
    }

    @Override
    public synchronized void raise(DetailedFinding finding) {
        findings.add(finding);
    }

    @Override
    public void assume(String name, Object value) {}

    @Override
    public void show(String name, Object value) {}

    @Override
    public void emit(Line line) {
        throw new IllegalStateException("an outlook cannot emit lines");
    }

    @Override
    public void checkCancelled() {}
}
