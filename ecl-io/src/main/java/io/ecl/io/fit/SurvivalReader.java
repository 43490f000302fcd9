package io.ecl.io.fit;

import io.ecl.core.Segment;
import io.ecl.core.internal.Names;
import io.ecl.general.estimation.SurvivalCurves.By;
import io.ecl.general.estimation.SurvivalFit;
import io.ecl.io.internal.job.Inputs;
import io.ecl.io.internal.job.Node;
import io.ecl.io.internal.model.ModelFormat;
import io.ecl.io.internal.report.page.Axis;
import io.ecl.io.internal.report.page.Charts;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.table.Row;
import io.ecl.io.internal.table.Table;
import io.ecl.io.internal.table.TableSource;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** {@code model: survival}. */
final class SurvivalReader implements Consumer<FitResult> {
    private static final List<String> COLUMNS = List.of(
            "id",
            "rating",
            "segment",
            "months_observed",
            "observed_from",
            "defaulted",
            "month",
            "days_past_due",
            "months_on_book");

    private final TableSource data;
    private final Optional<By> by;
    private final boolean panel;

    SurvivalReader(Node root, Inputs inputs) {
        data = inputs.table(root.get("data"));
        by = root.find("by").map(node -> node.choice(By.class));
        panel = root.find("outcome")
                .map(node -> node.choice(Map.of(SampleReader.PANEL, true)))
                .orElse(false);
    }

    @Override
    public void accept(FitResult result) {
        Table table = Table.open(data, COLUMNS);
        By chosen = by.orElseGet(() -> table.has("rating") ? By.RATING : table.has("segment") ? By.SEGMENT : By.NONE);
        if (chosen != By.NONE) {
            table.require(Names.word(chosen));
        }
        SurvivalFit fit = panel || (!table.has("months_observed") && table.has("days_past_due"))
                ? fromPanel(table, chosen)
                : fromLoans(table, chosen);
        result.report("by", Names.word(chosen));
        result.report("cumulative_pd", each(fit, SurvivalFit.Year::cumulativePd));
        result.report("standard_error", each(fit, SurvivalFit.Year::standardError));
        result.report("at_risk", each(fit, SurvivalFit.Year::atRisk));
        result.report("defaults", each(fit, SurvivalFit.Year::defaults));
        result.parameters(ModelFormat.keys(fit.model()));
        show(fit, result);
        result.raise(fit.findings());
        each(fit, year -> Figures.brief(year.cumulativePd().fraction()))
                .forEach((group, pds) -> result.say("Cumulative PD of " + group + " by year on book: " + pds));
    }

    private static void show(SurvivalFit fit, FitResult result) {
        HtmlTable rows = new HtmlTable("")
                .labels("Year on book")
                .figures("At risk", "Defaults", "Cumulative PD", "Standard error");
        Map<String, List<Charts.Point>> curves = new LinkedHashMap<>();
        fit.years().forEach((group, years) -> {
            if (fit.years().size() > 1) {
                rows.heading(group);
            }
            List<Charts.Point> points = new ArrayList<>(List.of(new Charts.Point(0, 0)));
            for (SurvivalFit.Year year : years) {
                rows.row(points.size(), year.atRisk(), year.defaults(), year.cumulativePd(), year.standardError());
                points.add(new Charts.Point(points.size(), year.cumulativePd().fraction()));
            }
            curves.put(group, points);
        });
        result.show(
                "The estimate",
                Charts.curves(
                        "The chance of default rises with the years on book",
                        Axis.of("Years on book"),
                        Axis.ofRates("Cumulative PD"),
                        curves),
                rows.render());
    }

    private static SurvivalFit fromLoans(Table table, By by) {
        table.require("months_observed", "defaulted");
        List<SurvivalFit.Spell> spells = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        table.forEach(row -> {
            if (table.has("id") && !ids.add(SampleReader.id(row))) {
                throw row.problem("id", "an id that no other loan has");
            }
            if (row.isEmpty("defaulted")) {
                throw row.problem("defaulted", "yes or no; a loan that is still running has not defaulted");
            }
            spells.add(new SurvivalFit.Spell(
                    group(row, by),
                    row.isEmpty("observed_from") ? 0 : row.integer("observed_from"),
                    row.integer("months_observed"),
                    row.flag("defaulted")));
        });
        return SurvivalFit.from(by, spells);
    }

    private static SurvivalFit fromPanel(Table table, By by) {
        table.require("id", "month", "days_past_due");
        List<SurvivalFit.Snapshot> rows = new ArrayList<>();
        table.forEach(row -> rows.add(new SurvivalFit.Snapshot(
                SampleReader.observation(row),
                group(row, by),
                table.has("months_on_book") ? OptionalInt.of(row.integer("months_on_book")) : OptionalInt.empty())));
        return SurvivalFit.fromPanel(by, rows);
    }

    private static String group(Row row, By by) {
        if (by == By.NONE) {
            return Segment.ALL.name();
        }
        String column = Names.word(by);
        if (row.isEmpty(column)) {
            throw row.problem(column, "a " + column + "; or pool the loans with 'by: none'");
        }
        return row.text(column);
    }

    private static Map<String, Object> each(SurvivalFit fit, Function<SurvivalFit.Year, Object> figure) {
        Map<String, Object> figures = new LinkedHashMap<>();
        fit.years()
                .forEach((group, years) ->
                        figures.put(group, years.stream().map(figure).toList()));
        return figures;
    }
}
