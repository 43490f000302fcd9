package io.ecl.matrix;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Rate;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An LGD that is given for each calendar year. */
record YearlyLgd(Map<Integer, Rate> lgds) implements Lgd {
    YearlyLgd {
        lgds = Collections.unmodifiableMap(new TreeMap<>(lgds));
        lgds.forEach((year, lgd) -> lgd.requireShare("the LGD of " + year));
    }

    @Override
    public Rate measure(SegmentContext context) {
        return perStep(List.of(context.valuation().date()), context).get(0);
    }

    @Override
    public List<Rate> perStep(List<LocalDate> stepEnds, SegmentContext context) {
        context.assume("lgd", byYear(lgds));
        return stepEnds.stream().map(end -> inYear(lgds, end, "LGD")).toList();
    }

    static Rate inYear(Map<Integer, Rate> rates, LocalDate date, String what) {
        Rate rate = rates.get(date.getYear());
        if (rate == null) {
            throw new InvalidInputException("there is no " + what + " for " + date.getYear()
                    + "; add that year, or shorten the history's window");
        }
        return rate;
    }

    static Map<String, Object> byYear(Map<Integer, Rate> rates) {
        Map<String, Rate> years = new TreeMap<>();
        rates.forEach((year, rate) -> years.put(year.toString(), rate));
        return Map.of("by-year", years);
    }
}
