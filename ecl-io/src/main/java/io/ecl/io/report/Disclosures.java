package io.ecl.io.report;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;

import io.ecl.core.Allowance;
import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Stage;
import io.ecl.core.Totals;
import io.ecl.matrix.MatrixLine;
import io.ecl.matrix.MatrixResult;
import j2html.tags.DomContent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The credit-risk tables of IFRS 7.35M and 35N. */
final class Disclosures {
    private static final int MOST_GRADES = 100;
    // Gross amounts by portfolio and grade: unstaged, then stages 1 to 3.
    private final Map<String, Map<String, BigDecimal[]>> graded = new HashMap<>();

    void add(String portfolio, Line line) {
        Stage stage = line.stage();
        Map<String, BigDecimal[]> grades = graded.computeIfAbsent(portfolio, name -> new HashMap<>());
        String grade = line.details().getOrDefault("rating", "Unrated").toString();
        BigDecimal[] sums = grades.computeIfAbsent(
                grades.size() < MOST_GRADES || grades.containsKey(grade) ? grade : "Other",
                name -> new BigDecimal[] {BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO});
        int column = stage == null ? 0 : stage.number();
        sums[column] = sums[column].add(line.gross().amount());
    }

    /** A matrix's lines by age, then its individually assessed accounts, in its own currency. */
    static Map<String, Totals> byBucket(PortfolioResult portfolio) {
        Map<String, Totals> buckets = new LinkedHashMap<>();
        if (portfolio.measured() instanceof MatrixResult matrix) {
            for (MatrixLine line : matrix.lines()) {
                buckets.merge(
                        line.bucket().orElse("Individually assessed"),
                        new Totals(1, line.gross(), line.ecl()),
                        (a, b) -> new Totals(
                                a.count() + b.count(),
                                a.gross().plus(b.gross()),
                                a.ecl().plus(b.ecl())));
            }
        }
        return buckets;
    }

    DomContent of(Allowance allowance) {
        return each(allowance.portfolios().stream()
                .map(portfolio -> portfolio.measured() instanceof MatrixResult ? aged(portfolio) : staged(portfolio)));
    }

    private static DomContent aged(PortfolioResult portfolio) {
        return div(
                h3(portfolio.name() + ": provision matrix (35N), before post-model adjustments, in "
                        + portfolio.localTotals().ecl().currency()),
                Tables.of(
                        List.of("Days past due", "Gross", "Loss rate", "Lifetime ECL"),
                        byBucket(portfolio).entrySet().stream()
                                .map(e -> List.of(
                                        e.getKey(),
                                        e.getValue().gross(),
                                        Tables.coverage(
                                                e.getValue().ecl(), e.getValue().gross()),
                                        e.getValue().ecl()))));
    }

    private DomContent staged(PortfolioResult portfolio) {
        Currency currency = portfolio.totals().ecl().currency();
        List<List<Object>> rows = new ArrayList<>();
        new TreeMap<>(graded.getOrDefault(portfolio.name(), Map.of()))
                .forEach((grade, sums) -> rows.add(List.of(
                        grade,
                        Money.of(sums[1], currency),
                        Money.of(sums[2], currency),
                        Money.of(sums[3], currency),
                        Money.of(Stream.of(sums).reduce(BigDecimal.ZERO, BigDecimal::add), currency))));
        rows.add(total("Gross carrying amount", portfolio, Totals::gross));
        rows.add(total("Loss allowance", portfolio, Totals::ecl));
        return div(
                h3(portfolio.name() + ": exposure by grade and stage (35M)"),
                Tables.of(List.of("Grade", "Stage 1", "Stage 2", "Stage 3", "Total"), rows.stream()));
    }

    private static List<Object> total(String label, PortfolioResult portfolio, Function<Totals, Money> amount) {
        List<Object> row = new ArrayList<>(List.of(label));
        Money all = amount.apply(portfolio.totals());
        Stream.of(Stage.values())
                .forEach(
                        stage -> row.add(Optional.ofNullable(portfolio.byStage().get(stage))
                                .map(amount)
                                .orElse(Money.zero(all.currency()))));
        row.add(all);
        return row;
    }
}
