package io.ecl.matrix.internal.history;

import io.ecl.matrix.Buckets;
import io.ecl.matrix.internal.replay.Customer;
import io.ecl.matrix.internal.replay.Debit;
import io.ecl.matrix.internal.replay.Sieve;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.OptionalDouble;

/** The mean number of month-ends that amounts spent in the first bucket before they left it unpaid. */
public final class CreditPeriod {
    private final int bound;
    private final long after;
    private final long upTo;
    private double overdue;
    private double monthEnds;
    private boolean anyCredit;

    /** For the amounts that left it after one day and up to another. */
    public CreditPeriod(Buckets buckets, LocalDate after, LocalDate upTo) {
        bound = buckets.upperBounds().get(0);
        this.after = after.toEpochDay();
        this.upTo = upTo.toEpochDay();
    }

    public void add(List<Customer> customers) {
        Sieve late = new Sieve(customers, (issued, due, paid, amount) -> paid <= 1L + due + bound);
        customers.forEach(customer -> late.debits(customer, this::add));
    }

    private void add(Debit debit) {
        long leaves = 1L + debit.due + bound;
        if (leaves > after && leaves <= upTo && debit.issued <= leaves) {
            double open = debit.openAt((int) leaves).doubleValue();
            if (open > 0) {
                anyCredit |= debit.issued < debit.due;
                overdue += open;
                monthEnds += open * ChronoUnit.MONTHS.between(month(debit.issued), month(leaves));
            }
        }
    }

    /** Empty if nothing that a month-end showed in the first bucket went overdue, or if the invoices show no terms at all. */
    public OptionalDouble months() {
        return anyCredit && monthEnds > 0 ? OptionalDouble.of(monthEnds / overdue) : OptionalDouble.empty();
    }

    private static YearMonth month(long day) {
        return YearMonth.from(LocalDate.ofEpochDay(day));
    }
}
