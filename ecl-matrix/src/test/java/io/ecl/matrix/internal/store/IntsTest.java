package io.ecl.matrix.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IntsTest {
    private static long value(int row) {
        return row * 0x9E3779B97F4A7C15L;
    }

    @Test
    void addsWideRowsAcrossThePagesOfBothLists() {
        Ints all = new Ints(3);
        for (int count : new int[] {5, 0, 1024, 8192, 20_000, 1}) {
            Ints some = new Ints(3, count / 3);
            for (int n = 0; n < count; n++) {
                some.set(some.add(), 0, all.size() + n);
                some.setLong(n, 1, value(all.size() + n));
            }
            all.addAll(some);
        }

        assertThat(all.size()).isEqualTo(29_222);
        assertThat(IntStream.range(0, all.size())
                        .filter(row -> all.get(row, 0) != row || all.getLong(row, 1) != value(row)))
                .isEmpty();
    }
}
