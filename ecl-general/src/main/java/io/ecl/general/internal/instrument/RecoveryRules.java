package io.ecl.general.internal.instrument;

import io.ecl.core.FindingCode;
import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Scenario;
import io.ecl.core.Stage;
import io.ecl.core.internal.Names;
import io.ecl.general.instrument.CollateralSale;
import io.ecl.general.instrument.ImpairedAsset;
import io.ecl.general.instrument.Outcome;
import io.ecl.general.instrument.PurchasedAsset;
import io.ecl.general.instrument.Recovery;
import io.ecl.general.internal.Checks;
import io.ecl.general.internal.loss.Workings;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** The rules that compare a carrying amount with the present value of expected cash. */
public final class RecoveryRules {
    private RecoveryRules() {}

    public static void individual(ImpairedAsset asset, Assessment assessment) {
        Workings workings = assessment.workings();
        double gross = workings.number(asset.balance());
        workings.gross(asset.balance());
        workings.stage(Stage.THREE);
        workings.detail(Line.EIR, asset.eir());
        workings.reason(
                "stage 3, assessed individually: the gross amount less recoveries discounted at " + asset.eir());
        for (int s = 0; s < workings.valuation().scenarios().list().size(); s++) {
            workings.step(s, "gross amount", Map.of(), gross);
            DoubleStream.Builder addends = DoubleStream.builder().add(gross);
            for (Outcome outcome : outcomes(asset.outcomes(), s, workings)) {
                double value = value(outcome, asset.balance(), asset.eir(), s, addends, assessment);
                addends.add(bound(outcome, value, asset.balance(), s, assessment));
            }
            // The bounds cancel amounts that may be far larger than the loss, and leave their noise.
            double loss = Math.max(0, Math.min(gross, sum(addends)));
            workings.loss(s, loss, loss);
        }
    }

    public static void purchased(PurchasedAsset asset, Assessment assessment) {
        Workings workings = assessment.workings();
        LocalDate date = workings.valuation().date();
        Checks.require(
                !asset.purchaseDate().isAfter(date),
                "it is bought on " + asset.purchaseDate() + ", after the reporting date; leave it out");
        Checks.require(
                asset.claim().isPresent() || !sharesCollateral(asset),
                "its collateral is shared with equal-ranking creditors; give the claim");
        Rate eir = asset.creditAdjustedEir();
        double gross = workings.number(asset.price()) * growth(eir, asset.purchaseDate(), date);
        for (Map.Entry<LocalDate, Money> receipt : new TreeMap<>(asset.received()).entrySet()) {
            Checks.require(
                    !receipt.getKey().isAfter(date),
                    "cash is received on " + receipt.getKey()
                            + ", after the reporting date; make it an expected recovery");
            gross -= workings.number(receipt.getValue()) * growth(eir, receipt.getKey(), date);
        }
        Money due = sumUntil(asset.expectedAtPurchase(), workings);
        Money received = sumUntil(asset.received(), workings);
        if (!due.equals(received)) {
            assessment.raise(
                    FindingCode.RECEIPTS_DIFFER,
                    due + " was expected by now and " + received
                            + " was received; the difference is in the gross amount");
        }
        workings.gross(workings.money(gross));
        assessment.detail(PurchasedAsset.CREDIT_ADJUSTED_EIR, eir);
        workings.reason("credit-impaired when bought: the change in lifetime ECL since " + asset.purchaseDate()
                + ", at a credit-adjusted EIR of " + eir);
        for (int s = 0; s < workings.valuation().scenarios().list().size(); s++) {
            workings.step(s, "price with interest, less receipts", Map.of(), gross);
            DoubleStream.Builder addends = DoubleStream.builder().add(gross);
            for (Outcome outcome : outcomes(asset.outcomes(), s, workings)) {
                value(outcome, asset.claim().orElse(asset.price()), eir, s, addends, assessment);
            }
            double loss = sum(addends);
            workings.loss(s, loss, loss);
        }
    }

    /** The addend that keeps an outcome's loss from 0 to the claim, so that it cannot offset another's. */
    private static double bound(Outcome outcome, double value, Money claim, int scenario, Assessment assessment) {
        Workings workings = assessment.workings();
        double excess = value - Math.max(0, Math.min(workings.number(claim), value));
        double probability = outcome.probability().fraction();
        if (workings.money(value).compareTo(claim) > 0) {
            assessment.raise(
                    FindingCode.RECOVERIES_EXCEED_CLAIM,
                    "'" + outcome.name() + "' is worth " + workings.money(value) + ", more than the " + claim
                            + " owed; the surplus is the borrower's, and is not counted");
        }
        if (excess != 0) {
            String label = excess > 0 ? ", surplus to the borrower" : ", net cost that would not be borne";
            workings.step(scenario, outcome.name() + label, Map.of("probability", probability), excess * probability);
        }
        return excess * probability;
    }

    // Subtraction leaves more binary noise than rounding allows for, so drop it.
    private static double sum(DoubleStream.Builder addends) {
        double sum = addends.build().sum();
        return Double.isFinite(sum)
                ? BigDecimal.valueOf(sum).round(new MathContext(15)).doubleValue()
                : sum;
    }

    /** Adds a step for each of the outcome's flows, and returns their present value. */
    private static double value(
            Outcome outcome, Money claim, Rate eir, int scenario, DoubleStream.Builder addends, Assessment assessment) {
        Workings workings = assessment.workings();
        double value = 0;
        for (Recovery recovery : outcome.recoveries()) {
            for (Recovery.Flow flow : recovery.flows(workings.valuation().date(), claim)) {
                double cash = workings.number(flow.amount());
                double discount = Math.pow(1 + eir.fraction(), -flow.months() / 12);
                Map<String, Double> factors = new LinkedHashMap<>();
                factors.put("cash flow", cash);
                factors.put("discount factor", discount);
                factors.put("probability", outcome.probability().fraction());
                double addend = -cash * discount * outcome.probability().fraction();
                workings.step(scenario, outcome.name() + ", month " + Math.round(flow.months()), factors, addend);
                addends.add(addend);
                value += cash * discount;
            }
        }
        if (value < 0) {
            assessment.raise(
                    FindingCode.RECOVERY_COSTS_EXCEED_PROCEEDS,
                    "'" + outcome.name() + "' is worth " + workings.money(value) + ", so giving up would lose less");
        }
        return value;
    }

    private static List<Outcome> outcomes(List<Outcome> all, int index, Workings workings) {
        Scenario scenario = workings.valuation().scenarios().list().get(index);
        List<String> names = workings.valuation().scenarios().names();
        all.stream()
                .flatMap(outcome -> outcome.scenario().stream())
                .forEach(name -> Checks.require(
                        names.contains(name), "there is no scenario '" + name + "'; " + Names.hint(name, names)));
        List<Outcome> own = all.stream()
                .filter(outcome -> outcome.scenario().equals(Optional.of(scenario.name())))
                .toList();
        List<Outcome> outcomes = own.isEmpty()
                ? all.stream().filter(outcome -> outcome.scenario().isEmpty()).toList()
                : own;
        double sum = outcomes.stream()
                .mapToDouble(outcome -> outcome.probability().fraction())
                .sum();
        Checks.require(
                Math.abs(sum - 1) < 1e-12,
                "the outcomes' probabilities sum to " + Rate.of(sum) + " in scenario '" + scenario.name()
                        + "'; make them sum to 100%");
        return outcomes;
    }

    private static boolean sharesCollateral(PurchasedAsset asset) {
        return asset.outcomes().stream()
                .flatMap(outcome -> outcome.recoveries().stream())
                .anyMatch(recovery -> recovery instanceof CollateralSale sale
                        && sale.equalClaims().isPresent());
    }

    private static Money sumUntil(Map<LocalDate, Money> flows, Workings workings) {
        return new TreeMap<>(flows)
                .headMap(workings.valuation().date(), true).values().stream().reduce(workings.money(0), Money::plus);
    }

    private static double growth(Rate eir, LocalDate from, LocalDate to) {
        return Math.pow(1 + eir.fraction(), ChronoUnit.DAYS.between(from, to) / 365.0);
    }
}
