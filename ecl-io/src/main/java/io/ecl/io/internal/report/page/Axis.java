package io.ecl.io.internal.report.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A scale with round ticks that covers some values and zero.
 *
 * @param percent whether the values are fractions, to be shown in percent
 */
public record Axis(String name, boolean percent) {
    /** For amounts or plain numbers. */
    public static Axis of(String name) {
        return new Axis(name, false);
    }

    /** For fractions. */
    public static Axis ofRates(String name) {
        return new Axis(name, true);
    }

    /** From the lowest tick to the highest. */
    public static double[] ticks(DoubleStream values) {
        DoubleSummaryStatistics range = DoubleStream.concat(DoubleStream.of(0), values.filter(Double::isFinite))
                .summaryStatistics();
        double rough = range.getMax() - range.getMin() < 1e-12 ? 0.2 : (range.getMax() - range.getMin()) / 5;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power
                * DoubleStream.of(1, 2, 2.5, 5)
                        .filter(round -> round * power >= rough * (1 - 1e-9))
                        .findFirst()
                        .orElse(10);
        int first = (int) Math.floor(range.getMin() / step + 1e-9);
        int last = Math.max(first + 1, (int) Math.ceil(range.getMax() / step - 1e-9));
        return IntStream.rangeClosed(first, last)
                .mapToDouble(tick -> tick * step)
                .toArray();
    }

    /** A value in a few characters, such as {@code 2.5%} or {@code 1.2m}. */
    public String label(double value) {
        if (percent) {
            return threeDigits(100 * value) + "%";
        }
        List<String> suffixes = List.of("", "k", "m", "bn", "tn");
        int thousands = (int) Math.max(0, Math.min(suffixes.size() - 1, Math.log10(Math.abs(value)) / 3));
        return threeDigits(value / Math.pow(1000, thousands)) + suffixes.get(thousands);
    }

    private static String threeDigits(double value) {
        return Words.brief(new BigDecimal(value, new MathContext(3)).doubleValue());
    }
}
