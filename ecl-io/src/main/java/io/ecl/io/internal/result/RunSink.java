package io.ecl.io.internal.result;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.ecl.core.Line;
import io.ecl.core.RejectedRow;
import io.ecl.core.internal.BatchSink;
import io.ecl.core.internal.LineColumns;
import io.ecl.core.internal.RejectedSink;
import io.ecl.io.internal.output.RunFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Streams a run's lines and rejected rows to their files. A calculation keeps its sinks, so once closed it ignores them. */
final class RunSink implements BatchSink, RejectedSink, AutoCloseable {
    private final RunFiles files;
    private final ExposuresCsv exposures;
    private @Nullable CsvWriter rejected;
    private volatile boolean closed;

    RunSink(RunFiles files) {
        this.files = files;
        exposures = new ExposuresCsv(files.open("exposures.csv"));
    }

    @Override
    public Runnable prepare(String portfolio, LineColumns lines) {
        return exposures.prepare(portfolio, lines);
    }

    @Override
    public void accept(String portfolio, Line line) {
        if (!closed) {
            exposures.accept(portfolio, line);
        }
    }

    @Override
    public void reject(RejectedRow row) {
        if (closed) {
            return;
        }
        if (rejected == null) {
            rejected = CsvWriter.builder().build(files.open("rejected.csv"));
            rejected.writeRecord("portfolio", "source", "line", "id", "gross", "problems");
        }
        rejected.writeRecord(
                ExposuresCsv.text(row.portfolio()),
                ExposuresCsv.text(row.source()),
                Long.toString(row.line()),
                ExposuresCsv.text(row.id().orElse("")),
                row.gross().map(gross -> gross.amount().toPlainString()).orElse(""),
                ExposuresCsv.text(String.join("\n", row.problems())));
    }

    @Override
    public void close() {
        closed = true;
        try (exposures) {
            if (rejected != null) {
                rejected.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
