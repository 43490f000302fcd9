package io.ecl.io.fit;

import io.ecl.core.Rate;
import io.ecl.general.estimation.CcfEstimate;
import io.ecl.general.estimation.Cohorts;
import io.ecl.general.estimation.LowDefaultPds;
import io.ecl.io.internal.job.Inputs;
import io.ecl.io.internal.job.Json;
import io.ecl.io.internal.job.Node;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Page;
import io.ecl.io.internal.report.page.Words;
import io.ecl.io.internal.table.Table;
import io.ecl.io.internal.table.TableSource;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** {@code model: ccf}, {@code model: low-default} and {@code model: transition-matrix}. */
final class HistoryFits {
    private HistoryFits() {}

    static Table open(TableSource source, String... columns) {
        Table table = Table.open(source, List.of(columns));
        table.require(columns);
        return table;
    }

    static Consumer<FitResult> ccf(Node root, Inputs inputs) {
        TableSource data = inputs.table(root.get("data"));
        return result -> {
            List<CcfEstimate.Drawing> drawings = new ArrayList<>();
            open(data, "limit", "drawn", "drawn_at_default")
                    .adding("drawn", "limit", "drawn_at_default")
                    .forEach(row -> drawings.add(new CcfEstimate.Drawing(
                            row.amount("limit").doubleValue(),
                            row.amount("drawn").doubleValue(),
                            row.amount("drawn_at_default").doubleValue())));
            CcfEstimate estimate = CcfEstimate.from(drawings);
            result.report("ccf", estimate.ccf());
            result.report("facilities", estimate.facilities());
            result.parameters(Json.object("ccf", estimate.ccf()));
            result.show(
                    "The estimate",
                    Page.headline(Words.percent(estimate.ccf(), 1)),
                    Page.note("of what was undrawn had been drawn at default. Facilities measured: "
                            + estimate.facilities() + "."));
            result.raise(estimate.findings());
            result.say("CCF " + Figures.brief(estimate.ccf().fraction()) + " from " + estimate.facilities()
                    + " facilities");
        };
    }

    static Consumer<FitResult> lowDefault(Node root, Inputs inputs) {
        TableSource data = inputs.table(root.get("data"));
        Rate confidence = root.get("confidence").rate();
        return result -> {
            List<LowDefaultPds.Grade> grades = new ArrayList<>();
            open(data, "rating", "obligors", "defaults")
                    .forEach(row -> grades.add(new LowDefaultPds.Grade(
                            row.text("rating"), row.integer("obligors"), row.integer("defaults"))));
            LowDefaultPds estimate = root.at(() -> LowDefaultPds.from(grades, confidence));
            Map<String, Object> keys = Json.object("confidence", confidence, "pd", estimate.pds());
            keys.forEach(result::report);
            HtmlTable rows = new HtmlTable("Upper bounds at " + Words.percent(confidence) + " confidence")
                    .labels("Grade")
                    .figures("Obligors", "Defaults", "PD");
            grades.forEach(grade -> rows.row(
                    grade.rating(),
                    grade.obligors(),
                    grade.defaults(),
                    estimate.pds().get(grade.rating())));
            result.show("The estimate", rows.render());
            result.parameters(keys);
            result.raise(estimate.findings());
            estimate.pds().forEach((rating, pd) -> result.say("PD of " + rating + ": " + Figures.brief(pd.fraction())));
        };
    }

    static Consumer<FitResult> transitions(Node root, Inputs inputs) {
        TableSource data = inputs.table(root.get("data"));
        List<String> states = root.get("states").list().stream().map(Node::text).toList();
        boolean events = root.find("history")
                .map(node -> node.choice(Map.of("snapshots", false, "events", true)))
                .orElse(false);
        return result -> {
            List<Cohorts.Rating> ratings = ratings(data, events);
            Cohorts cohorts = events ? Cohorts.fromEvents(states, ratings) : Cohorts.from(states, ratings);
            result.report("states", states);
            result.report("counts", cohorts.counts());
            result.report("rates", cohorts.rates());
            result.parameters(Json.object("states", states, "rates", cohorts.rates()));
            result.raise(cohorts.findings());
            HtmlTable rows = new HtmlTable("The share of each rating that had each rating a year later")
                    .labels("From")
                    .figures(states);
            cohorts.rates().forEach((from, rates) -> rows.row(from, rates));
            result.show("The estimate", rows.render());
            result.say("To " + states);
            cohorts.rates()
                    .forEach((from, rates) -> result.say("From " + from + ": "
                            + rates.stream()
                                    .map(rate -> Figures.brief(rate.fraction()))
                                    .toList()));
        };
    }

    // In order of date, as the last of a month's events is the one that holds.
    private static List<Cohorts.Rating> ratings(TableSource data, boolean events) {
        record Key(String obligor, LocalDate date) {}
        Map<Key, String> seen = new HashMap<>();
        Map<LocalDate, List<Cohorts.Rating>> byDate = new TreeMap<>();
        open(data, "id", "month", "rating").forEach(row -> {
            LocalDate date = row.date("month");
            Cohorts.Rating rating = new Cohorts.Rating(SampleReader.id(row), YearMonth.from(date), row.text("rating"));
            String other = events ? seen.putIfAbsent(new Key(rating.obligor(), date), rating.state()) : null;
            if (other != null && !other.equals(rating.state())) {
                throw row.problem(
                        "rating",
                        "one rating an obligor and date, but an earlier row has '" + other
                                + "'; give the day of each event, or keep one agency's rows with 'only'");
            }
            byDate.computeIfAbsent(date, unused -> new ArrayList<>()).add(rating);
        });
        return byDate.values().stream().flatMap(List::stream).toList();
    }
}
