package io.ecl.io.fit;

import io.ecl.general.estimation.CuredLgd;
import io.ecl.general.estimation.Sample;
import io.ecl.general.estimation.Workout;
import io.ecl.io.internal.job.Inputs;
import io.ecl.io.internal.job.Json;
import io.ecl.io.internal.job.Node;
import io.ecl.io.internal.model.ModelFormat;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.table.Table;
import io.ecl.io.internal.table.TableSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** {@code model: cured-lgd}. */
final class LgdFit implements Consumer<FitResult> {
    private final TableSource data;
    private final TableSource recoveries;
    private final SampleReader reader;
    private final int minCases;

    LgdFit(Node root, Inputs inputs) {
        data = inputs.table(root.get("data"));
        recoveries = inputs.table(root.get("recoveries"));
        reader = new SampleReader(root, SampleReader.names(root, "variables"));
        if (reader.isPanel()) {
            throw root.get("outcome").problem("a cure is not read from a panel; write {column: NAME, value: VALUE}");
        }
        minCases = root.find("min-cases").map(Node::integer).orElse(CuredLgd.MIN_CASES);
    }

    @Override
    public void accept(FitResult result) {
        SampleReader.Data read = reader.read(data, List.of("id", "exposure", "eir"));
        Sample cures = read.sample();
        List<Integer> ages = new ArrayList<>();
        List<Workout> workouts = workouts(cures.outcomes(), read.labels().getOrDefault("id", List.of()), ages::add);
        CuredLgd.Fit fit = CuredLgd.fit(cures, workouts, minCases, ages);
        result.show(
                "The estimate",
                new HtmlTable("")
                        .labels("")
                        .figures("")
                        .row("Defaults that cured", cures.events())
                        .row("Defaults that were worked out", workouts.size())
                        .row("Loss on a default that does not cure", fit.model().loss())
                        .render());
        result.report("cures", cures.events());
        result.report("workouts", workouts.size());
        result.report("loss", fit.model().loss());
        result.say(cures.events() + " cures, " + workouts.size() + " workouts; loss "
                + Figures.brief(fit.model().loss().fraction()));
        result.parameters(Json.object("loss", fit.model().loss()));
        fit.cure().ifPresent(cure -> {
            Figures.report(cure, result);
            result.parameters(Json.object("cure", ModelFormat.keys(cure.model())));
        });
        result.raise(fit.findings());
    }

    private List<Workout> workouts(boolean[] cured, List<String> ids, Consumer<Integer> ages) {
        Map<String, Map<Integer, Double>> cash = cash(Set.copyOf(ids));
        Set<String> seen = new HashSet<>();
        List<Workout> workouts = new ArrayList<>();
        Iterator<Integer> positions = IntStream.range(0, cured.length).iterator();
        Table table = Table.open(data, List.of("id", "exposure", "eir", "months_observed"));
        table.forEach(row -> {
            int position = positions.next();
            if (table.has("months_observed")) {
                ages.accept(row.integer("months_observed"));
            }
            if (!seen.add(SampleReader.id(row))) {
                throw row.problem("id", "an id that no other default has");
            }
            if (!cured[position]) {
                workouts.add(new Workout(
                        row.amount("exposure").doubleValue(),
                        row.rate("eir"),
                        cash.getOrDefault(row.text("id"), Map.of())));
            }
        });
        return workouts;
    }

    private Map<String, Map<Integer, Double>> cash(Set<String> ids) {
        Map<String, Map<Integer, Double>> cash = new HashMap<>();
        Table table = HistoryFits.open(recoveries, "id", "months_after_default", "amount")
                .adding("amount");
        table.forEach(row -> {
            if (!ids.contains(row.text("id"))) {
                throw row.problem("id", "the id of a default in the data");
            }
            cash.computeIfAbsent(row.text("id"), id -> new HashMap<>())
                    .merge(
                            row.integer("months_after_default"),
                            row.amount("amount").doubleValue(),
                            Double::sum);
        });
        return cash;
    }
}
