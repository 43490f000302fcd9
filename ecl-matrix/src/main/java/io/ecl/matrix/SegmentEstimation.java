package io.ecl.matrix;

import io.ecl.core.Finding;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Measurement;
import io.ecl.core.Rate;
import io.ecl.core.Segment;
import io.ecl.core.Valuation;
import io.ecl.core.internal.RunNotes;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs one segment's loss-rate model, and keeps what the model reports. */
final class SegmentEstimation implements SegmentContext, RunNotes.Keeper {
    private final ProvisionMatrix matrix;
    private final Measurement measurement;
    private final Segment segment;
    private final Buckets buckets;
    private final List<BigDecimal> balances;
    private final Map<String, Object> assumptions = new LinkedHashMap<>();
    private final Map<String, Object> workings = new LinkedHashMap<>();
    private boolean lgdUsed;

    SegmentEstimation(
            ProvisionMatrix matrix, Measurement measurement, Segment segment, Buckets aged, List<BigDecimal> balances) {
        this.matrix = matrix;
        this.measurement = measurement;
        this.segment = segment;
        this.buckets = setting(matrix.bucketsBySegment(), matrix.buckets()).orElse(aged);
        this.balances = List.copyOf(aged.regroup(balances, buckets));
    }

    SegmentRates estimate() {
        LossRates rates = setting(matrix.lossRatesBySegment(), matrix.lossRates())
                .orElseThrow(() ->
                        new InvalidInputException("there are no loss rates; give some for this segment, or for all"))
                .estimate(this);
        buckets.requireOneEach("the list of loss rates", rates.rates());
        int notches = matrix.notchesBySegment().getOrDefault(segment, matrix.notches());
        assume("buckets", buckets.labels());
        assume("forward-looking.notches", notches);
        show("pd", rates.pds());
        show("historical_rates", rates.rates());
        check(rates.rates());
        return ImmutableSegmentRates.of(segment, buckets, balances, rates, notches);
    }

    private void check(List<Rate> rates) {
        if (!lgdUsed && setting(matrix.lgdBySegment(), matrix.lgd()).isPresent()) {
            raise(Finding.of(
                    "lgd-not-used",
                    "",
                    "an LGD is given, but these rates are loss rates already and are taken as they are"));
        }
        for (int k = 0; k < rates.size(); k++) {
            if (k > 0 && rates.get(k).fraction() < rates.get(k - 1).fraction() - 1e-12) {
                raise(Finding.of(
                        "loss-rate-falls-with-age",
                        buckets.label(k),
                        "its loss rate of " + rates.get(k) + " is below the " + rates.get(k - 1)
                                + " of the younger bucket '" + buckets.label(k - 1) + "'"));
            }
            if (rates.get(k).fraction() == 0 && balances.get(k).signum() > 0) {
                raise(Finding.of(
                        "zero-loss-rate",
                        buckets.label(k),
                        "a balance of " + balances.get(k).toPlainString()
                                + " has a loss rate of 0; IFRS 9.5.5.18 asks that even a remote loss be counted"));
            }
        }
    }

    private <T> Optional<T> setting(Map<Segment, T> bySegment, Optional<T> general) {
        return Optional.ofNullable(bySegment.get(segment)).or(() -> general);
    }

    Map<String, Object> assumptions() {
        return assumptions;
    }

    Map<String, Object> workings() {
        return workings;
    }

    @Override
    public RunNotes notes() {
        return RunNotes.of(measurement);
    }

    @Override
    public Valuation valuation() {
        return measurement.valuation();
    }

    @Override
    public Segment segment() {
        return segment;
    }

    @Override
    public Buckets buckets() {
        return buckets;
    }

    @Override
    public List<BigDecimal> balances() {
        return balances;
    }

    @Override
    public Segment segmentOf(Account account) {
        return matrix.segmentBy().segmentOf(account);
    }

    @Override
    public Lgd lgd() {
        lgdUsed = true;
        return setting(matrix.lgdBySegment(), matrix.lgd()).orElseGet(() -> Lgd.of(Rate.ONE));
    }

    @Override
    public void raise(Finding finding) {
        measurement.raise(Finding.of(finding.code(), MatrixLine.id(segment, finding.place()), finding.message()));
    }

    @Override
    public void assume(String name, Object value) {
        assumptions.put(name, value);
    }

    @Override
    public void show(String name, Object value) {
        workings.put(name, value);
    }
}
