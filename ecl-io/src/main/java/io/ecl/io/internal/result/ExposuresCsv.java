package io.ecl.io.internal.result;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Stage;
import io.ecl.core.internal.BatchSink;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Streams lines to {@code exposures.csv}. */
public final class ExposuresCsv implements BatchSink, AutoCloseable {
    private static final List<String> MAIN =
            List.of("portfolio", "id", "stage", "reasons", "gross", "ecl_12m", "ecl_lifetime", "ecl", "segment");
    static final List<String> DETAILS = List.of(
            "category",
            "bucket",
            "rating",
            "loss_rate",
            "ecl_undrawn",
            "interest_base",
            "local_currency",
            "local_gross",
            "local_ecl",
            "exchange_rate");
    // After the columns of the first release, which keep their places.
    static final String PD = Line.PD_12M.name();
    private static final String[] STAGES = {"1", "2", "3"};

    private final OutputStream out;
    private final CsvWriter csv;
    private final String[] cells = new String[MAIN.size() + DETAILS.size() + 2];
    private final Map<String, String> other = new TreeMap<>();

    /** Writes the header. Closing this closes the stream. */
    public ExposuresCsv(OutputStream out) {
        this(out, 1 << 16);
        csv.writeRecord(Stream.of(MAIN, DETAILS, List.of("other", PD))
                .flatMap(List::stream)
                .toList());
    }

    private ExposuresCsv(OutputStream out, int buffer) {
        this.out = out;
        csv = CsvWriter.builder().bufferSize(buffer).build(out);
    }

    @Override
    public Runnable prepare(String portfolio, List<Line> lines) {
        ByteArrayOutputStream text = new ByteArrayOutputStream(128 * lines.size());
        try (ExposuresCsv part = new ExposuresCsv(text, 1 << 13)) {
            lines.forEach(line -> part.accept(portfolio, line));
        }
        return () -> {
            try {
                csv.flush();
                text.writeTo(out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    @Override
    public void accept(String portfolio, Line line) {
        Stage stage = line.stage().orElse(null);
        Money ecl12m = line.ecl12m().orElse(null);
        cells[0] = text(portfolio);
        cells[1] = text(line.id());
        cells[2] = stage == null ? "" : STAGES[stage.number() - 1];
        cells[3] = text(
                line.reasons().size() == 1
                        ? line.reasons().get(0)
                        : line.reasons().isEmpty() ? "" : String.join("; ", line.reasons()));
        cells[4] = amount(line.gross());
        cells[5] = ecl12m == null ? "" : amount(ecl12m);
        cells[6] = amount(line.eclLifetime());
        cells[7] = amount(line.ecl());
        cells[8] = text(line.segment().name());
        Arrays.fill(cells, MAIN.size(), cells.length, "");
        line.typedDetails().forEach(this::detail);
        if (!other.isEmpty()) {
            cells[cells.length - 2] = text(String.join("; ", other.values()));
            other.clear();
        }
        csv.writeRecord(cells);
    }

    private void detail(String name, Object value) {
        if (name.equals(PD) && value instanceof Rate pd) {
            cells[cells.length - 1] =
                    BigDecimal.valueOf(Math.round(pd.fraction() * 1e8), 8).toPlainString();
            return;
        }
        int at = DETAILS.indexOf(name);
        if (at < 0) {
            other.put(name, name + "=" + cell(value));
        } else {
            cells[MAIN.size() + at] = cell(value);
        }
    }

    @Override
    public void close() {
        try {
            csv.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String cell(Object value) {
        if (value instanceof Money money) {
            return amount(money);
        } else if (value instanceof Rate rate) {
            return rate.toDecimal().toPlainString();
        }
        return value instanceof Number ? value.toString() : text(value.toString());
    }

    // toString has a fast path, and no exponent at these scales.
    private static String amount(Money money) {
        return money.amount().scale() <= 6
                ? money.amount().toString()
                : money.amount().toPlainString();
    }

    // A leading apostrophe keeps a spreadsheet from running the text as a formula.
    static String text(String text) {
        return !text.isEmpty() && "=+-@\t\r'".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
}
