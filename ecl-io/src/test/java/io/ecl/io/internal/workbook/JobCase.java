package io.ecl.io.internal.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.Allowance;
import io.ecl.io.Job;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** A made-up job, which a test changes by replacing some of its text or a file's. */
final class JobCase {
    private final Path folder;
    private final Map<String, String> files = new HashMap<>();

    JobCase(Path folder) {
        this.folder = folder;
    }

    JobCase with(String name, CharSequence text) {
        files.put(name, text.toString());
        return this;
    }

    /** Sets the one portfolio, which is called {@code p}. */
    JobCase portfolio(String keys) {
        return with("job.yaml", """
                format: 1
                reporting-date: 2026-12-31
                currency: EUR
                scenarios: {base: 70%, down: 30%}
                portfolios:
                  p:
                """ + keys.indent(4));
    }

    JobCase change(String name, String from, String to) {
        assertThat(files.get(name)).contains(from);
        return with(name, files.get(name).replace(from, to));
    }

    JobCase change(String from, String to) {
        return change("job.yaml", from, to);
    }

    Job job() {
        files.forEach((name, text) -> {
            try {
                Files.writeString(folder.resolve(name), text);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        return Job.read(folder.resolve("job.yaml"));
    }

    Allowance calculate() {
        return job().toEcl().calculate();
    }

    /** Its workbook, which must reach its allowance. */
    Spreadsheet open() {
        Allowance allowance = calculate();
        Spreadsheet book = Spreadsheet.of(allowance);
        book.reaches(allowance);
        return book;
    }
}
