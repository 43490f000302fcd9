package io.ecl.io;

import io.ecl.core.Allowance;
import io.ecl.core.DetailedFinding;
import io.ecl.core.Ecl;
import io.ecl.core.LineSink;
import io.ecl.core.internal.close.PackedMemory;
import io.ecl.core.internal.close.Period;
import io.ecl.core.movement.Memory;
import io.ecl.io.internal.job.Inputs;
import io.ecl.io.internal.result.RunWriter;
import io.ecl.io.internal.result.StoredLines;
import io.ecl.io.internal.result.StoredResult;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * The folder of a run: {@code result.json}, {@code exposures.csv}, {@code report.html}, {@code workings.xlsx}, {@code rejected.csv} if any
 * row was, and after a previous close {@code reconciliation.csv} and {@code journal.csv}. The files appear together or not at all, in place of an earlier run's.
 *
 * <pre>{@code
 * Results.write(allowance, december);
 * Ecl.at(date, EUR).after(Results.read(december));
 * }</pre>
 */
public final class Results implements Memory.Holder {
    private final Path folder;
    private final StoredResult result;

    private Results(Path folder) {
        this.folder = folder;
        result = StoredResult.read(folder);
    }

    /**
     * Writes what a job would.
     *
     * @throws IllegalStateException if the lines went to a sink; use {@link #write(Ecl, Path)} then
     */
    public static void write(Allowance allowance, Path folder) {
        RunWriter.write(allowance, folder);
    }

    /**
     * Calculates and writes, in constant memory. It adds a {@linkplain Ecl#sink sink} after the host's own, so the result holds
     * totals only.
     */
    public static Allowance write(Ecl calculation, Path folder) {
        return RunWriter.write(calculation, new Inputs(), folder);
    }

    /**
     * Reads the totals and findings of a folder that any release wrote. The lines are streamed when they are asked for.
     *
     * @throws io.ecl.core.InvalidInputException if it holds no allowance
     */
    public static Results read(Path folder) {
        return new Results(folder);
    }

    /** Where it was read. */
    public Path folder() {
        return folder;
    }

    /** The version of the library that wrote it. */
    public String version() {
        return result.version();
    }

    /** The date, and the figures of the whole and of each portfolio. */
    public AllowanceTotals totals() {
        return result.totals();
    }

    /** The date of the close that it followed, if any. */
    public Optional<LocalDate> previousDate() {
        return result.period().map(Period::opening);
    }

    /** The entity that it names, if any. */
    public Optional<String> entity() {
        return result.entity();
    }

    /** The findings, in the order raised. */
    public List<DetailedFinding> findings() {
        return result.findings();
    }

    /**
     * Streams the lines in their order. Reasons are parted at each semicolon, and a team's own details come as text.
     *
     * @throws io.ecl.core.InvalidInputException at the end, if the lines were edited or do not add up to the total; discard them then
     */
    public void forEachLine(LineSink sink) {
        new StoredLines(folder, result).forEach(sink);
    }

    /** Reads the lines, for {@link Ecl#after}. */
    @Override
    public Memory memory() {
        PackedMemory.Recorder recorder =
                new PackedMemory.Recorder(totals().date(), totals().total().currency());
        forEachLine(recorder);
        PackedMemory memory = recorder.finish(result.bookings(), version().startsWith("1.0."));
        return result.period().map(memory::after).orElse(memory);
    }

    @Override
    public String toString() {
        return totals().total() + " at " + totals().date() + " in " + folder;
    }
}
