package io.ecl.examples.cli;

import io.ecl.core.DetailedFinding;
import io.ecl.core.Finding;
import io.ecl.core.InvalidInputException;
import io.ecl.io.HindsightReport;
import io.ecl.io.Job;
import io.ecl.io.Results;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "backtest",
        description = "Sets earlier allowances beside what was really lost: of a job's ledgers, or of two runs' loans.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class BacktestCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "JOB.yaml|OPENING", description = "A job, or the folder of the earlier run.")
    Path first;

    @Parameters(index = "1", arity = "0..1", paramLabel = "CLOSING", description = "The folder of the later run.")
    @Nullable
    Path closing;

    @Option(names = "--at", paramLabel = "DATE", arity = "1..*", description = "For a job, the earlier dates.")
    List<String> dates = new ArrayList<>();

    @Option(
            names = "--events",
            paramLabel = "FILE",
            description = "For two runs, the table of write-offs between them.")
    @Nullable
    Path events;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the output.")
    Path out;

    @Override
    public void run() {
        if (closing == null ? dates.isEmpty() || events != null : !dates.isEmpty()) {
            throw new InvalidInputException("give a job with --at DATE, or two runs' folders with any --events");
        }
        HindsightReport report = Signals.interrupting(() -> backtest().writeTo(out));
        PrintWriter console = spec.commandLine().getOut();
        for (HindsightReport.Passage passage : report.summary()) {
            console.println(passage.title());
            passage.sentences().forEach(sentence -> console.println("  " + sentence));
            TextTable table = new TextTable(1, passage.table().get(0));
            passage.table().stream().skip(1).forEach(table::add);
            table.print(console);
        }
        report.notBacktested()
                .forEach((name, reason) -> console.println(name + " is not backtested, as " + reason + "."));
        for (DetailedFinding raised : report.findings()) {
            Finding finding = raised.finding();
            console.println(finding.code() + " (" + finding.place() + "): " + finding.message());
        }
        console.println("Read " + out.resolve("backtest.html"));
    }

    private HindsightReport backtest() {
        if (closing != null) {
            return events == null
                    ? HindsightReport.between(Results.read(first), Results.read(closing))
                    : HindsightReport.between(Results.read(first), Results.read(closing), events);
        }
        List<LocalDate> parsed = dates.stream().map(BacktestCommand::date).toList();
        return Job.read(first).backtest(parsed);
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new InvalidInputException("--at: '" + text + "' is not a date; write it like 2025-12-31");
        }
    }
}
