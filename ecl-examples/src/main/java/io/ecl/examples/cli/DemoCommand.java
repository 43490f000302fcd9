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
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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
        Path folder = Files.createTempDirectory("ecl-demo");
        try {
            if (Files.isDirectory(classes)) {
                copy(
                        Path.of(Objects.requireNonNull(DemoCommand.class.getResource("/demo"))
                                .toURI()),
                        folder);
            } else {
                try (FileSystem jar = FileSystems.newFileSystem(classes)) {
                    copy(jar.getPath("demo"), folder);
                }
            }
            run(Job.read(folder.resolve("job.yaml")));
        } finally {
            for (Path file : list(folder)) {
                Files.delete(file);
            }
            Files.delete(folder);
        }
        return 0;
    }

    private void run(Job job) {
        Allowance allowance = out == null ? job.toEcl().calculate() : job.run(out);
        PrintWriter screen = spec.commandLine().getOut();
        screen.println("A made-up group; its files are in ecl-examples/src/main/resources/demo.\n");
        Summary.print(allowance, screen);
        screen.println(out == null ? "Add --out DIR for the results and reports." : "Written to " + out);
    }

    private static void copy(Path from, Path to) throws IOException {
        for (Path file : list(from)) {
            Files.copy(file, to.resolve(String.valueOf(file.getFileName())));
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
