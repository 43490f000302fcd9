package io.ecl.io;

import io.ecl.core.DetailedFinding;
import io.ecl.core.ResultKey;
import io.ecl.core.internal.Plain;
import io.ecl.general.validation.LoanHindsight;
import io.ecl.io.internal.hindsight.BacktestJson;
import io.ecl.io.internal.hindsight.Backtested;
import io.ecl.io.internal.hindsight.Exhibits;
import io.ecl.io.internal.hindsight.HindsightSection;
import io.ecl.io.internal.job.Inputs;
import io.ecl.io.internal.output.OutputFolder;
import io.ecl.matrix.ledger.Hindsight;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A backtest from files: of a job's ledgers by {@link Job#backtest}, or of the loans {@linkplain #between between two runs}. */
public final class HindsightReport {
    /**
     * A working that puts a ledger's backtest in the allowance's own report, as a job's {@code hindsight} does.
     *
     * <pre>{@code
     * ecl.measure("trade", book, (Receivables open, Measurement measurement) -> {
     *     measurement.show(HindsightReport.BY_DATE, dates);
     *     return matrix.measure(open, measurement);
     * });
     * }</pre>
     */
    public static final ResultKey<List<Hindsight.AtDate>> BY_DATE = ResultKey.listOf(
                    "hindsight", Hindsight.AtDate.class)
            .shownAs(dates -> Plain.working(BacktestJson.dates(dates)));

    private final Optional<String> entity;
    private final Backtested result;
    private final Inputs inputs;
    private final List<Path> read;

    HindsightReport(Optional<String> entity, Backtested result, Inputs inputs, List<Path> read) {
        this.entity = entity;
        this.result = result;
        this.inputs = inputs;
        this.read = read;
    }

    /** Streams two runs' lines. */
    public static HindsightReport between(Results opening, Results closing) {
        return of(opening, closing, null);
    }

    /** The same, with the write-offs in a movement's table of events. */
    public static HindsightReport between(Results opening, Results closing, Path events) {
        return of(opening, closing, events);
    }

    private static HindsightReport of(Results opening, Results closing, @Nullable Path events) {
        List<Path> read = new ArrayList<>(Stream.ofNullable(events).toList());
        Stream.of(opening, closing).forEach(run -> read.add(run.folder().resolve("result.json")));
        return new HindsightReport(
                closing.entity().or(opening::entity), Backtested.ofRuns(opening, closing, events), new Inputs(), read);
    }

    /** Each ledger's dates, by portfolio; empty for two runs. */
    public Map<String, List<Hindsight.AtDate>> ledgers() {
        return result.ledgers();
    }

    /** The loans of two runs; empty for a job. */
    public Optional<LoanHindsight> loans() {
        return result.loans();
    }

    /** Why each other portfolio could not be backtested, by name. */
    public Map<String, String> notBacktested() {
        return result.notBacktested();
    }

    /** What the backtest shows, and what limits it. */
    public List<DetailedFinding> findings() {
        return result.findings();
    }

    /**
     * One ledger at one date, or one book of loans, in words.
     *
     * @param table the header, then rows whose first cell names them
     */
    public record Passage(String title, List<String> sentences, List<List<String>> table) {}

    /** The result as text, for a console or a log. */
    public List<Passage> summary() {
        return Exhibits.all(result).stream()
                .map(exhibit -> new Passage(
                        exhibit.title(),
                        List.copyOf(exhibit.sentences()),
                        Stream.concat(
                                        Stream.of(exhibit.header()),
                                        exhibit.rows().stream()
                                                .map(row -> row.stream()
                                                        .map(Exhibits::text)
                                                        .toList()))
                                .toList()))
                .toList();
    }

    /** Writes {@code result.json} and {@code backtest.html}, whole or not at all. */
    public HindsightReport writeTo(Path folder) {
        return OutputFolder.write(folder, read, files -> {
            files.write("backtest.html", out -> out.write(HindsightSection.page(entity, result, inputs.files())));
            Map<String, Object> json = BacktestJson.of(result);
            json.put("inputs", inputs.describe());
            files.writeResult(json);
            return this;
        });
    }
}
