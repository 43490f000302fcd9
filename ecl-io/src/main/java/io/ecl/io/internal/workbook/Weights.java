package io.ecl.io.internal.workbook;

import static io.ecl.io.internal.workbook.Format.RATE;

import io.ecl.core.Scenarios;
import java.util.List;

/** The scenarios' weights as inputs of a sheet. */
final class Weights {
    private Weights() {}

    static List<Expr> write(Sheet sheet, Scenarios scenarios) {
        sheet.header("Scenario", scenarios.names()).text("Sum", Look.HEADER);
        Row row = sheet.row("Weight");
        List<Expr> weights = scenarios.list().stream()
                .map(scenario -> row.input(scenario.weight()))
                .toList();
        weights.forEach(weight -> sheet.bound(weight, false, 0, 1));
        row.formula(new Range(weights).sum(), RATE);
        return weights;
    }

    /** A column's heading for each scenario, which is left out if there is only one. */
    static List<String> headings(Scenarios scenarios, List<String> columns) {
        return scenarios.names().stream()
                .flatMap(name ->
                        columns.stream().map(column -> scenarios.list().size() == 1 ? column : column + ", " + name))
                .toList();
    }
}
