package io.ecl.matrix.internal.replay;

import io.ecl.matrix.internal.store.Decimals;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A customer's debits in a few arrays. A large ledger is read several times, and objects scattered over the heap would
 * cost a cache miss each.
 */
final class PackedDebits implements Serializable {
    private static final long serialVersionUID = 1L;

    // For each debit: issued, due, the number of steps, then each step's day.
    private final int[] days;
    // For each step: what is open, what is lost and what is recovered.
    private final long[] amounts;
    private final Decimals decimals = new Decimals();
    private final BitSet reversals = new BitSet(0);

    PackedDebits(List<Debit> debits) {
        int steps = debits.stream().mapToInt(debit -> debit.steps.size()).sum();
        days = new int[3 * debits.size() + steps];
        amounts = new long[3 * steps];
        int day = 0;
        int amount = 0;
        for (Debit debit : debits) {
            days[day++] = debit.issued;
            days[day++] = debit.due;
            days[day++] = debit.steps.size();
            for (Debit.Step step : debit.steps) {
                reversals.set(day, step.reversal());
                days[day++] = step.day();
                amounts[amount++] = decimals.pack(step.open());
                amounts[amount++] = decimals.pack(step.lost());
                amounts[amount++] = decimals.pack(step.recovered());
            }
        }
    }

    boolean sameAs(PackedDebits other) {
        return Arrays.equals(days, other.days)
                && reversals.equals(other.reversals)
                && amounts.length == other.amounts.length
                && IntStream.range(0, amounts.length).allMatch(at -> amount(at).compareTo(other.amount(at)) == 0);
    }

    private BigDecimal amount(int at) {
        return decimals.unpack(amounts[at]);
    }

    void debits(Paid paid, Consumer<Debit> others) {
        for (int day = 0, amount = 0; day < days.length; amount += 3 * days[day + 2], day += 3 + days[day + 2]) {
            if (!isSimplyPaid(day, amount) || !paid.took(days[day], days[day + 1], days[day + 4], amounts[amount])) {
                Debit debit = new Debit(days[day], days[day + 1]);
                for (int step = 0; step < days[day + 2]; step++) {
                    int at = amount + 3 * step;
                    int on = day + 3 + step;
                    debit.steps.add(
                            new Debit.Step(days[on], amount(at), amount(at + 1), amount(at + 2), reversals.get(on)));
                }
                others.accept(debit);
            }
        }
    }

    private boolean isSimplyPaid(int day, int at) {
        return days[day + 2] == 2
                && days[day + 3] == days[day]
                && Decimals.fits(amounts[at])
                && decimals.signum(amounts[at]) > 0
                && decimals.signum(amounts[at + 3]) == 0
                && (amounts[at + 1] | amounts[at + 2] | amounts[at + 4] | amounts[at + 5]) == 0;
    }
}
