package io.ecl.general;

import static io.ecl.general.Loans.eur;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ecl.core.Money;
import io.ecl.core.Rate;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AmortisedCostEdgesTest {
    private static final LocalDate START = LocalDate.of(2025, 12, 31);

    /** 1,000 that grows at 10% to 1,210. */
    private static AmortisedCost.Builder asset() {
        return AmortisedCost.builder()
                .start(START)
                .amount(eur("1000"))
                .wholeYears(true)
                .payments(Map.of(START.plusYears(2), eur("1210")));
    }

    private static AmortisedCost impaired(LocalDate date, String allowance) {
        return asset().impairedAllowances(Map.of(date, eur(allowance))).build();
    }

    private static List<Money> revenue(AmortisedCost asset) {
        return asset.schedule().stream().map(AmortisedCost.Row::revenue).toList();
    }

    @Test
    void anImpairmentBetweenPaymentsCutsRevenueFromItsOwnDateAndNeverBelowZero() {
        assertThat(revenue(impaired(START.plusYears(1), "400"))).containsExactly(eur("100"), eur("70"));
        assertThat(revenue(impaired(START.plusYears(1), "2000"))).containsExactly(eur("100"), eur("0"));
    }

    @Test
    void aModificationWithoutFeesKeepsTheOriginalEirExactly() {
        AmortisedCost modified = asset().originalEir(Rate.percent("10"))
                .payments(Map.of(START.plusYears(1), eur("1000")))
                .build();
        assertThat(modified.modificationGain()).isEqualTo(eur("-90.91"));
        assertThat(modified.eir()).isEqualTo(Rate.percent("10"));
    }

    @Test
    void impossibleAmountsAndDatesAreRefused() {
        LocalDate before = START.minusDays(1);
        assertThatThrownBy(asset().amount(eur("0")).costs(eur("1000"))::build).hasMessageContaining("the amount");
        assertThatThrownBy(asset().fees(eur("-1"))::build).hasMessageContaining("the sum of fees");
        assertThatThrownBy(asset().costs(eur("-1"))::build).hasMessageContaining("the sum of costs");
        assertThatThrownBy(asset().originalEir(Rate.of(-1))::build).hasMessageContaining("the original EIR");
        assertThatThrownBy(() -> impaired(START, "-1")).hasMessageContaining("the allowance at 2025-12-31");
        assertThatThrownBy(() -> impaired(before, "1")).hasMessageContaining("an allowance is dated 2025-12-30");
        assertThatThrownBy(() -> asset().build().grossAt(before)).hasMessageContaining("before the start");
    }
}
