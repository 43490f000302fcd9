package io.ecl.io.internal.workbook;

import static io.ecl.io.internal.workbook.Expr.ZERO;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Cells in a line, from the first to the last, with the functions that take them. Empty texts are passed over. */
record Range(List<Expr> cells) {
    /** One column of a table's rows. */
    static Range down(List<List<Expr>> rows, int column) {
        return new Range(rows.stream().map(row -> row.get(column)).toList());
    }

    Expr address() {
        String last = cells.get(cells.size() - 1).text();
        return Expr.atom(cells.get(0).text() + ":" + last.substring(last.indexOf('!') + 1), Double.NaN);
    }

    Expr sum() {
        return cells.isEmpty() ? ZERO : call("SUM", numbers().sum());
    }

    Expr average() {
        return call("AVERAGE", numbers().average().orElse(Double.NaN));
    }

    Expr product() {
        return call("PRODUCT", numbers().reduce(1, (a, b) -> a * b));
    }

    Expr count() {
        return call("COUNT", (double) numbers().count());
    }

    Expr sumOfSquares() {
        return call("SUMSQ", numbers().map(x -> x * x).sum());
    }

    Expr squaredDeviations() {
        double mean = average().value();
        return call("DEVSQ", numbers().map(x -> (x - mean) * (x - mean)).sum());
    }

    Expr sumProduct(Range other) {
        return Expr.call("SUMPRODUCT", pairs(other, (a, b) -> a * b), address(), other.address());
    }

    /** The sum of the other's cells beside those of this that are positive. */
    Expr wherePositive(Range other) {
        return Expr.call(
                "SUMIF",
                pairs(other, (a, b) -> a > 0 ? b : 0),
                address(),
                Expr.atom("\">0\"", Double.NaN),
                other.address());
    }

    /** The cell at a position, counted from 1. */
    Expr at(Expr position) {
        return Expr.call("INDEX", cells.get((int) position.value() - 1).value(), address(), position);
    }

    Range part(int from, int to) {
        return new Range(cells.subList(from, to));
    }

    private double pairs(Range other, DoubleBinaryOperator term) {
        return IntStream.range(0, cells.size())
                .mapToDouble(i -> term.applyAsDouble(
                        cells.get(i).value(), other.cells.get(i).value()))
                .sum();
    }

    private DoubleStream numbers() {
        return cells.stream().mapToDouble(Expr::value).filter(x -> !Double.isNaN(x));
    }

    private Expr call(String function, double value) {
        return Expr.call(function, value, address());
    }
}
