package io.ecl.examples.cli;

import io.ecl.core.DetailedFinding;
import io.ecl.core.movement.Reconciliation;
import io.ecl.io.movement.Movement;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "movement", description = "Reconciles the allowance between two runs' folders.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class MovementCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "OPENING")
    Path opening;

    @Parameters(index = "1", paramLabel = "CLOSING")
    Path closing;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the output.")
    Path out;

    @Option(names = "--events", paramLabel = "FILE", description = "A table of write-offs and modifications.")
    @Nullable
    Path events;

    @Option(
            names = "--jobs",
            paramLabel = "JOB.yaml",
            arity = "2",
            description = "The opening and closing jobs, to attribute the change.")
    @Nullable
    List<Path> jobs;

    @Override
    public void run() {
        Movement movement = Movement.between(opening, closing);
        if (events != null) {
            movement.events(events);
        }
        if (jobs != null) {
            movement.attribute(jobs.get(0), jobs.get(1));
        }
        Reconciliation result = Signals.interrupting(() -> movement.writeTo(out));
        PrintWriter screen = spec.commandLine().getOut();
        MovementText.print(result, screen);
        Stream.concat(movement.findings().stream(), result.findings().stream())
                .map(DetailedFinding::finding)
                .forEach(f -> screen.println(f.code() + " (" + f.place() + "): " + f.message()));
        screen.println("Written to " + out);
    }
}
