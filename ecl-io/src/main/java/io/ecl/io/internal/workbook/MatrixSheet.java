package io.ecl.io.internal.workbook;

import static io.ecl.io.internal.workbook.Expr.ONE;
import static io.ecl.io.internal.workbook.Expr.UNKNOWN;
import static io.ecl.io.internal.workbook.Format.AMOUNT;
import static io.ecl.io.internal.workbook.Format.NUMBER;
import static io.ecl.io.internal.workbook.Format.RATE;

import io.ecl.core.PortfolioResult;
import io.ecl.core.Rounding;
import io.ecl.core.Scenarios;
import io.ecl.matrix.MatrixLine;
import io.ecl.matrix.MatrixResult;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One provision matrix as formulas: every line from its historical rate to its ECL, then the total. */
final class MatrixSheet {
    private final Book book;
    private final PortfolioResult portfolio;
    private final MatrixResult matrix;
    private final Scenarios scenarios;
    private final Rounding rounding;
    private final Sheet sheet;
    private final boolean shifted;
    private final boolean floored;

    /** A line's row as far as its historical rate. An account has no bucket. */
    private record Started(MatrixLine line, Row row, Expr gross, Expr historical, RatesSheet.@Nullable Bucket bucket) {}

    MatrixSheet(Book book, PortfolioResult portfolio, MatrixResult matrix) {
        this.book = book;
        this.portfolio = portfolio;
        this.matrix = matrix;
        scenarios = matrix.valuation().scenarios();
        rounding = matrix.valuation().rounding();
        sheet = book.sheet("Matrix", portfolio);
        shifted = matrix.lines().stream().anyMatch(MatrixSheet::isShifted);
        floored = matrix.lines().stream().anyMatch(line -> line.floor().isPresent());
    }

    /** Its totals in the reporting currency. */
    record Sums(Expr gross, Expr modelled) {}

    /** Writes its sheets. */
    Sums write(Currency reporting) {
        Currency own = matrix.valuation().currency();
        sheet.title("Provision matrix: " + portfolio.name() + ", in " + own);
        Optional<Expr> exchange = portfolio
                .typedAssumptions()
                .get(PortfolioResult.EXCHANGE_RATE)
                .map(rate -> sheet.row("Exchange rate to " + reporting).input(rate.doubleValue(), NUMBER));
        List<Expr> weights = Weights.write(sheet, scenarios);
        RatesSheet rates = new RatesSheet(book, portfolio, matrix, weights);
        boolean overall = Outlook.needsOverallRate(portfolio);

        List<String> columns = new ArrayList<>(List.of("Gross amount", "Historical loss rate"));
        columns.addAll(overall ? List.of("Loss at historical rates") : List.of());
        columns.addAll(Weights.headings(
                scenarios,
                shifted
                        ? List.of("Rate after the PD shift", "Outlook factor", "Loss rate")
                        : List.of("Outlook factor", "Loss rate")));
        columns.add("Weighted loss rate");
        columns.addAll(floored ? List.of("Sovereign floor") : List.of());
        int beforeAmounts = columns.size();
        columns.addAll(List.of("ECL", "As reported", "Difference"));
        exchange.ifPresent(rate -> columns.addAll(List.of("ECL in " + reporting, "Gross amount in " + reporting)));
        sheet.header("Bucket or account", columns);
        sheet.freeze();

        List<Started> lines =
                matrix.lines().stream().map(line -> start(line, rates)).toList();
        Outlook outlook = new Outlook(book, portfolio, scenarios, rounding, overall ? overallRate(lines) : UNKNOWN);
        List<List<Expr>> amounts = new ArrayList<>();
        for (Started started : lines) {
            Row row = started.row();
            Expr ecl = ecl(started, outlook, weights);
            List<Expr> cells = new ArrayList<>(List.of(ecl));
            cells.addAll(row.compare(ecl, started.line().ecl(), rounding.amountPlaces(own)));
            exchange.ifPresent(rate -> List.of(ecl, started.gross())
                    .forEach(local -> cells.add(
                            row.formula(local.times(rate).rounded(rounding.amountPlaces(reporting)), AMOUNT))));

            amounts.add(cells);
            if (started.bucket() == null) {
                row.word(started.line().category() + ", " + started.line().basis());
            }
        }
        Row total = sheet.total("Total");
        Expr gross = total.formula(new Range(lines.stream().map(Started::gross).toList()).sum(), AMOUNT);
        total.skip(beforeAmounts - 1);
        List<Expr> totals = IntStream.range(0, columns.size() - beforeAmounts)
                .mapToObj(column -> total.formula(Range.down(amounts, column).sum(), AMOUNT))
                .toList();
        return exchange.isPresent()
                ? new Sums(totals.get(totals.size() - 1), totals.get(totals.size() - 2))
                : new Sums(gross, totals.get(0));
    }

    private Started start(MatrixLine line, RatesSheet rates) {
        Row row = sheet.row(line.id());
        Expr gross = row.input(line.gross().amount());
        RatesSheet.Bucket bucket =
                line.bucket().map(label -> rates.of(line.segment(), label)).orElse(null);
        Expr historical =
                bucket == null ? row.input(line.historicalRate()) : row.formula(historical(bucket.rate()), RATE);
        return new Started(line, row, gross, historical, bucket);
    }

    // The general book's lines come first, so they are one range.
    private Expr overallRate(List<Started> lines) {
        List<Expr> gross = new ArrayList<>();
        List<Expr> losses = new ArrayList<>();
        for (Started line : lines) {
            if (line.bucket() == null) {
                line.row().skip(1);
            } else {
                gross.add(line.gross());
                losses.add(line.row()
                        .formula(line.gross().times(historical(line.bucket().unnotched())), AMOUNT));
            }
        }
        return historical(new Range(losses).sum().over(new Range(gross).sum()));
    }

    private Expr ecl(Started started, Outlook outlook, List<Expr> weights) {
        List<Expr> rates = IntStream.range(0, weights.size())
                .mapToObj(s -> rate(started, s, outlook))
                .toList();
        Row row = started.row();
        Expr rate = row.formula(Expr.weighted(rates, weights), RATE);
        if (started.line().floor().isPresent()) {
            rate = rate.atLeast(row.input(started.line().floor().get()));
        } else if (floored) {
            row.skip(1);
        }
        return row.formula(
                started.gross()
                        .times(rate)
                        .rounded(rounding.amountPlaces(matrix.valuation().currency())),
                AMOUNT);
    }

    private Expr rate(Started started, int s, Outlook outlook) {
        MatrixLine line = started.line();
        MatrixLine.ScenarioRate in = line.scenarios().get(s);
        Row row = started.row();
        RatesSheet.Bucket bucket = started.bucket();
        // A rate that is given for an account is final.
        if (bucket == null
                && line.scenarios().stream()
                        .allMatch(each -> each.factor() == 1 && each.rate().equals(line.historicalRate()))) {
            return row.skip(shifted ? 2 : 1).formula(started.historical(), RATE);
        }
        Expr rate = bucket == null || bucket.byScenario().isEmpty()
                ? started.historical()
                : historical(bucket.byScenario().get(s));
        if (shifted) {
            Expr pd = bucket == null ? UNKNOWN : bucket.pd(s);
            Expr moved = rate.times(outlook.shifted(pd, s, 0).overOr(pd, ONE));
            rate = row.reaching(in.shiftedRate(), pd.value() > 0 ? moved : UNKNOWN, rate);
        }
        Expr factor = row.formula(outlook.factor(line.segment(), s, in.factor()), NUMBER);
        rate = rate.times(factor).rounded(rounding.adjustedRatePlaces());
        return row.formula(matrix.capLossRates() ? rate.atMost(ONE) : rate, RATE);
    }

    private Expr historical(Expr rate) {
        return rate.rounded(rounding.historicalRatePlaces());
    }

    private static boolean isShifted(MatrixLine line) {
        return line.scenarios().stream().anyMatch(in -> !in.shiftedRate().equals(line.historicalRate(in.scenario())));
    }
}
