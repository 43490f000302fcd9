package io.ecl.io.internal.job;

import io.ecl.core.Ecl;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.internal.BatchSink;
import io.ecl.core.internal.Names;
import io.ecl.core.internal.Problems;
import io.ecl.core.movement.Attribution;
import io.ecl.core.movement.Memory;
import java.nio.file.Path;
import java.util.Optional;

/** Explains the change between two jobs by calculating each {@link JobBlend} of them. */
public final class JobAttribution {
    private JobAttribution() {}

    /** A job's own allowance, after no close. */
    public static Money total(Path job) {
        return total(job, job, JobBlend.Step.OVERLAYS, Optional.empty());
    }

    /**
     * Takes every step.
     *
     * @param booked the opening allowance, which its job alone does not give again if it followed a close
     * @param previous the close that each step follows
     */
    public static Attribution from(Money booked, Path opening, Path closing, Optional<Memory> previous) {
        Attribution attribution = Attribution.from(booked);
        for (JobBlend.Step step : JobBlend.Step.values()) {
            try {
                attribution = attribution.then(Names.word(step), total(opening, closing, step, previous));
            } catch (InvalidInputException e) {
                throw e.at("attribution step '" + Names.word(step) + "', which mixes the two jobs");
            }
        }
        return attribution;
    }

    private static Money total(Path opening, Path closing, JobBlend.Step step, Optional<Memory> previous) {
        Ecl ecl = JobBlend.read(opening, closing, step, root -> {
                    Problems problems = new Problems();
                    JobBooks books = new JobBooks(closing, root, new Inputs(closing), problems);
                    problems.throwIfAny();
                    return books;
                })
                .toEcl();
        previous.ifPresent(ecl::after);
        return ecl.sink(BatchSink.NONE).calculate().total();
    }
}
