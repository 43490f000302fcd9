package io.ecl.core.internal.close;

import io.ecl.core.Money;
import io.ecl.core.movement.Cause;
import io.ecl.core.movement.Column;
import io.ecl.core.movement.Reconciliation;
import io.ecl.core.movement.RollForward;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The figures of a period's IFRS 7.35H and 35I tables, which a close keeps as the next one's comparatives.
 *
 * @param portfolios each one's amounts other than zero, in the reporting currency
 */
@SuppressWarnings("serial") // the JDK's own maps
public record Period(LocalDate opening, Map<String, Map<Cell, BigDecimal>> portfolios) implements Serializable {
    public static final String OPENING = "opening";
    public static final String CLOSING = "closing";

    /** Two parts of the remeasurement, which have no column of their own. */
    public static final Cell UNWINDING = new Cell(Table.ALLOWANCE, "unwinding", Column.STAGE_3);

    public static final Cell AMORTISATION = new Cell(Table.PROVISIONS, "guarantee_amortisation", Column.STAGE_1);

    /** The roll-forwards of a reconciliation. */
    public enum Table {
        ALLOWANCE,
        GROSS,
        PROVISIONS,
        ADJUSTMENTS,
        REGULATORY_EXCESS;

        public RollForward of(Reconciliation movement) {
            return switch (this) {
                case ALLOWANCE -> movement.allowance();
                case GROSS -> movement.gross();
                case PROVISIONS -> movement.provisions();
                case ADJUSTMENTS -> movement.adjustments();
                case REGULATORY_EXCESS -> movement.regulatoryExcess();
            };
        }
    }

    /** The row is {@link #OPENING}, {@link #CLOSING}, a {@linkplain Period#row cause's}, or one of {@link Period#transfersTo}. */
    public record Cell(Table table, String row, Column column) implements Serializable {}

    private static final Comparator<Cell> ORDER =
            Comparator.comparing(Cell::table).thenComparing(Cell::row).thenComparing(Cell::column);

    public Period {
        Map<String, Map<Cell, BigDecimal>> copy = new LinkedHashMap<>();
        portfolios.forEach((name, cells) -> copy.put(
                name,
                cells.entrySet().stream()
                        .filter(cell -> cell.getValue().signum() != 0)
                        .collect(Collectors.toUnmodifiableMap(
                                Map.Entry::getKey, cell -> cell.getValue().stripTrailingZeros()))));
        portfolios = Collections.unmodifiableMap(copy);
    }

    public static String row(Cause cause) {
        return cause.name();
    }

    public static String transfersTo(Column to) {
        return "TO_" + to.name();
    }

    public static Period of(LocalDate opening, Reconciliation movement) {
        Map<String, Map<Cell, BigDecimal>> portfolios = new LinkedHashMap<>();
        movement.portfolios().forEach((name, own) -> portfolios.put(name, cells(own)));
        return new Period(opening, portfolios);
    }

    private static Map<Cell, BigDecimal> cells(Reconciliation own) {
        Map<Cell, BigDecimal> cells = new HashMap<>();
        for (Table table : Table.values()) {
            RollForward roll = table.of(own);
            for (Column column : Column.values()) {
                BiConsumer<String, Money> put = (row, money) -> cells.put(new Cell(table, row, column), money.amount());
                put.accept(OPENING, roll.opening(column));
                put.accept(CLOSING, roll.closing(column));
                Stream.of(Cause.values()).forEach(cause -> put.accept(row(cause), roll.movement(cause, column)));
                Stream.of(Column.values()).forEach(to -> put.accept(transfersTo(to), roll.transfersTo(to, column)));
            }
        }
        cells.put(UNWINDING, own.remeasurementParts().unwinding().amount());
        cells.put(AMORTISATION, own.remeasurementParts().guaranteeAmortisation().amount());
        return cells;
    }

    void writeTo(DataOutputStream out) throws IOException {
        out.writeLong(opening.toEpochDay());
        out.writeInt(portfolios.size());
        for (Map.Entry<String, Map<Cell, BigDecimal>> portfolio : portfolios.entrySet()) {
            out.writeUTF(portfolio.getKey());
            out.writeInt(portfolio.getValue().size());
            for (Map.Entry<Cell, BigDecimal> cell : portfolio.getValue().entrySet().stream()
                    .sorted(Map.Entry.comparingByKey(ORDER))
                    .toList()) {
                out.writeUTF(cell.getKey().table().name());
                out.writeUTF(cell.getKey().row());
                out.writeUTF(cell.getKey().column().name());
                out.writeUTF(cell.getValue().toPlainString());
            }
        }
    }

    static Period read(DataInputStream in) throws IOException {
        LocalDate opening = LocalDate.ofEpochDay(in.readLong());
        Map<String, Map<Cell, BigDecimal>> portfolios = new LinkedHashMap<>();
        for (int names = in.readInt(); names > 0; names--) {
            Map<Cell, BigDecimal> cells = new HashMap<>();
            portfolios.put(in.readUTF(), cells);
            for (int left = in.readInt(); left > 0; left--) {
                cells.put(
                        new Cell(Table.valueOf(in.readUTF()), in.readUTF(), Column.valueOf(in.readUTF())),
                        new BigDecimal(in.readUTF()));
            }
        }
        return new Period(opening, portfolios);
    }
}
