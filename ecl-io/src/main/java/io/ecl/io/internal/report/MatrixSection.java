package io.ecl.io.internal.report;

import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.p;

import io.ecl.core.Money;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Rate;
import io.ecl.core.ResultValues;
import io.ecl.core.Totals;
import io.ecl.core.Valuation;
import io.ecl.core.internal.Names;
import io.ecl.io.internal.report.page.Axis;
import io.ecl.io.internal.report.page.Charts;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Page;
import io.ecl.io.internal.report.page.Words;
import io.ecl.matrix.FlowRates;
import io.ecl.matrix.FlowWorkings;
import io.ecl.matrix.MatrixLine;
import io.ecl.matrix.MatrixResult;
import io.ecl.matrix.MeasuredRecovery;
import io.ecl.matrix.SegmentRates;
import io.ecl.matrix.ledger.BlendedLgd;
import io.ecl.matrix.ledger.RunOffLgd;
import io.ecl.matrix.ledger.TrackedDefaults;
import j2html.tags.DomContent;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Year;
import java.util.ArrayList;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A provision matrix: its schedule, and the history behind its rates. */
final class MatrixSection {
    private static final int MOST_HISTORIES = 6;
    private static final int MOST_STEPS = 36;

    private MatrixSection() {}

    static DomContent of(PortfolioResult portfolio, MatrixResult matrix) {
        // Segments often share one history, which is then shown once.
        Map<List<Object>, List<SegmentRates>> alike = new LinkedHashMap<>();
        matrix.segments().stream()
                .filter(MatrixSection::hasHistory)
                .forEach(rates -> alike.computeIfAbsent(
                                List.of(rates.estimated(), rates.typedWorkings()), unused -> new ArrayList<>())
                        .add(rates));
        return Page.all(
                new ReceivablesSchedule(portfolio, matrix).render(),
                charts(matrix),
                each(alike.values().stream().limit(MOST_HISTORIES).map(group -> history(group, matrix))),
                alike.size() > MOST_HISTORIES
                        ? Page.note("The result files hold " + (alike.size() - MOST_HISTORIES)
                                + " more segments' histories.")
                        : null);
    }

    /** The general book's lines by bucket, over all segments. */
    static Map<String, List<MatrixLine>> byBucket(MatrixResult matrix) {
        Map<String, List<MatrixLine>> buckets = new LinkedHashMap<>();
        matrix.lines()
                .forEach(line -> line.bucket()
                        .ifPresent(bucket -> buckets.computeIfAbsent(Words.capital(bucket), unused -> new ArrayList<>())
                                .add(line)));
        return buckets;
    }

    static Totals totals(List<MatrixLine> lines) {
        return lines.stream()
                .map(line -> new Totals(1, line.gross(), line.ecl()))
                .reduce(Totals::plus)
                .orElseThrow();
    }

    private static @Nullable DomContent charts(MatrixResult matrix) {
        Map<String, Double> gross = new LinkedHashMap<>();
        Map<String, Double> rates = new LinkedHashMap<>();
        byBucket(matrix).forEach((bucket, lines) -> {
            Totals totals = totals(lines);
            Rate rate = Words.share(totals.ecl(), totals.gross());
            gross.put(bucket, totals.gross().amount().doubleValue());
            rates.put(bucket, rate == null ? Double.NaN : rate.fraction());
        });
        return gross.size() < 2
                ? null
                : Page.pair(
                        Charts.columns(
                                "Balances in the matrix, by age",
                                "Days past due",
                                Axis.of("Balance, " + matrix.valuation().currency()),
                                gross),
                        Charts.columns(
                                "Loss rate applied, by age",
                                "Days past due",
                                Axis.ofRates("Share of the balance"),
                                rates));
    }

    private static boolean hasHistory(SegmentRates rates) {
        ResultValues workings = rates.typedWorkings();
        return rates.estimated().flows() != null
                || Stream.of(
                                TrackedDefaults.BY_BUCKET,
                                BlendedLgd.BLEND,
                                RunOffLgd.BY_MONTH,
                                MeasuredRecovery.RECOVERED)
                        .anyMatch(key -> workings.get(key).isPresent());
    }

    private static DomContent history(List<SegmentRates> group, MatrixResult matrix) {
        SegmentRates rates = group.get(0);
        ResultValues workings = rates.typedWorkings();
        FlowWorkings flows = rates.estimated().flows();
        Currency currency = matrix.valuation().currency();
        String whose = group.size() == matrix.segments().size()
                ? ""
                : ": " + Words.list(group.stream().map(SegmentRates::segment).toList());
        return Page.all(
                h3("The history behind the rates" + whose),
                flows == null ? null : flows(flows, rates),
                workings.get(TrackedDefaults.BY_BUCKET)
                        .map(all -> tracked(
                                all, workings.get(TrackedDefaults.BY_YEAR).orElse(List.of()), currency))
                        .orElse(null),
                workings.get(MeasuredRecovery.RECOVERED)
                        .map(seen -> p("Of " + Words.money(Money.of(seen.defaulted(), currency)) + " that defaulted, "
                                + Words.money(Money.of(seen.leftAtCutOff(), currency))
                                + " was still owed at the cut-off, so the recovery rate is "
                                + Words.percent(seen.recoveryRate()) + "."))
                        .orElse(null),
                workings.get(BlendedLgd.BLEND)
                        .flatMap(blend -> rates.typedAssumptions()
                                .get(BlendedLgd.ASSUMED)
                                .map(settings -> measures(blend, settings)))
                        .orElse(null),
                workings.get(RunOffLgd.BY_MONTH)
                        .map(months -> runOff(months, matrix.valuation()))
                        .orElse(null));
    }

    private static DomContent flows(FlowWorkings flows, SegmentRates rates) {
        HtmlTable rows = new HtmlTable("Flow rates from each bucket into the next")
                .labels("Period to")
                .heatMap();
        for (int k = 0; k < flows.averageFlows().size(); k++) {
            rows.figures(Words.capital(rates.buckets().label(k)) + " to "
                    + rates.buckets().label(k + 1));
        }
        List<FlowWorkings.Step> steps = flows.steps();
        for (FlowWorkings.Step step : steps.subList(Math.max(0, steps.size() - MOST_STEPS), steps.size())) {
            rows.row(
                    Words.month(step.end()),
                    step.flows().stream()
                            .<Object>map(flow -> flow.usable() ? Rate.of(flow.ratio()) : "left out")
                            .toList());
        }
        rows.total("Average", flows.averageFlows());
        if (!steps.isEmpty()) {
            rows.note(flowBasis(flows, rates) + " Darker is higher within a column."
                    + (steps.size() > MOST_STEPS
                            ? " The last " + MOST_STEPS + " of " + steps.size()
                                    + " periods are shown; the average covers all."
                            : ""));
        }
        return rows.render();
    }

    private static String flowBasis(FlowWorkings flows, SegmentRates rates) {
        Rate discount = flows.settings().discountRate();
        boolean intoLast = flows.defaultBucket() == rates.buckets().size() - 1;
        return "A flow is a bucket's balance over that of the younger bucket a period earlier."
                + (flows.creditSteps() == 1
                        ? ""
                        : " The first is multiplied by " + Words.brief(flows.creditSteps())
                                + ", the periods of sales that its bucket holds.")
                + switch (intoLast ? flows.settings().lastBucket() : FlowRates.LastBucket.TRANSIENT) {
                    case TRANSIENT -> "";
                    case POOLED -> " The last counts write-offs too, and is over both buckets' earlier balances.";
                    case ACCUMULATING ->
                        " The last counts only the bucket's growth, before write-offs and collections.";
                }
                + (discount.fraction() > 0
                        ? " Each also counts as unpaid the time value of what was collected, at "
                                + Words.percent(discount) + " a year."
                        : "");
    }

    private static DomContent tracked(
            List<TrackedDefaults.Observed> all, List<TrackedDefaults.Observed> byYear, Currency currency) {
        List<Year> years = byYear.stream()
                .map(seen -> Objects.requireNonNull(seen.year()))
                .distinct()
                .sorted()
                .toList();
        List<Year> shown = years.subList(Math.max(0, years.size() - 7), years.size());
        HtmlTable rows = new HtmlTable("Probability of default, by year")
                .labels("Days past due")
                .figures(shown.stream().map(Year::toString).toList())
                .figures("Followed, " + currency, "Defaulted, " + currency, "PD used");
        for (TrackedDefaults.Observed bucket : all) {
            rows.row(
                    Words.capital(bucket.bucket()),
                    shown.stream()
                            .map(year -> byYear.stream()
                                    .filter(seen -> seen.bucket().equals(bucket.bucket()) && year.equals(seen.year()))
                                    .map(TrackedDefaults.Observed::pd)
                                    .findAny())
                            .toList(),
                    bucket.observed().setScale(0, RoundingMode.HALF_UP),
                    bucket.defaulted().setScale(0, RoundingMode.HALF_UP),
                    bucket.pd());
        }
        return rows.note("The amounts are sums of month-end balances over all years.")
                .render();
    }

    private static DomContent measures(BlendedLgd.Blend blend, BlendedLgd.Settings settings) {
        HtmlTable rows = new HtmlTable("Loss given default of a new default, by each measure")
                .labels("Measure", "What it counts as lost")
                .figures("Weight", "LGD");
        blend.measures()
                .forEach((measure, lgd) -> rows.row(
                        measure == BlendedLgd.Measure.CHAIN_LADDER
                                ? "Chain ladder"
                                : Words.capital(Names.word(measure)),
                        switch (measure) {
                            case WRITE_OFFS -> "Write-offs, less later recoveries";
                            case RULE_BASED ->
                                "The same, and debts over " + Words.count(settings.ruleMonths(), "month")
                                        + " in default";
                            case DOWNSIDE ->
                                "The same, and debts over " + Words.count(settings.downsideMonths(), "month")
                                        + " in default";
                            case CHAIN_LADDER -> "What is left if recoveries follow their past pattern";
                            case BENCHMARK -> "A rate from outside the ledger";
                            case RUN_OFF -> "What the run-off below does not recover";
                        },
                        settings.weights().getOrDefault(measure, Rate.ZERO),
                        lgd));
        if (!blend.lgd().equals(blend.blend())) {
            rows.subtotal("Blend", null, Rate.ONE, blend.blend())
                    .row("After VAT", null, null, blend.afterVat())
                    .row("After insurance", null, null, blend.afterInsurance());
        }
        return rows.total(
                        settings.collectionCosts().fraction() > 0 ? "LGD used, with costs" : "LGD used",
                        null,
                        null,
                        blend.lgd())
                .render();
    }

    private static DomContent runOff(List<RunOffLgd.Month> months, Valuation valuation) {
        HtmlTable rows = new HtmlTable("Run-off: what became of debts in default, " + valuation.currency())
                .labels("Months in default")
                .figures(
                        "Followed",
                        "Recovered in the month",
                        "Written off in the month",
                        "LGD from here",
                        "Balance today");
        months.forEach(month -> rows.row(
                month.monthsInDefault(),
                valuation.round(BigDecimal.valueOf(month.followed())),
                month.recovered(),
                month.writtenOff(),
                month.lgd(),
                valuation.round(BigDecimal.valueOf(month.balance()))));
        return rows.note("These LGDs are before any VAT, insurance and collection costs.")
                .render();
    }
}
