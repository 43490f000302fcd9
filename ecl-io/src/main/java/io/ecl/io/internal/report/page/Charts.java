package io.ecl.io.internal.report.page;

import j2html.tags.DomContent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Charts that need no script. Each has a caption that says what it shows, and a name on both axes. */
public final class Charts {
    private static final int WIDTH = Plot.RIGHT - Plot.LEFT;
    private static final int MOST_VALUES_SHOWN = 10;

    /** A point of a curve. */
    public record Point(double x, double y) {}

    private Charts() {}

    /** A column for each name. */
    public static DomContent columns(String caption, String across, Axis up, Map<String, Double> values) {
        return columns(caption, across, up, List.copyOf(values.keySet()), Map.of("", List.copyOf(values.values())));
    }

    /** For each name, a column of each series. A value that is no number is left out. */
    public static DomContent columns(
            String caption, String across, Axis up, List<String> names, Map<String, List<Double>> series) {
        Plot plot = new Plot(caption, across, up, values(series));
        double room = (double) WIDTH / Math.max(1, names.size());
        double width = Math.min(60, 0.7 * room / Math.max(1, series.size()));
        double[] centres = name(plot, names, 12);
        int index = 0;
        for (List<Double> values : series.values()) {
            for (int i = 0; i < values.size(); i++) {
                double value = values.get(i);
                double x = centres[i] + width * (index - series.size() / 2.0);
                if (Double.isFinite(value)) {
                    plot.bar(x, width, 0, value, index);
                    if (names.size() * series.size() <= MOST_VALUES_SHOWN) {
                        plot.write(x + width / 2, plot.y(Math.max(0, value)) - 4, up.label(value));
                    }
                }
            }
            index++;
        }
        plot.name(series.keySet());
        return plot.render();
    }

    /** A line for each series, over evenly spaced names. */
    public static DomContent lines(
            String caption, String across, Axis up, List<String> names, Map<String, List<Double>> series) {
        Plot plot = new Plot(caption, across, up, values(series));
        double[] centres = name(plot, names, names.stream().allMatch(name -> name.length() <= 3) ? 12 : 6);
        int index = 0;
        for (List<Double> values : series.values()) {
            plot.line(centres, values, index);
            if (values.size() == 1) {
                plot.dot(centres[0], values.get(0), index);
            }
            index++;
        }
        plot.name(series.keySet());
        return plot.render();
    }

    /** A line for each series, through points on two scales. */
    public static DomContent curves(String caption, Axis across, Axis up, Map<String, List<Point>> series) {
        List<Point> all = series.values().stream().flatMap(List::stream).toList();
        Plot plot = new Plot(caption, across.name(), up, all.stream().mapToDouble(Point::y));
        double[] ticks = Axis.ticks(all.stream().mapToDouble(Point::x));
        DoubleUnaryOperator x = value -> Plot.LEFT + WIDTH * (value - ticks[0]) / (ticks[ticks.length - 1] - ticks[0]);
        DoubleStream.of(ticks).forEach(tick -> plot.below(x.applyAsDouble(tick), across.label(tick), WIDTH));
        int index = 0;
        for (List<Point> points : series.values()) {
            plot.line(
                    points.stream().mapToDouble(Point::x).map(x).toArray(),
                    points.stream().map(Point::y).toList(),
                    index++);
        }
        plot.name(series.keySet());
        return plot.render();
    }

    /** From the first value to the last, by the changes between them. */
    public static DomContent bridge(String caption, String across, Axis up, Map<String, Double> steps) {
        List<Double> values = List.copyOf(steps.values());
        int last = values.size() - 1;
        double[] levels = new double[values.size()];
        Arrays.setAll(levels, i -> i == 0 || i == last ? values.get(i) : levels[i - 1] + values.get(i));
        Plot plot = new Plot(caption, across, up, DoubleStream.of(levels));
        double[] centres = name(plot, List.copyOf(steps.keySet()), 12);
        double width = Math.min(60, 0.7 * WIDTH / values.size());
        for (int i = 0; i <= last; i++) {
            boolean balance = i == 0 || i == last;
            double from = balance ? 0 : levels[i - 1];
            boolean rise = values.get(i) > 0;
            plot.bar(centres[i] - width / 2, width, from, levels[i], balance ? 0 : rise ? 1 : 2);
            plot.write(
                    centres[i],
                    plot.y(Math.max(from, levels[i])) - 4,
                    (rise && !balance ? "+" : "") + up.label(values.get(i)));
        }
        return plot.render();
    }

    /** Writes as many of the names as there is room for, and returns the place of each. */
    private static double[] name(Plot plot, List<String> names, int most) {
        double room = (double) WIDTH / Math.max(1, names.size());
        double[] centres = IntStream.range(0, names.size())
                .mapToDouble(i -> Plot.LEFT + room * (i + 0.5))
                .toArray();
        int every = (names.size() + most - 1) / most;
        for (int i = 0; i < names.size(); i += every) {
            plot.below(centres[i], names.get(i), room * every);
        }
        return centres;
    }

    private static DoubleStream values(Map<String, List<Double>> series) {
        return series.values().stream().flatMap(List::stream).mapToDouble(Double::doubleValue);
    }
}
