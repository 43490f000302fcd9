package io.ecl.io.fit;

import io.ecl.core.Rate;
import io.ecl.general.estimation.Sample;
import io.ecl.general.validation.Backtest;
import io.ecl.io.internal.report.page.Axis;
import io.ecl.io.internal.report.page.Charts;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Words;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** One test of PDs on a fit's page: its statistics, the ROC curve, and predicted against observed rates. */
final class ValidationView {
    private static final double ROC_STEP = 0.01;
    private static final double SIGNIFICANT = 0.01;
    private static final int MOST_CHARTED = 24;

    private ValidationView() {}

    static DomContent statistics(Sample sample, Backtest test) {
        return new HtmlTable("")
                .labels("Statistic", "What it says")
                .figures("Value")
                .row("Observations", "The cases tested", sample.size())
                .row("Defaults", "Those that defaulted", sample.events())
                .row(
                        "Area under the ROC curve",
                        "The chance that a default had the higher PD; 0.5 is a guess",
                        Words.number(test.auc(), 4))
                .row("Gini", "The same from 0, a guess, to 1, a perfect ranking", Words.number(test.gini(), 4))
                .row(
                        "Kolmogorov–Smirnov",
                        "The widest gap between the PDs of defaults and of the rest",
                        Words.number(test.ks(), 4))
                .row("Brier score", "The mean squared error of the PDs; lower is better", Words.number(test.brier(), 4))
                .render();
    }

    static DomContent roc(double[] pds, Sample sample) {
        Map<String, List<Charts.Point>> curves = new LinkedHashMap<>();
        curves.put("The model", roc(pds, sample.outcomes(), sample.weights()));
        curves.put("A guess", List.of(new Charts.Point(0, 0), new Charts.Point(1, 1)));
        return Charts.curves(
                "ROC curve: how early the defaults are found",
                Axis.ofRates("Share of the non-defaults flagged, from the highest PD down"),
                Axis.ofRates("Share of the defaults found"),
                curves);
    }

    /** At most some two hundred points, however large the sample. Equal PDs are passed together. */
    static List<Charts.Point> roc(double[] pds, boolean[] defaulted, double[] weights) {
        double[] sorted = DoubleStream.of(pds).map(pd -> pd + 0.0).sorted().toArray();
        double[] goods = new double[sorted.length];
        double[] bads = new double[sorted.length];
        for (int row = 0; row < pds.length; row++) {
            (defaulted[row] ? bads : goods)[Arrays.binarySearch(sorted, pds[row] + 0.0)] += weights[row];
        }
        double allGoods = DoubleStream.of(goods).sum();
        double allBads = DoubleStream.of(bads).sum();
        List<Charts.Point> points = new ArrayList<>(List.of(new Charts.Point(0, 0)));
        double x = 0;
        double y = 0;
        double drawn = 0;
        for (int at = sorted.length - 1; at >= 0; at--) {
            x += goods[at] / allGoods;
            y += bads[at] / allBads;
            if (x + y - drawn >= ROC_STEP && x + y < 2 - ROC_STEP) {
                points.add(new Charts.Point(x, y));
                drawn = x + y;
            }
        }
        points.add(new Charts.Point(1, 1));
        return points;
    }

    static DomContent chart(String by, List<Backtest.Comparison> groups) {
        Map<String, List<Double>> series = new LinkedHashMap<>();
        series.put(
                "Predicted",
                groups.stream().map(group -> group.predicted().fraction()).toList());
        series.put(
                "Observed",
                groups.stream().map(group -> group.observed().fraction()).toList());
        List<String> names = groups.stream().map(Backtest.Comparison::name).toList();
        String caption = "Predicted against observed default rates";
        Axis rate = Axis.ofRates("Default rate");
        return groups.size() > MOST_CHARTED
                ? Charts.lines(caption, by, rate, names, series)
                : Charts.columns(caption, by, rate, names, series);
    }

    static DomContent table(String by, List<Backtest.Comparison> groups) {
        HtmlTable rows = new HtmlTable("")
                .labels(by)
                .figures("Observations", "Defaults", "Predicted", "Observed", "Chance of so many")
                .labels("Test");
        for (Backtest.Comparison group : groups) {
            String verdict = isUnderestimated(group) ? "fail" : "pass";
            rows.row(
                    group.name(),
                    Math.round(group.observations()),
                    Math.round(group.defaults()),
                    group.predicted(),
                    group.observed(),
                    Words.percent(Rate.of(group.pValue()), 1),
                    HtmlTable.grade(verdict, verdict));
        }
        return rows.note("A row fails if so many defaults would have a chance below 1%, were its PD right.")
                .render();
    }

    static boolean isUnderestimated(Backtest.Comparison group) {
        return group.pValue() < SIGNIFICANT;
    }
}
