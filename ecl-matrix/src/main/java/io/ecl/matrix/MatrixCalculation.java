package io.ecl.matrix;

import io.ecl.core.FindingCode;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Measurement;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.ResultKey;
import io.ecl.core.Segment;
import io.ecl.core.Valuation;
import io.ecl.core.internal.Models;
import io.ecl.core.internal.Problems;
import io.ecl.core.internal.RunNotes;
import io.ecl.matrix.internal.book.Amounts;
import io.ecl.matrix.internal.book.BucketDays;
import io.ecl.matrix.internal.book.SegmentEstimation;
import io.ecl.matrix.internal.book.SegmentReport;
import io.ecl.matrix.internal.book.SortedBook;
import io.ecl.matrix.internal.flow.HistoryTie;
import io.ecl.matrix.internal.history.LossHistory;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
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
                Models.prepare(matrix.forwardLooking(), measurement, Optional.of(overallLossRate(segments))));
        List<MatrixLine> lines = new ArrayList<>();
        Map<String, BucketDays> ages = new HashMap<>();
        for (SegmentRates rates : segments) {
            Objects.requireNonNull(sorted.general().get(rates.segment())).forEach((country, aged) -> {
                List<BigDecimal> balances = Amounts.regroup(book.buckets(), aged, rates.buckets());
                IntStream.range(0, balances.size()).forEach(k -> {
                    MatrixLine line =
                            pricer.general(rates, k, country, sorted.rule(rates.segment(), country), balances.get(k));
                    lines.add(line);
                    ages.put(line.id(), BucketDays.of(rates.buckets(), k));
                });
            });
        }
        sorted.assessed().forEach(assessed -> {
            lines.add(pricer.individual(assessed));
            ages.put(assessed.account().id(), BucketDays.oldest(book.buckets(), assessed.account()));
        });
        boolean aged = RunNotes.of(measurement).takeBrief().ages();
        Set<String> ids = new HashSet<>();
        for (MatrixLine line : lines) {
            if (!ids.add(line.id())) {
                throw new InvalidInputException(
                        "two lines are both called '" + line.id() + "'; rename the account or the segment");
            }
            measurement.emit(aged ? Objects.requireNonNull(ages.get(line.id())).addTo(line.toLine()) : line.toLine());
        }
        Schedule schedule = Schedule.of(book, lines, matrix.ledgerTotal());
        report(lines, schedule);
        return ImmutableMatrixResult.of(valuation, matrix.capLossRates(), segments, lines, schedule);
    }

    private List<SegmentRates> estimate(SortedBook sorted) {
        Problems problems = new Problems();
        List<SegmentRates> segments = new ArrayList<>();
        List<LossHistory.Part> losses = new ArrayList<>();
        Set<String> assessed =
                sorted.assessed().stream().map(each -> each.account().id()).collect(Collectors.toSet());
        sorted.general().forEach((segment, countries) -> {
            measurement.checkCancelled();
            try {
                List<BigDecimal> aged =
                        countries.values().stream().reduce(Amounts::plus).orElseThrow();
                SegmentEstimation run =
                        new SegmentEstimation(matrix, measurement, segment, book.buckets(), aged, assessed);
                LossRates rates = run.estimate();
                losses.addAll(run.losses());
                segments.add(ImmutableSegmentRates.of(
                        segment,
                        run.buckets(),
                        run.balances(),
                        rates,
                        run.byScenario(),
                        run.notches(),
                        run.assumptions(),
                        run.workings()));
            } catch (InvalidInputException e) {
                (segment.equals(Segment.ALL) ? e : e.at("segment '" + segment + "'"))
                        .problems()
                        .forEach(problems::add);
            }
        });
        problems.throwIfAny();
        RunNotes.of(measurement).offerLosses(() -> LossHistory.combine(losses));
        SegmentReport.report(segments, measurement);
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
                .forEach(segment -> measurement.raise(FindingCode.SEGMENT_SETTING_UNUSED.at(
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
        measurement.assume(
                ResultKey.of("loss-rate-cap", Boolean.class).shownAs(on -> on ? Rate.ONE : "none"),
                matrix.capLossRates());
        Models.list(matrix.segmentBy(), measurement);
        matrix.materiality().ifPresent(share -> measurement.assume(ProvisionMatrix.MATERIALITY, share));
        List<MatrixLine> individual = lines.stream()
                .filter(line -> line.category() != Category.GENERAL)
                .toList();
        if (!individual.isEmpty()) {
            measurement.assume(
                    ResultKey.listOf("individual", MatrixLine.class).shownAs(MatrixCalculation::bases), individual);
        }
        matrix.sovereignFloor().values().forEach(risk -> risk.findings().forEach(measurement::raise));
        if (!matrix.sovereignFloor().isEmpty()) {
            measurement.assume(
                    ProvisionMatrix.SOVEREIGN_FLOOR,
                    Collections.unmodifiableMap(new TreeMap<>(matrix.sovereignFloor())));
        }
        schedule.difference()
                .filter(difference -> difference.amount().signum() != 0)
                .ifPresent(difference -> measurement.raise(FindingCode.LEDGER_DOES_NOT_TIE
                        .at(
                                "",
                                "the accounts add up to " + schedule.net() + " and the ledger total is "
                                        + schedule.ledgerTotal().orElseThrow() + ", a difference of " + difference)
                        .withGross(Money.of(difference.amount().abs(), difference.currency()))));
        measurement.show(ResultKey.of("net", Money.class), schedule.net());
        measurement.show(ResultKey.of("credit_balances", Money.class), schedule.creditBalances());
        measurement.show(ResultKey.of("specific", Money.class), schedule.specificProvision());
        measurement.show(
                ResultKey.listOf("lines", MatrixLine.class)
                        .shownAs(all -> all.stream().map(MatrixLine::plain).toList()),
                List.copyOf(lines));
        measurement.show(ResultKey.of("schedule", Schedule.class).shownAs(Schedule::plain), schedule);
    }

    private static Map<String, String> bases(List<MatrixLine> lines) {
        Map<String, String> bases = new LinkedHashMap<>();
        lines.forEach(line -> bases.put(line.id(), line.category() + ", " + line.basis()));
        return bases;
    }
}
