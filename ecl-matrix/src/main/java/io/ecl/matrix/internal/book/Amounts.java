package io.ecl.matrix.internal.book;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.SegmentContext;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** Lists of amounts, one a bucket. */
public final class Amounts {
    private Amounts() {}

    public static List<BigDecimal> of(double... amounts) {
        return Arrays.stream(amounts)
                .mapToObj(amount -> {
                    if (!Double.isFinite(amount)) {
                        throw new InvalidInputException("an amount is " + amount + "; give a finite number");
                    }
                    return BigDecimal.valueOf(amount);
                })
                .toList();
    }

    public static BigDecimal sum(Collection<BigDecimal> amounts) {
        BigDecimal sum = BigDecimal.ZERO;
        for (BigDecimal amount : amounts) {
            sum = sum.add(amount);
        }
        return sum;
    }

    public static List<BigDecimal> plus(List<BigDecimal> left, List<BigDecimal> right) {
        BigDecimal[] sums = new BigDecimal[left.size()];
        for (int k = 0; k < sums.length; k++) {
            sums[k] = left.get(k).add(right.get(k));
        }
        return List.of(sums);
    }

    /** Adds aged amounts up into wider buckets, whose bounds must be among their own. */
    public static List<BigDecimal> regroup(Buckets aged, List<BigDecimal> amounts, Buckets wider) {
        List<Integer> bounds = aged.upperBounds();
        if (!bounds.containsAll(wider.upperBounds())) {
            throw new InvalidInputException("amounts aged as " + aged.labels() + " cannot be regrouped as "
                    + wider.labels() + "; use only the bounds " + bounds);
        }
        List<BigDecimal> sums = new ArrayList<>(Collections.nCopies(wider.size(), BigDecimal.ZERO));
        for (int k = 0; k < aged.size(); k++) {
            int target = k < bounds.size() ? wider.indexOf(bounds.get(k)) : wider.size() - 1;
            sums.set(target, sums.get(target).add(amounts.get(k)));
        }
        return sums;
    }

    public static void requireOneEach(Buckets buckets, String what, List<?> entries) {
        if (entries.size() != buckets.size()) {
            throw new InvalidInputException(what + " has " + entries.size() + " entries for the " + buckets.size()
                    + " buckets " + buckets.labels() + "; give one a bucket");
        }
    }

    /** A segment's gross balance. */
    public static Money gross(SegmentContext context) {
        return gross(context, 0, context.buckets().size());
    }

    /** The same in the buckets from one up to, but not including, another. */
    public static Money gross(SegmentContext context, int from, int to) {
        return Money.of(
                sum(context.balances().subList(from, to)), context.valuation().currency());
    }
}
