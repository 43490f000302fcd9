package io.ecl.examples.cli;

import io.ecl.core.Money;
import io.ecl.core.movement.Cause;
import io.ecl.core.movement.Posting;
import io.ecl.core.movement.Reconciliation;
import io.ecl.core.movement.RollForward;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** A movement and its journal, for the console. */
final class MovementText {
    private MovementText() {}

    static void print(Reconciliation movement, PrintWriter screen) {
        TextTable table = new TextTable(1, List.of("Movement", "Gross", "Allowance"));
        table.add(row("opening", movement, RollForward::opening));
        for (Cause cause : Cause.values()) {
            table.add(row(
                    cause.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                    movement,
                    amounts -> amounts.movement(cause)));
        }
        table.add(row("closing", movement, RollForward::closing));
        table.print(screen);
        Map<List<String>, Money> sums = new LinkedHashMap<>();
        movement.entries().forEach(entry -> {
            Posting posting = entry.posting();
            sums.merge(List.of(posting.debit(), posting.credit()), posting.amount(), Money::plus);
        });
        screen.println();
        sums.forEach((accounts, amount) ->
                screen.println("Debit " + accounts.get(0) + ", credit " + accounts.get(1) + ": " + amount));
        screen.println("Impairment loss of the period: " + movement.impairmentLoss());
        screen.println();
    }

    private static List<String> row(String label, Reconciliation movement, Function<RollForward, Money> figure) {
        return List.of(
                label,
                Summary.amount(figure.apply(movement.gross())),
                Summary.amount(figure.apply(movement.allowance())));
    }
}
