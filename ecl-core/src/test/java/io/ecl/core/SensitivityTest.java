package io.ecl.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SensitivityTest {
    private static final Currency EUR = Currency.getInstance("EUR");

    private record Own(String method, Map<String, Money> eclByScenario) implements Measured {
        @Override
        public Optional<Explanation> explain(String id) {
            return Optional.empty();
        }
    }

    /** A team's own model of one made-up loan, which loses 10 in the base scenario and 30 in the other. */
    private static Ecl own(Stage stage) {
        return Ecl.at(LocalDate.of(2026, 12, 31), EUR)
                .scenarios(new Scenarios(
                        List.of(Scenario.of("base", Rate.percent(50)), Scenario.of("down", Rate.percent(50)))))
                .measure("own", "L", (String id, Measurement measurement) -> {
                    double down = measurement
                            .valuation()
                            .scenarios()
                            .list()
                            .get(1)
                            .weight()
                            .fraction();
                    Money ecl = Money.of(Math.round(10 + 20 * down), EUR);
                    measurement.emit(Line.of(id, Segment.ALL, Money.of(1000, EUR), stage, ecl, ecl));
                    return new Own("own", Map.of());
                })
                .sensitivity("down", Sensitivity.builder().scenario("down").build())
                .sensitivity("life", Sensitivity.builder().allInStage2(true).build());
    }

    private static List<DetailedFinding> notReached(Allowance allowance) {
        return allowance.detailedFindings().stream()
                .filter(raised -> raised.finding().code().equals("not-reached-by-sensitivity"))
                .toList();
    }

    @Test
    void aTeamsOwnModelIsSaidToKeepItsPdsLgdsAndStages() {
        Allowance allowance = own(Stage.ONE)
                .sensitivity("pd", Sensitivity.builder().pd(2).build())
                .sensitivity("lgd", Sensitivity.builder().lgd(1.5).build())
                .calculate();

        for (String name : List.of("life", "pd", "lgd")) {
            assertThat(allowance.sensitivities().get(name).ecl()).isEqualTo(Money.of(20, EUR));
            assertThat(allowance.sensitivities().get(name).notReached()).containsExactly("own");
        }
        assertThat(notReached(allowance)).singleElement().satisfies(raised -> {
            assertThat(raised.finding().place()).isEqualTo("own");
            assertThat(raised.finding().message()).endsWith("under 'life', 'pd', 'lgd'");
            assertThat(raised.eclAtStake()).contains(Money.of(20, EUR));
        });
    }

    @Test
    void aScenarioReachesItAndWhatIsInStage2NeedsNoMove() {
        Allowance allowance = own(Stage.TWO).calculate();

        assertThat(allowance.sensitivities().get("down").ecl()).isEqualTo(Money.of(30, EUR));
        assertThat(notReached(allowance)).isEmpty();
    }
}
