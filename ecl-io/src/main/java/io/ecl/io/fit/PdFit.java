package io.ecl.io.fit;

import io.ecl.general.estimation.LogisticFit;
import io.ecl.general.estimation.ModelSearch;
import io.ecl.general.estimation.Sample;
import io.ecl.general.estimation.Screening;
import io.ecl.io.internal.job.Inputs;
import io.ecl.io.internal.job.Json;
import io.ecl.io.internal.job.Node;
import io.ecl.io.internal.model.ModelFormat;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Words;
import io.ecl.io.internal.table.TableSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** {@code model: logistic-pd} and {@code model: screening}. */
final class PdFit implements Consumer<FitResult> {
    private final TableSource data;
    private final List<String> variables;
    private final List<String> candidates;
    private final List<String> screened;
    private final int bins;
    private final Optional<ModelSearch> search;
    private final SampleReader reader;
    private final Validation validation;

    PdFit(Node root, Inputs inputs) {
        data = inputs.table(root.get("data"));
        Optional<Node> searchKeys = root.find("search");
        variables = searchKeys.isPresent() ? SampleReader.names(root, "variables") : texts(root.get("variables"));
        candidates = searchKeys.map(keys -> texts(keys.get("candidates"))).orElse(List.of());
        bins = bins(root);
        search = searchKeys.map(
                keys -> search(keys, ModelSearch.builder().required(variables).bins(bins)));
        screened = Stream.of(SampleReader.names(root, "screen"), candidates)
                .flatMap(List::stream)
                .distinct()
                .toList();
        reader = new SampleReader(
                root, Stream.concat(variables.stream(), screened.stream()).toList());
        validation = new Validation(root, inputs, reader);
    }

    static Consumer<FitResult> screening(Node root, Inputs inputs) {
        TableSource data = inputs.table(root.get("data"));
        List<String> screened = texts(root.get("screen"));
        SampleReader reader = new SampleReader(root, screened);
        int bins = bins(root);
        return result -> {
            SampleReader.Data read = reader.read(data, List.of());
            screen(read.sample(), screened, bins, result);
            result.raise(read.findings());
        };
    }

    private static List<String> texts(Node list) {
        return list.list().stream().map(Node::text).toList();
    }

    private static int bins(Node root) {
        return root.find("bins").map(Node::integer).orElse(Screening.DECILES);
    }

    private static ModelSearch search(Node node, ModelSearch.Builder builder) {
        node.find("min-information-value").map(Node::number).ifPresent(builder::minInformationValue);
        node.find("shortlist").map(Node::integer).ifPresent(builder::shortlist);
        node.find("max-variables").map(Node::integer).ifPresent(builder::maxVariables);
        node.find("max-models").map(Node::integer).ifPresent(builder::maxModels);
        return node.at(builder::build);
    }

    @Override
    public void accept(FitResult result) {
        SampleReader.Data read = reader.read(data, validation.labels());
        LogisticFit fit = search.map(rules -> best(rules.run(read.sample(), candidates), result))
                .orElseGet(() -> LogisticFit.of(read.sample(), variables));
        Figures.report(fit, result);
        result.raise(fit.findings());
        result.parameters(ModelFormat.keys(fit.model()));
        screen(read.sample(), screened, bins, result);
        validation.report(read, fit.model()::predict, result);
    }

    private static LogisticFit best(ModelSearch.Result found, FitResult result) {
        result.report(
                "search",
                Json.object(
                        "shortlist",
                        found.shortlist(),
                        "rejected",
                        found.rejected(),
                        "ranked",
                        found.ranked().stream()
                                .map(fit -> Json.object("variables", fit.variables(), "aic", fit.aic()))
                                .toList()));
        result.say("Best of " + found.ranked().size() + " models; "
                + found.rejected().size() + " more could not be fitted");
        HtmlTable rows = new HtmlTable(
                        "The ten best of " + Words.count(found.ranked().size(), "model"))
                .labels("Variables")
                .figures("AIC");
        found.ranked().stream()
                .limit(10)
                .forEach(fit -> rows.row(String.join(", ", fit.variables()), Words.number(fit.aic(), 1)));
        result.show("The search", rows.note("The lowest AIC is chosen.").render());
        return found.best();
    }

    private static void screen(Sample sample, List<String> names, int bins, FitResult result) {
        Map<String, Object> information = new LinkedHashMap<>();
        Map<String, Object> weights = new LinkedHashMap<>();
        for (String name : names) {
            Screening screening = Screening.of(sample, name, bins);
            information.put(name, screening.informationValue());
            weights.put(
                    name,
                    screening.bins().stream()
                            .map(bin -> Json.object(
                                    "bin",
                                    bin.label(),
                                    "goods",
                                    bin.goods(),
                                    "bads",
                                    bin.bads(),
                                    "woe",
                                    bin.weightOfEvidence()))
                            .toList());
            HtmlTable rows = new HtmlTable(
                            name + ": information value " + Words.number(screening.informationValue(), 3))
                    .labels("Group")
                    .figures("Non-defaults", "Defaults", "Weight of evidence");
            screening
                    .bins()
                    .forEach(bin -> rows.row(
                            bin.label(),
                            Words.number(bin.goods(), 0),
                            Words.number(bin.bads(), 0),
                            Words.number(bin.weightOfEvidence(), 3)));
            result.show("Each variable alone", rows.render());
            result.raise(screening.findings());
            result.say("Information value of " + name + ": " + Figures.brief(screening.informationValue()));
        }
        result.report("information_value", information);
        result.report("bins", weights);
    }
}
