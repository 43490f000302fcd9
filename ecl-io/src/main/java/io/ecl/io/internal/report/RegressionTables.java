package io.ecl.io.internal.report;

import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.text;

import io.ecl.core.Rate;
import io.ecl.core.ResultValues;
import io.ecl.fli.Gates;
import io.ecl.fli.Link;
import io.ecl.fli.MacroModel;
import io.ecl.fli.MacroWorkings;
import io.ecl.fli.Regression;
import io.ecl.io.internal.report.page.Axis;
import io.ecl.io.internal.report.page.Charts;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Page;
import io.ecl.io.internal.report.page.Words;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Each driver against each gate, the chosen fit as a chart, and the factors that follow. */
final class RegressionTables {
    private RegressionTables() {}

    /** The drivers of the fit that is used. */
    static Optional<String> selected(ResultValues workings) {
        return fits(workings).stream()
                .filter(MacroWorkings.Fit::selected)
                .findAny()
                .map(RegressionTables::drivers);
    }

    /** With no regression, the model implies the credit cycle. */
    static DomContent of(MacroModel model, Optional<Regression> regression, ResultValues workings) {
        boolean change =
                regression.filter(it -> it.target() == Regression.Target.CHANGE).isPresent();
        Axis response = regression
                .map(it -> it.link() != Link.IDENTITY
                        ? Axis.of(Words.capital(Words.spaced(it.link())) + " of the loss rate")
                        : Axis.ofRates(change ? "Change in the loss rate" : "Loss rate"))
                .orElse(Axis.of("Credit cycle, standard deviations"));
        return Page.all(
                gates(fits(workings), model.gates(), response.percent()),
                workings.get(MacroWorkings.SELECTED)
                        .map(fit -> chart(fit, selected(workings).orElse(fit.drivers()), response))
                        .orElse(null),
                fits(workings).stream()
                        .filter(MacroWorkings.Fit::selected)
                        .findAny()
                        .map(fit -> forecast(fit, workings, response, change))
                        .orElse(null));
    }

    private static List<MacroWorkings.Fit> fits(ResultValues workings) {
        return Stream.concat(
                        workings.get(MacroWorkings.FITS).orElse(List.of()).stream(),
                        workings.get(MacroWorkings.COMBINATIONS).stream()
                                .flatMap(search -> search.best().stream())
                                .filter(fit -> fit.drivers().size() > 1))
                .toList();
    }

    private static String drivers(MacroWorkings.Fit fit) {
        return Words.list(fit.drivers().stream().map(RegressionTables::driver).toList());
    }

    private static String driver(MacroWorkings.Slope term) {
        return term.driver() + (term.lag() == 0 ? "" : " (" + Words.count(term.lag(), "period") + " earlier)");
    }

    private static DomContent gates(List<MacroWorkings.Fit> fits, Gates gates, boolean inPercent) {
        HtmlTable rows = new HtmlTable("Each driver against each test")
                .labels("Driver")
                .figures(
                        "Periods",
                        "Slope, and its sign",
                        "R², above " + Words.percent(gates.rSquared()),
                        "t of the slope",
                        "t of the intercept",
                        "t needed",
                        "Collinearity, up to " + Words.brief(gates.varianceInflation()))
                .labels("Result");
        for (MacroWorkings.Fit fit : fits) {
            if (fit.failedGates().contains("constant")) {
                rows.row(drivers(fit), fit.observations(), null, null, null, null, null, null, "Never moves");
                continue;
            }
            rows.row(
                    drivers(fit),
                    fit.observations(),
                    marked(fit, "sign", each(fit, term -> Words.number(term.slope() * (inPercent ? 100 : 1), 3))),
                    marked(fit, "r-squared", Words.number(100 * fit.rSquared(), 1) + "%"),
                    marked(fit, "t-slope", each(fit, term -> Words.number(term.tSlope(), 2))),
                    gates.intercept() ? marked(fit, "t-intercept", Words.number(fit.tIntercept(), 2)) : null,
                    Words.number(fit.criticalT(), 2),
                    fit.drivers().size() > 1
                            ? marked(fit, "variance-inflation", Words.number(fit.varianceInflation(), 1))
                            : null,
                    fit.selected() ? strong("Used") : fit.failedGates().isEmpty() ? "Passes" : "Fails");
        }
        return rows.note(
                        "A slope must have the sign that economics suggests, and a t must be larger in size than is needed for "
                                + Words.percent(gates.confidence())
                                + " confidence. Of the fits that pass, the best is used."
                                + (inPercent ? " Slopes are in percentage points for each unit of the driver." : ""))
                .render();
    }

    private static String each(MacroWorkings.Fit fit, Function<MacroWorkings.Slope, String> figure) {
        return fit.drivers().stream().map(figure).collect(Collectors.joining("; "));
    }

    private static DomContent marked(MacroWorkings.Fit fit, String gate, String figure) {
        boolean failed = fit.failedGates().contains(gate);
        return span(text(figure + " "), HtmlTable.grade(failed ? "fail" : "pass", failed ? "fail" : "pass"));
    }

    private static DomContent chart(MacroWorkings.Series fit, String drivers, Axis response) {
        Map<String, List<Double>> series = new LinkedHashMap<>();
        series.put("Observed", fit.observed());
        series.put("Fitted", fit.fitted());
        return Charts.lines(
                "The past, as observed and as fitted on " + drivers,
                "Period",
                response,
                fit.periods().stream().map(String::valueOf).toList(),
                series);
    }

    private static DomContent forecast(MacroWorkings.Fit fit, ResultValues workings, Axis response, boolean change) {
        record Year(String scenario, int number) {}
        Map<Year, List<Object>> years = new LinkedHashMap<>();
        workings.get(MacroWorkings.FORECAST)
                .orElse(List.of())
                .forEach(driver -> years.computeIfAbsent(
                                new Year(driver.scenario(), driver.year()), unused -> new ArrayList<>())
                        .add(Words.brief(driver.months().stream()
                                .mapToDouble(Double::doubleValue)
                                .average()
                                .orElseThrow())));
        List<MacroWorkings.Factor> factors = workings.get(MacroWorkings.FACTORS).orElse(List.of());
        factors.forEach(one -> years.computeIfAbsent(new Year(one.scenario(), one.year()), unused -> new ArrayList<>())
                .addAll(List.of(Rate.of(one.predicted()), Rate.of(one.baseRate()), Words.number(one.factor(), 4))));
        HtmlTable rows = new HtmlTable("The forecast, and what it implies")
                .labels("Scenario")
                .figures("Year ahead")
                .figures(fit.drivers().stream().map(RegressionTables::driver).toList())
                .figures(
                        change ? "Predicted change" : "Predicted loss rate",
                        change ? "Overall loss rate" : "Past average",
                        "Factor");
        years.forEach((year, cells) -> rows.row(year.scenario(), year.number(), cells));
        return rows.note(equation(fit, response) + " A driver's forecast is its average over the year."
                        + (factors.isEmpty()
                                ? ""
                                : change
                                        ? " The factor is 1 plus the predicted change over the overall rate."
                                        : " The factor is the predicted rate over the past average."))
                .render();
    }

    private static String equation(MacroWorkings.Fit fit, Axis response) {
        double scale = response.percent() ? 100 : 1;
        String unit = response.percent() ? "%" : "";
        return response.name() + " = " + Words.brief(scale * fit.intercept()) + unit
                + fit.drivers().stream()
                        .map(term -> (term.slope() < 0 ? " − " : " + ") + Words.brief(scale * Math.abs(term.slope()))
                                + unit + " × " + driver(term))
                        .collect(Collectors.joining())
                + ".";
    }
}
