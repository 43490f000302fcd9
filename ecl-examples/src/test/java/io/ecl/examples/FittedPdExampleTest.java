package io.ecl.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Allowance;
import io.ecl.general.estimation.LogisticFit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FittedPdExampleTest {
    @Test
    void worseScenariosCostMoreAndTheAllowanceWeighsThem() {
        LogisticFit fit = FittedPdExample.fit();
        // With only a few hundred defaults the slope scatters by about 0.3 from seed to seed.
        assertThat(fit.model().slopes().get("utilisation")).isCloseTo(2, within(0.9));
        Allowance allowance = FittedPdExample.allowance(fit);
        double[] ecl = Stream.of("upside", "base", "downside")
                .map(allowance.eclByScenario()::get)
                .mapToDouble(money -> money.amount().doubleValue())
                .toArray();
        assertThat(ecl).isSorted().doesNotHaveDuplicates();
        assertThat(allowance.total().amount().doubleValue())
                .isCloseTo(0.2 * ecl[0] + 0.5 * ecl[1] + 0.3 * ecl[2], within(0.02));
    }
}
