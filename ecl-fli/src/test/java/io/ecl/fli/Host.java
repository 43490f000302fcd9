package io.ecl.fli;

import io.ecl.core.Adjustment;
import io.ecl.core.Finding;
import io.ecl.core.ForwardLooking;
import io.ecl.core.Line;
import io.ecl.core.Measurement;
import io.ecl.core.Rate;
import io.ecl.core.Rounding;
import io.ecl.core.Scenario;
import io.ecl.core.Scenarios;
import io.ecl.core.Segment;
import io.ecl.core.Valuation;
import io.ecl.core.internal.RunNotes;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;

/** Stands in for the engine at 31 December 2019, and keeps what an adjustment reports. */
final class Host implements Measurement, RunNotes.Keeper {
    static final Scenario BASE = Scenario.of("base", Rate.ONE);

    final List<String> findings = new ArrayList<>();
    private final Map<String, Object> workings = new HashMap<>();
    private final RunNotes notes = new RunNotes();
    private final Valuation valuation;

    Host() {
        this(Rounding.standard(), BASE);
    }

    Host(Rounding rounding, Scenario... scenarios) {
        valuation = new Valuation(
                LocalDate.of(2019, 12, 31), Currency.getInstance("EUR"), Scenarios.of(scenarios), rounding);
    }

    Adjustment forLoans(ForwardLooking model) {
        return model.prepare(this, Optional.empty());
    }

    double matrixFactor(ForwardLooking model, double overallLossRate) {
        return model.prepare(this, Optional.of(Rate.of(overallLossRate))).factor(Segment.ALL, BASE);
    }

    /** The value at a path of keys and indices into the workings. */
    Object shown(Object... path) {
        Object value = workings;
        for (Object step : path) {
            value = Objects.requireNonNull(
                    step instanceof Integer index ? ((List<?>) value).get(index) : ((Map<?, ?>) value).get(step));
        }
        return value;
    }

    double number(Object... path) {
        return ((Number) shown(path)).doubleValue();
    }

    @Override
    public RunNotes notes() {
        return notes;
    }

    @Override
    public Valuation valuation() {
        return valuation;
    }

    @Override
    public Executor executor() {
        return Runnable::run;
    }

    @Override
    public void raise(Finding finding) {
        findings.add(finding.code());
    }

    @Override
    public void assume(String name, Object value) {
        workings.put(name, value);
    }

    @Override
    public void show(String name, Object value) {
        workings.put(name, value);
    }

    @Override
    public void emit(Line line) {
        throw new AssertionError("an adjustment measures no lines");
    }

    @Override
    public void checkCancelled() {}
}
