package io.ecl.examples.cli;

import io.ecl.core.InvalidInputException;
import io.ecl.io.JobDraft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "init", description = "Recognises ageing reports, ledgers and loan tables, and drafts a job for them.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class InitCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "1..*")
    List<Path> files;

    @Option(
            names = "--out",
            paramLabel = "JOB.yaml",
            defaultValue = "job.yaml",
            description = "The job to create; job.yaml by default.")
    Path out;

    @Override
    public Integer call() throws IOException {
        if (Files.exists(out)) {
            throw new InvalidInputException(out + " exists already; remove it, or name another file with --out");
        }
        Path folder = Objects.requireNonNull(out.toAbsolutePath().getParent());
        String job = JobDraft.of(files, folder);
        Files.createDirectories(folder);
        Files.writeString(out, job, StandardOpenOption.CREATE_NEW);
        spec.commandLine().getOut().println(job + "\nWritten to " + out + ". Next: ecl run " + out + " --out results");
        return 0;
    }
}
