package io.ecl.io.fit;

import io.ecl.core.Finding;
import io.ecl.core.FindingCode;
import io.ecl.general.estimation.Sample;
import io.ecl.general.validation.Backtest;
import io.ecl.general.validation.PopulationStability;
import io.ecl.io.internal.job.Inputs;
import io.ecl.io.internal.job.Json;
import io.ecl.io.internal.job.Node;
import io.ecl.io.internal.report.page.Page;
import io.ecl.io.internal.report.page.Words;
import io.ecl.io.internal.table.TableSource;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Tests PDs on the data and on a {@code holdout}, by {@code grade} and {@code period}. */
final class Validation {

    private static final double UNSTABLE = 0.25;

    private final SampleReader reader;
    private final Optional<String> grade;
    private final Optional<String> period;
    private final Optional<TableSource> holdout;

    Validation(Node root, Inputs inputs, SampleReader reader) {
        this.reader = reader;
        grade = root.find("grade").map(Node::text);
        period = root.find("period")
                .map(Node::text)
                .or(() -> reader.isPanel() ? Optional.of("month") : Optional.empty());
        holdout = root.find("holdout").map(inputs::table);
    }

    /** {@code model: validation}: the PDs are a column of the data, or come from a model file. */
    static Consumer<FitResult> ofGivenPds(Node root, Inputs inputs) {
        TableSource data = inputs.table(root.get("data"));
        Node pd = root.get("pd");
        List<String> variables;
        Function<Sample, double[]> predict;
        if (pd.isMap()) {
            var model = ModelFiles.pd(inputs.file(pd.get("model")));
            variables = Stream.concat(model.slopes().keySet().stream(), model.effects().keySet().stream())
                    .toList();
            predict = model::predict;
        } else {
            variables = List.of(pd.text());
            predict = sample -> sample.numbers(pd.text());
        }
        Validation validation = new Validation(root, inputs, new SampleReader(root, variables));
        return result -> validation.report(validation.reader.read(data, validation.labels()), predict, result);
    }

    List<String> labels() {
        return Stream.concat(grade.stream(), period.stream()).toList();
    }

    void report(SampleReader.Data data, Function<Sample, double[]> predict, FitResult result) {
        double[] pds = predict.apply(data.sample());
        statistics("data", data, pds, result).forEach(result::report);
        holdout.map(source -> reader.read(source, labels())).ifPresent(later -> {
            double[] laterPds = predict.apply(later.sample());
            Map<String, Object> statistics = statistics("holdout", later, laterPds, result);
            double psi = PopulationStability.ofScores(pds, laterPds);
            statistics.put("psi", psi);
            result.report("holdout", statistics);
            result.say("Population stability index: " + Figures.brief(psi));
            result.show(
                    section("holdout"),
                    Page.note("The population stability index against the data is " + Words.number(psi, 3) + ". Above "
                            + UNSTABLE + ", the borrowers have changed."));
            if (psi > UNSTABLE) {
                result.raise(List.of(FindingCode.POPULATION_SHIFT.at(
                        "holdout", "the stability index is " + Figures.brief(psi) + ", above " + UNSTABLE)));
            }
        });
    }

    private Map<String, Object> statistics(String place, SampleReader.Data data, double[] pds, FitResult result) {
        Sample sample = data.sample();
        Backtest test = Backtest.of(pds, sample.outcomes()).withWeights(sample.weights());
        data.findings().forEach(finding -> result.raise(List.of(Finding.of(finding.code(), place, finding.message()))));
        Map<String, Object> statistics = Json.object(
                "observations",
                sample.size(),
                "defaults",
                sample.events(),
                "auc",
                test.auc(),
                "gini",
                test.gini(),
                "ks",
                test.ks(),
                "brier",
                test.brier());
        statistics.putAll(data.counts());
        result.say(String.format(
                Locale.ROOT,
                "On the %s: %d observations, %d defaults; AUC %.4f, Gini %.4f, KS %.4f, Brier %.4f",
                place,
                sample.size(),
                sample.events(),
                test.auc(),
                test.gini(),
                test.ks(),
                test.brier()));
        data.counts().forEach((name, count) -> result.say("  " + name.replace('_', ' ') + ": " + count));
        List<Backtest.Comparison> grades =
                grade.map(data.labels()::get).map(test::compare).orElseGet(test::compareByDecile);
        statistics.put("grades", rows(grades));
        String by = grade.isPresent() ? "Grade" : "Tenth of the cases, from the lowest PD";
        result.show(
                section(place),
                ValidationView.statistics(sample, test),
                Page.pair(ValidationView.roc(pds, sample), ValidationView.chart(by, grades)),
                ValidationView.table(by, grades));
        period.map(data.labels()::get).map(test::compare).ifPresent(periods -> {
            statistics.put("periods", rows(periods));
            result.show(
                    section(place), ValidationView.chart("Period", periods), ValidationView.table("Period", periods));
        });
        result.raise(grades.stream()
                .filter(ValidationView::isUnderestimated)
                .map(group -> FindingCode.PD_UNDERESTIMATED.at(
                        place + ", grade " + group.name(),
                        String.format(
                                Locale.ROOT,
                                "%.0f of %.0f defaulted against a PD of %.2f%%; the binomial test fails at 1%%",
                                group.defaults(),
                                group.observations(),
                                100 * group.predicted().fraction())))
                .toList());
        return statistics;
    }

    private static String section(String place) {
        return "Performance on the " + place;
    }

    private static List<Map<String, Object>> rows(List<Backtest.Comparison> groups) {
        return groups.stream()
                .map(group -> Json.object(
                        "name",
                        group.name(),
                        "observations",
                        Figures.count(group.observations()),
                        "defaults",
                        Figures.count(group.defaults()),
                        "predicted",
                        group.predicted(),
                        "observed",
                        group.observed(),
                        "p_value",
                        group.pValue()))
                .toList();
    }
}
