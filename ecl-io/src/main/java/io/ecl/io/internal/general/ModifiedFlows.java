package io.ecl.io.internal.general;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.internal.Problems;
import io.ecl.general.AmortisedCost;
import io.ecl.io.internal.table.Row;
import io.ecl.io.internal.table.Table;
import io.ecl.io.internal.table.TableSource;
import io.ecl.io.internal.table.UnusedColumns;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads modified loans: a row for each new payment. A modification's gross amount and EIR are on any or all of its rows. */
public final class ModifiedFlows {
    private static final List<String> COLUMNS =
            List.of("portfolio", "id", "modified_date", "gross", "eir", "date", "amount");

    /** What one modification did to a loan's gross amount; a loss is negative. */
    public record Change(String portfolio, String id, LocalDate date, Money gross) {}

    private record Key(String portfolio, String id, LocalDate date) {}

    private static final class Terms {
        final Map<LocalDate, Money> payments = new TreeMap<>();
        final long line;

        @Nullable
        Money gross;

        @Nullable
        Rate eir;

        Terms(long line) {
            this.line = line;
        }
    }

    private ModifiedFlows() {}

    /** The modifications in the table's order. {@code wholeYears} is as for {@link AmortisedCost#wholeYears}. */
    public static List<Change> read(TableSource source, Currency currency, boolean wholeYears) {
        Table table = Table.open(source, COLUMNS);
        table.refuseNearMisses();
        table.require(COLUMNS.toArray(String[]::new));
        UnusedColumns.raise(table.adding("amount"));
        Map<Key, Terms> loans = new LinkedHashMap<>();
        table.forEach(row -> {
            Key key = new Key(filled(row, "portfolio"), filled(row, "id"), row.date("modified_date"));
            add(row, key, loans.computeIfAbsent(key, unused -> new Terms(row.line())), currency);
        });
        List<Change> changes = new ArrayList<>();
        Problems problems = new Problems();
        loans.forEach((key, terms) -> {
            try {
                changes.add(new Change(key.portfolio(), key.id(), key.date(), gain(key, terms, wholeYears)));
            } catch (InvalidInputException e) {
                problems.add(source.locate(terms.line, "loan '" + key.id() + "': " + e.getMessage()));
            }
        });
        problems.throwIfAny();
        return changes;
    }

    private static void add(Row row, Key key, Terms terms, Currency currency) {
        if (!row.isEmpty("gross")) {
            terms.gross = same(row, "gross", terms.gross, Money.of(row.amount("gross"), currency));
        }
        if (!row.isEmpty("eir")) {
            terms.eir = same(row, "eir", terms.eir, row.rate("eir"));
        }
        if (row.date("date").isBefore(key.date())) {
            throw row.problem("date", "a date on or after the modification on " + key.date());
        }
        if (row.isEmpty("amount")) {
            throw row.problem("amount", "the new payment, or 0");
        }
        terms.payments.merge(row.date("date"), Money.of(row.amount("amount"), currency), Money::plus);
    }

    private static Money gain(Key key, Terms terms, boolean wholeYears) {
        if (terms.gross == null || terms.eir == null) {
            throw new InvalidInputException("its modification on " + key.date() + " has no "
                    + (terms.gross == null ? "gross" : "eir") + "; give it on one of its rows");
        }
        return AmortisedCost.builder()
                .start(key.date())
                .amount(terms.gross)
                .originalEir(terms.eir)
                .payments(terms.payments)
                .wholeYears(wholeYears)
                .build()
                .modificationGain();
    }

    private static <T> T same(Row row, String column, @Nullable T earlier, T value) {
        if (earlier != null && !earlier.equals(value)) {
            throw row.problem(column, earlier + " as on the modification's earlier rows, or an empty cell");
        }
        return value;
    }

    private static String filled(Row row, String column) {
        if (row.isEmpty(column)) {
            throw row.problem(column, "the loan's " + column);
        }
        return row.text(column);
    }
}
