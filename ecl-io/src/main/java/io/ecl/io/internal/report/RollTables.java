package io.ecl.io.internal.report;

import io.ecl.core.Money;
import io.ecl.core.internal.close.Period;
import io.ecl.core.internal.close.Period.Table;
import io.ecl.core.movement.Cause;
import io.ecl.core.movement.Column;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Words;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The tables of IFRS 7.35H and 35I, for this period or for the one before. */
final class RollTables {
    static final List<Cause> CAUSES = List.of(
            Cause.TRANSFERS,
            Cause.NEW,
            Cause.DERECOGNISED,
            Cause.REMEASUREMENT,
            Cause.MODIFICATIONS,
            Cause.WRITTEN_OFF,
            Cause.EXCHANGE_DIFFERENCES);

    private final LocalDate opening;
    private final LocalDate closing;
    private final Currency currency;
    private final String when;
    private final Map<String, Map<Period.Cell, BigDecimal>> portfolios;
    private final Map<Period.Cell, BigDecimal> all = new HashMap<>();

    /** {@code when} follows the name in each caption. */
    RollTables(Period period, LocalDate closing, Currency currency, String when) {
        opening = period.opening();
        this.closing = closing;
        this.currency = currency;
        this.when = when;
        portfolios = new LinkedHashMap<>(period.portfolios());
        portfolios.values().removeIf(Map::isEmpty);
        portfolios.values().forEach(own -> own.forEach((cell, amount) -> all.merge(cell, amount, BigDecimal::add)));
    }

    /** All portfolios together, and then each that has more than one stage, which the table by portfolio cannot show. */
    List<HtmlTable> tables() {
        boolean several = portfolios.size() > 1;
        List<HtmlTable> tables = new ArrayList<>(List.of(allowance("Loss allowance", all)));
        if (several) {
            tables.add(byPortfolio());
        }
        tables.add(roll("Gross carrying amount", all, Table.GROSS));
        portfolios.forEach((name, own) -> {
            if (several && columns(own, Table.ALLOWANCE).size() > 1) {
                tables.add(allowance(name + ": loss allowance", own));
                tables.add(roll(name + ": gross carrying amount", own, Table.GROSS));
            }
        });
        return tables;
    }

    private HtmlTable byPortfolio() {
        List<Cause> causes = CAUSES.stream()
                .filter(cause -> portfolios.values().stream()
                        .anyMatch(own -> !isZero(total(own, Table.ALLOWANCE, Period.row(cause)))))
                .toList();
        HtmlTable rows = new HtmlTable("The allowance by portfolio" + when + " (35H), " + currency)
                .labels("Portfolio")
                .figures(Words.shortDate(opening))
                .figures(causes.stream().map(RollTables::shortName).toList())
                .figures(Words.shortDate(closing));
        Function<Map<Period.Cell, BigDecimal>, List<Money>> cells =
                own -> Stream.of(Stream.of(Period.OPENING), causes.stream().map(Period::row), Stream.of(Period.CLOSING))
                        .flatMap(part -> part)
                        .map(row -> total(own, Table.ALLOWANCE, row))
                        .toList();
        portfolios.forEach((name, own) -> rows.row(name, cells.apply(own)));
        return rows.total("Total", cells.apply(all));
    }

    private HtmlTable allowance(String caption, Map<Period.Cell, BigDecimal> own) {
        HtmlTable rows = roll(caption, own, Table.ALLOWANCE);
        List<Column> columns = columns(own, Table.ALLOWANCE);
        BiConsumer<Table, String> ofWhich =
                (table, name) -> row(rows, "Of which " + name, cells(own, table, Period.CLOSING, columns));
        ofWhich.accept(Table.PROVISIONS, "provisions for guarantees and commitments");
        ofWhich.accept(Table.ADJUSTMENTS, "management adjustments");
        ofWhich.accept(Table.REGULATORY_EXCESS, "excess of the prudential provision");
        String remeasured = Period.row(Cause.REMEASUREMENT);
        Map<String, Money> parts = new LinkedHashMap<>();
        parts.put("management adjustments", total(own, Table.ADJUSTMENTS, remeasured));
        parts.put("the excess of the prudential provision", total(own, Table.REGULATORY_EXCESS, remeasured));
        parts.put("the unwinding of the discount in stage 3", amount(own, Period.UNWINDING));
        parts.put("the amortisation of guarantees held at both dates", amount(own, Period.AMORTISATION));
        parts.values().removeIf(RollTables::isZero);
        return parts.isEmpty()
                ? rows
                : rows.note("Remeasurement includes "
                        + Words.list(parts.entrySet().stream()
                                .map(part -> Words.money(part.getValue()) + " from " + part.getKey())
                                .toList())
                        + ".");
    }

    private HtmlTable roll(String caption, Map<Period.Cell, BigDecimal> own, Table table) {
        List<Column> columns = columns(own, table);
        boolean gross = table == Table.GROSS;
        HtmlTable rows = new HtmlTable(caption + when + (gross ? " (35I), " : " (35H), ") + currency)
                .labels("")
                .figures(columns.stream().map(RollTables::name).toList());
        if (columns.isEmpty()) {
            return rows;
        } else if (columns.size() > 1) {
            rows.figures("Total");
        }
        rows.subtotal("At " + Words.date(opening), cells(own, table, Period.OPENING, columns));
        for (Cause cause : CAUSES) {
            if (cause == Cause.TRANSFERS) {
                columns.forEach(to -> row(
                        rows,
                        "Transfers to " + name(to).toLowerCase(Locale.ROOT),
                        cells(own, table, Period.transfersTo(to), columns)));
            } else {
                row(
                        rows,
                        gross && cause == Cause.REMEASUREMENT ? "Drawings, sales, interest and receipts" : name(cause),
                        cells(own, table, Period.row(cause), columns));
            }
        }
        return rows.total("At " + Words.date(closing), cells(own, table, Period.CLOSING, columns));
    }

    private static void row(HtmlTable rows, String name, List<Money> cells) {
        if (!cells.stream().allMatch(RollTables::isZero)) {
            rows.row(name, cells);
        }
    }

    private List<Money> cells(Map<Period.Cell, BigDecimal> own, Table table, String row, List<Column> columns) {
        return Stream.concat(
                        columns.stream().map(column -> amount(own, new Period.Cell(table, row, column))),
                        Stream.of(total(own, table, row)))
                .toList();
    }

    private Money total(Map<Period.Cell, BigDecimal> own, Table table, String row) {
        return Stream.of(Column.values())
                .map(column -> amount(own, new Period.Cell(table, row, column)))
                .reduce(Money.zero(currency), Money::plus);
    }

    private Money amount(Map<Period.Cell, BigDecimal> own, Period.Cell cell) {
        return Money.of(own.getOrDefault(cell, BigDecimal.ZERO), currency);
    }

    private static List<Column> columns(Map<Period.Cell, BigDecimal> own, Table table) {
        return own.keySet().stream()
                .filter(cell -> cell.table() == table)
                .map(Period.Cell::column)
                .distinct()
                .sorted()
                .toList();
    }

    private static String name(Column column) {
        return switch (column) {
            case STAGE_1, STAGE_2, STAGE_3 -> Words.capital(Words.spaced(column));
            case SIMPLIFIED -> "Simplified approach";
            case PURCHASED_IMPAIRED -> "Credit-impaired when bought";
        };
    }

    static String name(Cause cause) {
        return switch (cause) {
            case TRANSFERS -> "Transfers between stages";
            case NEW -> "New exposures";
            case DERECOGNISED -> "Repaid or derecognised";
            case WRITTEN_OFF -> "Written off";
            case REMEASUREMENT, MODIFICATIONS, EXCHANGE_DIFFERENCES -> Words.capital(Words.spaced(cause));
        };
    }

    static String shortName(Cause cause) {
        return switch (cause) {
            case TRANSFERS -> "Transfers";
            case NEW -> "New";
            case DERECOGNISED -> "Repaid";
            case WRITTEN_OFF -> "Written off";
            case REMEASUREMENT -> "Remeasured";
            case MODIFICATIONS -> "Modified";
            case EXCHANGE_DIFFERENCES -> "Exchange";
        };
    }

    static boolean isZero(Money money) {
        return money.amount().signum() == 0;
    }
}
