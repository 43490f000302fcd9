package io.ecl.io.internal.general;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.general.internal.LoanCell;
import io.ecl.io.internal.table.Column;
import io.ecl.io.internal.table.Row;
import java.time.LocalDate;
import java.util.Currency;
import java.util.function.Supplier;

/** One column's cell in the row that is being read. */
public record RowCell(Column column, Supplier<Row> current, Currency currency) implements LoanCell {
    @Override
    public boolean isEmpty() {
        return column.isEmpty(current.get());
    }

    @Override
    public boolean isOwn() {
        return column.isOwn(current.get());
    }

    @Override
    public String text() {
        return column.text(current.get());
    }

    @Override
    public Money money() {
        return Money.of(column.amount(current.get()), currency);
    }

    @Override
    public Rate rate() {
        return column.rate(current.get());
    }

    @Override
    public int integer() {
        return column.integer(current.get());
    }

    @Override
    public double plainRate() {
        return column.plainRate(current.get());
    }

    @Override
    public double plainInteger() {
        return column.plainInteger(current.get());
    }

    @Override
    public LocalDate date() {
        return column.date(current.get());
    }

    @Override
    public boolean flag() {
        return column.flag(current.get());
    }

    @Override
    public InvalidInputException problem(String expected) {
        return column.problem(current.get(), expected);
    }

    @Override
    public InvalidInputException unknownWord(String expected) {
        return problem(expected + "; other words can be mapped under 'values'");
    }
}
