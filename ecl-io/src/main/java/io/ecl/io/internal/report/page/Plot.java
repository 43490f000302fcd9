package io.ecl.io.internal.report.page;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.figcaption;
import static j2html.TagCreator.figure;
import static j2html.TagCreator.span;
import static j2html.TagCreator.tag;
import static j2html.TagCreator.text;

import j2html.tags.ContainerTag;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A drawing with a scale up its left side and a name under each axis. */
final class Plot {
    static final int LEFT = 62;
    static final int RIGHT = 432;
    private static final int TOP = 14;
    private static final int BOTTOM = 178;
    private static final double CHARACTER = 5.8;
    private static final List<String> COLOURS =
            List.of("#1f4e79", "#d97736", "#3f8f5f", "#7a5ba6", "#8793a1", "#2a9bb5");

    private final String caption;
    private final double[] ticks;
    private final ContainerTag<?> svg;
    private final List<DomContent> legend = new ArrayList<>();

    Plot(String caption, String across, Axis up, DoubleStream values) {
        this.caption = caption;
        ticks = Axis.ticks(values);
        svg = tag("svg").attr("viewBox", "0 0 450 226").attr("role", "img").attr("aria-label", caption);
        for (double tick : ticks) {
            svg.with(
                    tag("path")
                            .attr("d", "M" + LEFT + " " + number(y(tick)) + "H" + RIGHT)
                            .attr("stroke", tick == 0 ? "#64748b" : "#e2e7ed"),
                    label(LEFT - 6, y(tick) + 4, "end", up.label(tick)));
        }
        svg.with(
                label(-(TOP + BOTTOM) / 2.0, 11, "middle", up.name()).attr("transform", "rotate(-90)"),
                label((LEFT + RIGHT) / 2.0, 222, "middle", across));
    }

    double y(double value) {
        return BOTTOM - (BOTTOM - TOP) * (value - ticks[0]) / (ticks[ticks.length - 1] - ticks[0]);
    }

    static String colour(int series) {
        return COLOURS.get(series % COLOURS.size());
    }

    /** Names a place along the bottom, on two lines if it is wider than its room. */
    void below(double x, String name, double room) {
        int fits = Math.max(3, (int) (room / CHARACTER));
        int gap = name.length() <= fits ? -1 : name.lastIndexOf(' ', fits);
        List<String> lines = gap < 0 ? List.of(name) : List.of(name.substring(0, gap), name.substring(gap + 1));
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            boolean cut = line.codePointCount(0, line.length()) > fits + 1;
            write(x, BOTTOM + 14.0 + 12 * i, cut ? line.substring(0, line.offsetByCodePoints(0, fits)) + "…" : line);
        }
    }

    void write(double x, double y, String words) {
        svg.with(label(x, y, "middle", words));
    }

    void bar(double x, double width, double from, double to, int series) {
        svg.with(tag("rect")
                .attr("x", number(x))
                .attr("y", number(y(Math.max(from, to))))
                .attr("width", number(width))
                .attr("height", number(Math.max(0.5, Math.abs(y(from) - y(to)))))
                .attr("fill", colour(series)));
    }

    void dot(double x, double value, int series) {
        svg.with(tag("circle")
                .attr("cx", number(x))
                .attr("cy", number(y(value)))
                .attr("r", 3)
                .attr("fill", colour(series)));
    }

    void line(double[] xs, List<Double> values, int series) {
        String points = IntStream.range(0, values.size())
                .filter(i -> Double.isFinite(values.get(i)))
                .mapToObj(i -> number(xs[i]) + "," + number(y(values.get(i))))
                .collect(Collectors.joining(" "));
        svg.with(tag("polyline")
                .attr("points", points)
                .attr("fill", "none")
                .attr("stroke", colour(series))
                .attr("stroke-width", 2));
    }

    /** Names the series, if there are several. */
    void name(Collection<String> series) {
        if (series.size() > 1) {
            series.forEach(name ->
                    legend.add(span(tag("i").withStyle("background:" + colour(legend.size())), text(name))));
        }
    }

    DomContent render() {
        return figure(figcaption(caption), svg, div(each(legend.stream())).withClass("legend"));
    }

    private static ContainerTag<?> label(double x, double y, String anchor, String words) {
        return tag("text")
                .attr("x", number(x))
                .attr("y", number(y))
                .attr("text-anchor", anchor)
                .withText(words);
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }
}
