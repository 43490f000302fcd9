package io.ecl.core;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A model for testing what is done with lines: its book is the lines themselves. It has one scenario. */
public record GivenLines(String method) implements ImpairmentModel<List<Line>> {
    public static Portfolio book(Line... lines) {
        return Portfolio.of("p", List.of(lines), new GivenLines("given"));
    }

    public static Line line(String id, Stage stage, Money gross, Money ecl) {
        return Line.of(id, Segment.of("all"), gross, stage, ecl, ecl);
    }

    public static Line line(String id, Stage stage, long gross, long ecl) {
        return line(id, stage, Money.of(gross, GivenLosses.EUR), Money.of(ecl, GivenLosses.EUR));
    }

    @Override
    public Measured measure(List<Line> book, Measurement measurement) {
        Valuation valuation = measurement.valuation();
        book.forEach(measurement::emit);
        Money total = book.stream().map(Line::ecl).reduce(Money.zero(valuation.currency()), Money::plus);
        return new Measured() {
            @Override
            public String method() {
                return method;
            }

            @Override
            public Map<String, Money> eclByScenario() {
                return Map.of(valuation.scenarios().names().get(0), total);
            }

            @Override
            public Optional<Explanation> explain(String id) {
                return Optional.empty();
            }
        };
    }
}
