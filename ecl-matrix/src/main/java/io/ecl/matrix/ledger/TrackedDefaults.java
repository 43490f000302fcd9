package io.ecl.matrix.ledger;

import static java.math.BigDecimal.ZERO;

import io.ecl.core.Finding;
import io.ecl.core.Rate;
import io.ecl.core.internal.Problems;
import io.ecl.core.internal.RunNotes;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.LossRateModel;
import io.ecl.matrix.LossRates;
import io.ecl.matrix.SegmentContext;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Loss rates from following each month-end balance to the default gate. A bucket's PD is the amount that was still open at
 * its gate, or was written off, over the amount observed. Only amounts whose gate falls on or before the reporting date are
 * observed. Buckets from the gate on have a PD of 100%. The loss rate is the PD times the matrix's LGD.
 */
public final class TrackedDefaults implements LossRateModel {
    private static final long serialVersionUID = 1L;
    private static final int PREFERRED_MONTHS = 60;

    private record Tally(BigDecimal observed, BigDecimal defaulted) {
        static final Tally NONE = new Tally(ZERO, ZERO);

        Tally plus(Tally other) {
            return new Tally(observed.add(other.observed), defaulted.add(other.defaulted));
        }

        boolean isEmpty() {
            return observed.signum() == 0;
        }

        Rate pd() {
            return isEmpty()
                    ? Rate.ZERO
                    : Rate.of(defaulted.divide(observed, MathContext.DECIMAL128).doubleValue());
        }

        Map<String, Object> row(String name, Object value) {
            Map<String, Object> row = new LinkedHashMap<>();
            row.put(name, value);
            row.put("observed", observed);
            row.put("defaulted", defaulted);
            row.put("pd", pd());
            return row;
        }
    }

    private final CreditHistory history;
    private final int defaultDays;
    private final int windowMonths;

    private TrackedDefaults(CreditHistory history, int defaultDays, int windowMonths) {
        Months.requireWindow(windowMonths);
        this.history = history;
        this.defaultDays = defaultDays;
        this.windowMonths = windowMonths;
    }

    /** Tracks the whole history to a gate so many days past due, which must be the first day of a bucket. */
    public static TrackedDefaults from(CreditHistory history, int defaultDays) {
        return new TrackedDefaults(history, defaultDays, Months.ALL);
    }

    /** Observes only the last so many month-ends. */
    public TrackedDefaults withWindowMonths(int months) {
        return new TrackedDefaults(history, defaultDays, months);
    }

    @Override
    public LossRates estimate(SegmentContext context) {
        Buckets buckets = context.buckets();
        int gate = Observations.gateBucket(buckets, defaultDays);
        Months months = history.months(context.valuation().date(), windowMonths);
        Observations observations = history.track(context, months, defaultDays);
        List<List<BigDecimal>> observed = observations.observed().rows();
        List<List<BigDecimal>> defaulted = observations.defaulted().rows();

        Problems problems = new Problems();
        List<Rate> pds = new ArrayList<>(Collections.nCopies(buckets.size(), Rate.ONE));
        List<Map<String, Object>> byBucket = new ArrayList<>();
        List<Map<String, Object>> byYear = new ArrayList<>();
        for (int k = 0; k < gate; k++) {
            String label = buckets.label(k);
            Map<Integer, Tally> years = new TreeMap<>();
            for (int m = 0; m < months.size(); m++) {
                years.merge(
                        months.get(m).getYear(),
                        new Tally(observed.get(m).get(k), defaulted.get(m).get(k)),
                        Tally::plus);
            }
            years.values().removeIf(Tally::isEmpty);
            years.forEach((year, tally) -> {
                Map<String, Object> row = new LinkedHashMap<>(Map.of("bucket", label));
                row.putAll(tally.row("year", year.toString()));
                byYear.add(row);
            });
            Tally all = years.values().stream().reduce(Tally.NONE, Tally::plus);
            if (all.isEmpty() && context.balances().get(k).signum() > 0) {
                problems.add(
                        "bucket '" + label + "' holds "
                                + context.balances().get(k).toPlainString()
                                + ", but nothing in it was followed to the default gate; give a longer history, wider buckets or wider segments");
            } else if (all.isEmpty()) {
                context.raise(Finding.of(
                        "no-observations",
                        label,
                        "nothing was observed in this empty bucket, so its PD is shown as 0%"));
            }
            pds.set(k, all.pd());
            byBucket.add(all.row("bucket", label));
        }
        problems.throwIfAny();

        if (months.size() > 0) {
            RunNotes.of(context).addWindow(months.get(0), months.get(months.size() - 1));
        }
        if (months.size() < PREFERRED_MONTHS) {
            context.raise(Finding.of(
                    "short-history",
                    "",
                    "defaults are tracked over " + months.size() + " months, where " + PREFERRED_MONTHS
                            + " are preferred"));
        }
        context.assume(
                "loss-rates",
                Map.of("tracked", new TreeMap<>(Map.of("default-days", defaultDays, "window-months", months.size()))));
        context.show("tracked_defaults", byBucket);
        context.show("tracked_defaults_by_year", byYear);
        return LossRates.of(pds, context.lgd().measure(context));
    }
}
