package io.ecl.io.internal.result;

import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Segment;
import io.ecl.core.Stage;
import io.ecl.core.internal.BatchSink;
import io.ecl.core.internal.Detail;
import io.ecl.core.internal.LineColumns;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
    private static final int BUFFER = 1 << 16;
    private static final int USUAL_ROW = 128;

    private final OutputStream out;
    private final Rows waiting = new Rows(BUFFER);
    private volatile boolean closed;

    /** Writes the header. Closing this closes the stream. */
    public ExposuresCsv(OutputStream out) {
        this.out = out;
        Stream.of(MAIN, DETAILS, List.of("other", PD)).flatMap(List::stream).forEach(waiting.csv::text);
        waiting.csv.endRow();
    }

    @Override
    public Runnable prepare(String portfolio, LineColumns lines) {
        Rows rows = new Rows(USUAL_ROW * lines.size());
        String cell = text(portfolio);
        for (int at = 0; at < lines.size(); at++) {
            if (lines.isPacked(at)) {
                rows.add(cell, lines, at);
            } else {
                rows.add(cell, lines.get(at));
            }
        }
        return () -> {
            if (!closed) {
                write(waiting);
                write(rows);
            }
        };
    }

    @Override
    public void accept(String portfolio, Line line) {
        waiting.add(text(portfolio), line);
        if (waiting.csv.size() >= BUFFER) {
            write(waiting);
        }
    }

    private void write(Rows rows) {
        try {
            rows.csv.drainTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        closed = true;
        try (out) {
            waiting.csv.drainTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Formats lines, on one thread. */
    private static final class Rows implements BiConsumer<String, Object> {
        final CsvBytes csv;
        // The details of the line in hand.
        private final @Nullable Object[] details = new Object[DETAILS.size()];
        private final Map<String, String> other = new TreeMap<>();
        private boolean anyDetail;
        private long pd = LineColumns.NO_PD;

        Rows(int capacity) {
            csv = new CsvBytes(capacity);
        }

        void add(String portfolio, Line line) {
            Money ecl12m = line.ecl12m().orElse(null);
            start(portfolio, line.id(), line.stage().orElse(null), line.reasons());
            csv.decimal(line.gross().amount());
            if (ecl12m == null) {
                csv.skip(1);
            } else {
                csv.decimal(ecl12m.amount());
            }
            csv.decimal(line.eclLifetime().amount());
            csv.decimal(line.ecl().amount());
            line.typedDetails().forEach(this);
            end(line.segment());
        }

        void add(String portfolio, LineColumns lines, int at) {
            start(portfolio, lines.id(at), lines.stage(at), lines.reasons(at));
            csv.decimal(lines.grossUnits(at), lines.places());
            csv.decimal(lines.ecl12mUnits(at), lines.places());
            csv.decimal(lines.eclLifetimeUnits(at), lines.places());
            csv.decimal(lines.eclUnits(at), lines.places());
            Detail<?> others = lines.details(at);
            if (others != null) {
                others.forEach(this);
            }
            pd = lines.pdUnits(at);
            end(lines.segment(at));
        }

        private void start(String portfolio, String id, @Nullable Stage stage, List<String> reasons) {
            csv.text(portfolio);
            csv.text(text(id));
            csv.text(stage == null ? "" : STAGES[stage.number() - 1]);
            csv.text(reasons.isEmpty() ? "" : text(reasons.size() == 1 ? reasons.get(0) : String.join("; ", reasons)));
        }

        private void end(Segment segment) {
            csv.text(text(segment.name()));
            if (anyDetail) {
                addDetails();
            } else {
                csv.skip(details.length + 1);
            }
            if (pd == LineColumns.NO_PD) {
                csv.skip(1);
            } else {
                csv.decimal(pd, LineColumns.PD_PLACES);
                pd = LineColumns.NO_PD;
            }
            csv.endRow();
        }

        @Override
        public void accept(String name, Object value) {
            if (name.equals(PD) && value instanceof Rate rate) {
                pd = LineColumns.pdUnits(rate.fraction());
                return;
            }
            anyDetail = true;
            int at = DETAILS.indexOf(name);
            if (at < 0) {
                other.put(name, name + "=" + cell(value));
            } else {
                details[at] = value;
            }
        }

        private void addDetails() {
            for (int at = 0; at < details.length; at++) {
                Object value = details[at];
                if (value instanceof Money money) {
                    csv.decimal(money.amount());
                } else {
                    csv.text(value == null ? "" : cell(value));
                }
                details[at] = null;
            }
            csv.text(other.isEmpty() ? "" : text(String.join("; ", other.values())));
            other.clear();
            anyDetail = false;
        }
    }

    private static String cell(Object value) {
        if (value instanceof Money money) {
            return money.amount().toPlainString();
        } else if (value instanceof Rate rate) {
            return rate.toDecimal().toPlainString();
        }
        return value instanceof Number ? value.toString() : text(value.toString());
    }

    // A leading apostrophe keeps a spreadsheet from running the text as a formula.
    static String text(String text) {
        char first = text.isEmpty() ? ' ' : text.charAt(0);
        return first <= '@' && "=+-@\t\r'".indexOf(first) >= 0 ? "'" + text : text;
    }
}
