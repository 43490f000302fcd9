package io.ecl.fli.internal.regression;

import io.ecl.core.FindingCode;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Measurement;
import io.ecl.core.Scenario;
import io.ecl.fli.Driver;
import io.ecl.fli.MacroModel;
import io.ecl.fli.MacroWorkings;
import io.ecl.fli.TimeSeries;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.apache.commons.math3.stat.StatUtils;

/** Applies a selected fit to the forecast. */
public record Projection(
        MacroModel model,
        BiFunction<Scenario, String, TimeSeries> forecasts,
        Candidate selected,
        Measurement measurement) {
    /** The predicted response in each forecast year, by the scenario's name. It records the forecast that it read. */
    public Map<String, double[]> paths() {
        List<MacroWorkings.Projected> read = new ArrayList<>();
        Map<String, double[]> paths = new HashMap<>();
        measurement
                .valuation()
                .scenarios()
                .list()
                .forEach(scenario -> paths.put(scenario.name(), path(scenario, read)));
        measurement.show(MacroWorkings.FORECAST, List.copyOf(read));
        return paths;
    }

    private double[] path(Scenario scenario, List<MacroWorkings.Projected> read) {
        double[] path = new double[model.forecastYears().orElse(1)];
        for (int year = 0; year < path.length; year++) {
            path[year] = selected.fit().coefficient(0);
            for (int i = 0; i < selected.terms().size(); i++) {
                Term term = selected.terms().get(i);
                double[] months = months(term, scenario, year);
                read.add(new MacroWorkings.Projected(
                        scenario.name(),
                        year + 1,
                        term.label(),
                        Arrays.stream(months).boxed().toList()));
                double mean = StatUtils.mean(months);
                checkRange(term, scenario, year, mean);
                path[year] += selected.fit().coefficient(i + 1) * mean;
            }
        }
        return path;
    }

    // Month by month, so that a forecast of any frequency is weighted by its overlap with the year.
    private double[] months(Term term, Scenario scenario, int year) {
        YearMonth now = YearMonth.from(measurement.valuation().date());
        Driver driver = term.driver();
        TimeSeries forecast = forecasts.apply(scenario, driver.name());
        double[] values = new double[12];
        for (int i = 0; i < values.length; i++) {
            YearMonth month = now.plusMonths(12L * year + i + 1 - term.lagMonths());
            OptionalDouble actual = month.isAfter(now)
                    ? OptionalDouble.empty()
                    : driver.history().at(month);
            values[i] = (actual.isPresent() ? actual : forecast.at(month))
                    .orElseThrow(() -> new InvalidInputException("the forecast of '" + driver.name() + "' in scenario '"
                            + scenario.name() + "' has no value for "
                            + forecast.frequency().periodOf(month)
                            + "; extend it to cover "
                            + 12 * model.forecastYears().orElse(1) + " months after " + now
                            + (term.lag() == 0 ? "" : ", moved back by the lag of " + term.lagMonths() + " months")));
        }
        return values;
    }

    private void checkRange(Term term, Scenario scenario, int year, double mean) {
        double[] seen = term.column(selected.periods());
        double min = StatUtils.min(seen);
        double max = StatUtils.max(seen);
        if (mean < min || mean > max) {
            measurement.raise(FindingCode.FORECAST_OUTSIDE_HISTORY.at(
                    term.label(),
                    String.format(
                            Locale.ROOT,
                            "scenario '%s' averages %.4g in year %d, outside the %.4g to %.4g that the fit saw",
                            scenario.name(),
                            mean,
                            year + 1,
                            min,
                            max)));
        }
    }
}
