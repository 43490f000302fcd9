package io.ecl.matrix.internal.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SumsTest {
    @Property(seed = "1", tries = 200)
    void equalsTheDecimalSumInDigitsAndScale(
            @ForAll long seed, @ForAll @IntRange(max = 17) int mostDecimals, @ForAll boolean negative) {
        Random random = new Random(seed);
        Sums sums = new Sums(1);
        BigDecimal expected = BigDecimal.ZERO;
        for (int i = 0; i < 600; i++) {
            long digits = random.nextLong(random.nextBoolean() ? 1000 : 100_000_000_000_000_000L) * (negative ? -1 : 1);
            int scale = random.nextInt(mostDecimals + 1);
            sums.add(0, digits, scale);
            expected = expected.add(BigDecimal.valueOf(digits, scale));
        }
        assertThat(sums.get(0)).isEqualTo(expected);
    }
}
