package io.ecl.fli;

import io.ecl.core.Adjustment;
import io.ecl.core.FindingCode;
import io.ecl.core.ForwardLooking;
import io.ecl.core.Measurement;
import io.ecl.core.PdCurve;
import io.ecl.core.Rate;
import io.ecl.core.ResultKey;
import io.ecl.core.Scenarios;
import io.ecl.core.Segment;
import io.ecl.core.internal.ByScenario;
import io.ecl.core.internal.Problems;
import io.ecl.core.internal.RunNotes;
import io.ecl.core.internal.ValueStyle;
import io.ecl.fli.internal.regression.History;
import io.ecl.fli.internal.regression.ImpliedZ;
import io.ecl.fli.internal.shift.OneFactorShift;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.immutables.value.Value;

/**
 * The one-factor model, which makes PDs point-in-time (IFRS 9.5.5.17(c)): each year's through-the-cycle PD q becomes Φ((Φ⁻¹(q) - √ρ·z) / √(1-ρ)). A negative z is a bad year,
 * and z = 0 is the median year, which lies below the average. A matrix takes the first year's z.
 *
 * <pre>{@code
 * Vasicek.builder().correlation(Correlation.of(percent("12")))
 *         .putZ("base", List.of(-0.2, -0.1)).putZ("downturn", List.of(-1.8, -1.3, -0.8)).build()
 * }</pre>
 */
@Value.Immutable
@ValueStyle
public abstract class Vasicek implements ForwardLooking {
    private static final long serialVersionUID = 1L;
    private static final double[] REFERENCE_PDS = {0.001, 0.01, 0.1};

    /** The portfolio's assumption. */
    public static final ResultKey<Settings> ASSUMED = ResultKey.of("forward-looking.vasicek", Settings.class);

    /** What was in force, whether given or implied; z is by scenario, and empty if no driver passes the gates. */
    public record Settings(
            Optional<MacroModel> implied,
            Correlation correlation,
            Map<String, List<Double>> z,
            AfterPath afterPath,
            boolean centred) {}

    Vasicek() {}

    /** Starts a model; it needs a correlation and z, or a macro model that implies both. */
    public static Builder builder() {
        return new Builder();
    }

    /** ρ. If absent, it is estimated over the window of {@link #impliedBy}. */
    public abstract Optional<Correlation> correlation();

    /** The given z of years 1, 2 and so on, by scenario name. */
    public abstract Map<String, List<Double>> z();

    /** In place of a given z: annual default rates imply past values of z, which are regressed on drivers and projected. */
    public abstract Optional<MacroModel> impliedBy();

    /** The unshifted PD by default. */
    @Value.Default
    public AfterPath afterPath() {
        return AfterPath.unshifted();
    }

    /** Whether the input PD is the one at z = 0, so that q becomes Φ(Φ⁻¹(q) - z·√(ρ/(1-ρ))); false by default. */
    @Value.Default
    public boolean centred() {
        return false;
    }

    @Value.Check
    void check() {
        Problems problems = new Problems();
        if (z().isEmpty() == impliedBy().isEmpty()) {
            problems.add("the one-factor model needs one source of z; give its paths or a macro model that implies it");
        }
        if (correlation().isEmpty() && impliedBy().isEmpty()) {
            problems.add("the one-factor model has no correlation; give one, or default rates to estimate it from");
        }
        if (impliedBy().filter(MacroModel::lossesFromHistory).isPresent()) {
            problems.add(
                    "z is implied by annual default rates, and from-history gives loss rates; give a table of them, or use a regression");
        }
        z().forEach((scenario, path) -> {
            if (path.isEmpty() || !path.stream().allMatch(Double::isFinite)) {
                problems.add("z of scenario '" + scenario + "' is " + path + "; give a finite number for each year");
            }
        });
        problems.throwIfAny();
    }

    @Override
    public Adjustment prepare(Measurement measurement, Optional<Rate> overallLossRate) {
        Scenarios scenarios = measurement.valuation().scenarios();
        Correlation rho;
        Optional<MacroModel> implied = Optional.empty();
        Map<String, double[]> paths = new HashMap<>();
        if (impliedBy().isPresent()) {
            MacroModel model = impliedBy().get();
            History history = new History(model, measurement);
            rho = correlation().orElseGet(() -> Correlation.estimatedFrom(TimeSeries.of(history.rates())));
            Map<CalendarPeriod, Double> past = ImpliedZ.of(history, rho);
            measurement.show(MacroWorkings.IMPLIED_Z, past);
            model.fit(history, past, Driver.Sign.NEGATIVE, measurement).ifPresent(fit -> paths.putAll(fit.paths()));
            implied = Optional.of(model.over(history));
        } else {
            ByScenario.requireExactly(z().keySet(), scenarios, "z");
            rho = correlation().orElseThrow();
            z().forEach((scenario, path) -> paths.put(
                    scenario, path.stream().mapToDouble(Double::doubleValue).toArray()));
        }
        RunNotes.of(measurement).cite(rho.provenance());
        Map<String, List<Double>> z = new TreeMap<>();
        paths.forEach(
                (scenario, path) -> z.put(scenario, Arrays.stream(path).boxed().toList()));
        measurement.assume(ASSUMED, new Settings(implied, rho, Collections.unmodifiableMap(z), afterPath(), centred()));
        if (paths.isEmpty()) {
            return (segment, scenario) -> 1;
        }
        Adjustment shift = new OneFactorShift(rho, paths, scenarios, afterPath().fade, centred());
        checkAverage(shift, measurement);
        return shift;
    }

    // An adjustment is prepared before any exposure is seen, so the test runs on PDs that span a usual book.
    private void checkAverage(Adjustment shift, Measurement measurement) {
        List<String> lowered = new ArrayList<>();
        for (double pd : REFERENCE_PDS) {
            double weighted = measurement
                    .valuation()
                    .scenarios()
                    .weigh(scenario -> BigDecimal.valueOf(shift.shift(PdCurve.ofConditional(pd), Segment.ALL, scenario)
                            .conditional(0)))
                    .doubleValue();
            if (weighted < pd * (1 - 1e-9)) {
                lowered.add(String.format(Locale.ROOT, "%s becomes %.3g%%", Rate.of(pd), 100 * weighted));
            }
        }
        if (!lowered.isEmpty()) {
            measurement.raise(FindingCode.WEIGHTED_PD_BELOW_INPUT.at(
                    "vasicek",
                    "the scenario-weighted PD of the first year is below the input PD: "
                            + String.join(", ", lowered)
                            + (centred() ? "" : "; if the input is the PD at z = 0, set centred: true")));
        }
    }

    /** Builds a {@link Vasicek}. */
    public static final class Builder extends ImmutableVasicek.Builder {
        Builder() {}
    }
}
