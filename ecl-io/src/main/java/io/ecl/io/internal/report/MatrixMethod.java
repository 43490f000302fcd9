package io.ecl.io.internal.report;

import io.ecl.core.PortfolioResult;
import io.ecl.core.Rate;
import io.ecl.core.ResultValues;
import io.ecl.core.Rounding;
import io.ecl.core.Segment;
import io.ecl.io.internal.report.page.Words;
import io.ecl.matrix.Category;
import io.ecl.matrix.FlowWorkings;
import io.ecl.matrix.LossRates;
import io.ecl.matrix.MatrixResult;
import io.ecl.matrix.PaymentProfile;
import io.ecl.matrix.ProvisionMatrix;
import io.ecl.matrix.RecoveryLgd;
import io.ecl.matrix.SegmentRates;
import io.ecl.matrix.ledger.BlendedLgd;
import io.ecl.matrix.ledger.CreditMonths;
import io.ecl.matrix.ledger.RunOffLgd;
import io.ecl.matrix.ledger.TrackedDefaults;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A provision matrix's settings in words. */
final class MatrixMethod {
    private static final int MOST_VARIANTS = 4;

    private MatrixMethod() {}

    static String of(PortfolioResult portfolio, MatrixResult matrix) {
        StringBuilder words =
                new StringBuilder("Receivables carry lifetime expected losses under the simplified approach"
                        + " (IFRS 9.5.5.15), measured with a provision matrix (B5.5.35)"
                        + (matrix.segments().size() > 1
                                ? " in " + Words.count(matrix.segments().size(), "segment") + "."
                                : "."));
        Map<String, List<Segment>> variants = new LinkedHashMap<>();
        matrix.segments()
                .forEach(segment -> variants.computeIfAbsent(
                                rates(segment) + lgd(segment.typedAssumptions()), unused -> new ArrayList<>())
                        .add(segment.segment()));
        if (variants.size() > MOST_VARIANTS) {
            words.append(" The segments' methods differ, and the last appendix lists them.");
        } else {
            variants.forEach((method, segments) -> words.append(
                    variants.size() == 1
                            ? " " + Words.capital(method)
                            : " For " + Words.list(segments) + ", " + method));
        }
        matrix.segments().stream()
                .filter(segment -> segment.notches() != 0)
                .findAny()
                .ifPresent(
                        any -> words.append(
                                " Where the schedule says so, a bucket takes an older bucket's rate to allow for the outlook."));
        long accounts = matrix.lines().stream()
                .filter(line -> line.category() != Category.GENERAL)
                .count();
        if (accounts > 0) {
            words.append(" The entity assesses " + Words.count(accounts, "account") + " individually.");
        }
        portfolio
                .typedAssumptions()
                .get(ProvisionMatrix.SOVEREIGN_FLOOR)
                .ifPresent(floors -> words.append(
                        " Apart from specific provisions, no customer's loss rate is below that of its country: "
                                + Words.list(floors.entrySet().stream()
                                        .map(floor ->
                                                Words.percent(floor.getValue().lossRate()) + " in " + floor.getKey())
                                        .toList())
                                + "."));
        Rounding rounding = matrix.valuation().rounding();
        rounding.historicalRatePlaces()
                .ifPresent(places -> words.append(" Historical rates are rounded to " + step(places) + "."));
        rounding.adjustedRatePlaces()
                .ifPresent(places -> words.append(" The rates applied are rounded to " + step(places) + "."));
        return words.toString();
    }

    /** The places are those of a fraction, so two are {@code the nearest 1%}. */
    static String step(int places) {
        return "the nearest " + Words.percent(Rate.of(Math.pow(10, -places)));
    }

    static String months(double months) {
        String figure = Words.brief(months);
        return figure + (figure.equals("1") ? " month" : " months");
    }

    private static String rates(SegmentRates segment) {
        ResultValues assumed = segment.typedAssumptions();
        FlowWorkings flows = segment.estimated().flows();
        if (!segment.byScenario().isEmpty()) {
            return "each scenario has loss rates of its own.";
        } else if (flows != null) {
            return flows(flows, segment);
        }
        return assumed.get(TrackedDefaults.ASSUMED)
                .map(tracked -> "the probability of default (PD) is the share of past balances that went on to be "
                        + tracked.defaultDays() + " days past due or were written off, over "
                        + Words.count(tracked.windowMonths(), "month") + ".")
                .or(() -> assumed.get(PaymentProfile.ASSUMED)
                        .map(profile -> "the loss rates come from how a past period's sales were paid."))
                .orElse(
                        isSplit(segment)
                                ? "the entity gives each bucket's probability of default (PD)."
                                : "the entity gives each bucket's loss rate.");
    }

    /** Whether the loss rates are PDs times LGDs. */
    static boolean isSplit(SegmentRates segment) {
        LossRates rates = segment.estimated();
        return rates.flows() != null
                || !rates.pds().equals(rates.rates())
                || segment.typedAssumptions().get(TrackedDefaults.ASSUMED).isPresent();
    }

    private static String flows(FlowWorkings flows, SegmentRates segment) {
        List<FlowWorkings.Step> steps = flows.steps();
        Rate discount = flows.settings().discountRate();
        return "the probability of default (PD) comes from the share of each ageing bucket that flows into the next, up to"
                + " default in the bucket \"" + segment.buckets().label(flows.defaultBucket()) + "\". "
                + (steps.isEmpty()
                        ? "The entity gives the average flows."
                        : switch (flows.settings().averaging()) {
                                    case SIMPLE -> "The flows are simple averages";
                                    case WEIGHTED -> "The flows are averages weighted by balance";
                                    case MONTHLY_LOSS_RATES -> "Each period's loss rates are averaged";
                                }
                                + " from " + Words.month(steps.get(0).end()) + " to "
                                + Words.month(steps.get(steps.size() - 1).end()) + ".")
                + segment.typedWorkings()
                        .get(CreditMonths.USED)
                        .filter(months -> flows.creditSteps() != 1)
                        .map(months -> " The first bucket holds " + months(months) + " of sales.")
                        .orElse("")
                + (discount.fraction() > 0
                        ? " Collections are discounted at " + Words.percent(discount) + " a year."
                        : "");
    }

    private static String lgd(ResultValues assumed) {
        String start = " The loss given default (LGD) ";
        return assumed.get(RunOffLgd.ASSUMED)
                .map(runOff -> start
                        + runOff(runOff.discountRate())
                        + net(runOff.vat(), runOff.insurance() != null, runOff.collectionCosts()))
                .or(() -> assumed.get(BlendedLgd.ASSUMED)
                        .map(blend -> start
                                + blend(blend)
                                + net(blend.vat(), blend.insurance() != null, blend.collectionCosts())))
                .or(() -> assumed.get(RecoveryLgd.ASSUMED).map(lgd -> start + recovery(lgd)))
                .or(() -> assumed.get(ProvisionMatrix.LGD).map(lgd -> start + "is " + Words.percent(lgd) + "."))
                .or(() -> assumed.get(ProvisionMatrix.LGD_BY_YEAR).map(lgd -> start + "is given for each year."))
                .orElse("");
    }

    private static String runOff(Rate discount) {
        return "follows past defaults month by month until they were recovered or written off, so that each debt in default is"
                + " rated by its age"
                + (discount.fraction() > 0
                        ? "; recoveries are discounted at " + Words.percent(discount) + " a year."
                        : ".");
    }

    private static String blend(BlendedLgd.Settings blend) {
        if (Rate.ONE.equals(blend.weights().get(BlendedLgd.Measure.RUN_OFF))) {
            return runOff(blend.discountRate());
        }
        return "is a blend of measures of past defaults: "
                + Words.list(blend.weights().entrySet().stream()
                        .filter(weight -> weight.getValue().fraction() > 0)
                        .map(weight -> Words.percent(weight.getValue()) + " " + Words.spaced(weight.getKey()))
                        .toList())
                + ".";
    }

    private static String net(Rate vat, boolean insured, Rate costs) {
        List<String> parts = new ArrayList<>();
        if (vat.fraction() > 0) {
            parts.add("VAT reclaimed at " + Words.percent(vat));
        }
        if (insured) {
            parts.add("credit insurance");
        }
        if (costs.fraction() > 0) {
            parts.add("collection costs of " + Words.percent(costs));
        }
        return parts.isEmpty() ? "" : " It allows for " + Words.list(parts) + ".";
    }

    private static String recovery(RecoveryLgd lgd) {
        return "allows for recoveries "
                + lgd.recoveryRate()
                        .map(rate -> "of " + Words.percent(rate))
                        .orElse(
                                lgd.measuredRecovery().isPresent()
                                        ? "as the ageing after default shows them"
                                        : "at each year's rate")
                + (lgd.haircut().fraction() > 0 ? ", less a haircut of " + Words.percent(lgd.haircut()) : "")
                + (lgd.discountRate().fraction() > 0
                        ? ", discounted over " + months(lgd.recoveryMonths() + lgd.litigationMonths()) + " at "
                                + Words.percent(lgd.discountRate()) + " a year."
                        : ".");
    }
}
