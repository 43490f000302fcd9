package io.ecl.fli;

import io.ecl.core.Rate;
import io.ecl.core.internal.Problems;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The scale on which a rate is regressed. Logit and probit keep a predicted rate between 0 and 100%. */
public enum Link {
    /** The rate itself. */
    IDENTITY,
    /** ln(p / (1 - p)). */
    LOGIT,
    /** Φ⁻¹(p). */
    PROBIT;

    /** The rates on this scale, in the same order. */
    Map<CalendarPeriod, Double> apply(Map<CalendarPeriod, Double> rates) {
        Problems problems = new Problems();
        Map<CalendarPeriod, Double> linked = new LinkedHashMap<>();
        rates.forEach((period, rate) -> {
            if (this != IDENTITY && (rate <= 0 || rate >= 1)) {
                problems.add("the rate for " + period + " is " + Rate.of(rate) + ", which has no "
                        + name().toLowerCase(Locale.ROOT)
                        + "; give rates above 0% and below 100%, by using longer periods or another window");
            }
            linked.put(
                    period,
                    switch (this) {
                        case IDENTITY -> rate;
                        case LOGIT -> Math.log(rate / (1 - rate));
                        case PROBIT -> Normal.quantile(rate);
                    });
        });
        problems.throwIfAny();
        return linked;
    }

    double toRate(double linked) {
        return switch (this) {
            case IDENTITY -> linked;
            case LOGIT -> 1 / (1 + Math.exp(-linked));
            case PROBIT -> Normal.cdf(linked);
        };
    }
}
