package io.ecl.io.internal.report;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.figcaption;
import static j2html.TagCreator.figure;
import static j2html.TagCreator.span;
import static j2html.TagCreator.tag;

import io.ecl.core.Money;
import io.ecl.core.Rate;
import j2html.tags.ContainerTag;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small charts that need no script. */
final class Charts {
    private static final List<String> COLOURS = List.of("#1f4e79", "#c0622b", "#3f8f5f", "#7a5ba6", "#777777");

    private Charts() {}

    /** Horizontal bars, of money or of rates. */
    static DomContent bars(String caption, Map<String, ?> values) {
        double most = values.values().stream().mapToDouble(Charts::size).max().orElse(0);
        return figure(
                figcaption(caption),
                each(values.entrySet().stream()
                        .map(bar -> div(
                                        span(bar.getKey()),
                                        span(span().withStyle("width:"
                                                        + number(
                                                                most <= 0
                                                                        ? 0
                                                                        : 100
                                                                                * Math.max(0, size(bar.getValue()))
                                                                                / most)
                                                        + "%"))
                                                .withClass("track"),
                                        span(Tables.words(bar.getValue())).withClass("n"))
                                .withClass("bar"))));
    }

    /** One line a series, over evenly spaced labels. */
    static DomContent lines(
            String caption, List<String> labels, Map<String, List<Double>> series, Function<Double, Object> unit) {
        DoubleSummaryStatistics range = series.values().stream()
                .flatMap(List::stream)
                .mapToDouble(v -> v)
                .summaryStatistics();
        double low = Math.min(0, range.getMin());
        double height = Math.max(1e-12, range.getMax() - low);
        ContainerTag<?> svg =
                tag("svg").attr("viewBox", "0 0 440 200").attr("role", "img").attr("aria-label", caption);
        for (int tick = 0; tick <= 2; tick++) {
            svg.with(
                    tag("path").attr("d", "M60 " + (170 - 80 * tick) + "H430").attr("stroke", "#ddd"),
                    label(54, 174 - 80 * tick, "end", Tables.words(unit.apply(low + height * tick / 2))));
        }
        svg.with(label(60, 190, "start", labels.get(0)), label(430, 190, "end", labels.get(labels.size() - 1)));
        List<DomContent> legend = new ArrayList<>();
        series.forEach((name, values) -> {
            String colour = COLOURS.get(legend.size() % COLOURS.size());
            String points = IntStream.range(0, values.size())
                    .mapToObj(i -> number(60 + 370.0 * i / Math.max(1, values.size() - 1)) + ","
                            + number(170 - 160 * (values.get(i) - low) / height))
                    .collect(Collectors.joining(" "));
            svg.with(tag("polyline")
                    .attr("points", points)
                    .attr("fill", "none")
                    .attr("stroke", colour)
                    .attr("stroke-width", 2));
            legend.add(span("\u25A0 " + name + " ").withStyle("color:" + colour));
        });
        return figure(figcaption(caption), svg, div(each(legend.stream())));
    }

    private static DomContent label(int x, int y, String anchor, String text) {
        return tag("text").attr("x", x).attr("y", y).attr("text-anchor", anchor).withText(text);
    }

    private static double size(Object value) {
        return value instanceof Money money ? money.amount().doubleValue() : ((Rate) value).fraction();
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }
}
