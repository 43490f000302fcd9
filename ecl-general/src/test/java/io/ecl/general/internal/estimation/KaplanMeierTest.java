package io.ecl.general.internal.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ecl.general.estimation.SurvivalFit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The loans are made up. */
class KaplanMeierTest {
    private final List<SurvivalFit.Spell> spells = new ArrayList<>();

    private KaplanMeier add(int loans, int from, int months, boolean defaulted) {
        spells.addAll(Collections.nCopies(loans, new SurvivalFit.Spell("A", from, months, defaulted)));
        return new KaplanMeier("A", spells);
    }

    @Test
    void halfAYearSeenStandsForTheWhole() {
        add(36, 6, 12, false);
        SurvivalFit.Year year = add(4, 6, 9, true).years().get(0);

        // Survival is s² for s = 0.9, so by the delta method its error is 2s times the binomial error of s.
        assertThat(year.defaults()).isEqualTo(4);
        assertThat(year.cumulativePd().fraction()).isCloseTo(1 - 0.81, within(1e-12));
        assertThat(year.standardError()).isCloseTo(2 * 0.9 * Math.sqrt(0.9 * 0.1 / 40), within(1e-12));
    }

    @Test
    void aCurveIsThinBelow30AtRiskOrWithNoLateDefault() {
        add(29, 0, 24, false);
        assertThat(add(1, 0, 23, true).thin().orElseThrow().message())
                .startsWith("29 loans are at risk in month 24 on book;");
        assertThat(add(1, 0, 24, false).thin()).isEmpty();

        spells.clear();
        assertThat(add(30, 0, 12, false).thin().orElseThrow().message()).startsWith("no loan defaults in year 1;");
    }
}
