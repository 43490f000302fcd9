package io.ecl.io.internal.report;

import static j2html.TagCreator.each;

import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.ResultValues;
import io.ecl.core.Stage;
import io.ecl.core.Valuation;
import io.ecl.general.instrument.CreditInstrument;
import io.ecl.general.instrument.Deposit;
import io.ecl.general.instrument.Guarantee;
import io.ecl.general.instrument.ImpairedAsset;
import io.ecl.general.instrument.Instrument;
import io.ecl.general.instrument.InstrumentResult;
import io.ecl.general.instrument.InterCompanyLoan;
import io.ecl.general.instrument.PreInvestmentView;
import io.ecl.general.instrument.PurchasedAsset;
import io.ecl.general.internal.instrument.InstrumentGrades;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Words;
import j2html.tags.DomContent;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Deposits, inter-company loans, guarantees and individual cases: a row each, with its inputs. */
final class InstrumentSection {
    private final List<InstrumentResult> all;
    private final Money zero;

    InstrumentSection(List<InstrumentResult> results, Currency currency) {
        // Only so many rows are shown, and those should be the ones that matter.
        all = results.size() <= HtmlTable.MOST_ROWS
                ? results
                : results.stream()
                        .sorted(Comparator.comparing(
                                        (InstrumentResult one) -> one.line().ecl())
                                .reversed())
                        .toList();
        zero = Money.zero(currency);
    }

    DomContent render(Valuation valuation) {
        if (all.isEmpty()) {
            return each();
        }
        Instrument first = all.get(0).instrument();
        return first instanceof Guarantee
                ? guarantees()
                : first instanceof CreditInstrument
                        ? lent()
                        : each(impaired(), CaseInputs.of(all, valuation, zero.currency()));
    }

    private DomContent lent() {
        HtmlTable rows = new HtmlTable("Each balance with its inputs, " + zero.currency())
                .labels("Item", "Rating")
                .figures("Stage", "Gross amount", "Term", "12-month PD", "LGD", "Interest rate", "ECL", "Coverage");
        for (InstrumentResult result : all) {
            Line line = result.line();
            Instrument instrument = result.instrument();
            rows.row(
                    name(result),
                    rating(instrument),
                    line.stage().map(Stage::number),
                    line.gross(),
                    line.typedDetails()
                            .get(Deposit.TERM_DAYS)
                            .map(days -> days < 0 ? "Overdue" : Words.count(days, "day"))
                            .orElse(result.inputs().isEmpty() ? "Payable now" : term(result)),
                    result.inputs().map(InstrumentResult.Inputs::pd12m),
                    result.inputs().map(InstrumentResult.Inputs::lgd),
                    instrument instanceof Deposit deposit
                            ? deposit.eir()
                            : instrument instanceof InterCompanyLoan loan ? loan.eir() : null,
                    line.ecl(),
                    Words.share(line.ecl(), line.gross()));
        }
        Money gross = sum(result -> result.line().gross());
        Money ecl = sum(result -> result.line().ecl());
        return rows.total("Total", null, null, gross, null, null, null, null, ecl, Words.share(ecl, gross))
                .note("The PD is after any group support and any shift for the outlook, weighted over the scenarios.")
                .render();
    }

    private DomContent guarantees() {
        HtmlTable inputs = new HtmlTable("Each guarantee's inputs, " + zero.currency())
                .labels("Guarantee", "Rating")
                .figures("Stage", "Drawn", "Contingent", "Cap", "Exposure", "Term left", "12-month PD", "LGD");
        HtmlTable carried = new HtmlTable("The amount at which each is carried, " + zero.currency())
                .labels("Guarantee")
                .figures("Most payable", "Initial value", "Unamortised value", "ECL", "Carried at the higher");
        Money payable = zero;
        for (InstrumentResult result : all) {
            Guarantee guarantee = (Guarantee) result.instrument();
            Line line = result.line();
            ResultValues details = line.typedDetails();
            inputs.row(
                    name(result),
                    rating(guarantee),
                    line.stage().map(Stage::number),
                    guarantee.drawn(),
                    guarantee.contingent(),
                    guarantee.cap(),
                    details.get(Line.EXPOSURE),
                    result.inputs().isEmpty() ? "Expired" : term(result),
                    result.inputs().map(InstrumentResult.Inputs::pd12m),
                    result.inputs().map(InstrumentResult.Inputs::lgd));
            payable = payable.plus(InstrumentGrades.nominal(guarantee, result));
            carried.row(
                    line.id(),
                    InstrumentGrades.nominal(guarantee, result),
                    details.get(Guarantee.INITIAL_VALUE),
                    details.get(Guarantee.UNAMORTISED_VALUE),
                    line.stage().equals(Optional.of(Stage.ONE)) ? line.ecl12m() : line.eclLifetime(),
                    line.ecl());
        }
        return each(
                inputs.note(
                                "The exposure is what is drawn, and the part of the contingent amount that would be drawn by a default."
                                        + " The LGD is that of a default today, after any cap on the payout.")
                        .render(),
                carried.total(
                                "Total",
                                payable,
                                null,
                                null,
                                null,
                                sum(result -> result.line().ecl()))
                        .render());
    }

    private DomContent impaired() {
        HtmlTable rows = new HtmlTable("Each case, " + zero.currency())
                .labels("Case")
                .figures("Gross amount", "Interest rate", "Recoveries, discounted", "ECL", "Coverage");
        for (InstrumentResult result : all) {
            Line line = result.line();
            Rate eir = result.instrument() instanceof ImpairedAsset asset
                    ? asset.eir()
                    : result.instrument() instanceof PurchasedAsset bought ? bought.creditAdjustedEir() : null;
            rows.row(
                    line.id(),
                    line.gross(),
                    eir,
                    line.gross().minus(line.ecl()),
                    line.ecl(),
                    Words.share(line.ecl(), line.gross()));
        }
        Money gross = sum(result -> result.line().gross());
        Money ecl = sum(result -> result.line().ecl());
        return rows.total("Total", gross, null, gross.minus(ecl), ecl, Words.share(ecl, gross))
                .render();
    }

    /** A proposal's allowance at each rating and LGD. */
    static DomContent proposal(PreInvestmentView view, Currency currency) {
        HtmlTable rows = new HtmlTable("The allowance that it would need, " + currency)
                .labels("Risk")
                .figures("LGD", "In stage 1", "In stage 2", "In stage 3");
        List<PreInvestmentView.Cell> cells = view.cells();
        int stages = StageTable.STAGES.size();
        for (int at = 0; at < cells.size(); at += stages) {
            rows.row(
                    Words.capital(cells.get(at).quality().toString()),
                    cells.get(at).lgd(),
                    cells.subList(at, at + stages).stream()
                            .map(PreInvestmentView.Cell::ecl)
                            .toList());
        }
        return rows.render();
    }

    private static DomContent name(InstrumentResult result) {
        Optional<String> remark = result.instrument() instanceof InterCompanyLoan loan
                ? loan.groupSupport()
                        .map(support ->
                                Words.percent(support.share()) + " support from a parent with " + support.parent())
                : result.line()
                        .typedDetails()
                        .get(Guarantee.FACILITY_SHARE)
                        .map(share -> Words.percent(share) + " of a joint guarantee");
        return HtmlTable.twoLines(
                result.line().id(),
                Stream.concat(remark.stream(), extension(result.instrument()).stream())
                        .collect(Collectors.joining("; ")));
    }

    /** Why a group loan's term is not its time to repay. */
    private static Optional<String> extension(Instrument instrument) {
        if (!(instrument instanceof InterCompanyLoan loan) || loan.payableNow()) {
            return Optional.empty();
        }
        int repay = loan.monthsToRepay().orElseThrow();
        int waits = loan.subordinationMonths();
        boolean cut = loan.maximumMonths().orElse(Integer.MAX_VALUE) < repay + waits;
        return waits == 0 && !cut
                ? Optional.empty()
                : Optional.of(Words.count(repay, "month") + " to repay"
                        + (waits == 0 ? "" : " and " + waits + " for subordination")
                        + (cut ? ", cut to the longest term allowed" : ""));
    }

    static Optional<String> rating(Instrument instrument) {
        return instrument instanceof CreditInstrument credit ? credit.quality().rating() : Optional.empty();
    }

    private static String term(InstrumentResult result) {
        return result.inputs()
                .map(inputs -> Words.count(Math.round(inputs.months()), "month"))
                .orElse("");
    }

    private Money sum(Function<InstrumentResult, Money> amount) {
        return all.stream().map(amount).reduce(zero, Money::plus);
    }
}
