package io.ecl.io.internal.instrument;

import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Segment;
import io.ecl.general.instrument.CreditQuality;
import io.ecl.general.internal.LoanCell;
import io.ecl.io.internal.general.ColumnDefaults;
import io.ecl.io.internal.general.JobCell;
import io.ecl.io.internal.general.RowCell;
import io.ecl.io.internal.table.Row;
import io.ecl.io.internal.table.Table;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** One instrument's cells, with its segment's defaults in the empty ones. */
record InstrumentRow(String id, Row row, Table table, ColumnDefaults defaults, Currency currency) {
    Segment segment() {
        return row.isEmpty("segment") ? Segment.ALL : Segment.of(row.text("segment"));
    }

    LoanCell cell(String column) {
        return defaults.choose(column, new RowCell(table.column(column), () -> row, currency), this::segment);
    }

    <T> Optional<T> find(String column, Function<LoanCell, T> reader) {
        return Optional.of(cell(column)).filter(cell -> !cell.isEmpty()).map(reader);
    }

    boolean hasAny(List<String> columns) {
        return columns.stream().anyMatch(column -> !cell(column).isEmpty());
    }

    OptionalInt whole(String column) {
        return find(column, LoanCell::integer).map(OptionalInt::of).orElse(OptionalInt.empty());
    }

    // A dash reads as zero, and a cap of zero would wipe out the ECL where "no cap" was meant.
    Optional<Money> stated(String column) {
        return find(column, cell -> {
            if (cell.text().chars().noneMatch(Character::isDigit)) {
                throw cell.problem("an amount, or an empty cell if there is none");
            }
            return cell.money();
        });
    }

    /** An amount for which an empty cell is not zero. */
    Money required(String column, String meaning) {
        return find(column, LoanCell::money).orElseThrow(() -> cell(column).problem(meaning));
    }

    Map<String, Rate> byScenario(String column) {
        return cell(column) instanceof JobCell given ? given.byScenario() : Map.of();
    }

    /** From one of two columns. The row's own value comes before the other's default. */
    Optional<CreditQuality> quality(String rating, String pd) {
        LoanCell rated = cell(rating);
        LoanCell given = cell(pd);
        if (!rated.isEmpty() && !given.isEmpty() && rated.isOwn() == given.isOwn()) {
            throw given.problem("nothing, since " + rating + " is given");
        }
        return rated.isEmpty() || given.isOwn()
                ? find(pd, LoanCell::rate).map(CreditQuality::ofPd)
                : Optional.of(CreditQuality.rated(rated.text()));
    }
}
