package io.ecl.matrix.internal.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackedDebitsTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "0.00",
                "-12.50",
                "99999999999999999",
                "-99999999999999999",
                "100000000000000000",
                "1E-17",
                "1E-18",
                "0E+3",
                "999999999999999999",
                "-9.99999999999999999",
                "9999999999999999999",
                "92233720368547758.08",
                "123456789012345678901234567890.12",
                "12E+3",
                "1E+127",
                "1E+128",
                "1E+129",
                "1E-127",
                "1E-128"
            })
    void givesBackEveryDigitAndTheScale(BigDecimal amount) {
        Debit first = new Debit(-5, 25);
        first.step(-5, amount, BigDecimal.ZERO);
        first.step(40, new BigDecimal("1234567890123456789012"), amount.negate());
        Debit last = new Debit(7, 8);
        last.step(9, BigDecimal.ONE, amount, amount.negate());
        first.markReversals(Set.of(40));
        PackedDebits packed = new PackedDebits(List.of(first, new Debit(1, 2), last));
        List<Debit> unpacked = new ArrayList<>();
        packed.debits(Paid.DECLINED, unpacked::add);
        assertThat(unpacked)
                .extracting(debit -> debit.issued, debit -> debit.due, debit -> debit.steps)
                .containsExactly(tuple(-5, 25, first.steps), tuple(1, 2, List.of()), tuple(7, 8, last.steps));
    }
}
