package io.ecl.examples.cli;

import io.ecl.io.fit.FitJob;
import io.ecl.io.fit.FitResult;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "fit",
        description = "Estimates a model; writes its statistics, a page to read and a model file that a job can name.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class FitCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "MODEL.yaml")
    Path job;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the output.")
    Path out;

    @Override
    public void run() {
        FitResult result = FitJob.read(job).run();
        Signals.interrupting(() -> {
            result.writeTo(out);
            return result;
        });
        spec.commandLine().getOut().print(result.summary());
        spec.commandLine().getOut().println("Written to " + out + "; read fit.html");
    }
}
