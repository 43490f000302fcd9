package io.ecl.core.internal.beside;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Regulatory;
import io.ecl.core.Stage;
import io.ecl.core.Valuation;
import io.ecl.core.internal.Brief;
import java.math.BigDecimal;
import java.util.Map;

/** Finds a line's prudential provision from its details. Threads can share it. */
record RegulatoryRates(Regulatory rules, Valuation valuation) {
    Money provision(Line line) {
        Money gross = line.gross();
        if (gross.amount().signum() == 0) {
            return gross;
        }
        Regulatory.Rates rates = own(rules.rates(), line);
        BigDecimal covered = BigDecimal.ZERO;
        if (countsCollateral(line, rates)) {
            covered = line.typedDetails()
                    .get(Line.COLLATERAL_VALUE)
                    .map(Money::amount)
                    .orElse(covered)
                    .min(gross.amount());
        }
        BigDecimal provision = gross.amount().subtract(covered).multiply(rate(rates, line));
        if (covered.signum() != 0 && rules.secured().isPresent()) {
            provision = provision.add(covered.multiply(rate(own(rules.secured().get(), line), line)));
        }
        return valuation.round(provision);
    }

    private boolean countsCollateral(Line line, Regulatory.Rates rates) {
        if (rules.netOfCollateralFrom().isEmpty()) {
            return rules.secured().isPresent();
        }
        boolean byMonths =
                rates.byDaysPastDue().isEmpty() && !rates.byMonthsInDefault().isEmpty();
        return (byMonths ? months(line) : days(line))
                >= rules.netOfCollateralFrom().getAsInt();
    }

    private static Regulatory.Rates own(Regulatory.Rates all, Line line) {
        Regulatory.Rates rates = all.bySegment().getOrDefault(line.segment(), all);
        if (rates.byDaysPastDue().isEmpty()
                && rates.byStage().isEmpty()
                && rates.byMonthsInDefault().isEmpty()) {
            throw new InvalidInputException("the segment '" + line.segment()
                    + "' has no prudential rates; give it its own, or give rates for all other segments");
        }
        return rates;
    }

    private static BigDecimal rate(Regulatory.Rates rates, Line line) {
        Rate rate = Rate.ZERO;
        if (!rates.byDaysPastDue().isEmpty()) {
            rate = step(rates.byDaysPastDue(), days(line));
            int last = line.typedDetails().get(Brief.LAST_DAY_PAST_DUE).orElse(0);
            for (int from : rates.byDaysPastDue().keySet()) {
                if (from > days(line)
                        && from <= last
                        && !rate.equals(rates.byDaysPastDue().get(from))) {
                    throw new InvalidInputException(
                            "a prudential rate starts at " + from + " days past due, inside the bucket of '" + line.id()
                                    + "'; start it on a bucket's first day, or split the bucket");
                }
            }
        }
        if (!rates.byStage().isEmpty()) {
            rate = higher(rate, step(rates.byStage(), stage(line)));
        }
        if (!rates.byMonthsInDefault().isEmpty()) {
            rate = higher(rate, step(rates.byMonthsInDefault(), months(line)));
        }
        return rate.toDecimal();
    }

    private static Rate higher(Rate one, Rate other) {
        return one.compareTo(other) >= 0 ? one : other;
    }

    private static <K extends Comparable<K>> Rate step(Map<K, Rate> steps, K age) {
        return steps.entrySet().stream()
                .filter(step -> step.getKey().compareTo(age) <= 0)
                .max(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .orElse(Rate.ZERO);
    }

    private static int days(Line line) {
        return Math.max(0, line.typedDetails().get(Line.DAYS_PAST_DUE).orElseThrow(() -> lacks("days past due")));
    }

    /** Below zero outside stage 3. */
    private static int months(Line line) {
        return stage(line) == Stage.THREE
                ? line.typedDetails().get(Line.MONTHS_IN_DEFAULT).orElseThrow(() -> lacks("months in default"))
                : -1;
    }

    private static Stage stage(Line line) {
        return line.stage().orElseThrow(() -> lacks("stage"));
    }

    private static InvalidInputException lacks(String what) {
        return new InvalidInputException("the prudential rates need each exposure's " + what
                + ", which this portfolio does not give; add that to its data, or give the rates in another way");
    }
}
