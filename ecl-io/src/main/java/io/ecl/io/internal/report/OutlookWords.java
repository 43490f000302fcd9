package io.ecl.io.internal.report;

import io.ecl.core.PortfolioResult;
import io.ecl.core.Rate;
import io.ecl.core.ResultValues;
import io.ecl.fli.AfterPath;
import io.ecl.fli.Correlation;
import io.ecl.fli.Overlay;
import io.ecl.fli.Regression;
import io.ecl.fli.Vasicek;
import io.ecl.general.instrument.MeasuredInstruments;
import io.ecl.io.internal.report.page.Words;
import io.ecl.matrix.Category;
import io.ecl.matrix.MatrixResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** How forward-looking information enters a portfolio: by a model, an overlay, or inputs that differ by scenario. */
final class OutlookWords {
    private static final String NONE_PASSED =
            "Past losses were regressed on economic drivers, but none passed the tests, so the regression changes nothing.";
    private static final Map<String, String> INPUTS = new TreeMap<>(Map.of(
            "pd", "the PD",
            "pd_12m", "the PD",
            "default-pd", "the PD",
            "pd-by-arrears", "the PD in arrears",
            "lgd", "the LGD",
            "lgd-in-default", "the LGD in default",
            "ccf", "the drawing of undrawn amounts",
            "prepayment-rate", "early repayment",
            "prepayment_rate", "early repayment",
            "missed-payments", "missed payments"));

    private OutlookWords() {}

    static String of(PortfolioResult portfolio) {
        List<String> models = models(portfolio);
        List<String> words = new ArrayList<>(models);
        words.addAll(inputs(portfolio));
        if (words.isEmpty() && Set.copyOf(portfolio.eclByScenario().values()).size() > 1) {
            words.add("The entity's inputs differ by scenario.");
        }
        if (models.isEmpty()) {
            words.add(
                    words.isEmpty()
                            ? "No economic model or overlay is applied."
                            : "No economic model or overlay is added.");
        }
        return String.join(" ", words);
    }

    private static List<String> models(PortfolioResult portfolio) {
        ResultValues assumed = portfolio.typedAssumptions();
        boolean matrix = portfolio.measured() instanceof MatrixResult;
        Optional<String> drivers = RegressionTables.selected(portfolio.typedWorkings());
        List<String> words = new ArrayList<>();
        assumed.get(Regression.ASSUMED)
                .ifPresent(regression -> words.add(drivers.map(names -> (matrix
                                        ? "Loss rates are"
                                        : regression.model().forecastYears().isPresent()
                                                ? "Each year's PD is"
                                                : "Losses are")
                                + " scaled by what a regression on " + names
                                + " predicts from each scenario's forecast (IFRS 9.B5.5.52).")
                        .orElse(NONE_PASSED)));
        assumed.get(Vasicek.ASSUMED)
                .ifPresent(settings -> words.add(
                        settings.z().isEmpty()
                                ? NONE_PASSED
                                : (matrix ? "The PD" : "Each year's PD") + " is moved from "
                                        + (settings.centred() ? "that of a middling year" : "its long-run average")
                                        + " to the scenario's point in the credit cycle"
                                        + (matrix ? " in the first year" : "")
                                        + ", by the one-factor (Vasicek) model with "
                                        + correlation(settings.correlation()) + "."
                                        + drivers.map(names -> " The cycle is projected from " + names + ".")
                                                .orElse("")));
        assumed.get(Overlay.ASSUMED)
                .ifPresent(overlay -> words.add("Management scales the " + (matrix ? "loss rates" : "losses")
                        + " for the outlook by " + Words.list(overlays(overlay, "")) + " (IFRS 9.B5.5.52)."));
        if (new Settings(assumed).has("forward-looking.model")) {
            words.add("The entity's own model adjusts the losses for the outlook.");
        }
        if (words.stream().anyMatch(sentence -> !sentence.equals(NONE_PASSED))) {
            unreached(portfolio).ifPresent(words::add);
        }
        return words;
    }

    private static Optional<String> unreached(PortfolioResult portfolio) {
        if (portfolio.measured() instanceof MatrixResult matrix) {
            return matrix.lines().stream()
                    .filter(line ->
                            line.category() != Category.GENERAL && line.risk().isEmpty())
                    .findAny()
                    .map(any -> "This does not reach accounts with a given rate.");
        }
        // An entity's own method may do with the outlook what it likes.
        return StagingWords.policy(portfolio).isPresent() || !AccountsNote.isHeld(portfolio)
                ? Optional.of("This does not reach stage 3, where the default has already happened.")
                : Optional.empty();
    }

    private static List<String> inputs(PortfolioResult portfolio) {
        Settings settings = new Settings(portfolio.typedAssumptions());
        List<String> varying = new ArrayList<>(INPUTS.entrySet().stream()
                .filter(input -> settings.has(input.getKey(), "by-scenario"))
                .map(Map.Entry::getValue)
                .distinct()
                .toList());
        if (portfolio.measured() instanceof MatrixResult matrix
                && matrix.segments().stream()
                        .anyMatch(rates -> !rates.byScenario().isEmpty())) {
            varying.add("the loss rates");
        } else if (portfolio.measured() instanceof MeasuredInstruments run
                && run.results().stream()
                        .flatMap(result -> CaseInputs.outcomes(result).stream())
                        .anyMatch(outcome -> outcome.scenario().isPresent())) {
            varying.add("the outcomes of a case");
        }
        List<String> words = new ArrayList<>();
        if (!varying.isEmpty()) {
            words.add("Each scenario has its own assumptions for " + Words.list(varying) + ".");
        }
        settings.get("lgd")
                .flatMap(lgd -> Varied.under(lgd, "index"))
                .filter(index -> !Varied.isNothing(index))
                .ifPresent(index -> words.add("Where the LGD comes from collateral, its value changes year by year by "
                        + Varied.words(index, Varied::rates) + "."));
        return words;
    }

    /** What becomes of a PD once a scenario's path has ended. */
    static String after(AfterPath after) {
        return after.equals(AfterPath.unshifted())
                ? "the PD is not shifted"
                : after.equals(AfterPath.held()) ? "the last year's shift stays" : "the shift fades, " + after;
    }

    private static String correlation(Correlation correlation) {
        Rate low = correlation.at(Rate.of(0.5));
        return low.equals(correlation.at(Rate.of(0.001)))
                ? "a correlation of " + Words.percent(low)
                : "a correlation that depends on the PD";
    }

    /** Such as {@code +25% in scenario downturn}, for each part of an overlay. */
    private static List<String> overlays(Overlay overlay, String where) {
        if (overlay.describe() instanceof Rate rate) {
            return List.of((rate.fraction() > 0 ? "+" : "") + Words.percent(rate) + where);
        }
        List<String> words = new ArrayList<>();
        ((Map<?, ?>) overlay.describe()).forEach((key, value) -> {
            if (value instanceof Map<?, ?> parts) {
                String kind = key.equals("by-segment") ? " for the segment " : " in the scenario ";
                parts.forEach((name, part) -> words.addAll(overlays((Overlay) part, where + kind + name)));
            } else {
                words.addAll(overlays((Overlay) value, where + " for other segments"));
            }
        });
        return words;
    }
}
