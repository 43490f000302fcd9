package io.ecl.io.internal.report;

import static j2html.TagCreator.each;
import static j2html.TagCreator.p;

import io.ecl.core.Allowance;
import io.ecl.core.Money;
import io.ecl.core.movement.Cause;
import io.ecl.core.movement.Column;
import io.ecl.core.movement.JournalEntry;
import io.ecl.core.movement.Reconciliation;
import io.ecl.core.movement.RollForward;
import io.ecl.io.internal.report.page.Axis;
import io.ecl.io.internal.report.page.Charts;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Page;
import io.ecl.io.internal.report.page.Words;
import j2html.tags.DomContent;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The movement between two dates: as a bridge, as the tables of IFRS 7.35H and 35I, and as a journal. */
final class MovementTables {
    private static final List<Cause> CAUSES = List.of(
            Cause.TRANSFERS,
            Cause.NEW,
            Cause.DERECOGNISED,
            Cause.REMEASUREMENT,
            Cause.MODIFICATIONS,
            Cause.WRITTEN_OFF,
            Cause.EXCHANGE_DIFFERENCES);

    private final Reconciliation movement;
    private final LocalDate opening;
    private final LocalDate closing;
    private final Currency currency;

    MovementTables(Reconciliation movement, LocalDate opening, LocalDate closing) {
        this.movement = movement;
        this.opening = opening;
        this.closing = closing;
        currency = movement.allowance().closing().currency();
    }

    /** Empty unless the allowance follows a close. */
    static Optional<MovementTables> of(Allowance allowance) {
        return allowance
                .movement()
                .flatMap(moved -> allowance
                        .previous()
                        .map(before -> new MovementTables(
                                moved, before.date(), allowance.valuation().date())));
    }

    String change() {
        Money change = movement.allowance().closing().minus(movement.allowance().opening());
        Money loss = movement.impairmentLoss();
        return "It has "
                + (isZero(change)
                        ? "not changed"
                        : (change.amount().signum() > 0 ? "risen by " : "fallen by ") + size(change))
                + " since " + Words.date(opening) + ". The impairment "
                + (loss.amount().signum() < 0 ? "gain" : "loss")
                + " of the period is " + size(loss) + ".";
    }

    DomContent bridge() {
        RollForward allowance = movement.allowance();
        HtmlTable rows = new HtmlTable("From opening to closing, " + currency)
                .labels("Movement")
                .figures("Allowance");
        Map<String, Double> steps = new LinkedHashMap<>();
        rows.row("At " + Words.date(opening), allowance.opening());
        steps.put("Opening", allowance.opening().amount().doubleValue());
        for (Cause cause : CAUSES) {
            if (!isZero(allowance.movement(cause))) {
                rows.row(name(cause), allowance.movement(cause));
                steps.put(shortName(cause), allowance.movement(cause).amount().doubleValue());
            }
        }
        steps.put("Closing", allowance.closing().amount().doubleValue());
        return Page.pair(
                rows.total("At " + Words.date(closing), allowance.closing()).render(),
                Charts.bridge("What moved the allowance", "Movement", Axis.of("Allowance, " + currency), steps));
    }

    DomContent byPortfolio() {
        return portfolioTable().render();
    }

    private HtmlTable portfolioTable() {
        List<Cause> causes = CAUSES.stream()
                .filter(cause -> movement.portfolios().values().stream()
                        .anyMatch(own -> !isZero(own.allowance().movement(cause))))
                .toList();
        HtmlTable rows = new HtmlTable("The allowance by portfolio (35H), " + currency)
                .labels("Portfolio")
                .figures(Words.shortDate(opening))
                .figures(causes.stream().map(MovementTables::shortName).toList())
                .figures(Words.shortDate(closing));
        Function<RollForward, List<Object>> cells = roll -> Stream.of(
                        Stream.of(roll.opening()), causes.stream().map(roll::movement), Stream.of(roll.closing()))
                .<Object>flatMap(part -> part)
                .toList();
        movement.portfolios().forEach((name, own) -> rows.row(name, cells.apply(own.allowance())));
        return rows.total("Total", cells.apply(movement.allowance()));
    }

    DomContent note() {
        return each(noteTables(), HtmlTable::render);
    }

    /** All portfolios together, and then each that has more than one stage, which the table by portfolio cannot show. */
    List<HtmlTable> noteTables() {
        boolean several = movement.portfolios().size() > 1;
        Reconciliation.RemeasurementParts parts = movement.remeasurementParts();
        HtmlTable allowance = roll("Loss allowance (35H)", movement.allowance(), false);
        if (!isZero(movement.provisions().closing())
                || !isZero(movement.provisions().opening())) {
            List<Column> columns = columns(movement.allowance());
            allowance.row(
                    "Of which provisions for guarantees and commitments",
                    cells(
                            columns,
                            movement.provisions()::closing,
                            movement.provisions().closing()));
        }
        if (!isZero(parts.unwinding())) {
            allowance.note("Remeasurement includes " + Words.money(parts.unwinding())
                    + " from the unwinding of the discount in stage 3.");
        }
        if (!isZero(parts.guaranteeAmortisation())) {
            allowance.note(
                    "Remeasurement is after " + size(parts.guaranteeAmortisation()) + " of income from guarantees.");
        }
        List<HtmlTable> tables = new ArrayList<>(several ? List.of(allowance, portfolioTable()) : List.of(allowance));
        tables.add(roll("Gross carrying amount (35I)", movement.gross(), true));
        movement.portfolios().forEach((name, own) -> {
            if (several && columns(own.allowance()).size() > 1) {
                tables.add(roll(name + ": loss allowance (35H)", own.allowance(), false));
                tables.add(roll(name + ": gross carrying amount (35I)", own.gross(), true));
            }
        });
        return tables;
    }

    DomContent journal() {
        HtmlTable rows = new HtmlTable("The entries of the period, " + currency)
                .labels("Entry", "Debit", "Credit")
                .figures("Amount");
        String portfolio = null;
        for (JournalEntry entry : movement.entries()) {
            if (!entry.portfolio().equals(portfolio)) {
                portfolio = entry.portfolio();
                rows.heading(portfolio);
            }
            rows.row(
                    entry.narrative(),
                    entry.posting().debit(),
                    entry.posting().credit(),
                    entry.posting().amount());
        }
        return movement.entries().isEmpty()
                ? p("There is nothing to book.")
                : rows.note("journal.csv holds these entries for the general ledger.")
                        .render();
    }

    private HtmlTable roll(String caption, RollForward roll, boolean gross) {
        List<Column> columns = columns(roll);
        HtmlTable rows = new HtmlTable(caption + ", " + currency)
                .labels("")
                .figures(columns.stream().map(MovementTables::name).toList());
        if (columns.isEmpty()) {
            return rows;
        } else if (columns.size() > 1) {
            rows.figures("Total");
        }
        rows.subtotal("At " + Words.date(opening), cells(columns, roll::opening, roll.opening()));
        for (Cause cause : CAUSES) {
            if (columns.stream().anyMatch(column -> !isZero(roll.movement(cause, column)))) {
                rows.row(
                        gross && cause == Cause.REMEASUREMENT ? "Drawings, sales, interest and receipts" : name(cause),
                        cells(columns, column -> roll.movement(cause, column), roll.movement(cause)));
            }
        }
        return rows.total("At " + Words.date(closing), cells(columns, roll::closing, roll.closing()));
    }

    private static List<Money> cells(List<Column> columns, Function<Column, Money> amount, Money total) {
        return Stream.concat(columns.stream().map(amount), Stream.of(total)).toList();
    }

    private static List<Column> columns(RollForward roll) {
        return Stream.of(Column.values())
                .filter(column -> !isZero(roll.opening(column))
                        || CAUSES.stream().anyMatch(cause -> !isZero(roll.movement(cause, column))))
                .toList();
    }

    private static String name(Column column) {
        return switch (column) {
            case STAGE_1, STAGE_2, STAGE_3 -> Words.capital(Words.spaced(column));
            case SIMPLIFIED -> "Simplified approach";
            case PURCHASED_IMPAIRED -> "Credit-impaired when bought";
        };
    }

    private static String name(Cause cause) {
        return switch (cause) {
            case TRANSFERS -> "Transfers between stages";
            case NEW -> "New exposures";
            case DERECOGNISED -> "Repaid or derecognised";
            case WRITTEN_OFF -> "Written off";
            case REMEASUREMENT, MODIFICATIONS, EXCHANGE_DIFFERENCES -> Words.capital(Words.spaced(cause));
        };
    }

    private static String shortName(Cause cause) {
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

    private static String size(Money money) {
        return Words.money(Money.of(money.amount().abs(), money.currency()));
    }

    private static boolean isZero(Money money) {
        return money.amount().signum() == 0;
    }
}
