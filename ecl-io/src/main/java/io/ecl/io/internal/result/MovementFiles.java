package io.ecl.io.internal.result;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.writer.CsvWriter;
import io.ecl.core.Money;
import io.ecl.core.internal.Plain;
import io.ecl.core.internal.close.Period;
import io.ecl.core.movement.Cause;
import io.ecl.core.movement.Column;
import io.ecl.core.movement.JournalEntry;
import io.ecl.core.movement.Posting;
import io.ecl.core.movement.Reconciliation;
import io.ecl.core.movement.RollForward;
import io.ecl.io.internal.job.Json;
import io.ecl.io.internal.output.RunFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** A movement as fields of {@code result.json}, as {@code reconciliation.csv} and as {@code journal.csv}. */
public final class MovementFiles {
    private MovementFiles() {}

    public static Map<String, Object> json(Reconciliation movement) {
        Map<String, Object> json = figures(movement);
        Map<String, Object> portfolios = new LinkedHashMap<>();
        movement.portfolios().forEach((name, own) -> portfolios.put(name, figures(own)));
        json.put("portfolios", portfolios);
        json.put(
                "entries",
                movement.entries().stream()
                        .map(entry -> Json.object(
                                "portfolio", entry.portfolio(),
                                "cause", cause(entry),
                                "narrative", entry.narrative(),
                                "debit", entry.posting().debit(),
                                "credit", entry.posting().credit(),
                                "amount", entry.posting().amount()))
                        .toList());
        return json;
    }

    /** Reads back what {@link #json} wrote of each portfolio. */
    static Period period(LocalDate opening, JsonNode movement) {
        Map<String, Map<Period.Cell, BigDecimal>> portfolios = new LinkedHashMap<>();
        movement.path("portfolios").properties().forEach(own -> portfolios.put(own.getKey(), cells(own.getValue())));
        return new Period(opening, portfolios);
    }

    private static Map<Period.Cell, BigDecimal> cells(JsonNode own) {
        Map<Period.Cell, BigDecimal> cells = new HashMap<>();
        for (Period.Table table : Period.Table.values()) {
            JsonNode columns = (table == Period.Table.ALLOWANCE ? own : own.path(name(table))).path("columns");
            for (Column column : Column.values()) {
                JsonNode rows = columns.path(name(column));
                BiConsumer<String, JsonNode> put =
                        (row, amount) -> cells.put(new Period.Cell(table, row, column), amount.decimalValue());
                put.accept(Period.OPENING, rows.path("opening"));
                put.accept(Period.CLOSING, rows.path("closing"));
                Stream.of(Cause.values())
                        .forEach(cause -> put.accept(
                                Period.row(cause), rows.path("movements").path(name(cause))));
                Stream.of(Column.values())
                        .forEach(to -> put.accept(
                                Period.transfersTo(to),
                                rows.path("transfers_to").path(name(to))));
            }
        }
        for (Period.Cell part : List.of(Period.UNWINDING, Period.AMORTISATION)) {
            cells.put(part, own.path("remeasurement_parts").path(part.row()).decimalValue());
        }
        return cells;
    }

    public static void write(Reconciliation movement, LocalDate date, RunFiles files) {
        files.write("reconciliation.csv", out -> write(movement, out));
        files.write("journal.csv", out -> writeJournal(movement, date, out));
    }

    private static Map<String, Object> figures(Reconciliation movement) {
        Map<String, Object> json = table(movement.allowance());
        json.put("gross", table(movement.gross()));
        json.put("provisions", table(movement.provisions()));
        for (Period.Table added : List.of(Period.Table.ADJUSTMENTS, Period.Table.REGULATORY_EXCESS)) {
            RollForward roll = added.of(movement);
            if (Stream.of(Column.values())
                    .flatMap(column -> Stream.of(roll.opening(column), roll.closing(column)))
                    .anyMatch(money -> money.amount().signum() != 0)) {
                json.put(name(added), table(roll));
            }
        }
        json.put("remeasurement_parts", Plain.fields(movement.remeasurementParts()));
        json.put("charge", movement.charge());
        json.put("impairment_loss", movement.impairmentLoss());
        return json;
    }

    private static String cause(JournalEntry entry) {
        return entry.cause().map(MovementFiles::name).orElse("regulatory_reserve");
    }

    // A row for each side, as a general ledger imports them.
    private static void writeJournal(Reconciliation movement, LocalDate date, OutputStream out) throws IOException {
        try (CsvWriter csv = CsvWriter.builder().build(out)) {
            csv.writeRecord(
                    "entry", "date", "portfolio", "cause", "narrative", "account", "debit", "credit", "currency");
            int number = 0;
            for (JournalEntry entry : movement.entries()) {
                Posting posting = entry.posting();
                String amount = posting.amount().amount().toPlainString();
                number++;
                for (boolean debit : new boolean[] {true, false}) {
                    csv.writeRecord(
                            Integer.toString(number),
                            date.toString(),
                            ExposuresCsv.text(entry.portfolio()),
                            cause(entry),
                            entry.narrative(),
                            ExposuresCsv.text(debit ? posting.debit() : posting.credit()),
                            debit ? amount : "",
                            debit ? "" : amount,
                            posting.amount().currency().getCurrencyCode());
                }
            }
        }
    }

    private static Map<String, Object> table(RollForward table) {
        Map<String, Object> json = figures(table.opening(), table::movement, table.closing());
        Map<String, Object> columns = new LinkedHashMap<>();
        for (Column column : Column.values()) {
            Map<String, Object> figures =
                    figures(table.opening(column), cause -> table.movement(cause, column), table.closing(column));
            Map<String, Money> transfers = new LinkedHashMap<>();
            Stream.of(Column.values()).forEach(to -> transfers.put(name(to), table.transfersTo(to, column)));
            transfers.values().removeIf(amount -> amount.amount().signum() == 0);
            figures.put("transfers_to", transfers);
            columns.put(name(column), figures);
        }

        json.put("columns", columns);
        return json;
    }

    private static Map<String, Object> figures(Money opening, Function<Cause, Money> movement, Money closing) {
        Map<String, Money> movements = new LinkedHashMap<>();
        Stream.of(Cause.values()).forEach(cause -> movements.put(name(cause), movement.apply(cause)));
        return Json.object("opening", opening, "movements", movements, "closing", closing);
    }

    private static void write(Reconciliation reconciliation, OutputStream out) throws IOException {
        try (CsvWriter csv = CsvWriter.builder().build(out)) {
            csv.writeRecord(Stream.of(
                            Stream.of("table", "row"),
                            Stream.of(Column.values()).map(MovementFiles::name),
                            Stream.of("total"))
                    .flatMap(s -> s)
                    .toList());
            write(csv, "allowance", reconciliation.allowance());
            write(csv, "gross", reconciliation.gross());
        }
    }

    private static void write(CsvWriter csv, String name, RollForward table) {
        write(csv, name, "opening", table::opening, table.opening());
        Stream.of(Cause.values())
                .forEach(cause ->
                        write(csv, name, name(cause), column -> table.movement(cause, column), table.movement(cause)));
        write(csv, name, "closing", table::closing, table.closing());
    }

    private static void write(CsvWriter csv, String table, String row, Function<Column, Money> cell, Money total) {
        csv.writeRecord(Stream.concat(
                        Stream.of(table, row),
                        Stream.concat(Stream.of(Column.values()).map(cell), Stream.of(total))
                                .map(m -> m.amount().toPlainString()))
                .toList());
    }

    private static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
