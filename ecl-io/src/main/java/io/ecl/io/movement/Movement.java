package io.ecl.io.movement;

import io.ecl.core.DetailedFinding;
import io.ecl.core.Ecl;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.movement.Attribution;
import io.ecl.core.movement.Memory;
import io.ecl.core.movement.Reconciliation;
import io.ecl.io.AllowanceTotals;
import io.ecl.io.Results;
import io.ecl.io.internal.job.JobAttribution;
import io.ecl.io.internal.job.Json;
import io.ecl.io.internal.output.OutputFolder;
import io.ecl.io.internal.report.MovementPage;
import io.ecl.io.internal.result.Events;
import io.ecl.io.internal.result.MovementFiles;
import io.ecl.io.internal.result.ResultJson;
import io.ecl.io.internal.table.Exchange;
import io.ecl.io.internal.table.TableSource;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reconciles the output folders of two runs. Like any builder it belongs to one thread. */
public final class Movement {
    private final AllowanceTotals opening;
    private final AllowanceTotals closing;
    private final Reconciliation.Builder builder;
    private final List<Path> inputs = new ArrayList<>();
    private final List<DetailedFinding> findings = new ArrayList<>();
    private final Memory openingMemory;
    private final Optional<String> entity;
    private final boolean openingFollowed;
    private final Optional<LocalDate> closingFollowed;
    private @Nullable Attribution attribution;

    private Movement(Results earlier, Results later) {
        opening = earlier.totals();
        closing = later.totals();
        entity = later.entity().or(earlier::entity);
        if (closing.date().isBefore(opening.date())
                || !opening.total().currency().equals(closing.total().currency())) {
            throw new InvalidInputException("the opening run is " + opening.total() + " at " + opening.date()
                    + " and the closing run " + closing.total() + " at " + closing.date()
                    + "; give the earlier run first, and both in one currency");
        }

        builder = Reconciliation.builder(closing.total().currency());
        openingMemory = earlier.memory();
        openingFollowed = earlier.previousDate().isPresent();
        closingFollowed = later.previousDate();
        builder.opening(openingMemory).closing(later.memory());
        Stream.of(earlier, later).forEach(run -> {
            inputs.add(run.folder().resolve("result.json"));
            inputs.add(run.folder().resolve("exposures.csv"));
        });
    }

    /** Between two runs that have been read. Their lines are checked against their totals. */
    public static Movement between(Results opening, Results closing) {
        return new Movement(opening, closing);
    }

    /** Reads both folders, and checks that each holds one run whose lines add up to its total. */
    public static Movement between(Path openingFolder, Path closingFolder) {
        return between(Results.read(openingFolder), Results.read(closingFolder));
    }

    /** Adds a table of {@code portfolio}, {@code id}, and any of {@code written_off}, {@code modified_gross} and {@code modified_ecl}. */
    public Movement events(Path file) {
        Events given = new Events(closing.total().currency());
        given.read(source(file));
        given.accept(builder);
        return this;
    }

    private TableSource source(Path file) {
        inputs.add(file);
        return TableSource.of(file)
                .withExchange(new Exchange(closing.total().currency(), Map.of()))
                .withFindings(findings::add);
    }

    /** What may be wrong with the table of events. {@link Reconciliation#findings} has the rest. */
    public List<DetailedFinding> findings() {
        return List.copyOf(findings);
    }

    /** Attributes the change to its inputs, by recalculating the two runs' jobs. */
    public Movement attribute(Path openingJob, Path closingJob) {
        Money start = openingFollowed ? opening.total() : JobAttribution.total(openingJob);
        Attribution steps =
                JobAttribution.from(start, openingJob, closingJob, closingFollowed.map(date -> openingMemory));
        if (closingFollowed.filter(date -> !date.equals(opening.date())).isPresent()) {
            steps = steps.then("closes-between", closing.total());
        }
        if (!start.equals(opening.total()) || !steps.closing().equals(closing.total())) {
            throw new InvalidInputException(
                    "the jobs give " + start + " and " + steps.closing() + " but the folders hold " + opening.total()
                            + " and " + closing.total() + "; give the jobs of these runs");
        }
        attribution = steps;
        return this;
    }

    /** Writes {@code result.json}, {@code reconciliation.csv}, {@code journal.csv} and {@code movement.html}, whole or not at all. */
    @SuppressWarnings("deprecation") // the field journal is released
    public Reconciliation writeTo(Path folder) {
        Reconciliation reconciliation = builder.build();
        Map<String, Object> result = Json.object(
                "format",
                1,
                "kind",
                "movement",
                "version",
                Ecl.version(),
                "opening_date",
                opening.date(),
                "closing_date",
                closing.date(),
                "currency",
                closing.total().currency());
        result.putAll(MovementFiles.json(reconciliation));
        result.put(
                "journal",
                reconciliation.journal().stream()
                        .map(p -> Json.object("debit", p.debit(), "credit", p.credit(), "amount", p.amount()))
                        .toList());
        List<DetailedFinding> doubts = Stream.concat(findings.stream(), reconciliation.findings().stream())
                .toList();
        result.put("findings", doubts.stream().map(ResultJson::finding).toList());
        if (attribution != null) {
            result.put("attribution", attribution.effects());
        }
        return OutputFolder.write(folder, inputs, files -> {
            MovementFiles.write(reconciliation, closing.date(), files);
            files.write(
                    "movement.html",
                    out -> out.write(MovementPage.render(
                            entity,
                            reconciliation,
                            opening.date(),
                            closing.date(),
                            doubts,
                            Optional.ofNullable(attribution))));
            files.writeResult(result);
            return reconciliation;
        });
    }
}
