package io.ecl.fli;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Measurement;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads z from a history of default rates, by inverting the one-factor formula at their mean, and projects it. */
final class ImpliedZ {
    private ImpliedZ() {}

    /** A path for each scenario, or none if no driver passes the gates. */
    static Map<String, double[]> project(
            MacroModel model, History history, Correlation correlation, Measurement measurement) {
        Map<CalendarPeriod, Double> z = Link.PROBIT.apply(history.rates());
        double throughTheCycle = history.rates().values().stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
        double rho = correlation.at(throughTheCycle);
        if (rho == 0) {
            throw new InvalidInputException(
                    "a correlation of 0% implies no z; give a higher one, or default rates that vary");
        }
        double threshold = Normal.quantile(throughTheCycle);
        z.replaceAll((period, probit) -> (threshold - Math.sqrt(1 - rho) * probit) / Math.sqrt(rho));
        Map<String, Double> shown = new LinkedHashMap<>();
        z.forEach((period, value) -> shown.put(period.toString(), value));
        measurement.show("implied_z", shown);

        Map<String, double[]> paths = new HashMap<>();
        new Search(model, measurement, z, Driver.Sign.NEGATIVE).select(history).ifPresent(selected -> {
            Projection projection = new Projection(model, selected, measurement);
            measurement
                    .valuation()
                    .scenarios()
                    .list()
                    .forEach(scenario -> paths.put(scenario.name(), projection.path(scenario)));
        });
        return paths;
    }
}
