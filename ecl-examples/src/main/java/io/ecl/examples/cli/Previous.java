package io.ecl.examples.cli;

import io.ecl.io.Job;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that makes a job follow an earlier run. */
final class Previous {
    @Option(
            names = "--previous",
            paramLabel = "DIR",
            description = "The output of the last close, for its memory, the movement and the journal.")
    @Nullable
    Path folder;

    Job follow(Job job) {
        return folder == null ? job : job.after(folder);
    }
}
