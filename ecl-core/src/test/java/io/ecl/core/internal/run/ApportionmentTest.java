package io.ecl.core.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.Segment;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import org.junit.jupiter.api.Test;

class ApportionmentTest {
    private static final Currency EUR = Currency.getInstance("EUR");

    private static Apportionment.Holder holder(long gross, long ecl) {
        return Apportionment.Holder.of(Line.of("a", Segment.ALL, Money.of(gross, EUR), Money.of(ecl, EUR)));
    }

    private static List<Integer> booked(Apportionment.Holder holder, long... claims) {
        return new Apportionment(List.of(holder), 2)
                        .split(Arrays.stream(claims)
                                .mapToObj(amount -> new Apportionment.Claim(BigDecimal.valueOf(amount), List.of(0)))
                                .toList())
                        .stream()
                        .map(parts -> parts[0].intValueExact())
                        .toList();
    }

    @Test
    void aReleaseMakesRoomOnceInEitherOrder() {
        assertThat(booked(holder(100, 50), -30, 100)).containsExactly(-30, 100 - 50 + 30);
        assertThat(booked(holder(100, 50), 100, -30)).containsExactly(100 - 50 + 30, -30);
    }

    @Test
    void anAdditionCanBeReleasedOnce() {
        assertThat(booked(holder(100, 50), 30, -100)).containsExactly(30, -50 - 30);
    }

    @Test
    void aRepaidLineLeavesTheLimitOfItsGroup() {
        assertThat(booked(holder(100, 50).plus(holder(0, 0)), 500)).containsExactly(50);
    }

    @Test
    void anAllowanceOffTheBalanceSheetLiftsIt() {
        assertThat(booked(holder(100, 50).plus(holder(0, 5)), 500)).containsExactly(500);
        assertThat(booked(holder(0, 5).plus(holder(100, 50)), 500)).containsExactly(500);
    }
}
