package io.ecl.core.internal.close;

import io.ecl.core.Money;
import io.ecl.core.Totals;
import io.ecl.core.movement.Column;
import java.util.Collections;
import java.util.Currency;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One portfolio's lines at a close, added up in the reporting currency for the comparatives.
 *
 * @param byGrade by column, and then by rating, or for what is no staged exposure by bucket or category; the empty name is for lines with none
 */
public record ComparativeSums(Totals totals, Map<Column, Map<String, Totals>> byGrade) {
    static ComparativeSums of(Balances lines, String method, Currency currency) {
        Map<Column, Map<String, Totals>> sums = new EnumMap<>(Column.class);
        lines.forEach(stored -> {
            Balance line = stored.under(method);
            Totals one = new Totals(
                    line.pooled() && (line.stage() != null || Addition.isCategory(line.grade())) ? 0 : 1,
                    Money.of(line.gross(), currency),
                    Money.of(line.ecl(), currency));
            sums.computeIfAbsent(line.column(), column -> new LinkedHashMap<>()).merge(line.grade(), one, Totals::plus);
        });
        sums.replaceAll((column, grades) -> Collections.unmodifiableMap(grades));
        Totals all = sums.values().stream()
                .flatMap(grades -> grades.values().stream())
                .reduce(new Totals(0, Money.zero(currency), Money.zero(currency)), Totals::plus);
        return new ComparativeSums(all, Collections.unmodifiableMap(sums));
    }
}
