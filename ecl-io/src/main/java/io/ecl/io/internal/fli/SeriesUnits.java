package io.ecl.io.internal.fli;

import io.ecl.core.InvalidInputException;
import io.ecl.core.internal.Problems;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Node;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Refuses a driver that is written {@code 4%} in one place and {@code 4} in another, which is a hundred times as much. */
final class SeriesUnits {
    private SeriesUnits() {}

    static void check(Node model, Set<String> drivers, JobContext context) {
        Node forecast = model.get("forecast");
        Stream<Node> forecasts = forecast.has("by-scenario")
                ? forecast.get("by-scenario").entries().values().stream()
                : Stream.of(forecast);
        Set<String> percentages = new HashSet<>();
        Map<String, InvalidInputException> bare = new LinkedHashMap<>();
        Stream.concat(Stream.of(model.get("macro")), forecasts)
                .flatMap(tables -> tables.list().stream())
                .forEach(table -> SeriesReader.read(context.table(table), drivers, (name, row, column) -> {
                    if (row.isPercent(column)) {
                        percentages.add(name);
                    } else if (Math.abs(row.number(column)) > 1) {
                        bare.computeIfAbsent(
                                name,
                                key -> row.problem(
                                        column,
                                        "a percentage, as '" + name
                                                + "' is one elsewhere in its history or forecast; write it with %, or list the column under 'percent'"));
                    }
                }));
        bare.keySet().retainAll(percentages);
        Problems problems = new Problems();
        bare.values().forEach(problem -> problem.problems().forEach(problems::add));
        problems.throwIfAny();
    }
}
