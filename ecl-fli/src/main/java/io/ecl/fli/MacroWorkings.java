package io.ecl.fli;

import io.ecl.core.Rate;
import io.ecl.core.ResultKey;
import io.ecl.core.internal.Plain;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The keys and values of what a {@link MacroModel} adds to a portfolio's typed workings. */
public final class MacroWorkings {
    /** Each driver and lag fitted alone, in the order given. */
    public static final ResultKey<List<Fit>> FITS =
            ResultKey.listOf("regression", Fit.class).shownAs(MacroWorkings::rows);
    /** The selected fit against its history; absent if none passes the gates. */
    public static final ResultKey<Series> SELECTED =
            ResultKey.of("regression_fit", Series.class).shownAs(Series::plain);
    /** The search over several drivers at once, if {@link MacroModel#maxDrivers} allows one. */
    public static final ResultKey<Combinations> COMBINATIONS =
            ResultKey.of("regression_search", Combinations.class).shownAs(Combinations::plain);
    /** A {@link Regression}'s factors, by scenario and then by year. */
    public static final ResultKey<List<Factor>> FACTORS = ResultKey.listOf("regression_factors", Factor.class);
    /** The forecast of the selected drivers, by scenario, then year, then driver. */
    public static final ResultKey<List<Projected>> FORECAST = ResultKey.listOf("regression_forecast", Projected.class);
    /** The past values of z that {@link Vasicek#impliedBy} gives. */
    public static final ResultKey<Map<CalendarPeriod, Double>> IMPLIED_Z =
            ResultKey.mapOf("implied_z", CalendarPeriod.class, Double.class);
    /** The loss rates that {@link MacroModel#lossesFromHistory} found. */
    public static final ResultKey<Map<CalendarPeriod, Rate>> LOSSES =
            ResultKey.mapOf("regression_losses", CalendarPeriod.class, Rate.class);

    private MacroWorkings() {}

    /** One driver's coefficient in a fit. */
    public record Slope(String driver, int lag, double slope, double standardError, double tSlope) {}

    /** A fit and the gates that it failed. A driver that never moves fails {@code constant}, and its statistics are NaN. */
    public record Fit(
            List<Slope> drivers,
            double varianceInflation,
            int observations,
            double intercept,
            double tIntercept,
            double criticalT,
            double rSquared,
            double adjustedRSquared,
            double durbinWatson,
            List<String> failedGates,
            boolean selected) {
        private Map<String, Object> plain() {
            if (drivers.size() > 1) {
                return Plain.fields(this);
            }
            Map<String, Object> row = Plain.fields(drivers.get(0));
            row.put(
                    "correlation",
                    Math.copySign(
                            Math.sqrt(Math.max(0, rSquared)), drivers.get(0).slope()));
            row.putAll(Plain.fields(this));
            row.keySet().removeAll(Set.of("drivers", "variance_inflation"));
            row.values().removeIf(value -> value.equals(Double.NaN));
            return row;
        }
    }

    /**
     * The response of a fit on some drivers, period by period.
     *
     * @param drivers their names
     * @param periods those that were fitted
     * @param observed the response in each
     * @param fitted what the fit makes of it
     * @param driverValues for each driver, its value in each period, after its lag
     * @param lossRates what the response comes from, over the whole window
     */
    public record Series(
            String drivers,
            List<CalendarPeriod> periods,
            List<Double> observed,
            List<Double> fitted,
            List<List<Double>> driverValues,
            Map<CalendarPeriod, Double> lossRates) {
        private Object plain() {
            Map<String, Object> series =
                    new TreeMap<String, Object>(Map.of("observed", observed, "fitted", fitted)).descendingMap();
            List<String> names = periods.stream().map(CalendarPeriod::toString).toList();
            return new TreeMap<>(Map.of("drivers", drivers, "periods", names, "series", series));
        }
    }

    /** How many combinations were tried, how many had no fit, and the best of the rest. */
    public record Combinations(int tried, int notEstimable, List<Fit> best) {
        private Object plain() {
            return new TreeMap<>(Map.of("tried", tried, "not_estimable", notEstimable, "best", rows(best)));
        }
    }

    /** A forecast year's prediction, the rate that it is compared with, and the factor that follows; years count from 1. */
    public record Factor(String scenario, int year, double predicted, double baseRate, double factor) {}

    /** A driver in each month of a forecast year, after its lag. The prediction takes their mean; years count from 1. */
    public record Projected(String scenario, int year, String driver, List<Double> months) {}

    private static List<Map<String, Object>> rows(List<Fit> fits) {
        return fits.stream().map(Fit::plain).toList();
    }
}
