package io.ecl.io.internal.workbook;

import static io.ecl.io.internal.workbook.Expr.ONE;
import static io.ecl.io.internal.workbook.Expr.UNKNOWN;
import static io.ecl.io.internal.workbook.Expr.ZERO;
import static io.ecl.io.internal.workbook.Format.NUMBER;
import static io.ecl.io.internal.workbook.Format.RATE;

import io.ecl.core.PdCurve;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Rate;
import io.ecl.core.Rounding;
import io.ecl.core.Scenarios;
import io.ecl.core.Segment;
import io.ecl.fli.MacroWorkings;
import io.ecl.fli.Regression;
import io.ecl.fli.Vasicek;
import io.ecl.matrix.MatrixResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A portfolio's forward-looking adjustment as formulas: its regression, its one-factor model and its overlays. */
final class Outlook {
    private final Sheet sheet;
    private final Scenarios scenarios;
    // By scenario, and then by year.
    private final List<List<Expr>> factors = new ArrayList<>();
    private final List<List<Expr>> z = new ArrayList<>();
    private final boolean factorsMovePds;
    private final Map<Segment, Overlays> overlays = new HashMap<>();
    private UnaryOperator<Expr> correlation = pd -> UNKNOWN;
    private boolean centred;

    private record Overlays(Row row, List<Expr> cells) {}

    /** The overall loss rate is a matrix's, if {@link #needsOverallRate}. */
    Outlook(Book book, PortfolioResult portfolio, Scenarios scenarios, Rounding rounding, Expr overallLossRate) {
        sheet = book.sheet("Outlook", portfolio).title("Forward-looking information: " + portfolio.name());
        this.scenarios = scenarios;
        Optional<Regression> regression = portfolio.typedAssumptions().get(Regression.ASSUMED);
        Optional<RegressionFormulas> fit = RegressionFormulas.write(sheet, portfolio, regression.orElse(null));
        if (regression.isPresent()) {
            fit.ifPresent(formulas -> factors.addAll(formulas.factors(scenarios, rounding, overallLossRate)));
        }
        factorsMovePds = !(portfolio.measured() instanceof MatrixResult)
                && regression
                        .filter(model -> model.model().forecastYears().isPresent())
                        .isPresent();
        portfolio
                .typedAssumptions()
                .get(Vasicek.ASSUMED)
                .filter(model -> !model.z().isEmpty())
                .ifPresent(model -> oneFactor(model, model.implied().isPresent() ? fit : Optional.empty()));
    }

    static boolean needsOverallRate(PortfolioResult portfolio) {
        return portfolio.typedWorkings().get(MacroWorkings.FACTORS).isPresent()
                && portfolio
                        .typedAssumptions()
                        .get(Regression.ASSUMED)
                        .filter(regression -> regression.target() == Regression.Target.CHANGE)
                        .isPresent();
    }

    /** The factor on a segment's losses. Ask for a segment's scenarios in their order. */
    Expr factor(Segment segment, int scenario, double figure) {
        Expr predicted = factors.isEmpty() || factorsMovePds
                ? ONE
                : factors.get(scenario).get(0);
        if (overlays.isEmpty()) {
            sheet.header("Overlay or other adjustment, by segment", scenarios.names());
        }
        Overlays own =
                overlays.computeIfAbsent(segment, added -> new Overlays(sheet.row(added.name()), new ArrayList<>()));
        if (own.cells().size() == scenario) {
            double rest = predicted.value() == 0 ? 0 : figure / predicted.value() - 1;
            own.cells().add(own.row().input(Expr.of(rest).rounded(14).value(), RATE));
        }
        return predicted.times(ONE.plus(own.cells().get(scenario)));
    }

    /** A year's PD under the scenario's full shift, with years counted from 0; {@link Expr#UNKNOWN} if there is none. */
    Expr shifted(Expr pd, int scenario, int year) {
        if (factorsMovePds && !factors.isEmpty()) {
            return pd.times(inYear(factors.get(scenario), year)).atMost(ONE);
        }
        if (z.isEmpty() || Double.isNaN(pd.value())) {
            return UNKNOWN;
        }
        Expr rho = correlation.apply(pd);
        Expr pull = rho.root().times(inYear(z.get(scenario), year));
        Expr scale = rho.rest().root();
        Expr point = centred
                ? pd.inverseNormal().minus(pull.over(scale))
                : pd.inverseNormal().minus(pull).over(scale);
        // A PD of 0 or 100% stays as it is.
        return pd.times(pd.rest()).above(ZERO).then(point.normal(), pd);
    }

    /** Writes a year's PD in a scenario, which the run has on that curve. */
    Expr writePd(Row row, Expr before, int scenario, int year, PdCurve after) {
        double figure = after.conditional(year);
        return figure == before.value()
                ? row.formula(before, RATE)
                : row.reaching(figure, RATE, shifted(before, scenario, year));
    }

    private void oneFactor(Vasicek.Settings model, Optional<RegressionFormulas> fit) {
        centred = model.centred();
        sheet.heading("One-factor model: a negative economic factor is a bad year");
        Rate low = model.correlation().at(Rate.ZERO);
        Rate high = model.correlation().at(Rate.ONE);
        if (low.equals(high)) {
            Expr rho = sheet.row("Asset correlation").input(low);
            correlation = pd -> rho;
        } else {
            Expr safe = sheet.row("Basel's asset correlation at a PD of 0").input(low);
            Expr risky = sheet.row("The same at a PD of 100%").input(high);
            Expr decay = Expr.of(-50);
            correlation = pd -> safe.minus(safe.minus(risky)
                    .times(pd.times(decay).exp().rest())
                    .over(decay.exp().rest()));
        }
        int years = model.z().values().stream().mapToInt(List::size).max().orElse(0);
        sheet.header(
                "Economic factor",
                IntStream.rangeClosed(1, years).mapToObj(year -> "Year " + year).toList());
        for (String scenario : scenarios.names()) {
            Row row = sheet.row(scenario);
            List<Double> path = Objects.requireNonNull(model.z().get(scenario));
            z.add(IntStream.range(0, path.size())
                    .mapToObj(year -> row.reaching(
                            path.get(year),
                            NUMBER,
                            fit.map(formulas -> formulas.predicted(scenario, year + 1))
                                    .orElse(UNKNOWN)))
                    .toList());
        }
    }

    private static Expr inYear(List<Expr> path, int year) {
        return path.get(Math.min(year, path.size() - 1));
    }
}
