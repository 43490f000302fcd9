package io.ecl.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.movement.Cause;
import io.ecl.core.movement.Column;
import io.ecl.core.movement.Position;
import io.ecl.core.movement.Reconciliation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class AmortisedCostTest {
    private static final Currency EUR = Currency.getInstance("EUR");
    private static final LocalDate START = LocalDate.of(2023, 2, 28);

    private static Money eur(String amount) {
        return Money.of(amount, EUR);
    }

    private static AmortisedCost.Builder bond(String paid, String coupon, String last, int years) {
        AmortisedCost.Builder bond =
                AmortisedCost.builder().start(START).amount(eur(paid)).wholeYears(true);
        for (int year = 1; year <= years; year++) {
            bond.putPayment(START.plusYears(year), eur(year < years ? coupon : last));
        }
        return bond;
    }

    // The implementation guidance to IFRS 9, B.26, which shows whole units.
    @Test
    void givesThePublishedSchedule() {
        AmortisedCost bond = bond("1000", "59", "1309", 5).build();
        assertThat(bond.eir().fraction()).isCloseTo(0.099953, within(5e-7));
        assertThat(bond.schedule().stream()
                        .map(row -> Math.round(row.closing().amount().doubleValue())))
                .containsExactly(1041L, 1086L, 1136L, 1190L, 0L);
        assertThat(bond.schedule().get(0).interest()).isEqualTo(eur("99.95"));
        assertThat(bond.modificationGain()).isEqualTo(eur("0"));
    }

    @Test
    void feesAndCostsArePartOfTheYield() {
        AmortisedCost loan =
                bond("1000", "0", "1078", 1).fees(eur("30")).costs(eur("10")).build();
        assertThat(loan.eir().fraction()).isCloseTo(0.1, within(1e-12));
        assertThat(loan.schedule().get(0).opening()).isEqualTo(eur("980"));
    }

    @Test
    void stageThreeEarnsOnTheNetAmountUntilItCures() {
        List<AmortisedCost.Row> rows = bond("1000", "100", "1100", 4)
                .putImpairedAllowance(START.plusYears(1), eur("600"))
                .putImpairedAllowance(START.plusYears(3), eur("0"))
                .build()
                .schedule();
        assertThat(rows).extracting(AmortisedCost.Row::interest).containsOnly(eur("100"));
        assertThat(rows)
                .extracting(AmortisedCost.Row::revenue)
                .containsExactly(eur("100"), eur("40"), eur("34"), eur("100"));
    }

    @Test
    void aModificationIsValuedAtTheOriginalRateAndFeedsTheMovement() {
        LocalDate date = START.plusYears(1);
        AmortisedCost after =
                bond("1000", "50", "1050", 5).build().modified(date, Map.of(date.plusYears(3), eur("1000")));
        assertThat(after.grossAt(date)).isEqualTo(eur("863.84"));
        assertThat(after.schedule().get(0).interest()).isEqualTo(eur("136.16"));
        Reconciliation movement = Reconciliation.builder(EUR)
                .opening(position("1000"))
                .closing(position("863.84"))
                .modification("loans", "L", after.modificationGain(), eur("0"))
                .build();
        assertThat(movement.gross().movement(Cause.MODIFICATIONS)).isEqualTo(eur("-136.16"));
        assertThat(movement.gross().movement(Cause.REMEASUREMENT)).isEqualTo(eur("0"));
    }

    private static Position position(String gross) {
        return new Position("loans", "L", Column.STAGE_1, eur(gross), eur("0"), BigDecimal.ONE, false);
    }

    @Test
    void daysCountByDefaultAndAModificationsFeeIsSpread() {
        AmortisedCost.Builder loan = bond("1000", "0", "1000", 3).originalEir(Rate.percent("5"));
        // 1,096 days, with a 29 February.
        assertThat(loan.wholeYears(false).build().modificationGain()).isEqualTo(eur("-136.28"));
        AmortisedCost withFee = loan.wholeYears(true).fees(eur("63.84")).build();
        assertThat(withFee.modificationGain()).isEqualTo(eur("-136.16"));
        assertThat(withFee.eir().fraction()).isCloseTo(Math.cbrt(1000 / 800.0) - 1, within(1e-12));
    }

    @Test
    void refusesWhatHasNoSchedule() {
        assertThatThrownBy(bond("1000", "0", "1100", 1).putPayment(START.minusDays(1), eur("5"))::build)
                .hasMessageContaining("2023-02-27, before the start");
        assertThatThrownBy(bond("1000", "0", "0", 1)::build).hasMessageContaining("no effective interest rate");
        assertThatThrownBy(bond("1000", "0", "0", 0)::build).hasMessageContaining("no payments");
    }

    @Property(seed = "54", tries = 40)
    void everyRowFootsAndBearsTheRate(
            @ForAll @IntRange(min = 1, max = 120) int months, @ForAll @IntRange(min = 90, max = 160) int percent) {
        AmortisedCost.Builder terms =
                AmortisedCost.builder().start(START).amount(eur("100000")).fees(eur("733.33"));
        for (int month = 1; month <= months; month++) {
            terms.putPayment(START.plusMonths(month), Money.of(1000L * percent / months, EUR));
        }
        AmortisedCost loan = terms.build();
        Money balance = eur("99266.67");
        LocalDate from = START;
        for (AmortisedCost.Row row : loan.schedule()) {
            double growth = Math.pow(1 + loan.eir().fraction(), (row.date().toEpochDay() - from.toEpochDay()) / 365.0);
            assertThat(row.opening()).isEqualTo(balance);
            assertThat(row.interest().amount().doubleValue())
                    .isCloseTo(balance.amount().doubleValue() * (growth - 1), within(0.014));
            balance = balance.plus(row.interest()).minus(row.cash());
            assertThat(row.closing()).isEqualTo(balance);
            from = row.date();
        }
        assertThat(balance).isEqualTo(eur("0"));
    }
}
