package io.ecl.io.internal.report;

import static j2html.TagCreator.each;

import io.ecl.core.Money;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Rate;
import io.ecl.core.Stage;
import io.ecl.core.Totals;
import io.ecl.core.Valuation;
import io.ecl.general.BookProfile;
import io.ecl.general.instrument.Guarantee;
import io.ecl.general.instrument.ImpairedAsset;
import io.ecl.general.instrument.InstrumentResult;
import io.ecl.general.instrument.MeasuredInstruments;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Page;
import io.ecl.io.internal.report.page.Words;
import io.ecl.matrix.MatrixLine;
import io.ecl.matrix.MatrixResult;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One portfolio's credit risk exposure in the reporting currency: by grade and stage (IFRS 7.35M), or by age (35N). */
final class ExposureTables {
    private static final String UNRATED = "Not rated";
    private static final String ROUNDING = "Rounding on translation";

    private final PortfolioResult portfolio;
    private final Valuation valuation;
    private final Money zero;

    ExposureTables(PortfolioResult portfolio, Valuation valuation) {
        this.portfolio = portfolio;
        this.valuation = valuation;
        zero = Money.zero(valuation.currency());
    }

    DomContent render() {
        if (portfolio.measured() instanceof MatrixResult matrix) {
            return aged(matrix);
        } else if (portfolio.totals().count() == 0) {
            return each();
        } else if (portfolio.byStage().isEmpty()) {
            Totals all = portfolio.totals();
            return new HtmlTable(portfolio.name() + ", " + zero.currency())
                    .labels("")
                    .figures("Gross carrying amount", "Loss allowance", "Net carrying amount")
                    .total(
                            Methods.name(portfolio),
                            all.gross(),
                            all.ecl(),
                            all.gross().minus(all.ecl()))
                    .render();
        } else if (portfolio.measured() instanceof MeasuredInstruments run) {
            return instruments(run.results());
        }
        return portfolio.typedWorkings().get(BookProfile.KEY).map(this::loans).orElseGet(this::rated);
    }

    private DomContent aged(MatrixResult matrix) {
        Map<String, List<MatrixLine>> parts = MatrixSection.byBucket(matrix);
        matrix.lines().stream()
                .filter(line -> line.bucket().isEmpty())
                .forEach(line -> parts.computeIfAbsent("Assessed individually", unused -> new ArrayList<>())
                        .add(line));
        HtmlTable rows = new HtmlTable(portfolio.name() + ": provision matrix (35N), " + zero.currency())
                .labels("Days past due")
                .figures("Gross carrying amount", "Expected loss rate", "Loss allowance", "Net carrying amount");
        parts.forEach((name, lines) -> {
            // Line by line, as the engine translates, so that the table ties.
            Money gross = lines.stream().map(line -> translated(line.gross())).reduce(zero, Money::plus);
            Money ecl = lines.stream().map(line -> translated(line.ecl())).reduce(zero, Money::plus);
            rows.row(name, gross, Words.share(ecl, gross), ecl, gross.minus(ecl));
        });
        Totals all = portfolio.totals();
        Money added = all.ecl().minus(portfolio.modelledEcl());
        if (!added.equals(zero)) {
            rows.row("Management adjustments", null, null, added, zero.minus(added));
        }
        return rows.total(
                        "Total",
                        all.gross(),
                        Words.share(all.ecl(), all.gross()),
                        all.ecl(),
                        all.gross().minus(all.ecl()))
                .render();
    }

    private DomContent loans(BookProfile book) {
        StageTable gross = StageTable.of(book.byGrade(), part -> translated(part.gross()), zero.currency());
        StageTable undrawn = StageTable.of(book.byGrade(), part -> translated(part.undrawn()), zero.currency());
        StageTable provision = new StageTable(zero.currency());
        book.byStage().forEach(risk -> provision.add("", risk.stage(), translated(risk.eclUndrawn())));
        return Page.all(
                assets(gross, ROUNDING, provision::total),
                undrawn.names().isEmpty() ? null : promises(": undrawn commitments", undrawn, provision.totals()));
    }

    private DomContent instruments(List<InstrumentResult> results) {
        StageTable amounts = new StageTable(zero.currency());
        results.stream()
                .sorted(Comparator.comparing(result ->
                        result.inputs().map(InstrumentResult.Inputs::pd12m).orElse(Rate.ZERO)))
                .forEach(result -> amounts.add(
                        result.instrument() instanceof ImpairedAsset
                                ? "In default"
                                : InstrumentSection.rating(result.instrument()).orElse(UNRATED),
                        result.line().stage().orElseThrow(),
                        translated(
                                result.instrument() instanceof Guarantee guarantee
                                        ? InstrumentSection.nominal(guarantee, result)
                                        : result.line().gross())));
        return results.stream().anyMatch(result -> result.instrument() instanceof Guarantee)
                ? promises("", amounts, booked(Totals::ecl, stage -> zero))
                : assets(amounts, ROUNDING, stage -> zero);
    }

    /** A team's own method, of which only the lines' ratings are known. */
    private DomContent rated() {
        StageTable gross = new StageTable(zero.currency());
        portfolio
                .byRating()
                .forEach((rating, stages) ->
                        stages.forEach((stage, totals) -> gross.add(rating, stage, totals.gross())));
        return assets(gross, UNRATED, stage -> zero);
    }

    /** What the grades leave of the booked gross amount goes under {@code rest}. */
    private DomContent assets(StageTable grades, String rest, Function<Stage, Money> provision) {
        List<Money> gross = booked(Totals::gross, stage -> zero);
        List<Money> allowance = booked(Totals::ecl, provision);
        StageTable.STAGES.forEach(
                stage -> grades.add(rest, stage, inStage(Totals::gross, stage).minus(grades.total(stage))));
        HtmlTable rows = graded("", grades)
                .subtotal("Gross carrying amount", gross)
                .subtotal("Loss allowance", allowance.stream().map(zero::minus).toList())
                .total(
                        "Net carrying amount",
                        IntStream.range(0, gross.size())
                                .mapToObj(i -> gross.get(i).minus(allowance.get(i)))
                                .toList());
        if (StageTable.STAGES.stream().mapToLong(stage -> stage(stage).count()).sum()
                < portfolio.totals().count()) {
            rows.note("The total includes items that have no stage.");
        }
        return rows.render();
    }

    private DomContent promises(String what, StageTable nominal, List<Money> provision) {
        return graded(what, nominal)
                .total("Nominal amount", nominal.totals())
                .subtotal("Provision", provision)
                .render();
    }

    private HtmlTable graded(String what, StageTable grades) {
        HtmlTable rows = new HtmlTable(portfolio.name() + what + " by grade (35M), " + zero.currency())
                .labels("Grade")
                .figures("Stage 1: 12-month ECL", "Stage 2: lifetime ECL", "Stage 3: credit-impaired", "Total");
        grades.names().forEach(name -> rows.row(name, grades.cells(name)));
        return rows;
    }

    /** Each stage's booked amount and the portfolio's, less a part that is shown elsewhere. */
    private List<Money> booked(Function<Totals, Money> amount, Function<Stage, Money> less) {
        List<Money> cells = new ArrayList<>();
        StageTable.STAGES.forEach(stage -> cells.add(inStage(amount, stage).minus(less.apply(stage))));
        cells.add(StageTable.STAGES.stream().map(less).reduce(amount.apply(portfolio.totals()), Money::minus));
        return cells;
    }

    private Money inStage(Function<Totals, Money> amount, Stage stage) {
        return amount.apply(stage(stage));
    }

    private Totals stage(Stage stage) {
        return portfolio.byStage().getOrDefault(stage, new Totals(0, zero, zero));
    }

    private Money translated(Money local) {
        return local.currency().equals(zero.currency())
                ? local
                : valuation.round(local.amount()
                        .multiply(portfolio
                                .typedAssumptions()
                                .get(PortfolioResult.EXCHANGE_RATE)
                                .orElseThrow()));
    }
}
