package io.ecl.general.internal.loan;

import io.ecl.core.Explanation;
import io.ecl.core.FindingCode;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Measured;
import io.ecl.core.Measurement;
import io.ecl.core.Money;
import io.ecl.core.RatingCurves;
import io.ecl.core.Stage;
import io.ecl.core.internal.LineBatches;
import io.ecl.core.internal.RunNotes;
import io.ecl.core.internal.close.Grades;
import io.ecl.general.BookProfile;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Staging;
import io.ecl.general.internal.book.Batches;
import io.ecl.general.internal.book.Cluster;
import io.ecl.general.internal.book.LoanBatch;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.book.LoanSource;
import io.ecl.general.internal.loss.Amounts;
import io.ecl.general.internal.loss.ColumnSum;
import io.ecl.general.internal.staging.Stager;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One measurement of a book: emits its lines, reports its findings, and explains its loans afterwards. */
public final class BookRun implements Measured, Grades.Source {
    private static final String READ_AGAIN =
            "the book could not be read again; pass an Iterable that starts over each time";

    private final LoanSource book;
    private final Map<String, Stager.Source> borrowers = new HashMap<>();
    private final LoanMeasurer measurer;
    private final List<String> scenarios;
    private final Amounts amounts;
    private final BookSummary summary;
    private final Batches.BadRows otherPasses;
    private final Set<String> rejectedOverrides = new HashSet<>();
    private final List<Long> fingerprints = new ArrayList<>();
    private final @Nullable ClusterRoutes remote;
    private LoanTrace.Sample sample = LoanTrace.Sample.NONE;
    private BookProfile profile = new BookProfile(List.of(), List.of(), List.of(), List.of(), List.of(), List.of());
    private long count;
    private boolean anyRejected;

    private BookRun(GeneralApproach approach, LoanSource book, Measurement measurement, @Nullable Cluster cluster) {
        this.book = book;
        remote = cluster == null ? null : new ClusterRoutes(cluster, approach, measurement);
        otherPasses = Batches.BadRows.of(measurement).quietly();
        amounts = new Amounts(measurement.valuation());
        measurer = new LoanMeasurer(approach, amounts, measurement);
        scenarios = measurement.valuation().scenarios().names();
        summary = new BookSummary(amounts, null);
    }

    /** As {@link GeneralApproach#measure}, for a book that fills its own batches. */
    public static Measured measure(GeneralApproach approach, LoanSource book, Measurement measurement) {
        return measure(approach, book, measurement, Set.of());
    }

    /** The same for a job, which has listed some of its keys as they are written. */
    public static Measured measure(
            GeneralApproach approach, LoanSource book, Measurement measurement, Set<String> listed) {
        return measure(approach, book, measurement, listed, null);
    }

    /** The same, where a cluster may measure the batches. They must be a table's, as a host's objects do not travel. */
    public static Measured measure(
            GeneralApproach approach,
            LoanSource book,
            Measurement measurement,
            Set<String> listed,
            @Nullable Cluster cluster) {
        Assumptions.report(approach, measurement, listed);
        approach.ratingCurves().ifPresent(curves -> curves.findings().forEach(measurement::raise));
        approach.ratingCurves().map(RatingCurves::provenance).ifPresent(RunNotes.of(measurement)::cite);
        BookRun run = new BookRun(approach, book, measurement, cluster);
        Optional<Long> seen = approach.staging().contagionFrom().map(stage -> run.findContagion(stage, measurement));
        run.count = run.emit(approach.staging(), measurement);
        if (seen.orElse(run.count) != run.count) {
            throw new InvalidInputException("contagion needs two passes, but " + READ_AGAIN);
        }
        run.report(approach.staging(), measurement);
        return run;
    }

    private long findContagion(Stage from, Measurement measurement) {
        Route<Function<LoanBatch.Row, Stage>> route = remote != null
                ? remote.stages(book.open())
                : new Route<>(book.open(), measurement.executor(), batch -> measurer::stageAlone);
        return Batches.run(route.pass(), route.executor(), measurement::checkCancelled, otherPasses, batch -> {
            Function<LoanBatch.Row, Stage> alone = route.step().apply(batch);
            Map<String, Stager.Source> found = new HashMap<>();
            return new Batches.Work(
                    loan -> {
                        Stage stage = alone.apply(loan);
                        if (stage.compareTo(from) >= 0 && loan.has(LoanField.BORROWER)) {
                            found.merge(
                                    loan.get(LoanField.BORROWER),
                                    new Stager.Source(stage, loan.id()),
                                    Stager.Source::worse);
                        }
                    },
                    () -> () -> found.forEach((name, source) -> borrowers.merge(name, source, Stager.Source::worse)));
        });
    }

    private long emit(Staging staging, Measurement measurement) {
        Batches.BadRows badRows = Batches.BadRows.of(measurement).also(row -> {
            anyRejected = true;
            row.id().filter(staging.overrides()::containsKey).ifPresent(rejectedOverrides::add);
        });
        Queue<ColumnSum> spare = new ConcurrentLinkedQueue<>();
        Route<BiConsumer<LoanBatch.Row, BookedBatch>> route = remote != null
                ? remote.lines(book.open(), measurer, borrowers)
                : new Route<>(
                        book.open(),
                        measurement.executor(),
                        batch -> new BatchMeasurer(measurer, batch, borrowers, spare));
        return Batches.run(route.pass(), route.executor(), measurement::checkCancelled, badRows, batch -> {
            BiConsumer<LoanBatch.Row, BookedBatch> step = route.step().apply(batch);
            BookedBatch booking = new BookedBatch(measurer.newLines(batch.size()), new BookSummary(amounts, summary));
            return new Batches.Work(loan -> step.accept(loan, booking), () -> {
                Runnable handOver = LineBatches.of(measurement).prepare(booking.lines());
                long fingerprint = LoanSearch.fingerprint(booking.lines());
                return () -> {
                    handOver.run();
                    summary.add(booking.summary());
                    fingerprints.add(fingerprint);
                };
            });
        });
    }

    private void report(Staging staging, Measurement measurement) {
        List<String> unused = staging.overrides().keySet().stream()
                .filter(id -> !summary.wasOverridden(id) && !rejectedOverrides.contains(id))
                .sorted()
                .map(id ->
                        "the stage override for '" + id + "' matches no loan; correct the id, or remove the override")
                .toList();
        if (!unused.isEmpty()) {
            throw new InvalidInputException(unused);
        }
        if (!RunNotes.of(measurement).isPartOfBook()) {
            summary.signs().judge().ifPresent(measurement::raise);
            sample = summary.sampler().trace(measurer, scenarios.size());
        }
        if (anyRejected && staging.contagionFrom().isPresent()) {
            measurement.raise(FindingCode.CONTAGION_NOT_APPLIED.at(
                    "", "a rejected row may not have passed its stage to its borrower's other loans"));
        }
        RunNotes.of(measurement).addLife(summary.longestLife());
        summary.largestPerforming()
                .ifPresent(loan -> measurement.show(
                        GeneralApproach.PD_CURVES,
                        new GeneralApproach.PdCurves(loan.loan().id(), measurer.cumulativePds(loan))));
        profile = summary.profile();
        measurement.show(BookProfile.KEY, profile);
        summary.findings(measurer).forEach(measurement::raise);
    }

    /** The loans that a workbook re-performs. */
    public LoanTrace.Sample sample() {
        return sample;
    }

    @Override
    public Grades grades(BigDecimal rate) {
        return Grades.of(
                profile.byGrade().stream()
                        .map(part -> new Grades.Part(
                                part.name(),
                                part.stage(),
                                part.gross().amount(),
                                part.undrawn().amount()))
                        .toList(),
                profile.byStage().stream()
                        .collect(Collectors.toMap(
                                BookProfile.StageRisk::stage,
                                stage -> stage.eclUndrawn().amount())),
                rate);
    }

    @Override
    public String method() {
        return "general";
    }

    @Override
    public Map<String, Money> eclByScenario() {
        Map<String, Money> ecl = new LinkedHashMap<>();
        for (int s = 0; s < scenarios.size(); s++) {
            ecl.put(scenarios.get(s), summary.ecl(s));
        }
        return Collections.unmodifiableMap(ecl);
    }

    @Override
    public Optional<Explanation> explain(String id) {
        LoanSearch search = new LoanSearch(book.open(), id);
        if (!search.read(otherPasses, count)) {
            throw new InvalidInputException(
                    "'" + id + "' cannot be explained: " + READ_AGAIN + ", or calculate again if the book has changed");
        }
        return search.stage(measurer, borrowers, fingerprints).map(measurer::explain);
    }
}
