package io.ecl.general.instrument;

import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Scenario;
import io.ecl.core.Stage;
import io.ecl.core.internal.Names;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The rules that compare a carrying amount with the present value of expected cash. */
final class RecoveryRules {
    private RecoveryRules() {}

    static void individual(ImpairedAsset asset, Worksheet sheet) {
        double gross = sheet.number(asset.balance());
        sheet.gross(asset.balance());
        sheet.stage(Stage.THREE);
        sheet.reason("stage 3, assessed individually: the gross amount less recoveries discounted at " + asset.eir());
        sheet.measure(scenario -> {
            List<Figures.Step> steps = new ArrayList<>(List.of(new Figures.Step("gross amount", Map.of(), gross)));
            for (Outcome outcome : outcomes(asset.outcomes(), scenario, sheet)) {
                double value = recover(outcome, asset.balance(), asset.eir(), steps, sheet);
                if (sheet.money(value).compareTo(asset.balance()) > 0) {
                    sheet.raise(
                            "recoveries-exceed-claim",
                            "'" + outcome.name() + "' is worth " + sheet.money(value) + ", more than the "
                                    + asset.balance() + " owed");
                }
            }
            return Figures.of(steps).atLeast(0, "up to 0");
        });
    }

    static void purchased(PurchasedAsset asset, Worksheet sheet) {
        LocalDate date = sheet.valuation().date();
        Checks.require(
                !asset.purchaseDate().isAfter(date),
                "it is bought on " + asset.purchaseDate() + ", after the reporting date; leave it out");
        Checks.require(
                asset.claim().isPresent() || !sharesCollateral(asset),
                "its collateral is shared with equal-ranking creditors; give the claim");
        Rate eir = asset.creditAdjustedEir();
        double accreted = sheet.number(asset.price()) * growth(eir, asset.purchaseDate(), date);
        for (Map.Entry<LocalDate, Money> receipt : new TreeMap<>(asset.received()).entrySet()) {
            Checks.require(
                    !receipt.getKey().isAfter(date),
                    "cash is received on " + receipt.getKey()
                            + ", after the reporting date; make it an expected recovery");
            accreted -= sheet.number(receipt.getValue()) * growth(eir, receipt.getKey(), date);
        }
        double gross = accreted;
        Money due = sumUntil(asset.expectedAtPurchase(), sheet);
        Money received = sumUntil(asset.received(), sheet);
        if (!due.equals(received)) {
            sheet.raise(
                    "receipts-differ",
                    due + " was expected by now and " + received
                            + " was received; the difference is in the gross amount");
        }
        sheet.gross(sheet.money(gross));
        sheet.detail("credit_adjusted_eir", eir);
        sheet.reason("credit-impaired when bought: the change in lifetime ECL since " + asset.purchaseDate()
                + ", at a credit-adjusted EIR of " + eir);
        sheet.measure(scenario -> {
            List<Figures.Step> steps =
                    new ArrayList<>(List.of(new Figures.Step("price with interest, less receipts", Map.of(), gross)));
            outcomes(asset.outcomes(), scenario, sheet)
                    .forEach(outcome -> recover(outcome, asset.claim().orElse(asset.price()), eir, steps, sheet));
            return Figures.of(steps);
        });
    }

    /** Adds a step for each of the outcome's flows, and returns their present value. */
    private static double recover(Outcome outcome, Money claim, Rate eir, List<Figures.Step> steps, Worksheet sheet) {
        double value = 0;
        for (Recovery recovery : outcome.recoveries()) {
            for (Recovery.Flow flow : recovery.flows(sheet.valuation().date(), claim)) {
                double cash = sheet.number(flow.amount());
                double discount = DefaultRisk.discount(eir, flow.months());
                Map<String, Double> factors = new LinkedHashMap<>();
                factors.put("cash flow", cash);
                factors.put("discount factor", discount);
                factors.put("probability", outcome.probability().fraction());
                steps.add(new Figures.Step(
                        outcome.name() + ", month " + Math.round(flow.months()),
                        factors,
                        -cash * discount * outcome.probability().fraction()));
                value += cash * discount;
            }
        }
        if (value < 0) {
            sheet.raise(
                    "recovery-costs-exceed-proceeds",
                    "'" + outcome.name() + "' is worth " + sheet.money(value)
                            + ", so it loses more than giving up would");
        }
        return value;
    }

    private static List<Outcome> outcomes(List<Outcome> all, Scenario scenario, Worksheet sheet) {
        List<String> names = sheet.valuation().scenarios().names();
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

    private static Money sumUntil(Map<LocalDate, Money> flows, Worksheet sheet) {
        return new TreeMap<>(flows)
                .headMap(sheet.valuation().date(), true).values().stream().reduce(sheet.money(0), Money::plus);
    }

    private static double growth(Rate eir, LocalDate from, LocalDate to) {
        return Math.pow(1 + eir.fraction(), ChronoUnit.DAYS.between(from, to) / 365.0);
    }
}
