package io.ecl.matrix.internal.history;

import static java.math.BigDecimal.ZERO;

import io.ecl.matrix.AgeingHistory;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.internal.replay.Customer;
import io.ecl.matrix.internal.replay.Debit;
import io.ecl.matrix.internal.replay.Sieve;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Adds debits up into a month-end history, visiting each once. */
public final class HistoryRebuild {
    private final Months months;
    private final Buckets buckets;
    private final int lastBound;
    private final Grid balances;
    private final BigDecimal[] writeOffs;
    private final BigDecimal[] collections;

    public HistoryRebuild(Months months, Buckets buckets) {
        this.months = months;
        this.buckets = buckets;
        lastBound = buckets.upperBounds().get(buckets.size() - 2);
        balances = new Grid(months, buckets);
        writeOffs = new BigDecimal[months.size()];
        Arrays.fill(writeOffs, ZERO);
        collections = writeOffs.clone();
    }

    public void add(List<Customer> customers) {
        Sieve.inAnyOrder(customers, this::addPaid, this::add);
    }

    // What is paid before it reaches the last bucket is only ever a balance.
    private boolean addPaid(int issued, int due, int paid, long amount) {
        boolean inTime = paid <= entersLast(issued, due);
        if (inTime) {
            balances.add(due, issued, paid, amount);
        }
        return inTime;
    }

    private long entersLast(int issued, int due) {
        return Math.max(issued, 1L + due + lastBound);
    }

    private void add(Debit debit) {
        long entersLast = entersLast(debit.issued, debit.due);
        BigDecimal before = ZERO;
        BigDecimal collected = ZERO;
        BigDecimal inMonth = ZERO;
        boolean reversal = false;
        for (int i = 0; i < debit.steps.size(); i++) {
            Debit.Step step = debit.steps.get(i);
            balances.add(debit.due, step.day(), debit.endOf(i), step.open());
            int month = months.holding(step.day());
            if (month >= 0) {
                writeOffs[month] = writeOffs[month].add(step.lost());
                // Only what a month-end has shown in the last bucket can be collected from it.
                if (step.day() > entersLast && months.endingFrom(entersLast) < month) {
                    inMonth = inMonth.add(before.subtract(step.open()).subtract(step.lost()));
                    reversal |= step.reversal();
                    if (months.holding(debit.endOf(i)) != month) {
                        // What is reopened beyond the earlier collections is new to the last bucket.
                        BigDecimal net =
                                reversal ? inMonth.max(collected.max(ZERO).negate()) : inMonth;
                        collections[month] = collections[month].add(net);
                        collected = collected.add(net);
                        inMonth = ZERO;
                        reversal = false;
                    }
                }
            }
            before = step.open();
        }
    }

    public AgeingHistory history() {
        List<List<BigDecimal>> rows = balances.rows();
        return new AgeingHistory(
                "the invoice ledger's history",
                buckets,
                IntStream.range(0, months.size())
                        .mapToObj(m -> new AgeingHistory.Snapshot(
                                months.get(m).atEndOfMonth(), rows.get(m), writeOffs[m], collections[m]))
                        .toList());
    }
}
