package io.ecl.io.internal.workbook;

import static io.ecl.io.internal.workbook.Expr.ONE;
import static io.ecl.io.internal.workbook.Expr.UNKNOWN;
import static io.ecl.io.internal.workbook.Expr.ZERO;
import static io.ecl.io.internal.workbook.Format.NUMBER;
import static io.ecl.io.internal.workbook.Format.RATE;
import static io.ecl.io.internal.workbook.Format.WHOLE;

import io.ecl.core.PortfolioResult;
import io.ecl.core.ResultValues;
import io.ecl.core.Rounding;
import io.ecl.core.Scenarios;
import io.ecl.core.internal.Names;
import io.ecl.fli.CalendarPeriod;
import io.ecl.fli.Link;
import io.ecl.fli.MacroWorkings;
import io.ecl.fli.Regression;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The selected regression as formulas: from the history through the fit to each scenario's prediction and factor. */
final class RegressionFormulas {
    private final Sheet sheet;
    private final PortfolioResult portfolio;
    private final Link link;
    private final boolean onChange;
    private final List<Expr> lossRates = new ArrayList<>();
    // The intercept, and then a slope for each driver.
    private final List<Expr> coefficients = new ArrayList<>();
    private final Map<List<Object>, Expr> predictions = new HashMap<>();

    private RegressionFormulas(Sheet sheet, PortfolioResult portfolio, @Nullable Regression regression) {
        this.sheet = sheet;
        this.portfolio = portfolio;
        link = regression == null ? Link.IDENTITY : regression.link();
        onChange = regression != null && regression.target() == Regression.Target.CHANGE;
    }

    /** Empty if no fit passed its gates. A fit with no regression implies the one-factor model's economic factor. */
    static Optional<RegressionFormulas> write(Sheet sheet, PortfolioResult portfolio, @Nullable Regression regression) {
        ResultValues workings = portfolio.typedWorkings();
        Optional<MacroWorkings.Fit> selected = Stream.concat(
                        workings.get(MacroWorkings.FITS).stream(),
                        workings.get(MacroWorkings.COMBINATIONS).map(MacroWorkings.Combinations::best).stream())
                .flatMap(List::stream)
                .filter(MacroWorkings.Fit::selected)
                .findFirst();
        if (selected.isEmpty() && workings.get(MacroWorkings.FITS).isPresent()) {
            sheet.note("No economic driver passes the regression's tests, so it adjusts nothing.");
        }
        return selected.flatMap(fit -> workings.get(MacroWorkings.SELECTED).map(series -> {
            RegressionFormulas formulas = new RegressionFormulas(sheet, portfolio, regression);
            formulas.fit(series, fit, regression == null);
            formulas.predict(regression == null);
            return formulas;
        }));
    }

    /** On the scale of the fit, with years counted from 1. */
    Expr predicted(String scenario, int year) {
        return predictions.getOrDefault(List.of(scenario, year), UNKNOWN);
    }

    /** By scenario and then by year; empty if the regression gave none. */
    List<List<Expr>> factors(Scenarios scenarios, Rounding rounding, Expr overallLossRate) {
        List<MacroWorkings.Factor> figures =
                portfolio.typedWorkings().get(MacroWorkings.FACTORS).orElse(List.of());
        if (figures.isEmpty()) {
            return List.of();
        }
        sheet.header(
                "Factor on the loss rates",
                onChange ? "Predicted change" : "Predicted loss rate",
                onChange ? "Overall loss rate" : "Mean loss rate",
                "Factor");
        Map<String, List<Expr>> paths = new HashMap<>();
        for (MacroWorkings.Factor figure : figures) {
            Row row = sheet.row(figure.scenario() + ", year " + figure.year());
            Expr linked = predicted(figure.scenario(), figure.year());
            Expr predicted = row.reaching(
                    figure.predicted(),
                    RATE,
                    switch (link) {
                        case IDENTITY -> onChange ? linked.rounded(rounding.historicalRatePlaces()) : linked;
                        case LOGIT -> ONE.over(ONE.plus(linked.negated().exp()));
                        case PROBIT -> linked.normal();
                    });
            Expr base =
                    row.reaching(figure.baseRate(), RATE, onChange ? overallLossRate : new Range(lossRates).average());
            paths.computeIfAbsent(figure.scenario(), name -> new ArrayList<>())
                    .add(row.formula(
                            (onChange ? ONE : ZERO).plus(predicted.over(base)).atLeast(ZERO), NUMBER));
        }
        return scenarios.names().stream()
                .map(name -> Objects.requireNonNull(paths.get(name)))
                .toList();
    }

    private void fit(MacroWorkings.Series series, MacroWorkings.Fit fit, boolean impliesZ) {
        List<String> drivers =
                fit.drivers().stream().map(RegressionFormulas::name).toList();
        Format scale = scale(impliesZ);
        List<String> columns = new ArrayList<>(List.of(impliesZ ? "Default rate" : "Loss rate"));
        columns.add(
                impliesZ
                        ? "Implied economic factor"
                        : onChange ? "Change" : link == Link.IDENTITY ? "Rate to explain" : "Its " + Names.word(link));
        columns.addAll(drivers);
        columns.addAll(List.of("Fitted", "Residual"));
        sheet.heading("Regression on " + series.drivers());
        sheet.header("Period", columns);
        List<Row> rows = new ArrayList<>();
        // The response, and then each driver.
        List<List<Expr>> data = new ArrayList<>();
        Expr before = UNKNOWN;
        for (Map.Entry<CalendarPeriod, Double> period : series.lossRates().entrySet()) {
            Row row = sheet.row(period.getKey().toString());
            int i = series.periods().indexOf(period.getKey());
            Expr rate = row.input(period.getValue(), RATE);
            if (i >= 0) {
                List<Expr> cells = new ArrayList<>();
                cells.add(row.reaching(series.observed().get(i), scale, impliesZ ? UNKNOWN : response(rate, before)));
                series.driverValues().forEach(values -> cells.add(row.input(values.get(i), NUMBER)));
                rows.add(row);
                data.add(cells);
                lossRates.add(rate);
            }
            before = rate;
        }
        statistics(fit, drivers, rows, data, scale);
    }

    private Expr response(Expr rate, Expr before) {
        return switch (link) {
            case IDENTITY -> onChange ? rate.minus(before) : rate;
            case LOGIT -> rate.over(rate.rest()).ln();
            case PROBIT -> rate.inverseNormal();
        };
    }

    private void statistics(
            MacroWorkings.Fit fit, List<String> drivers, List<Row> rows, List<List<Expr>> data, Format scale) {
        int k = drivers.size();
        Range y = Range.down(data, 0);
        Range x =
                new Range(List.of(data.get(0).get(1), data.get(data.size() - 1).get(k)));
        Expr linest = Expr.call("LINEST", Double.NaN, y.address(), x.address(), ONE, ONE);
        sheet.header("Least squares", "Coefficient", "Standard error", "t statistic");
        List<Row> terms = new ArrayList<>();
        for (int j = 0; j <= k; j++) {
            terms.add(sheet.row(j == 0 ? "Intercept" : "Slope on " + drivers.get(j - 1)));
            // The spreadsheet fits it, and the run's own fit is the stored value. LINEST lists the last driver first.
            double value = j == 0 ? fit.intercept() : fit.drivers().get(j - 1).slope();
            Expr formula = k == 1
                    ? Expr.call(j == 0 ? "INTERCEPT" : "SLOPE", value, y.address(), x.address())
                    : Expr.call("INDEX", value, linest, ONE, Expr.of(k + 1 - j));
            coefficients.add(terms.get(j).formula(formula, NUMBER));
        }
        List<Expr> residuals = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Expr fitted = rows.get(i).formula(line(data.get(i).subList(1, k + 1)), scale);
            residuals.add(rows.get(i).formula(data.get(i).get(0).minus(fitted), scale));
        }
        Expr unexplained = new Range(residuals).sumOfSquares();
        Expr n = sheet.row("Observations").formula(y.count(), WHOLE);
        sheet.row("R², the share explained")
                .formula(unexplained.over(y.squaredDeviations()).rest(), RATE);
        sheet.row("Critical t").input(fit.criticalT(), NUMBER);
        Range only = Range.down(data, 1);
        Expr slopeVariance = unexplained.over(n.minus(Expr.of(2))).over(only.squaredDeviations());
        for (int j = 0; j <= k; j++) {
            double figure = j == 0
                    ? Math.abs(fit.intercept() / fit.tIntercept())
                    : fit.drivers().get(j - 1).standardError();
            Expr error = terms.get(j)
                    .formula(
                            k == 1
                                    ? (j == 0
                                                    ? slopeVariance
                                                            .times(only.sumOfSquares())
                                                            .over(n)
                                                    : slopeVariance)
                                            .root()
                                    : Expr.call("INDEX", figure, linest, Expr.of(2), Expr.of(k + 1 - j)),
                            NUMBER);
            terms.get(j).formula(coefficients.get(j).overOr(error, Expr.BLANK), NUMBER);
        }
    }

    private void predict(boolean impliesZ) {
        List<MacroWorkings.Projected> forecast =
                portfolio.typedWorkings().get(MacroWorkings.FORECAST).orElse(List.of());
        if (forecast.isEmpty()) {
            return;
        }
        List<String> columns = new ArrayList<>(List.of("Mean"));
        IntStream.rangeClosed(1, 12).forEach(month -> columns.add(month - 1, "Month " + month));
        sheet.header("Forecast", columns);
        Map<List<Object>, List<Expr>> means = new LinkedHashMap<>();
        for (MacroWorkings.Projected year : forecast) {
            Row row = sheet.row(year.driver() + ": " + year.scenario() + ", year " + year.year());
            Range months = new Range(year.months().stream()
                    .map(value -> row.input(value, NUMBER))
                    .toList());
            means.computeIfAbsent(List.of(year.scenario(), year.year()), key -> new ArrayList<>())
                    .add(row.formula(months.average(), NUMBER));
        }
        sheet.header("Prediction", "Fitted value");
        means.forEach((key, values) -> predictions.put(
                key, sheet.row(key.get(0) + ", year " + key.get(1)).formula(line(values), scale(impliesZ))));
    }

    private Format scale(boolean impliesZ) {
        return impliesZ || link != Link.IDENTITY ? NUMBER : RATE;
    }

    private Expr line(List<Expr> drivers) {
        Expr sum = coefficients.get(0);
        for (int j = 0; j < drivers.size(); j++) {
            sum = sum.plus(coefficients.get(j + 1).times(drivers.get(j)));
        }
        return sum;
    }

    private static String name(MacroWorkings.Slope slope) {
        return slope.lag() == 0 ? slope.driver() : slope.driver() + " (lag " + slope.lag() + ")";
    }
}
