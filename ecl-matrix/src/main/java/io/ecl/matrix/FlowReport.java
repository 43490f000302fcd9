package io.ecl.matrix;

import io.ecl.core.Finding;
import io.ecl.core.Rate;
import io.ecl.core.internal.Names;
import io.ecl.core.internal.RunNotes;
import io.ecl.matrix.FlowWorkings.Flow;
import io.ecl.matrix.FlowWorkings.Step;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Reports the assumptions, workings and findings of flow rates. */
final class FlowReport {
    private static final int ENOUGH_MONTHS = 12;

    private FlowReport() {}

    static void report(FlowWorkings workings, SegmentContext context) {
        FlowRates settings = workings.settings();
        AgeingHistory history = workings.history().orElse(null);
        Map<String, Object> assumed = new LinkedHashMap<>();
        assumed.put("default-bucket", context.buckets().label(workings.defaultBucket()));
        Map<String, Object> shown = new LinkedHashMap<>();
        shown.put("into", context.buckets().labels().subList(1, workings.defaultBucket() + 1));
        shown.put("average", workings.averageFlows());
        shown.put("lgd", workings.lgd());
        if (history == null) {
            assumed.put("given", settings.given());
        } else {
            assumed.put("last-bucket", Names.word(settings.lastBucket()));
            assumed.put("averaging", Names.word(settings.averaging()));
            assumed.put("discount-rate", settings.discountRate());
            assumed.put("from", history.snapshots().get(0).date().toString());
            assumed.put(
                    "to",
                    history.snapshots().get(workings.steps().size()).date().toString());
            shown.put(
                    "steps",
                    workings.steps().stream()
                            .map(step -> describe(step, context.buckets()))
                            .toList());
            // The first snapshot only opens the first step.
            RunNotes.of(context)
                    .addWindow(
                            YearMonth.from(history.snapshots().get(0).date()).plusMonths(1),
                            YearMonth.from(history.snapshots()
                                    .get(workings.steps().size())
                                    .date()));
            checkFlows(workings, context);
            checkHistory(workings, history, context);
        }
        context.assume("loss-rates", Map.of("flow-rates", assumed));
        context.show("flow_rates", shown);
    }

    private static Map<String, Object> describe(Step step, Buckets buckets) {
        Map<String, Rate> flows = new LinkedHashMap<>();
        for (int k = 0; k < step.flows().size(); k++) {
            if (step.flows().get(k).usable()) {
                flows.put(buckets.label(k + 1), Rate.of(step.flows().get(k).ratio()));
            }
        }
        return new TreeMap<>(Map.of("date", step.end().toString(), "flows", flows, "lgd", step.lgd()));
    }

    private static void checkFlows(FlowWorkings workings, SegmentContext context) {
        for (int k = 1; k <= workings.defaultBucket(); k++) {
            String bucket = context.buckets().label(k);
            months(workings, k, flow -> flow.usable() && flow.ratio() > 1)
                    .ifPresent(months -> context.raise(Finding.of(
                            "flow-rate-above-100",
                            bucket,
                            "more flowed in than the bucket before held in " + months
                                    + "; look for re-ageing or late postings")));
            months(workings, k, flow -> flow.usable() && flow.ratio() < 0)
                    .ifPresent(months -> context.raise(Finding.of(
                            "flow-rate-negative",
                            bucket,
                            "the flow is negative in " + months + "; look for unapplied credits")));
            months(workings, k, flow -> !flow.usable())
                    .ifPresent(months -> context.raise(Finding.of(
                            "flow-rate-left-out",
                            bucket,
                            "the average leaves out " + months + ", when the bucket before had no positive balance")));
        }
    }

    private static Optional<String> months(FlowWorkings workings, int into, Predicate<Flow> test) {
        return workings.steps().stream()
                .filter(step -> test.test(step.flows().get(into - 1)))
                .map(step -> YearMonth.from(step.end()).toString())
                .reduce((a, b) -> a + ", " + b);
    }

    private static void checkHistory(FlowWorkings workings, AgeingHistory history, SegmentContext context) {
        int step = history.stepMonths();
        List<Integer> bounds = history.buckets().upperBounds();
        for (int k = 1; k <= workings.defaultBucket() && k < bounds.size(); k++) {
            int width = bounds.get(k) - bounds.get(k - 1);
            if (width < 28 * step || width > 31 * step) {
                context.raise(Finding.of(
                        "bucket-width-mismatch",
                        history.buckets().label(k),
                        "the bucket is " + width + " days wide but snapshots are " + step
                                + " month(s) apart, so amounts do not move one bucket a step"));
            }
        }
        int months = workings.steps().size() * step;
        if (months < ENOUGH_MONTHS) {
            context.raise(Finding.of(
                    "thin-history",
                    history.name(),
                    "the flows cover " + months + " month(s), less than a full year's seasons"));
        }
        LocalDate last = history.snapshots().get(workings.steps().size()).date();
        if (YearMonth.from(last)
                .plusMonths(step)
                .atEndOfMonth()
                .isBefore(context.valuation().date().plusDays(1))) {
            context.raise(Finding.of(
                    "history-ends-early",
                    history.name(),
                    "the last snapshot used is of " + last + ", before the reporting date "
                            + context.valuation().date()));
        }
        if (workings.defaultBucket() == bounds.size()
                && workings.settings().lastBucket() == FlowRates.LastBucket.ACCUMULATING
                && workings.lgd().fraction() < 1
                && history.snapshots().stream().skip(1).anyMatch(s -> s.collections() == null)) {
            context.raise(Finding.of(
                    "recoveries-counted-twice",
                    history.name(),
                    "collections from the last bucket are not given, so they lower both its inflow and the LGD of "
                            + workings.lgd()));
        }
    }
}
