package io.ecl.io.internal.result;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Line;
import io.ecl.core.LineSink;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.ReportedFigures;
import io.ecl.core.Segment;
import io.ecl.core.Stage;
import io.ecl.core.internal.Plain;
import io.ecl.io.AllowanceTotals;
import io.ecl.io.internal.output.Manifest;
import io.ecl.io.internal.table.cell.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Currency;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Streams the lines of an earlier run's {@code exposures.csv}, and holds them to its result. */
public final class StoredLines {
    private static final Pattern DETAIL = Pattern.compile("; (?=\\w+=)");

    private final Path file;
    private final StoredResult result;
    private final Currency currency;

    public StoredLines(Path folder, StoredResult result) {
        file = folder.resolve("exposures.csv");
        this.result = result;
        currency = result.totals().total().currency();
    }

    public void forEach(LineSink sink) {
        Money sum = Money.zero(currency);
        // Hashed as it is read, since another run may replace it at any time.
        MessageDigest read = Manifest.digest();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), read);
                CsvReader<NamedCsvRecord> csv =
                        CsvReader.builder().detectBomHeader(true).ofNamedCsvRecord(in)) {
            Iterator<NamedCsvRecord> rows = csv.iterator();
            for (NamedCsvRecord row = next(rows); row != null; row = next(rows)) {
                String portfolio;
                Line line;
                try {
                    portfolio = text(row.getField("portfolio"));
                    line = line(row, portfolio);
                } catch (IllegalArgumentException | NoSuchElementException e) {
                    throw new InvalidInputException(file + ", line " + row.getStartingLineNumber()
                            + " is not as a run writes it (" + e.getMessage() + "); run its job again");
                }
                sink.accept(portfolio, line);
                sum = sum.plus(line.ecl());
            }
        } catch (IOException e) {
            throw damaged();
        }
        if (result.manifest().differs("exposures.csv", read)) {
            throw new InvalidInputException(file + " does not have the SHA-256 that result.json records, so it was"
                    + " edited or is another run's; run its job again");
        }
        if (!sum.equals(result.totals().total())) {
            throw new InvalidInputException(file + " adds up to " + sum + " but result.json says "
                    + result.totals().total() + "; run its job again");
        }
    }

    // Apart from the loop, so that a sink's own failure is not blamed on the file.
    private @Nullable NamedCsvRecord next(Iterator<NamedCsvRecord> rows) {
        try {
            return rows.hasNext() ? rows.next() : null;
        } catch (UncheckedIOException | CsvParseException e) {
            throw damaged();
        }
    }

    private InvalidInputException damaged() {
        return new InvalidInputException(file + " is missing or damaged; run its job again");
    }

    private Line line(NamedCsvRecord row, String portfolio) {
        AllowanceTotals.Part part = result.totals().portfolios().get(portfolio);
        if (part == null) {
            throw new IllegalArgumentException("result.json has no portfolio '" + portfolio + "'");
        }
        String id = text(row.getField("id"));
        Segment segment = Segment.of(text(row.getField("segment")));
        Money gross = Money.of(row.getField("gross"), currency);
        Money lifetime = Money.of(row.getField("ecl_lifetime"), currency);
        String stage = row.getField("stage");
        String reasons = text(row.getField("reasons"));
        Line line = (stage.isEmpty()
                        ? Line.of(id, segment, gross, lifetime)
                        : Line.of(
                                id,
                                segment,
                                gross,
                                stage(stage),
                                // A post-model adjustment has a stage and one amount.
                                row.getField("ecl_12m").isEmpty()
                                        ? lifetime
                                        : Money.of(row.getField("ecl_12m"), currency),
                                lifetime))
                .withEcl(Money.of(row.getField("ecl"), currency))
                .withReasons(reasons.isEmpty() ? List.of() : List.of(reasons.split("; ", -1)));
        Currency local = part.localTotals().gross().currency();
        for (String name : ExposuresCsv.DETAILS) {
            String cell = row.getField(name);
            line = cell.isEmpty() ? line : withDetail(line, name, cell, local);
        }
        String pd = row.findField(ExposuresCsv.PD).orElse("");
        line = pd.isEmpty() ? line : withDetail(line, ExposuresCsv.PD, pd, local);
        String other = text(row.getField("other"));
        for (String detail : other.isEmpty() ? new String[0] : DETAIL.split(other, -1)) {
            int sign = Math.max(0, detail.indexOf('='));
            line = withDetail(line, detail.substring(0, sign), detail.substring(sign + 1), local);
        }
        return line;
    }

    // The file has no types, so only the library's own details get theirs back.
    private static Line withDetail(Line line, String name, String cell, Currency local) {
        return switch (name) {
            case "local_currency" -> line.withDetail(Line.LOCAL_CURRENCY, Currency.getInstance(cell));
            case "exchange_rate" -> line.withDetail(Line.EXCHANGE_RATE, new BigDecimal(cell));
            case "local_gross",
                    "local_ecl",
                    "ecl_undrawn",
                    "interest_base",
                    "exposure",
                    "adjustment_share",
                    "initial_value",
                    "unamortised_value",
                    "collateral_value",
                    "regulatory_provision",
                    "reported_ecl",
                    "ecl_at_reported_stage" ->
                line.withDetail(Plain.key(name), isNumber(cell) ? Money.of(cell, local) : text(cell));
            case "loss_rate", "historical_rate", "own_rate", "floor_rate", "pd_12m", "eir" ->
                line.withDetail(Plain.key(name), isNumber(cell) ? Rate.of(Double.parseDouble(cell)) : text(cell));
            case "days_past_due", "last_day_past_due", "months_in_default" ->
                line.withDetail(
                        Plain.key(name), cell.matches("-?\\d{1,9}") ? (Object) Integer.valueOf(cell) : text(cell));
            case "reported_stage" ->
                cell.matches("[123]")
                        ? line.withDetail(ReportedFigures.STAGE, stage(cell))
                        : line.withDetail(Plain.key(name), text(cell));
            default -> line.withDetail(Plain.key(name), text(cell));
        };
    }

    // A team's own model may use one of those names for text.
    private static boolean isNumber(String cell) {
        return Numbers.plain(cell) != null || cell.matches("-?\\d+(\\.\\d+)?");
    }

    static Stage stage(String number) {
        return switch (number) {
            case "1" -> Stage.ONE;
            case "2" -> Stage.TWO;
            case "3" -> Stage.THREE;
            default -> throw new IllegalArgumentException("there is no stage '" + number + "'");
        };
    }

    // Undoes the apostrophe that keeps text from being a formula.
    private static String text(String cell) {
        return cell.startsWith("'") ? cell.substring(1) : cell;
    }
}
