package io.ecl.matrix.internal.hindsight;

import static java.math.BigDecimal.ZERO;

import io.ecl.core.Money;
import io.ecl.matrix.internal.replay.Customer;
import io.ecl.matrix.internal.replay.Debit;
import io.ecl.matrix.ledger.Hindsight.Outcome;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Queue;
import java.util.function.ObjLongConsumer;

/**
 * Follows what one customer had open on a day. No amount loses more than was open then. But an unapplied credit that
 * stood against an invoice moves on when that is written off in full, so such an excess counts against the customer's
 * other debits of that day, oldest first.
 */
final class Fates {
    static final int LONG_OVERDUE_DAYS = 365;

    private static final class Fate {
        final int due;
        final BigDecimal gross;
        BigDecimal room;
        BigDecimal writtenOff = ZERO;
        BigDecimal recovered = ZERO;
        BigDecimal open = ZERO;
        BigDecimal longOverdue = ZERO;

        Fate(int due, BigDecimal gross) {
            this.due = due;
            this.gross = gross;
            room = gross;
        }
    }

    /** What happened to a debit since, and is yet to be set against an amount. */
    private static final class Events {
        BigDecimal writtenOff = ZERO;
        BigDecimal recovered = ZERO;
        BigDecimal reopened = ZERO;
        BigDecimal open;
        final boolean longOverdue;

        Events(Debit debit, int then, int now) {
            open = debit.openAt(then);
            for (Debit.Step step : debit.steps) {
                if (step.day() > then && step.day() <= now) {
                    writtenOff = writtenOff.add(step.lost());
                    recovered = recovered.add(step.recovered());
                    if (step.reversal()) {
                        reopened = reopened.add(
                                step.open().add(step.lost()).subtract(open).max(ZERO));
                    }
                    open = step.open();
                }
            }
            if (writtenOff.signum() < 0) {
                // An earlier write-off was reversed, and that amount was not open then.
                reopened = reopened.subtract(writtenOff);
                writtenOff = ZERO;
            }
            recovered = recovered.max(ZERO).min(writtenOff);
            longOverdue = (long) now - debit.due > LONG_OVERDUE_DAYS;
        }

        void fill(Fate fate) {
            BigDecimal lost = writtenOff.min(fate.room);
            BigDecimal unpaid = open.min(fate.room.subtract(lost));
            writtenOff = writtenOff.subtract(lost);
            open = open.subtract(unpaid);
            // Cash first covers the part of a write-off that is not counted here.
            BigDecimal back = recovered.subtract(writtenOff).max(ZERO);
            recovered = recovered.subtract(back);
            fate.room = fate.room.subtract(lost).subtract(unpaid);
            fate.writtenOff = fate.writtenOff.add(lost);
            fate.recovered = fate.recovered.add(back);
            fate.open = fate.open.add(unpaid);
            fate.longOverdue = fate.longOverdue.add(longOverdue ? unpaid : ZERO);
        }

        // A payment that bounced later was no part of the balance then.
        void dropReopened() {
            writtenOff = writtenOff.subtract(reopened.subtract(open).max(ZERO)).max(ZERO);
            open = open.subtract(reopened).max(ZERO);
            recovered = recovered.min(writtenOff);
        }

        boolean remain() {
            return writtenOff.signum() > 0 || open.signum() > 0;
        }
    }

    private Fates() {}

    /** Hands over each amount's outcome, with its days past due then. */
    static void follow(Customer customer, int then, int now, Currency currency, ObjLongConsumer<Outcome> outcomes) {
        List<Fate> fates = new ArrayList<>();
        Queue<Events> excesses = new ArrayDeque<>();
        for (Debit debit : customer.debits()) {
            if (debit.issued <= then) {
                Fate fate = new Fate(debit.due, debit.openAt(then));
                Events events = new Events(debit, then, now);
                events.fill(fate);
                events.dropReopened();
                if (fate.gross.signum() > 0) {
                    fates.add(fate);
                }
                if (events.remain()) {
                    excesses.add(events);
                }
            }
        }
        fates.sort(Comparator.comparingInt(fate -> fate.due));
        for (Fate fate : fates) {
            while (fate.room.signum() > 0 && !excesses.isEmpty()) {
                excesses.element().fill(fate);
                if (!excesses.element().remain()) {
                    excesses.remove();
                }
            }
            outcomes.accept(
                    new Outcome(
                            Money.of(fate.gross, currency),
                            Money.of(fate.writtenOff, currency),
                            Money.of(fate.recovered, currency),
                            Money.of(fate.open, currency),
                            Money.of(fate.longOverdue, currency)),
                    (long) then - fate.due);
        }
    }
}
