package io.ecl.io.internal.general;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.general.internal.LoanCell;
import io.ecl.io.internal.table.Column;
import io.ecl.io.internal.table.Row;
import java.time.LocalDate;
import java.util.Currency;

/** A cursor that moves along one row of a loan table. */
final class RowCell implements LoanCell {
    private final Row row;
    private final Currency currency;
    private Column column;

    RowCell(Row row, Column column, Currency currency) {
        this.row = row;
        this.column = column;
        this.currency = currency;
    }

    RowCell at(Column next) {
        column = next;
        return this;
    }

    @Override
    public String text() {
        return column.text(row);
    }

    @Override
    public Money money() {
        return Money.of(column.amount(row), currency);
    }

    @Override
    public Rate rate() {
        return column.rate(row);
    }

    @Override
    public int integer() {
        return column.integer(row);
    }

    @Override
    public LocalDate date() {
        return column.date(row);
    }

    @Override
    public boolean flag() {
        return column.flag(row);
    }

    @Override
    public InvalidInputException problem(String expected) {
        return column.problem(row, expected);
    }

    @Override
    public InvalidInputException unknownWord(String expected) {
        return problem(expected + "; other words can be mapped under 'values'");
    }
}
