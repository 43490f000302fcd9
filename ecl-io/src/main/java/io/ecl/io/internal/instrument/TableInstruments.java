package io.ecl.io.internal.instrument;

import io.ecl.core.internal.TracedList;
import io.ecl.general.instrument.Deposit;
import io.ecl.general.instrument.Guarantee;
import io.ecl.general.instrument.InterCompanyLoan;
import io.ecl.io.internal.general.ColumnDefaults;
import io.ecl.io.internal.general.LoanFlows;
import io.ecl.io.internal.job.Trace;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A table of instruments outside a job, with any schedules and cash flows. Each list knows where it came from. */
public record TableInstruments(
        Trace table,
        Optional<Trace> schedules,
        Optional<Trace> cashFlows,
        Currency currency,
        Map<String, Double> scoreBounds) {
    public List<Deposit> deposits() {
        return traced(InstrumentColumns.deposits(this::open));
    }

    public List<InterCompanyLoan> interCompanyLoans() {
        return traced(InstrumentColumns.loans(this::open));
    }

    public List<Guarantee> guarantees() {
        return traced(InstrumentColumns.guarantees(this::open));
    }

    private InstrumentTable open(InstrumentTable.Layout layout) {
        LoanFlows flows =
                new LoanFlows(schedules.map(TableInstruments::named), cashFlows.map(TableInstruments::named), currency);
        return new InstrumentTable(
                layout,
                known -> new InstrumentTable.Setup(
                        table.source(),
                        currency,
                        new ColumnDefaults(),
                        new CounterpartyReader(scoreBounds),
                        flows,
                        cashFlows.isPresent(),
                        true));
    }

    private static LoanFlows.Named named(Trace trace) {
        return new LoanFlows.Named(trace.source(), trace.source());
    }

    private <T> List<T> traced(List<T> book) {
        return TracedList.of(
                book,
                Stream.of(Optional.of(table), schedules, cashFlows)
                        .flatMap(Optional::stream)
                        .map(Trace::provenance)
                        .toList());
    }
}
