package io.ecl.io.internal.report;

import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;

import io.ecl.core.Allowance;
import io.ecl.core.Money;
import io.ecl.core.Stage;
import io.ecl.core.Totals;
import io.ecl.core.movement.Column;
import io.ecl.core.movement.Memory;
import io.ecl.core.movement.Reconciliation;
import io.ecl.core.movement.RollForward;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Words;
import io.ecl.matrix.Category;
import j2html.tags.DomContent;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The exposure to credit risk at the previous close (IFRS 7.35M and 35N), as far as its memory holds it. */
final class Comparatives {
    private static final Map<Stage, Column> COLUMNS =
            Map.of(Stage.ONE, Column.STAGE_1, Stage.TWO, Column.STAGE_2, Stage.THREE, Column.STAGE_3);
    private static final Map<String, String> ADDED =
            Map.of("post-model-adjustment", ExposureTables.ADJUSTMENTS, "regulatory-excess", ExposureTables.EXCESS);

    private final Allowance allowance;
    private final LocalDate date;
    private final Map<String, Memory.Part> portfolios;
    private final Money zero;

    Comparatives(Allowance allowance, Memory previous) {
        this.allowance = allowance;
        date = previous.date();
        portfolios = new LinkedHashMap<>(previous.portfolios());
        portfolios.values().removeIf(part -> part.byGrade().isEmpty());
        zero = Money.zero(previous.currency());
    }

    LocalDate date() {
        return date;
    }

    /** Each portfolio that had lines. */
    Map<String, Totals> totals() {
        Map<String, Totals> totals = new LinkedHashMap<>();
        portfolios.forEach((name, part) -> totals.put(name, part.totals()));
        return totals;
    }

    DomContent render() {
        return each(
                h3("Comparatives at " + Words.date(date) + " (IFRS 7.35M and 35N)"), each(tables(), HtmlTable::render));
    }

    List<HtmlTable> tables() {
        return portfolios.entrySet().stream()
                .map(one -> table(one.getKey(), one.getValue()))
                .toList();
    }

    private HtmlTable table(String name, Memory.Part part) {
        String caption = name + " at " + Words.shortDate(date) + ", " + zero.currency();
        if (COLUMNS.values().stream().anyMatch(part.byGrade()::containsKey)) {
            return staged(caption, name, part);
        }
        boolean matrix = part.method().equals("provision-matrix");
        Set<String> categories =
                Stream.of(Category.values()).map(Category::toString).collect(Collectors.toSet());
        Map<String, Totals> rows = new LinkedHashMap<>();
        if (matrix) {
            part.byGrade()
                    .values()
                    .forEach(grades -> grades.forEach((grade, totals) -> rows.merge(
                            ADDED.getOrDefault(
                                    grade,
                                    categories.contains(grade) ? ExposureTables.INDIVIDUAL : Words.capital(grade)),
                            totals,
                            Totals::plus)));
        }
        return ExposureTables.aged(caption, rows, part.totals());
    }

    private HtmlTable staged(String caption, String name, Memory.Part part) {
        List<String> order = allowance.portfolios().stream()
                .filter(portfolio -> portfolio.name().equals(name))
                .flatMap(ExposureTables::grades)
                .distinct()
                .toList();
        StageTable gross = new StageTable(zero.currency());
        StageTable ecl = new StageTable(zero.currency());
        COLUMNS.forEach((stage, column) -> part.byGrade()
                .getOrDefault(column, Map.of())
                .forEach((grade, totals) -> {
                    gross.add(grade.isEmpty() ? ExposureTables.UNRATED : grade, stage, totals.gross());
                    ecl.add("", stage, totals.ecl());
                }));
        Optional<RollForward> provisions =
                allowance.movement().map(moved -> moved.portfolios().get(name)).map(Reconciliation::provisions);
        Function<Stage, Money> provision = stage -> provisions
                .map(roll -> roll.opening(Objects.requireNonNull(COLUMNS.get(stage))))
                .orElse(zero);

        HtmlTable rows = ExposureTables.byStage(caption);
        gross.names().stream()
                .sorted(Comparator.comparing(
                                (String grade) -> order.contains(grade) ? order.indexOf(grade) : order.size())
                        .thenComparing(grade -> grade))
                .forEach(grade -> rows.row(grade, gross.cells(grade)));
        if (!gross.names().isEmpty()) {
            List<Money> less = StageTable.cells(stage -> ecl.total(stage).minus(provision.apply(stage)));
            ExposureTables.net(rows, gross.totals(), less);
        }
        if (provisions.filter(roll -> !roll.opening().equals(zero)).isPresent()) {
            rows.subtotal("Provision for guarantees or commitments", StageTable.cells(provision))
                    .note("The nominal amounts at that date are in that date's report.");
        }
        return rows;
    }
}
