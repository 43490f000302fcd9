package io.ecl.io.internal.report;

import io.ecl.core.Money;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Regulatory;
import io.ecl.core.Stage;
import io.ecl.core.Totals;
import io.ecl.core.Valuation;
import io.ecl.core.internal.close.Addition;
import io.ecl.core.internal.close.Booking;
import io.ecl.core.internal.close.ComparativeSums;
import io.ecl.core.internal.close.Grades;
import io.ecl.core.movement.Column;
import io.ecl.io.internal.report.page.Words;
import io.ecl.matrix.Category;
import io.ecl.matrix.MatrixLine;
import io.ecl.matrix.MatrixResult;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the note says of one portfolio at one date, in the reporting currency. This close and the previous one fill it alike. */
final class Held {
    private static final String UNRATED = "Not rated";
    private static final String IN_DEFAULT = "In default";
    private static final String INDIVIDUAL = "Assessed individually";
    private static final String ROUNDING = "Rounding on translation";
    private static final Map<Column, Stage> STAGES =
            Map.of(Column.STAGE_1, Stage.ONE, Column.STAGE_2, Stage.TWO, Column.STAGE_3, Stage.THREE);

    final String name;
    final Booking booking;
    final Totals totals;
    /** Of a provision matrix only. */
    final Map<String, Totals> byAge = new LinkedHashMap<>();

    final StageTable gross;
    final StageTable nominal;
    final StageTable allowance;
    /** The part of the allowance that is for undrawn amounts. */
    final StageTable undrawn;
    /** What is added to the modelled ECL, by its name in a table. */
    final Map<String, Money> added = new LinkedHashMap<>();
    /** The same, as far as its stages are known. */
    final StageTable addedByStage;

    boolean staged;

    private final Valuation valuation;
    private final Money zero;

    private Held(String name, Booking booking, Totals totals, Valuation valuation) {
        this.name = name;
        this.booking = booking;
        this.totals = totals;
        this.valuation = valuation;
        Currency currency = valuation.currency();
        zero = Money.zero(currency);
        gross = new StageTable(currency);
        nominal = new StageTable(currency);
        allowance = new StageTable(currency);
        undrawn = new StageTable(currency);
        addedByStage = new StageTable(currency);
        Grades grades = booking.grades();
        Function<BigDecimal, Money> translated = local -> translated(local, grades.rate());
        for (Grades.Part part : grades.parts()) {
            gross.add(part.grade(), part.stage(), translated.apply(part.gross()));
            nominal.add(part.grade(), part.stage(), translated.apply(part.nominal()));
        }
        grades.provisions().forEach((stage, local) -> undrawn.add("", stage, translated.apply(local)));
    }

    static Held of(PortfolioResult portfolio, Valuation valuation) {
        Held held = new Held(portfolio.name(), Booking.of(portfolio), portfolio.totals(), valuation);
        Optional<BigDecimal> rate = portfolio.typedAssumptions().get(PortfolioResult.EXCHANGE_RATE);
        // Line by line, as the engine translates, so that the tables tie.
        UnaryOperator<Money> translated =
                local -> rate.map(price -> valuation.round(local.amount().multiply(price)))
                        .orElse(local);
        boolean graded = !held.booking.grades().parts().isEmpty();
        if (portfolio.measured() instanceof MatrixResult matrix) {
            BiConsumer<String, MatrixLine> add = (row, line) -> held.byAge.merge(
                    row, new Totals(1, translated.apply(line.gross()), translated.apply(line.ecl())), Totals::plus);
            MatrixSection.byBucket(matrix).forEach((bucket, lines) -> lines.forEach(line -> add.accept(bucket, line)));
            matrix.lines().stream()
                    .filter(line -> line.bucket().isEmpty())
                    .forEach(line -> add.accept(INDIVIDUAL, line));

        } else if (!graded) {
            portfolio
                    .byRating()
                    .forEach((rating, stages) ->
                            stages.forEach((stage, part) -> held.gross.add(rating, stage, part.gross())));
        }
        portfolio.byStage().forEach((stage, part) -> held.tie(stage, part, graded ? ROUNDING : UNRATED));
        held.added.put(ExposureTables.ADJUSTMENTS, portfolio.postModelAdjustment());
        held.added.put(
                ExposureTables.EXCESS,
                portfolio.regulatory().map(Regulatory.Result::inAllowance).orElse(held.zero));
        Map.of(ExposureTables.ADJUSTMENTS, Addition.ADJUSTMENT_LINES, ExposureTables.EXCESS, Addition.EXCESS_LINES)
                .forEach((name, key) -> portfolio.typedWorkings().get(key).orElse(List.of()).stream()
                        .filter(line -> line.stage() > 0)
                        .forEach(line -> held.addedByStage.add(
                                name, StageTable.STAGES.get(line.stage() - 1), translated.apply(line.amount()))));
        return held;
    }

    /** A close that recorded no grades has its lines' ratings, and no nominal amounts. */
    static Held of(String name, ComparativeSums part, Booking booking, Valuation valuation) {
        Held held = new Held(name, booking, part.totals(), valuation);
        Map<String, String> additions =
                Map.of(Addition.ADJUSTMENT, ExposureTables.ADJUSTMENTS, Addition.EXCESS, ExposureTables.EXCESS);
        Set<String> accounts =
                Stream.of(Category.values()).map(Category::toString).collect(Collectors.toSet());
        held.added.put(ExposureTables.ADJUSTMENTS, held.zero);
        held.added.put(ExposureTables.EXCESS, held.zero);
        boolean graded = !booking.grades().parts().isEmpty();
        part.byGrade().forEach((column, grades) -> {
            Stage stage = STAGES.get(column);
            grades.forEach((grade, sum) -> {
                String addition = additions.get(grade);
                if (addition != null) {
                    held.added.merge(addition, sum.ecl(), Money::plus);
                    if (stage != null) {
                        held.addedByStage.add(addition, stage, sum.ecl());
                    }
                } else if (stage != null && !graded) {
                    held.gross.add(grade.isEmpty() ? held.unrated() : grade, stage, sum.gross());
                } else if (held.isMatrix()) {
                    held.byAge.merge(accounts.contains(grade) ? INDIVIDUAL : Words.capital(grade), sum, Totals::plus);
                }
            });
            if (stage != null) {
                held.tie(stage, grades.values().stream().reduce(Totals::plus).orElseThrow(), ROUNDING);
            }
        });
        return held;
    }

    boolean isMatrix() {
        return booking.method().equals("provision-matrix");
    }

    /** The part of the allowance that is a liability, and so covers none of the gross amount. */
    Money provisions() {
        return booking.isGuarantees() ? totals.ecl() : undrawn.total();
    }

    private String unrated() {
        return booking.method().equals("individual") ? IN_DEFAULT : UNRATED;
    }

    /** Takes a stage's booked amounts. What the grades leave of its gross amount goes under {@code rest}. */
    private void tie(Stage stage, Totals booked, String rest) {
        staged = true;
        allowance.add("", stage, booked.ecl());
        gross.add(rest, stage, booked.gross().minus(gross.total(stage)));
    }

    private Money translated(BigDecimal local, BigDecimal rate) {
        return rate.compareTo(BigDecimal.ONE) == 0
                ? Money.of(local, valuation.currency())
                : valuation.round(local.multiply(rate));
    }
}
