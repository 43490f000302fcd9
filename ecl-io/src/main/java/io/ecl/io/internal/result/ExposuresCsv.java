package io.ecl.io.internal.result;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.ecl.core.Line;
import io.ecl.core.LineSink;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Stage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Streams lines to {@code exposures.csv}. */
public final class ExposuresCsv implements LineSink, AutoCloseable {
    private static final List<String> MAIN =
            List.of("portfolio", "id", "stage", "reasons", "gross", "ecl_12m", "ecl_lifetime", "ecl", "segment");
    private static final List<String> DETAILS = List.of(
            "category",
            "bucket",
            "rating",
            "loss_rate",
            "ecl_undrawn",
            "local_currency",
            "local_gross",
            "local_ecl",
            "exchange_rate");
    private final CsvWriter csv;
    private final String[] cells = new String[MAIN.size() + DETAILS.size() + 1];

    /** Creates the file and writes its header. */
    public ExposuresCsv(Path file) {
        try {
            csv = CsvWriter.builder().build(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        csv.writeRecord(
                Stream.of(MAIN, DETAILS, List.of("other")).flatMap(List::stream).toList());
    }

    @Override
    public void accept(String portfolio, Line line) {
        Stage stage = line.stage();
        cells[0] = cell(portfolio);
        cells[1] = cell(line.id());
        cells[2] = stage == null ? "" : Integer.toString(stage.number());
        cells[3] = cell(String.join("; ", line.reasons()));
        cells[4] = cell(line.gross());
        cells[5] = cell(line.ecl12m());
        cells[6] = cell(line.eclLifetime());
        cells[7] = cell(line.ecl());
        cells[8] = cell(line.segment());
        int at = MAIN.size();
        int written = 0;
        for (String name : DETAILS) {
            Object detail = line.details().get(name);
            written += detail == null ? 0 : 1;
            cells[at++] = cell(detail);
        }
        cells[at] = written == line.details().size() ? "" : cell(other(line));
        csv.writeRecord(cells);
    }

    @Override
    public void close() {
        try {
            csv.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String other(Line line) {
        return line.details().keySet().stream()
                .filter(name -> !DETAILS.contains(name))
                .sorted()
                .map(name -> name + "=" + cell(line.details().get(name)))
                .collect(Collectors.joining("; "));
    }

    private static String cell(@Nullable Object value) {
        if (value == null) {
            return "";
        } else if (value instanceof Money money) {
            // toString has a fast path, and no exponent at these scales.
            return money.amount().scale() <= 6
                    ? money.amount().toString()
                    : money.amount().toPlainString();
        } else if (value instanceof Rate rate) {
            return rate.toDecimal().toPlainString();
        } else if (value instanceof Number) {
            return value.toString();
        }
        // A leading apostrophe keeps a spreadsheet from running the text as a formula.
        String text = value.toString();
        return !text.isEmpty() && "=+-@\t\r'".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
}
