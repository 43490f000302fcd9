package io.ecl.io.internal.result;

import io.ecl.core.FindingCode;
import io.ecl.core.Money;
import io.ecl.core.internal.Problems;
import io.ecl.core.movement.Reconciliation;
import io.ecl.io.internal.general.ModifiedFlows;
import io.ecl.io.internal.table.Table;
import io.ecl.io.internal.table.TableSource;
import io.ecl.io.internal.table.UnusedColumns;
import io.ecl.matrix.ledger.InvoiceLedger;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A period's write-offs and modifications, read from their tables. */
public final class Events implements Consumer<Reconciliation.Builder> {
    private static final List<String> AMOUNTS =
            List.of("written_off", "modified_gross", "modified_ecl", "written_back");

    private record Given(String portfolio, String id, Money writtenOff, Money gross, Money ecl) {}

    private final Currency currency;
    private final List<Given> events = new ArrayList<>();
    private final List<ModifiedFlows.Change> changes = new ArrayList<>();

    public Events(Currency currency) {
        this.currency = currency;
    }

    /** Adds a table of {@code portfolio}, {@code id} and any of the amounts. */
    public void read(TableSource source) {
        // A row gives only the amounts that concern it.
        TableSource sparse = source.withFindings(raised -> {
            if (!raised.finding().code().equals(FindingCode.EMPTY_AMOUNTS.code())) {
                source.raise(raised.finding());
            }
        });
        Table table = Table.open(
                sparse,
                Stream.concat(Stream.of("portfolio", "id"), AMOUNTS.stream()).toList());
        table.refuseNearMisses();
        table.require(
                "portfolio",
                "id",
                AMOUNTS.stream().filter(table::has).findFirst().orElse("written_off"));
        table.adding(AMOUNTS.stream().filter(table::has).toArray(String[]::new));
        UnusedColumns.raise(table);
        table.forEach(row -> {
            if (AMOUNTS.stream().allMatch(row::isEmpty)) {
                source.raise(
                        FindingCode.EMPTY_AMOUNTS,
                        "line " + row.line()
                                + " has no amount, so it is no event; write 0 for an exposure that was repaid");
                return;
            }
            List<Money> given = AMOUNTS.stream()
                    .map(name -> Money.of(row.amount(name), currency))
                    .toList();
            for (String name : List.of("written_off", "written_back")) {
                if (row.amount(name).signum() < 0) {
                    throw row.problem(name, "a positive amount; a reversal goes under written_back");
                }
            }
            events.add(new Given(
                    row.text("portfolio"),
                    row.text("id"),
                    given.get(0).minus(given.get(3)),
                    given.get(1),
                    given.get(2)));
        });
    }

    /** Adds the gains and losses of a table of modified cash flows. */
    public void readModified(TableSource source, boolean wholeYears) {
        changes.addAll(ModifiedFlows.read(source, currency, wholeYears));
    }

    /** Takes a ledger's own write-offs, unless the table gives that portfolio's. One that records none says nothing. */
    public void addLedger(
            String portfolio,
            InvoiceLedger ledger,
            LocalDate opening,
            LocalDate closing,
            Function<BigDecimal, Money> translation) {
        BigDecimal amount = ledger.writtenOff(opening, closing);
        if (events.stream().noneMatch(event -> event.portfolio().equals(portfolio))
                && (amount.signum() != 0
                        || ledger.writtenOff(LocalDate.MIN, closing).signum() != 0)) {
            Money none = Money.zero(currency);
            events.add(new Given(portfolio, "ledger", translation.apply(amount), none, none));
        }
    }

    /** The portfolio and the id of each exposure that has a write-off. */
    public void forEachWrittenOff(BiConsumer<String, String> action) {
        events.stream()
                .filter(event -> event.writtenOff().amount().signum() > 0)
                .forEach(event -> action.accept(event.portfolio(), event.id()));
    }

    /** Refuses a modification of another period, and one that is given both as an amount and by its cash flows. */
    public void check(LocalDate opening, LocalDate closing) {
        Set<List<String>> stated = events.stream()
                .filter(event -> event.gross().amount().signum() != 0)
                .map(event -> List.of(event.portfolio(), event.id()))
                .collect(Collectors.toSet());
        Problems problems = new Problems();
        for (ModifiedFlows.Change change : changes) {
            String loan = change.portfolio() + "/" + change.id();
            if (!change.date().isAfter(opening) || change.date().isAfter(closing)) {
                problems.add(loan + " is modified on " + change.date() + ", which is not after " + opening
                        + " and up to " + closing + "; list only this period's modifications");
            }
            if (stated.contains(List.of(change.portfolio(), change.id()))) {
                problems.add(loan + " has both a modified_gross and modified cash flows; give one of them");
            }
        }
        problems.throwIfAny();
    }

    @Override
    public void accept(Reconciliation.Builder movement) {
        for (Given event : events) {
            movement.modification(event.portfolio(), event.id(), event.gross(), event.ecl());
            if (event.writtenOff().amount().signum() < 0) {
                movement.writeBack(
                        event.portfolio(), event.id(), Money.zero(currency).minus(event.writtenOff()));
            } else {
                movement.writeOff(event.portfolio(), event.id(), event.writtenOff());
            }
        }
        changes.forEach(
                change -> movement.modification(change.portfolio(), change.id(), change.gross(), Money.zero(currency)));
    }
}
