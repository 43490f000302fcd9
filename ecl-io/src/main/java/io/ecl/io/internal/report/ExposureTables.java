package io.ecl.io.internal.report;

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
import io.ecl.io.internal.report.page.Words;
import io.ecl.matrix.MatrixLine;
import io.ecl.matrix.MatrixResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One portfolio's credit risk exposure in the reporting currency: by grade and stage (IFRS 7.35M), or by age (35N). */
final class ExposureTables {
    static final String UNRATED = "Not rated";
    static final String INDIVIDUAL = "Assessed individually";
    static final String ADJUSTMENTS = "Management adjustments";
    static final String EXCESS = "Excess of the prudential provision";
    private static final String ROUNDING = "Rounding on translation";

    private final PortfolioResult portfolio;
    private final Valuation valuation;
    private final Money zero;

    ExposureTables(PortfolioResult portfolio, Valuation valuation) {
        this.portfolio = portfolio;
        this.valuation = valuation;
        zero = Money.zero(valuation.currency());
    }

    List<HtmlTable> tables() {
        if (portfolio.measured() instanceof MatrixResult matrix) {
            return List.of(aged(matrix));
        } else if (portfolio.totals().count() == 0) {
            return List.of();
        } else if (portfolio.byStage().isEmpty()) {
            return List.of(noted(aged(portfolio.name() + " (35M), " + zero.currency(), Map.of(), portfolio.totals())));
        } else if (portfolio.measured() instanceof MeasuredInstruments run) {
            return List.of(instruments(run.results()));
        }
        return portfolio.typedWorkings().get(BookProfile.KEY).map(this::loans).orElseGet(() -> List.of(rated()));
    }

    private HtmlTable aged(MatrixResult matrix) {
        Map<String, List<MatrixLine>> parts = MatrixSection.byBucket(matrix);
        matrix.lines().stream()
                .filter(line -> line.bucket().isEmpty())
                .forEach(line -> parts.computeIfAbsent(INDIVIDUAL, unused -> new ArrayList<>())
                        .add(line));
        Map<String, Totals> rows = new LinkedHashMap<>();
        // Line by line, as the engine translates, so that the table ties.
        parts.forEach((name, lines) -> lines.forEach(line ->
                rows.merge(name, new Totals(1, translated(line.gross()), translated(line.ecl())), Totals::plus)));
        rows.put(ADJUSTMENTS, new Totals(0, zero, portfolio.postModelAdjustment()));
        portfolio.regulatory().ifPresent(result -> rows.put(EXCESS, new Totals(0, zero, result.inAllowance())));
        rows.values().removeIf(new Totals(0, zero, zero)::equals);
        return noted(aged(portfolio.name() + ": provision matrix (35N), " + zero.currency(), rows, portfolio.totals()));
    }

    /** With no parts, only the total. */
    static HtmlTable aged(String caption, Map<String, Totals> parts, Totals all) {
        HtmlTable rows = new HtmlTable(caption)
                .labels(parts.isEmpty() ? "" : "Days past due")
                .figures("Gross carrying amount", "Expected loss rate", "Loss allowance", "Net amount");
        Function<Totals, List<@Nullable Object>> cells = part -> Arrays.<@Nullable Object>asList(
                part.gross(),
                Words.share(part.ecl(), part.gross()),
                part.ecl(),
                part.gross().minus(part.ecl()));
        parts.forEach((name, part) -> rows.row(name, cells.apply(part)));
        return rows.total("Total", cells.apply(all));
    }

    static HtmlTable byStage(String caption) {
        return new HtmlTable(caption)
                .labels("Grade")
                .figures("Stage 1: 12-month ECL", "Stage 2: lifetime ECL", "Stage 3: credit-impaired", "Total");
    }

    /** Ends a table by stage with the gross amount, the allowance and what is left. */
    static HtmlTable net(HtmlTable rows, List<Money> gross, List<Money> allowance) {
        return rows.subtotal("Gross carrying amount", gross)
                .subtotal(
                        "Loss allowance",
                        allowance.stream()
                                .map(ecl -> Money.zero(ecl.currency()).minus(ecl))
                                .toList())
                .total(
                        "Net amount",
                        IntStream.range(0, gross.size())
                                .mapToObj(i -> gross.get(i).minus(allowance.get(i)))
                                .toList());
    }

    private HtmlTable noted(HtmlTable rows) {
        if (portfolio
                .typedAssumptions()
                .get(PortfolioResult.FAIR_VALUE_THROUGH_OCI)
                .orElse(false)) {
            rows.note(
                    "These assets are carried at fair value. The allowance is held in other comprehensive income, and does not reduce them (IFRS 7.16A).");
        }
        return rows;
    }

    /** A portfolio's grades, from the lowest PD. */
    static Stream<String> grades(PortfolioResult portfolio) {
        return portfolio.measured() instanceof MeasuredInstruments run
                ? byRisk(run.results()).flatMap(result -> InstrumentSection.rating(result.instrument()).stream())
                : portfolio.typedWorkings().get(BookProfile.KEY).stream()
                        .flatMap(book -> book.byGrade().stream().map(BookProfile.Part::name));
    }

    private static Stream<InstrumentResult> byRisk(List<InstrumentResult> results) {
        return results.stream()
                .sorted(Comparator.comparing(result ->
                        result.inputs().map(InstrumentResult.Inputs::pd12m).orElse(Rate.ZERO)));
    }

    private List<HtmlTable> loans(BookProfile book) {
        StageTable gross = StageTable.of(book.byGrade(), part -> translated(part.gross()), zero.currency());
        StageTable undrawn = StageTable.of(book.byGrade(), part -> translated(part.undrawn()), zero.currency());
        StageTable provision = new StageTable(zero.currency());
        book.byStage().forEach(risk -> provision.add("", risk.stage(), translated(risk.eclUndrawn())));
        HtmlTable drawn = assets(gross, ROUNDING, provision::total);
        return undrawn.names().isEmpty()
                ? List.of(drawn)
                : List.of(drawn, promises(": undrawn commitments", undrawn, provision.totals()));
    }

    private HtmlTable instruments(List<InstrumentResult> results) {
        StageTable amounts = new StageTable(zero.currency());
        byRisk(results)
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
    private HtmlTable rated() {
        StageTable gross = new StageTable(zero.currency());
        portfolio
                .byRating()
                .forEach((rating, stages) ->
                        stages.forEach((stage, totals) -> gross.add(rating, stage, totals.gross())));
        return assets(gross, UNRATED, stage -> zero);
    }

    /** What the grades leave of the booked gross amount goes under {@code rest}. */
    private HtmlTable assets(StageTable grades, String rest, Function<Stage, Money> provision) {
        List<Money> gross = booked(Totals::gross, stage -> zero);
        List<Money> allowance = booked(Totals::ecl, provision);
        StageTable.STAGES.forEach(
                stage -> grades.add(rest, stage, inStage(Totals::gross, stage).minus(grades.total(stage))));
        HtmlTable rows = net(graded("", grades), gross, allowance);
        if (StageTable.STAGES.stream().mapToLong(stage -> stage(stage).count()).sum()
                < portfolio.totals().count()) {
            rows.note("The total includes items that have no stage.");
        }
        return noted(rows);
    }

    private HtmlTable promises(String what, StageTable nominal, List<Money> provision) {
        return graded(what, nominal).total("Nominal amount", nominal.totals()).subtotal("Provision", provision);
    }

    private HtmlTable graded(String what, StageTable grades) {
        HtmlTable rows = byStage(portfolio.name() + what + " by grade (35M), " + zero.currency());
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
