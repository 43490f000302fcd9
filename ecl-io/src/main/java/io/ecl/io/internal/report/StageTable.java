package io.ecl.io.internal.report;

import io.ecl.core.Money;
import io.ecl.core.Stage;
import io.ecl.general.BookProfile;
import java.util.ArrayList;
import java.util.Currency;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Amounts by a name and a stage. */
final class StageTable {
    static final List<Stage> STAGES = List.of(Stage.values());

    private final Money zero;
    private final Map<String, Map<Stage, Money>> rows = new LinkedHashMap<>();

    StageTable(Currency currency) {
        zero = Money.zero(currency);
    }

    static StageTable of(List<BookProfile.Part> parts, Function<BookProfile.Part, Money> amount, Currency currency) {
        StageTable amounts = new StageTable(currency);
        parts.forEach(part -> amounts.add(part.name(), part.stage(), amount.apply(part)));
        return amounts;
    }

    /** An amount of nothing starts no row. */
    void add(String name, Stage stage, Money amount) {
        if (!amount.equals(zero)) {
            rows.computeIfAbsent(name, unused -> new EnumMap<>(Stage.class)).merge(stage, amount, Money::plus);
        }
    }

    Set<String> names() {
        return rows.keySet();
    }

    Money total(Stage stage) {
        return rows.values().stream().map(row -> row.getOrDefault(stage, zero)).reduce(zero, Money::plus);
    }

    Money total() {
        return STAGES.stream().map(this::total).reduce(zero, Money::plus);
    }

    /** A name's amount in each stage, and their sum. */
    List<Money> cells(String name) {
        return cells(stage -> rows.getOrDefault(name, Map.of()).getOrDefault(stage, zero));
    }

    /** The same over all names. */
    List<Money> totals() {
        return cells(this::total);
    }

    static List<Money> cells(Function<Stage, Money> amount) {
        List<Money> cells = new ArrayList<>(STAGES.stream().map(amount).toList());
        cells.add(cells.stream().reduce(Money::plus).orElseThrow());
        return cells;
    }
}
