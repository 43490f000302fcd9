package io.ecl.io;

import io.ecl.io.internal.draft.JobDrafter;
import java.nio.file.Path;
import java.util.List;

/**
 * Drafts a commented job for a user's files. Whatever the files cannot tell is marked {@code # CHECK}, and the job
 * raises the finding {@code draft-not-checked} until those comments are removed.
 */
public final class JobDraft {
    private JobDraft() {}

    /**
     * The text of a job for ageing reports, ageing histories, invoice ledgers and loan tables.
     *
     * @param folder where the job will be saved, since its paths are relative to it
     */
    public static String of(List<Path> files, Path folder) {
        return JobDrafter.draft(files, folder);
    }
}
