package io.ecl.matrix;

import io.ecl.core.InvalidInputException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** Lists of amounts, one a bucket. */
final class Amounts {
    private Amounts() {}

    static List<BigDecimal> of(double... amounts) {
        return Arrays.stream(amounts)
                .mapToObj(amount -> {
                    if (!Double.isFinite(amount)) {
                        throw new InvalidInputException("an amount is " + amount + "; give a finite number");
                    }
                    return BigDecimal.valueOf(amount);
                })
                .toList();
    }

    static BigDecimal sum(Collection<BigDecimal> amounts) {
        return amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    static List<BigDecimal> plus(List<BigDecimal> left, List<BigDecimal> right) {
        return IntStream.range(0, left.size())
                .mapToObj(k -> left.get(k).add(right.get(k)))
                .toList();
    }
}
