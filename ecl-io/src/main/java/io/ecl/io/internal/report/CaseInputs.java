package io.ecl.io.internal.report;

import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Valuation;
import io.ecl.general.instrument.CollateralSale;
import io.ecl.general.instrument.ImpairedAsset;
import io.ecl.general.instrument.InstrumentResult;
import io.ecl.general.instrument.Outcome;
import io.ecl.general.instrument.PurchasedAsset;
import io.ecl.general.instrument.Recovery;
import io.ecl.general.internal.CashOn;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Page;
import io.ecl.io.internal.report.page.Words;
import j2html.tags.DomContent;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The cash behind individually assessed and purchased assets, from which each case can be re-performed. */
final class CaseInputs {
    private final Valuation valuation;
    private final Currency currency;
    private final HtmlTable purchases;
    private final HtmlTable recoveries;

    private CaseInputs(Valuation valuation, Currency currency) {
        this.valuation = valuation;
        this.currency = currency;
        purchases = new HtmlTable("What was paid, expected and received, " + currency)
                .labels("Case", "Date")
                .figures("Price paid", "Expected when bought", "Received")
                .note(
                        "The interest rate discounts the cash expected when bought to the price. The gross amount is the price"
                                + " less what was received, each with interest at that rate.");
        recoveries = new HtmlTable("The cash expected in each outcome, " + currency)
                .labels("Case", "Outcome", "Source")
                .figures("Probability", "Months from now", "Cash", "Present value")
                .note(
                        "A case's recoveries are these present values times their probabilities, weighted over the scenarios.");
    }

    static DomContent of(List<InstrumentResult> cases, Valuation valuation, Currency currency) {
        CaseInputs tables = new CaseInputs(valuation, currency);
        for (InstrumentResult result : cases) {
            if (result.instrument() instanceof ImpairedAsset asset) {
                tables.outcomes(asset.id(), asset.outcomes(), asset.balance(), asset.eir());
            } else if (result.instrument() instanceof PurchasedAsset asset) {
                tables.purchase(asset);
                tables.outcomes(
                        asset.id(), asset.outcomes(), asset.claim().orElse(asset.price()), asset.creditAdjustedEir());
            }
        }
        if (cases.get(0).instrument() instanceof ImpairedAsset) {
            tables.recoveries.note("No outcome counts for less than nothing, or for more than is owed.");
        }
        return Page.all(tables.purchases.render(), tables.recoveries.render());
    }

    static List<Outcome> outcomes(InstrumentResult result) {
        return result.instrument() instanceof ImpairedAsset asset
                ? asset.outcomes()
                : result.instrument() instanceof PurchasedAsset bought ? bought.outcomes() : List.of();
    }

    private void purchase(PurchasedAsset asset) {
        TreeSet<LocalDate> dates = new TreeSet<>(asset.expectedAtPurchase().keySet());
        dates.addAll(asset.received().keySet());
        dates.add(asset.purchaseDate());
        dates.forEach(date -> purchases.row(
                asset.id(),
                Words.shortDate(date),
                date.equals(asset.purchaseDate()) ? asset.price() : null,
                asset.expectedAtPurchase().get(date),
                asset.received().get(date)));
    }

    private void outcomes(String id, List<Outcome> outcomes, Money claim, Rate eir) {
        for (Outcome outcome : outcomes) {
            DomContent name = HtmlTable.twoLines(
                    outcome.name(),
                    outcome.scenario().map(one -> "In the scenario " + one).orElse(""));
            if (outcome.recoveries().isEmpty()) {
                recoveries.row(id, name, "Nothing", outcome.probability());
            }
            for (Recovery recovery : outcome.recoveries()) {
                List<Recovery.Flow> flows = recovery.flows(valuation.date(), claim);
                for (int i = 0; i < flows.size(); i++) {
                    Recovery.Flow flow = flows.get(i);
                    double cash = flow.amount().amount().doubleValue();
                    recoveries.row(
                            id,
                            name,
                            source(recovery, i == flows.size() - 1),
                            outcome.probability(),
                            Words.brief(flow.months()),
                            rounded(cash),
                            rounded(cash * Math.pow(1 + eir.fraction(), -flow.months() / 12)));
                }
            }
        }
    }

    private BigDecimal rounded(double amount) {
        return valuation.rounding().amount(BigDecimal.valueOf(amount), currency).amount();
    }

    private static Object source(Recovery recovery, boolean last) {
        if (recovery instanceof CollateralSale sale) {
            return last
                    ? HtmlTable.twoLines("Sale of collateral worth " + Words.money(sale.value()), deductions(sale))
                    : "Upkeep of the collateral";
        }
        return recovery instanceof CashOn cash ? "Cash on " + Words.shortDate(cash.date()) : "Cash";
    }

    private static String deductions(CollateralSale sale) {
        List<String> words = new ArrayList<>();
        words.addAll(share("a haircut of ", sale.haircut(), ""));
        words.addAll(share("selling costs of ", sale.sellingCosts(), ""));
        sale.priorClaims().ifPresent(claims -> words.add("prior claims of " + Words.money(claims)));
        words.addAll(share("upkeep of ", sale.upkeep(), " a year"));
        sale.equalClaims().ifPresent(claims -> words.add("the share of equal claims of " + Words.money(claims)));
        return words.isEmpty() ? "" : "Less " + Words.list(words);
    }

    private static List<String> share(String before, Rate rate, String after) {
        return Stream.of(rate)
                .filter(one -> one.fraction() > 0)
                .map(one -> before + Words.percent(one) + after)
                .toList();
    }
}
