package io.ecl.matrix;

import io.ecl.core.Finding;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Measurement;
import io.ecl.core.Rate;
import io.ecl.core.Segment;
import io.ecl.core.Valuation;
import io.ecl.core.internal.Problems;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures one book with one matrix. */
final class MatrixCalculation {
    private final ProvisionMatrix matrix;
    private final Receivables book;
    private final Measurement measurement;
    private final Valuation valuation;

    MatrixCalculation(ProvisionMatrix matrix, Receivables book, Measurement measurement) {
        this.matrix = matrix;
        this.book = book;
        this.measurement = measurement;
        this.valuation = measurement.valuation();
        if (!book.currency().equals(valuation.currency())) {
            throw new InvalidInputException("mixed currencies: the receivables are in " + book.currency() + " where "
                    + valuation.currency() + " is expected; measure each currency as a portfolio of its own");
        }
    }

    MatrixResult calculate() {
        SortedBook sorted = new SortedBook(matrix, book, measurement);
        List<SegmentRates> segments = estimate(sorted);
        checkSegmentSettings(sorted.general().keySet());
        HistoryTie.check(book, segments, measurement);
        LinePricer pricer = new LinePricer(
                matrix,
                measurement,
                matrix.forwardLooking().prepare(measurement, Optional.of(overallLossRate(segments))));
        List<MatrixLine> lines = new ArrayList<>();
        for (SegmentRates rates : segments) {
            Objects.requireNonNull(sorted.general().get(rates.segment())).forEach((country, aged) -> {
                List<BigDecimal> balances = book.buckets().regroup(aged, rates.buckets());
                IntStream.range(0, balances.size())
                        .forEach(k -> lines.add(pricer.general(rates, k, country, balances.get(k))));
            });
        }
        sorted.assessed().forEach(assessed -> lines.add(pricer.individual(assessed)));
        Set<String> ids = new HashSet<>();
        for (MatrixLine line : lines) {
            if (!ids.add(line.id())) {
                throw new InvalidInputException(
                        "two lines are both called '" + line.id() + "'; rename the account or the segment");
            }
            measurement.emit(line.toLine());
        }
        Schedule schedule = Schedule.of(book, lines, matrix.ledgerTotal());
        report(lines, schedule);
        return ImmutableMatrixResult.of(valuation, matrix.capLossRates(), segments, lines, schedule);
    }

    private List<SegmentRates> estimate(SortedBook sorted) {
        Problems problems = new Problems();
        List<SegmentRates> segments = new ArrayList<>();
        Map<String, Map<String, Object>> assumptions = new LinkedHashMap<>();
        Map<String, Object> workings = new LinkedHashMap<>();
        sorted.general().forEach((segment, countries) -> {
            measurement.checkCancelled();
            try {
                SegmentEstimation estimation = new SegmentEstimation(
                        matrix,
                        measurement,
                        segment,
                        book.buckets(),
                        countries.values().stream().reduce(Amounts::plus).orElseThrow());
                segments.add(estimation.estimate());
                estimation
                        .assumptions()
                        .forEach((name, value) -> assumptions
                                .computeIfAbsent(name, n -> new LinkedHashMap<>())
                                .put(segment.name(), value));
                workings.put(segment.name(), estimation.workings());
            } catch (InvalidInputException e) {
                (segment.equals(Segment.ALL) ? e : e.at("segment '" + segment + "'"))
                        .problems()
                        .forEach(problems::add);
            }
        });
        problems.throwIfAny();
        assumptions.forEach((name, values) -> measurement.assume(
                name,
                values.size() == segments.size() && Set.copyOf(values.values()).size() == 1
                        ? values.values().iterator().next()
                        : Map.of("by-segment", values)));
        measurement.show("segment_rates", workings);
        return segments;
    }

    private void checkSegmentSettings(Set<Segment> present) {
        List<String> names = present.stream().map(Segment::name).toList();
        Stream.of(
                        matrix.lossRatesBySegment(),
                        matrix.lgdBySegment(),
                        matrix.bucketsBySegment(),
                        matrix.notchesBySegment())
                .flatMap(settings -> settings.keySet().stream())
                .filter(segment -> !present.contains(segment))
                .distinct()
                .sorted()
                .forEach(segment -> measurement.raise(Finding.of(
                        "segment-setting-unused",
                        segment.name(),
                        "it has settings of its own but no account; the book's segments are " + names)));
    }

    /** The general book's ECL at historical rates, before notching, over its gross balance. */
    private Rate overallLossRate(List<SegmentRates> segments) {
        double gross = 0;
        double loss = 0;
        for (SegmentRates rates : segments) {
            for (int k = 0; k < rates.buckets().size(); k++) {
                double balance = rates.balances().get(k).doubleValue();
                gross += balance;
                loss += balance
                        * valuation
                                .rounding()
                                .historicalRate(rates.estimated().rates().get(k).fraction());
            }
        }
        return gross == 0 ? Rate.ZERO : Rate.of(loss / gross);
    }

    private void report(List<MatrixLine> lines, Schedule schedule) {
        measurement.assume("loss-rate-cap", matrix.capLossRates() ? Rate.ONE : "none");
        matrix.materiality().ifPresent(share -> measurement.assume("materiality", share));
        Map<String, String> individual = new LinkedHashMap<>();
        lines.stream()
                .filter(line -> line.category() != Category.GENERAL)
                .forEach(line -> individual.put(line.id(), line.category() + ", " + line.basis()));
        if (!individual.isEmpty()) {
            measurement.assume("individual", individual);
        }
        Map<String, String> floors = new TreeMap<>();
        matrix.sovereignFloor().forEach((country, risk) -> {
            floors.put(country, risk.toString());
            risk.findings().forEach(measurement::raise);
        });
        if (!floors.isEmpty()) {
            measurement.assume("sovereign-floor", floors);
        }
        schedule.difference()
                .filter(difference -> difference.amount().signum() != 0)
                .ifPresent(difference -> measurement.raise(Finding.of(
                        "ledger-does-not-tie",
                        "",
                        "the accounts add up to " + schedule.net() + " and the ledger total is "
                                + schedule.ledgerTotal().orElseThrow() + ", a difference of " + difference)));
        measurement.show("net", schedule.net());
        measurement.show("credit_balances", schedule.creditBalances());
        measurement.show("specific", schedule.specificProvision());
        measurement.show("lines", lines.stream().map(MatrixLine::describe).toList());
        measurement.show("schedule", schedule.describe());
    }
}
