package io.ecl.core.internal.close;

import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.movement.Column;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BalancesTest {
    @Property(seed = "35", tries = 20)
    void everyLineComesBackAsItWent(@ForAll long seed) {
        Random random = new Random(seed);
        Supplier<BigDecimal> amount = () -> new BigDecimal(
                new BigInteger(random.nextInt(140), random).multiply(BigInteger.valueOf(random.nextInt(3) - 1)),
                random.nextInt(13));
        Supplier<LocalDate> date =
                () -> random.nextBoolean() ? null : LocalDate.ofEpochDay(random.nextInt(60_000) - 20_000);
        List<Balance> lines = IntStream.range(0, 3000)
                .mapToObj(n -> new Balance(
                        "é".repeat(random.nextInt(4) * random.nextInt(40)) + n,
                        List.of(Column.values()).get(random.nextInt(5)),
                        random.nextBoolean(),
                        amount.get(),
                        amount.get(),
                        random.nextBoolean() ? BigDecimal.ZERO : new BigDecimal("1.25"),
                        random.nextBoolean() ? "" : "USD",
                        random.nextBoolean() ? BigDecimal.ONE : new BigDecimal("0.9123"),
                        random.nextBoolean() ? "" : "grade " + random.nextInt(300),
                        random.nextBoolean() ? Double.NaN : random.nextDouble(),
                        random.nextBoolean() ? null : new Balance.Fee(amount.get(), amount.get()),
                        new History(
                                date.get(),
                                date.get(),
                                date.get(),
                                random.nextBoolean()
                                        ? null
                                        : new History.FirstSeen(
                                                LocalDate.of(2026, 1, 31),
                                                random.nextBoolean(),
                                                random.nextDouble(),
                                                "B" + n % 3))))
                .toList();
        Balances packed = new Balances();

        assertThat(lines.stream().filter(packed::add).count()).isEqualTo(3000);
        assertThat(lines.stream().map(line -> packed.find(line.id())).toList()).isEqualTo(lines);
        assertThat(lines.stream().anyMatch(packed::add)).isFalse();
        assertThat(packed.find("none")).isNull();
    }
}
