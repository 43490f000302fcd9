package io.ecl.io.internal.report;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.h4;
import static j2html.TagCreator.section;

import io.ecl.core.Money;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Rate;
import io.ecl.core.Totals;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One portfolio's charts and workings. */
final class PortfolioSection {
    private static final Set<String> SHOWN_ELSEWHERE =
            Set.of("net", "credit_balances", "specific", "regression_fit", "pd_curves");
    private static final List<String> REGRESSION = List.of(
            "driver",
            "lag",
            "observations",
            "slope",
            "r_squared",
            "t_slope",
            "t_intercept",
            "critical_t",
            "durbin_watson",
            "failed_gates",
            "selected");

    private PortfolioSection() {}

    static DomContent of(PortfolioResult portfolio) {
        return section(
                h3(portfolio.name() + " (workings in "
                        + portfolio.localTotals().ecl().currency() + ")"),
                div(each(charts(portfolio).stream())).withClass("charts"),
                Tables.of(
                        List.of(
                                "Segment",
                                "Lines",
                                "Gross",
                                "ECL in " + portfolio.totals().ecl().currency(),
                                "Coverage"),
                        portfolio.bySegment().entrySet().stream()
                                .map(e -> List.of(
                                        e.getKey(),
                                        e.getValue().count(),
                                        e.getValue().gross(),
                                        e.getValue().ecl(),
                                        Tables.coverage(
                                                e.getValue().ecl(), e.getValue().gross())))),
                each(portfolio.workings().entrySet().stream()
                        .filter(working -> !SHOWN_ELSEWHERE.contains(working.getKey()))
                        .map(working -> div(
                                h4(Tables.title(working.getKey())), working(working.getKey(), working.getValue())))));
    }

    private static DomContent working(String name, Object value) {
        if (name.equals("regression") && value instanceof List<?> rows) {
            return Tables.of(
                    REGRESSION.stream().map(Tables::title).toList(),
                    rows.stream()
                            .map(row -> REGRESSION.stream()
                                    .map(((Map<?, ?>) row)::get)
                                    .toList()));
        }
        if (name.equals("segment_rates") && value instanceof Map<?, ?> segments) {
            // Segments often share one history, which is then shown once.
            Map<Object, List<Object>> alike = new LinkedHashMap<>();
            segments.forEach((segment, workings) ->
                    alike.computeIfAbsent(workings, w -> new ArrayList<>()).add(segment));
            return each(alike.entrySet().stream()
                    .limit(12)
                    .map(group -> div(h4("For " + Tables.words(group.getValue())), Tables.value(group.getKey()))));
        }
        return Tables.value(value);
    }

    private static List<DomContent> charts(PortfolioResult portfolio) {
        List<DomContent> charts = new ArrayList<>();
        Map<String, Money> gross = new LinkedHashMap<>();
        Map<String, Object> coverage = new LinkedHashMap<>();
        Map<String, Totals> parts = Disclosures.byBucket(portfolio);
        String by = parts.isEmpty() ? "stage" : "age";
        portfolio.byStage().forEach((stage, totals) -> parts.put("Stage " + stage.number(), totals));
        parts.forEach((name, totals) -> {
            if (totals.gross().amount().signum() > 0) {
                gross.put(name, totals.gross());
                coverage.put(name, Tables.coverage(totals.ecl(), totals.gross()));
            }
        });
        if (gross.size() > 1) {
            charts.add(Charts.bars("Gross amount by " + by, gross));
            charts.add(Charts.bars("Loss rate by " + by, coverage));
        }
        if (portfolio.workings().get("pd_curves") instanceof Map<?, ?> curves) {
            Map<String, List<Double>> series = series(curves.get("cumulative"));
            charts.add(Charts.lines(
                    "Cumulative PD of the largest performing loan, " + curves.get("loan"),
                    List.of("now", "10 years"),
                    series,
                    Rate::of));
        }
        if (portfolio.workings().get("regression_fit") instanceof Map<?, ?> fit
                && fit.get("periods") instanceof List<?> periods) {
            charts.add(Charts.lines(
                    "The regression on " + fit.get("drivers"),
                    periods.stream().map(String::valueOf).toList(),
                    series(fit.get("series")),
                    value -> value));
        }
        return charts;
    }

    private static Map<String, List<Double>> series(@Nullable Object byName) {
        Map<String, List<Double>> series = new LinkedHashMap<>();
        if (byName instanceof Map<?, ?> map) {
            map.forEach((name, values) -> series.put(
                    name.toString(),
                    ((List<?>) values).stream().map(Double.class::cast).toList()));
        }
        return series;
    }
}
