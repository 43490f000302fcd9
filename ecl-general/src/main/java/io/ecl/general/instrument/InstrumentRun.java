package io.ecl.general.instrument;

import io.ecl.core.Explanation;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Measured;
import io.ecl.core.Measurement;
import io.ecl.core.Money;
import io.ecl.core.Valuation;
import io.ecl.core.internal.Problems;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Applies one rule to a book, and applies it again when an explanation is asked for. */
final class InstrumentRun<T extends Instrument> implements Measured {
    private final String method;
    private final Valuation valuation;
    private final BiConsumer<T, Worksheet> rule;
    private final Map<String, T> byId = new HashMap<>();
    private final Map<String, Money> eclByScenario = new LinkedHashMap<>();

    private InstrumentRun(String method, Valuation valuation, BiConsumer<T, Worksheet> rule) {
        this.method = method;
        this.valuation = valuation;
        this.rule = rule;
        valuation.scenarios().names().forEach(name -> eclByScenario.put(name, Money.zero(valuation.currency())));
    }

    static <T extends Instrument> Measured measure(
            String method, Iterable<T> book, Measurement measurement, BiConsumer<T, Worksheet> rule) {
        InstrumentRun<T> run = new InstrumentRun<>(method, measurement.valuation(), rule);
        Problems problems = new Problems();
        for (T instrument : book) {
            try {
                run.add(instrument, measurement);
            } catch (InvalidInputException e) {
                e.at("'" + instrument.id() + "'").problems().forEach(problems::add);
            }
        }
        problems.throwIfAny();
        return run;
    }

    @Override
    public String method() {
        return method;
    }

    @Override
    public Map<String, Money> eclByScenario() {
        return Collections.unmodifiableMap(eclByScenario);
    }

    @Override
    public Optional<Explanation> explain(String id) {
        return Optional.ofNullable(byId.get(id)).map(this::assess).map(Worksheet::explanation);
    }

    private void add(T instrument, Measurement measurement) {
        Worksheet sheet = assess(instrument);
        sheet.findings().forEach(measurement::raise);
        measurement.emit(sheet.line());
        byId.put(instrument.id(), instrument);
        valuation.scenarios().list().forEach(s -> eclByScenario.merge(s.name(), sheet.eclIn(s), Money::plus));
    }

    private Worksheet assess(T instrument) {
        Worksheet sheet = new Worksheet(instrument, valuation);
        rule.accept(instrument, sheet);
        return sheet;
    }
}
