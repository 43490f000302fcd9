package io.ecl.io.internal.report;

import static j2html.TagCreator.p;
import static j2html.TagCreator.strong;

import io.ecl.core.Allowance;
import io.ecl.core.Money;
import io.ecl.core.PortfolioResult;
import io.ecl.core.PostModelAdjustment;
import io.ecl.core.Rate;
import io.ecl.core.Regulatory;
import io.ecl.core.Segment;
import io.ecl.core.Totals;
import io.ecl.core.Valuation;
import io.ecl.core.internal.close.Addition;
import io.ecl.general.BookProfile;
import io.ecl.general.instrument.MeasuredInstruments;
import io.ecl.general.instrument.PreInvestmentView;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Page;
import io.ecl.io.internal.report.page.Words;
import io.ecl.matrix.MatrixResult;
import j2html.tags.DomContent;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One portfolio: its method, its tables and management's adjustments. */
final class PortfolioSection {
    private PortfolioSection() {}

    static DomContent of(PortfolioResult portfolio, Allowance allowance, boolean hasWorkbook) {
        boolean inWorkbook = hasWorkbook && portfolio.measured() instanceof MatrixResult;
        return Page.all(
                portfolio.measured() instanceof PreInvestmentView
                        ? null
                        : p(strong(result(portfolio, Held.of(portfolio, allowance.valuation())))),
                p(Methods.measurement(portfolio)
                        + (inWorkbook ? " The workbook workings.xlsx re-performs it in formulas." : "")),
                StagingWords.policy(portfolio)
                        .map(words -> p(staging(words, portfolio, allowance)))
                        .orElse(null),
                portfolio
                        .typedAssumptions()
                        .get(PortfolioResult.EXCHANGE_RATE)
                        .filter(rate -> !portfolio
                                .localTotals()
                                .ecl()
                                .currency()
                                .equals(portfolio.totals().ecl().currency()))
                        .map(rate -> p("This section's tables are in "
                                + portfolio.localTotals().ecl().currency() + ". Each line is translated at "
                                + rate.toPlainString() + " for the summary and the note."))
                        .orElse(null),
                tables(portfolio, allowance.valuation()),
                portfolio
                        .typedWorkings()
                        .get(PortfolioResult.ADJUSTMENTS)
                        .map(PortfolioSection::adjustments)
                        .orElse(null),
                bridge(portfolio));
    }

    private static String result(PortfolioResult portfolio, Held held) {
        Totals totals = portfolio.totals();
        Money onAssets = totals.ecl().minus(held.provisions());
        Rate coverage = Words.share(onAssets, totals.gross());
        String share = coverage == null
                ? ""
                : ", or " + Words.percent(coverage, 2) + " of a gross amount of " + Words.money(totals.gross());
        return "The allowance is " + Words.money(totals.ecl())
                + (coverage == null || onAssets.equals(totals.ecl())
                        ? share
                        : ": a provision of " + Words.money(held.provisions()) + " for undrawn commitments, and "
                                + Words.money(onAssets) + share)
                + "."
                + includes(portfolio.postModelAdjustment(), "management adjustments")
                + portfolio
                        .regulatory()
                        .map(result -> includes(result.inAllowance(), "an excess of the prudential provision"))
                        .orElse("")
                + (held.booking.throughOci() ? " The assets are " + ExposureTables.THROUGH_OCI : "");
    }

    /** From the total of the section's tables to the booked allowance; null if they are the same. */
    private static @Nullable DomContent bridge(PortfolioResult portfolio) {
        Money own = portfolio.localTotals().ecl();
        Money booked = portfolio.totals().ecl();
        Money zero = Money.zero(own.currency());
        boolean foreign = !own.currency().equals(booked.currency());
        Money adjustments = localAdjustments(portfolio);
        Money excess = portfolio.typedWorkings().get(Addition.EXCESS_LINES).orElse(List.of()).stream()
                .map(Addition::amount)
                .reduce(zero, Money::plus);
        boolean added = !adjustments.equals(zero) || !excess.equals(zero);
        // A matrix's schedule has the additions already.
        if (portfolio.totals().count() == 0 || (!foreign && (!added || portfolio.measured() instanceof MatrixResult))) {
            return null;
        }
        HtmlTable rows = new HtmlTable("From the modelled ECL to the allowance")
                .labels("")
                .figures(own.currency().toString());
        if (foreign) {
            rows.figures(booked.currency().toString())
                    .note(
                            "Each line is translated and rounded by itself, so a sum may differ a little from its own translation.");
        }
        rows.row("Modelled ECL", own.minus(adjustments).minus(excess), portfolio.modelledEcl());
        if (!adjustments.equals(zero)
                || portfolio.postModelAdjustment().amount().signum() != 0) {
            rows.row(ExposureTables.ADJUSTMENTS, adjustments, portfolio.postModelAdjustment());
        }
        if (!excess.equals(zero)) {
            rows.row(ExposureTables.EXCESS, excess, portfolio.regulatory().map(Regulatory.Result::inAllowance));
        }
        return rows.total("Allowance", own, booked).render();
    }

    /** Their sum in the portfolio's own currency. */
    static Money localAdjustments(PortfolioResult portfolio) {
        return portfolio.typedWorkings().get(PortfolioResult.ADJUSTMENTS).orElse(List.of()).stream()
                .map(PostModelAdjustment.Applied::amount)
                .reduce(Money.zero(portfolio.localTotals().ecl().currency()), Money::plus);
    }

    private static String includes(Money amount, String what) {
        return amount.amount().signum() == 0 ? "" : " It includes " + what + " of " + Words.money(amount) + ".";
    }

    /** A policy that several portfolios share is spelt out once. */
    private static String staging(String policy, PortfolioResult portfolio, Allowance allowance) {
        String first = allowance.portfolios().stream()
                .filter(other -> StagingWords.policy(other).equals(Optional.of(policy)))
                .findFirst()
                .orElseThrow()
                .name();
        return (first.equals(portfolio.name())
                        ? policy
                        : "The tests for each stage are those given under \"" + first + "\".")
                + StagingWords.exceptions(portfolio).map(words -> " " + words).orElse("");
    }

    private static DomContent tables(PortfolioResult portfolio, Valuation valuation) {
        Currency currency = portfolio.localTotals().ecl().currency();
        if (portfolio.measured() instanceof MatrixResult matrix) {
            return MatrixSection.of(portfolio, matrix);
        } else if (portfolio.measured() instanceof MeasuredInstruments run) {
            return new InstrumentSection(run.results(), currency).render(valuation);
        } else if (portfolio.measured() instanceof PreInvestmentView view) {
            return InstrumentSection.proposal(view, currency);
        }
        return portfolio
                .typedWorkings()
                .get(BookProfile.KEY)
                .map(book -> new LoanSection(book, currency).render())
                .orElseGet(() -> bySegment(portfolio));
    }

    /** All that is known of a team's own method. */
    private static DomContent bySegment(PortfolioResult portfolio) {
        Totals all = portfolio.totals();
        HtmlTable rows = new HtmlTable("By segment, " + all.ecl().currency())
                .labels("Segment")
                .figures("Items", "Gross amount", "Allowance", "Coverage");
        portfolio
                .bySegment()
                .forEach((segment, part) -> rows.row(
                        segment.name(), part.count(), part.gross(), part.ecl(), Words.share(part.ecl(), part.gross())));
        return rows.total("Total", all.count(), all.gross(), all.ecl(), Words.share(all.ecl(), all.gross()))
                .render();
    }

    private static DomContent adjustments(List<PostModelAdjustment.Applied> all) {
        HtmlTable rows = new HtmlTable("Management adjustments"
                        + (all.isEmpty() ? "" : ", " + all.get(0).amount().currency()))
                .labels("Reason", "Applies to", "Approved until")
                .figures("Amount");
        for (PostModelAdjustment.Applied one : all) {
            List<String> reach = Stream.concat(
                            one.segments().stream().map(Segment::name),
                            one.stages().stream().map(stage -> "stage " + stage.number()))
                    .toList();
            rows.row(
                    one.reason(),
                    reach.isEmpty() ? "The whole portfolio" : Words.list(reach),
                    one.expires().map(Words::date).orElse("No end date"),
                    one.amount());
        }
        return rows.render();
    }
}
