package io.ecl.io.internal.general;

import io.ecl.core.Exposure;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Segment;
import io.ecl.core.SegmentationRule;
import io.ecl.core.internal.Names;
import io.ecl.general.internal.LoanCell;
import io.ecl.general.internal.book.LoanColumns;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.book.LoanRow;
import io.ecl.io.internal.job.BySegment;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Node;
import io.ecl.io.internal.table.Column;
import io.ecl.io.internal.table.Row;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A portfolio's {@code defaults}. The table fills in the plain ones, and this class those by segment. Those by scenario
 * are an instrument's cells, and for loans go to the approach.
 */
public final class ColumnDefaults {
    private static final List<String> LOANS_BY_SCENARIO = List.of("pd_12m", "lgd", "ccf", "prepayment_rate");
    private static final List<String> INSTRUMENTS_BY_SCENARIO = List.of("pd_12m", "lgd");

    private final Map<String, BySegment<LoanCell>> cells = new HashMap<>();
    private Optional<SegmentationRule<Exposure>> rule = Optional.empty();

    /** None that vary. */
    public ColumnDefaults() {}

    /** Of loans. */
    ColumnDefaults(Node portfolio, JobContext context) {
        List<String> known = LoanColumns.NAMES.stream()
                .filter(name -> !name.equals("balance"))
                .toList();
        entries(portfolio).forEach((column, node) -> {
            if (node.mentions("by-scenario")) {
                requireByScenario(column, node, LOANS_BY_SCENARIO);
            } else if (node.isMap()) {
                readBySegment(column, node, known, context);
            }
        });
        rule = cells.isEmpty() ? Optional.empty() : context.segmentBy(portfolio).rule();
    }

    /** Of instruments that have these columns. */
    public ColumnDefaults(Node portfolio, List<String> known, JobContext context) {
        entries(portfolio).forEach((column, node) -> {
            if (!known.contains(column)) {
                throw node.problem("'" + column + "' is not a column of this method; " + Names.hint(column, known));
            } else if (node.isMap() && node.oneOf("by-segment", "by-scenario").equals("by-segment")) {
                readBySegment(column, node, known, context);
            } else if (node.isMap()) {
                cells.put(column, new BySegment<>(Map.of(), Optional.of(cell(column, node, context))));
            }
        });
    }

    private static Map<String, Node> entries(Node portfolio) {
        return portfolio.find("defaults").map(Node::entries).orElse(Map.of());
    }

    private void readBySegment(String column, Node node, List<String> known, JobContext context) {
        List<String> columns =
                known.stream().filter(name -> !name.matches("id|segment")).toList();
        if (!columns.contains(column)) {
            throw node.problem("'" + column + "' cannot vary by segment; " + Names.hint(column, columns));
        }
        cells.put(column, context.bySegment(column, node, value -> cell(column, value, context)));
    }

    private static void requireByScenario(String column, Node node, List<String> allowed) {
        if (!allowed.contains(column)) {
            throw node.problem(
                    "'" + column + "' cannot vary by scenario; only these can: " + String.join(", ", allowed));
        }
    }

    private static LoanCell cell(String column, Node node, JobContext context) {
        if (!node.isMap()) {
            return new JobCell(node, context, node.text().isEmpty(), false, Map.of());
        }
        Node values = node.get("by-scenario");
        requireByScenario(column, node, INSTRUMENTS_BY_SCENARIO);
        Map<String, Rate> rates = new LinkedHashMap<>();
        for (String name : context.valuation().scenarios().names()) {
            Node value = values.get(name);
            rates.put(name, value.at(() -> value.rate().requireShare(column)));
        }
        return new JobCell(node, context, false, false, rates);
    }

    /** Those that do not vary. */
    public static Map<String, String> plain(Node defaults) {
        Map<String, String> texts = new LinkedHashMap<>();
        defaults.entries().forEach((column, node) -> {
            if (!node.isMap()) {
                texts.put(column, node.text());
            }
        });
        return texts;
    }

    /** A column's default, if it varies by scenario. */
    static Optional<Node> byScenario(Node portfolio, String column) {
        return Optional.ofNullable(entries(portfolio).get(column)).filter(node -> node.mentions("by-scenario"));
    }

    boolean varyBySegment() {
        return !cells.isEmpty();
    }

    /** Whether that column has a default that varies. */
    public boolean has(String column) {
        return cells.containsKey(column);
    }

    /** Of a loan that has only its id and attributes so far. */
    Segment segmentOf(LoanRow loan, Column segment, Row row) {
        record Labels(String id, Map<String, String> attributes) implements Exposure {}
        if (rule.isPresent()) {
            return rule.get().segmentOf(new Labels(loan.id(), loan.get(LoanField.ATTRIBUTES, Map.of())));
        }
        if (!segment.exists()) {
            return Segment.ALL;
        }
        return segment.isEmpty(row) ? LoanColumns.NO_SEGMENT : Segment.of(segment.text(row));
    }

    /** The row's cell, or where that is empty its segment's default. */
    public LoanCell choose(String column, LoanCell own, Supplier<Segment> segment) {
        BySegment<LoanCell> values = cells.get(column);
        return values != null && own.isEmpty() ? values.of(segment.get().name()).orElse(own) : own;
    }

    /** The same for a cell that moves from row to row. */
    LoanCell behind(String column, LoanCell own, Supplier<Segment> segment) {
        return has(column) ? new Chosen(() -> choose(column, own, segment)) : own;
    }

    private record Chosen(Supplier<LoanCell> cell) implements LoanCell {
        @Override
        public boolean isEmpty() {
            return cell.get().isEmpty();
        }

        @Override
        public boolean isOwn() {
            return cell.get().isOwn();
        }

        @Override
        public String text() {
            return cell.get().text();
        }

        @Override
        public Money money() {
            return cell.get().money();
        }

        @Override
        public Rate rate() {
            return cell.get().rate();
        }

        @Override
        public int integer() {
            return cell.get().integer();
        }

        @Override
        public LocalDate date() {
            return cell.get().date();
        }

        @Override
        public boolean flag() {
            return cell.get().flag();
        }

        @Override
        public InvalidInputException problem(String expected) {
            return cell.get().problem(expected);
        }

        @Override
        public InvalidInputException unknownWord(String expected) {
            return cell.get().unknownWord(expected);
        }
    }
}
