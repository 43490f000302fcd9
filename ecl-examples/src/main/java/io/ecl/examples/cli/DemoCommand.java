package io.ecl.examples.cli;

import io.ecl.core.Allowance;
import io.ecl.io.Job;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "demo", description = "Runs a made-up group, from its files to its report.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class DemoCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--out", paramLabel = "DIR", description = "Writes the results and reports here.")
    @Nullable
    Path out;

    @Override
    public Integer call() throws IOException, URISyntaxException {
        Path classes = Path.of(DemoCommand.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        // Read in place, so that not even a kill leaves a copy behind.
        if (Files.isDirectory(classes)) {
            run(Path.of(Objects.requireNonNull(DemoCommand.class.getResource("/demo/job.yaml"))
                    .toURI()));
        } else {
            try (FileSystem jar = FileSystems.newFileSystem(classes)) {
                run(jar.getPath("demo/job.yaml"));
            }
        }
        return 0;
    }

    private void run(Path file) {
        Allowance earlier =
                Job.read(file.resolveSibling("job-2025.yaml")).toEcl().calculate();
        Job job = Job.read(file);
        Path folder = out;
        Allowance allowance = folder == null
                ? job.toEcl().after(earlier).calculate()
                : Signals.interrupting(() -> job.run(folder, ecl -> ecl.after(earlier)));
        PrintWriter screen = spec.commandLine().getOut();
        screen.println("A made-up group; its files are in ecl-examples/src/main/resources/demo.\n");
        Summary.print(allowance, screen);
        allowance.movement().ifPresent(movement -> MovementText.print(movement, screen));
        screen.println(out == null ? "Add --out DIR for the results and reports." : "Written to " + out);
    }
}
