package io.ecl.general.internal.instrument;

import io.ecl.core.Explanation;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Measured;
import io.ecl.core.Measurement;
import io.ecl.core.Money;
import io.ecl.core.Valuation;
import io.ecl.core.internal.Problems;
import io.ecl.core.internal.close.Grades;
import io.ecl.general.instrument.Instrument;
import io.ecl.general.instrument.InstrumentResult;
import io.ecl.general.instrument.MeasuredInstruments;
import io.ecl.general.internal.loss.Amounts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Applies one rule to a book, and applies it again when an explanation is asked for. */
public final class InstrumentRun<T extends Instrument> implements MeasuredInstruments, Grades.Source {
    private final String method;
    private final Amounts amounts;
    private final BiConsumer<T, Assessment> rule;
    private final Map<String, T> byId = new HashMap<>();
    private final List<InstrumentResult> results = new ArrayList<>();
    private final Map<String, Money> eclByScenario = new LinkedHashMap<>();

    private List<Grades.Part> grades = List.of();

    private InstrumentRun(String method, Valuation valuation, BiConsumer<T, Assessment> rule) {
        this.method = method;
        amounts = new Amounts(valuation);
        this.rule = rule;
        valuation.scenarios().names().forEach(name -> eclByScenario.put(name, Money.zero(valuation.currency())));
    }

    public static <T extends Instrument> Measured measure(
            String method, Iterable<T> book, Measurement measurement, BiConsumer<T, Assessment> rule) {
        InstrumentRun<T> run = new InstrumentRun<>(method, measurement.valuation(), rule);
        forEach(book, instrument -> run.add(instrument, measurement));
        run.grades = InstrumentGrades.show(run.results, measurement);
        return run;
    }

    /** Visits every instrument, and then throws the problems of all of them. */
    static <T extends Instrument> void forEach(Iterable<T> book, Consumer<T> visitor) {
        Problems problems = new Problems();
        for (T instrument : book) {
            try {
                visitor.accept(instrument);
            } catch (InvalidInputException e) {
                e.at("'" + instrument.id() + "'").problems().forEach(problems::add);
            }
        }
        problems.throwIfAny();
    }

    @Override
    public Grades grades(BigDecimal rate) {
        return Grades.of(grades, Map.of(), rate);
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
        return Optional.ofNullable(byId.get(id))
                .map(found -> assess(found, true).workings().explanation());
    }

    @Override
    public List<InstrumentResult> results() {
        return Collections.unmodifiableList(results);
    }

    private void add(T instrument, Measurement measurement) {
        Assessment assessment = assess(instrument, false);
        results.add(new InstrumentResult(instrument, assessment.report(measurement), assessment.inputs()));
        byId.put(instrument.id(), instrument);
        List<String> scenarios = measurement.valuation().scenarios().names();
        for (int s = 0; s < scenarios.size(); s++) {
            eclByScenario.merge(scenarios.get(s), assessment.workings().allowance(s), Money::plus);
        }
    }

    private Assessment assess(T instrument, boolean explained) {
        Assessment assessment = new Assessment(instrument, amounts, explained);
        rule.accept(instrument, assessment);
        return assessment;
    }
}
