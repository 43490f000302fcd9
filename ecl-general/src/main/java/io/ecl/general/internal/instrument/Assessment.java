package io.ecl.general.internal.instrument;

import io.ecl.core.DetailedFinding;
import io.ecl.core.Finding;
import io.ecl.core.FindingCode;
import io.ecl.core.Line;
import io.ecl.core.Measurement;
import io.ecl.core.ResultKey;
import io.ecl.general.instrument.Instrument;
import io.ecl.general.instrument.InstrumentResult;
import io.ecl.general.internal.loss.Amounts;
import io.ecl.general.internal.loss.Workings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One instrument's workings, with what it is noted for. */
public final class Assessment {
    private final String id;
    private final Workings workings;
    private final List<Finding> findings = new ArrayList<>();
    private Optional<InstrumentResult.Inputs> inputs = Optional.empty();

    public Assessment(Instrument instrument, Amounts amounts, boolean explained) {
        id = instrument.id();
        workings = new Workings(id, instrument.segment(), amounts, explained);
    }

    public Workings workings() {
        return workings;
    }

    public List<Finding> findings() {
        return findings;
    }

    void inputs(InstrumentResult.Inputs used) {
        inputs = Optional.of(used);
    }

    Optional<InstrumentResult.Inputs> inputs() {
        return inputs;
    }

    void reason(String sentence) {
        workings.reason(sentence);
    }

    void raise(FindingCode code, String message) {
        findings.add(code.at(id, message));
    }

    <T> void detail(ResultKey<T> key, T value) {
        workings.detail(key, value);
    }

    /** Emits the line, and returns it. Its allowance, and its gross amount if it has one, are at stake in each finding. */
    Line report(Measurement measurement) {
        Line line = workings.line();
        for (Finding finding : findings) {
            DetailedFinding weighed = finding.withEcl(line.ecl());
            measurement.raise(line.gross().amount().signum() == 0 ? weighed : weighed.withGross(line.gross()));
        }
        measurement.emit(line);
        return line;
    }
}
