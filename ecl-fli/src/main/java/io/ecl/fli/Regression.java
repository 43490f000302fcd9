package io.ecl.fli;

import io.ecl.core.Adjustment;
import io.ecl.core.Describable;
import io.ecl.core.FindingCode;
import io.ecl.core.ForwardLooking;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Measurement;
import io.ecl.core.Rate;
import io.ecl.core.ResultKey;
import io.ecl.core.Rounding;
import io.ecl.core.Scenario;
import io.ecl.core.internal.ByScenario;
import io.ecl.core.internal.Names;
import io.ecl.core.internal.RunNotes;
import io.ecl.core.internal.ValueStyle;
import io.ecl.fli.internal.regression.History;
import io.ecl.fli.internal.regression.Links;
import io.ecl.fli.internal.regression.Projection;
import io.ecl.fli.internal.shift.FactorPath;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.immutables.value.Value;

/**
 * Scales loss rates by what a regression on macro drivers predicts for the 12 months after the reporting date (IFRS 9.B5.5.52). A factor
 * is at least 0, and is 1 if no driver passes the gates.
 *
 * <p>Under the general approach, a model with {@link MacroModel#forecastYears} scales each year's PD by that year's factor.
 */
@Value.Immutable
@ValueStyle
public abstract class Regression implements ForwardLooking, Describable {
    private static final long serialVersionUID = 1L;

    /** The portfolio's assumption, with the window that was used. */
    public static final ResultKey<Regression> ASSUMED = ResultKey.of("forward-looking.regression", Regression.class);

    /** What is regressed on the drivers. */
    public enum Target {
        /** The change from the period before. Factor = 1 + predicted change / the matrix's overall loss rate. */
        CHANGE,
        /** The rate itself. Factor = predicted rate / its mean over the fitted periods. */
        LEVEL
    }

    Regression() {}

    /** Starts a regression; it needs a model. */
    public static Builder builder() {
        return new Builder();
    }

    /** The losses, drivers, forecast and gates. */
    public abstract MacroModel model();

    /** The change by default. */
    @Value.Default
    public Target target() {
        return Target.CHANGE;
    }

    /** The identity by default. The others need {@link Target#LEVEL}. */
    @Value.Default
    public Link link() {
        return Link.IDENTITY;
    }

    /** What follows the last forecast year of a PD path; the unshifted PD by default. */
    @Value.Default
    public AfterPath afterPath() {
        return AfterPath.unshifted();
    }

    /** Where the history behind the rates being adjusted starts, if a matrix did not measure them; by default, with the losses. */
    public abstract Optional<CalendarPeriod> lossRatesStart();

    /** Where the history behind the rates being adjusted ends, if a matrix did not measure them; by default, with the losses. */
    public abstract Optional<CalendarPeriod> lossRatesEnd();

    @Value.Check
    void check() {
        if (link() != Link.IDENTITY && target() == Target.CHANGE) {
            throw new InvalidInputException(
                    "the " + Names.word(link()) + " link applies to a rate, not to its change; use the target 'level'");
        }
        if (model().forecastYears().isEmpty() && !afterPath().equals(AfterPath.unshifted())) {
            throw new InvalidInputException(
                    "after-path is '" + afterPath() + "' but the regression has no path; give forecast-years");
        }
    }

    @Override
    public Adjustment prepare(Measurement measurement, Optional<Rate> overallLossRate) {
        if (target() == Target.CHANGE && overallLossRate.isEmpty()) {
            throw new InvalidInputException(
                    "the target 'change' needs a provision matrix's overall loss rate; use the target 'level' here");
        }
        History history = new History(model(), measurement);
        measurement.assume(
                ASSUMED, builder().from(this).model(model().over(history)).build());
        Optional<Projection> selected = model().fit(history, response(history), Driver.Sign.POSITIVE, measurement);
        if (selected.isEmpty()) {
            return (segment, scenario) -> 1;
        }
        List<CalendarPeriod> periods = selected.get().selected().periods();
        checkWindow(history, measurement);
        Rounding rounding = measurement.valuation().rounding();
        double base = target() == Target.CHANGE
                ? rounding.historicalRate(overallLossRate.orElseThrow().fraction())
                : periods.stream()
                        .map(history.rates()::get)
                        .mapToDouble(Double::doubleValue)
                        .average()
                        .orElseThrow();
        if (base <= 0) {
            measurement.raise(FindingCode.NO_BASE_LOSS_RATE.at(
                    "regression",
                    "the loss rate that a prediction is compared with is " + Rate.of(base) + ", so the factor is 1"));
            return (segment, scenario) -> 1;
        }
        Map<String, double[]> factors = factors(
                selected.get(),
                base,
                target() == Target.CHANGE ? rounding::historicalRate : linked -> Links.toRate(link(), linked));
        if (overallLossRate.isEmpty()) {
            if (model().forecastYears().isPresent()) {
                return new FactorPath(factors, afterPath().fade);
            }
            RunNotes.of(measurement).markOneYearFactor();
        }
        return (segment, scenario) -> ByScenario.get(factors, scenario, "the forecast")[0];
    }

    private Map<CalendarPeriod, Double> response(History history) {
        if (target() == Target.LEVEL) {
            return Links.apply(link(), history.rates());
        }
        Map<CalendarPeriod, Double> changes = new LinkedHashMap<>();
        history.rates().forEach((period, rate) -> {
            Double before = history.rates().get(period.plus(-1));
            if (before != null) {
                changes.put(period, rate - before);
            }
        });
        return changes;
    }

    private Map<String, double[]> factors(Projection projection, double base, DoubleUnaryOperator toRate) {
        Measurement measurement = projection.measurement();
        Map<String, double[]> factors = projection.paths();
        List<MacroWorkings.Factor> rows = new ArrayList<>();
        double weighted = 0;
        for (Scenario scenario : measurement.valuation().scenarios().list()) {
            double[] path = ByScenario.get(factors, scenario, "the forecast");
            for (int year = 0; year < path.length; year++) {
                double predicted = toRate.applyAsDouble(path[year]);
                path[year] = Math.max(0, (target() == Target.CHANGE ? 1 : 0) + predicted / base);
                rows.add(new MacroWorkings.Factor(scenario.name(), year + 1, predicted, base, path[year]));
            }
            weighted += scenario.weight().fraction() * path[0];
        }
        measurement.show(MacroWorkings.FACTORS, List.copyOf(rows));
        if (weighted < 1 - 1e-9) {
            measurement.raise(FindingCode.WEIGHTED_FACTOR_BELOW_1.at(
                    "regression",
                    String.format(
                            Locale.ROOT,
                            "the scenario-weighted factor is %.4f, so the forecast lowers the allowance",
                            weighted)));
        }
        return factors;
    }

    private void checkWindow(History history, Measurement measurement) {
        List<RunNotes.Window> measured = RunNotes.of(measurement).windows();
        for (RunNotes.Window window : measured) {
            // The regression cannot start or end inside one of its periods.
            Frequency frequency = history.first().frequency();
            if (!frequency.periodOf(window.first()).equals(history.first())
                    || !frequency.periodOf(window.last()).equals(history.last())) {
                raiseWindow(history, window.first() + " to " + window.last(), measurement);
            }
        }
        List<CalendarPeriod> assumed =
                measured.isEmpty() ? history.available() : List.of(history.first(), history.last());
        CalendarPeriod since = lossRatesStart().orElse(assumed.get(0));
        CalendarPeriod until = lossRatesEnd().orElse(assumed.get(assumed.size() - 1));
        if (!since.firstMonth().equals(history.first().firstMonth())
                || !until.lastMonth().equals(history.last().lastMonth())) {
            raiseWindow(history, since + " to " + until, measurement);
        }
    }

    private static void raiseWindow(History history, String window, Measurement measurement) {
        measurement.raise(FindingCode.REGRESSION_WINDOW_DIFFERS.at(
                "regression",
                "the regression covers " + history.first() + " to " + history.last() + ", but the loss rates cover "
                        + window));
    }

    @Override
    public Object describe() {
        Map<String, Object> settings = model().describe();
        settings.put("target", target());
        settings.put("link", link());
        settings.put("after-path", afterPath());
        return settings;
    }

    /** Builds a {@link Regression}. */
    public static final class Builder extends ImmutableRegression.Builder {
        Builder() {}
    }
}
