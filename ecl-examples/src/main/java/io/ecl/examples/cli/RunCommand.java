package io.ecl.examples.cli;

import io.ecl.core.Allowance;
import io.ecl.io.Job;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Calculates a job, prints a summary and writes the results and reports.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class RunCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "JOB.yaml")
    Path job;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the output.")
    Path out;

    @Mixin
    Previous previous;

    @Override
    public void run() {
        Allowance allowance;
        ExecutorService workers =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try (Progress progress = new Progress(spec.commandLine().getErr())) {
            Job read = previous.follow(Job.read(job, workers));
            allowance = Signals.interrupting(
                    () -> read.run(out, ecl -> ecl.executor(workers).progress(progress)));
        } finally {
            workers.shutdown();
        }
        Summary.print(allowance, spec.commandLine().getOut());
        allowance
                .movement()
                .ifPresent(movement ->
                        MovementText.print(movement, spec.commandLine().getOut()));
        Summary.written(allowance, out, spec.commandLine().getOut());
    }
}
