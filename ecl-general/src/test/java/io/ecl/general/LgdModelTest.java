package io.ecl.general;

import static io.ecl.core.Rate.percent;
import static io.ecl.general.Loans.TWO;
import static io.ecl.general.Loans.engine;
import static io.ecl.general.Loans.eur;
import static io.ecl.general.Loans.line;
import static io.ecl.general.Loans.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Rate;
import io.ecl.core.Scenario;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LgdModelTest {

    @Test
    void aLoansOwnLgdComesBeforeTheFallback() {
        Loan own = plain("A").build();
        Loan none = plain("B").lgd(Optional.empty()).build();
        LgdModel flat = LgdModel.givenOr(LgdModel.of(percent("45")));
        LgdModel yearly = LgdModel.givenOr(LgdModel.byYear(List.of(percent("45"), percent("20"))));
        Scenario base = TWO.list().get(0);
        assertThat(List.of(
                        flat.lgd(own, base, 5),
                        flat.lgd(none, base, 5),
                        yearly.lgd(own, base, 5),
                        yearly.lgd(none, base, 0),
                        yearly.lgd(none, base, 5)))
                .containsExactly(percent("50"), percent("45"), percent("50"), percent("45"), percent("20"));
        assertThat(engine().scenarios(TWO)
                        .measure(
                                "loans",
                                List.of(own, none),
                                GeneralApproach.builder().lgd(flat).build())
                        .calculate()
                        .eclByScenario()
                        .values())
                .containsExactly(eur("9500"), eur("9500"));
    }

    @Test
    void anLgdMayBeZeroButNotNegative() {
        assertThat(line(GeneralApproach.builder().lgd(LgdModel.given().scaledBy(Map.of("base", 0.0))), plain("A"))
                        .ecl())
                .isEqualTo(eur("0"));
        assertThatThrownBy(() -> line(
                        GeneralApproach.builder().lgd((loan, scenario, year) -> Rate.of(-0.01 * year)), plain("A")))
                .hasMessageContaining("LGD in year 2");
        assertThatThrownBy(() -> LgdModel.given().scaledBy(Map.of("base", -0.1)))
                .hasMessageContaining("0 or more");
    }

    @Test
    void collateralCoversTheUndrawnPartAndALoansOwnInsuranceWins() {
        Loan.Builder loan = plain("A")
                .undrawn(eur("50000"))
                .ccf(percent("50"))
                .collateralValue(eur("25000"))
                .insuredShare(percent("25"));
        SecuredLgd secured = SecuredLgd.builder()
                .insuredShare(percent("90"))
                .monthsToSale(1200)
                .build();
        assertThat(secured.lgd(loan.build(), TWO.list().get(0), 0).fraction()).isCloseTo(0.8 * 0.75, within(1e-15));
        assertThat(secured.lgd(plain("A").balance(eur("0")).build(), TWO.list().get(0), 0))
                .isEqualTo(Rate.ZERO);
        assertThatThrownBy(() -> SecuredLgd.builder().monthsToSale(1201).build())
                .hasMessageContaining("0 to 1200");
    }
}
