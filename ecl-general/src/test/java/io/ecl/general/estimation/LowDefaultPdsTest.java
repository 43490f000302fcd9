package io.ecl.general.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Finding;
import io.ecl.core.Rate;
import io.ecl.general.estimation.LowDefaultPds.Grade;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LowDefaultPdsTest {
    // Pluto and Tasche's two example portfolios. The percentages are SciPy's beta quantiles.
    @ParameterizedTest
    @CsvSource({
        "0, 0, 0.5, 0.0866, 0.0990, 0.2308",
        "0, 0, 0.9, 0.2874, 0.3284, 0.7646",
        "0, 0, 0.999, 0.8598, 0.9820, 2.2763",
        "2, 1, 0.5, 0.4588, 0.5243, 0.5588",
        "2, 1, 0.9, 0.8332, 0.9519, 1.2903",
        "2, 1, 0.999, 1.6225, 1.8527, 3.0359"
    })
    void plutoAndTaschesExamples(int inB, int inC, double confidence, double a, double b, double c) {
        LowDefaultPds estimate = LowDefaultPds.from(
                List.of(new Grade("A", 100, 0), new Grade("B", 400, inB), new Grade("C", 300, inC)),
                Rate.of(confidence));
        assertThat(estimate.pds().values().stream()
                        .mapToDouble(pd -> 100 * pd.fraction())
                        .toArray())
                .containsExactly(new double[] {a, b, c}, within(5e-5));
        assertThat(estimate.findings()).extracting(Finding::code).containsExactly("pd-is-upper-bound");
    }

    @Test
    void defaultsInABetterGradeUpsetTheOrder() {
        assertThat(LowDefaultPds.from(List.of(new Grade("A", 100, 9), new Grade("B", 900, 0)), Rate.of(0.5))
                        .findings())
                .filteredOn(finding -> finding.code().equals("pds-out-of-order"))
                .extracting(Finding::place)
                .containsExactly("rating A", "rating B");
    }

    @Test
    void refusesWhatCannotBePooled() {
        Grade a = new Grade("A", 10, 0);
        Rate half = Rate.of(0.5);
        assertThatThrownBy(() -> LowDefaultPds.from(List.of(a, new Grade("AA", 10, 0)), half))
                .hasMessageContaining("best first");
        assertThatThrownBy(() -> LowDefaultPds.from(List.of(a, new Grade("B", 0, 0)), half))
                .hasMessageContaining("no obligors");
        assertThatThrownBy(() -> LowDefaultPds.from(List.of(a), Rate.ONE)).hasMessageContaining("confidence");
        assertThatThrownBy(() -> LowDefaultPds.from(List.of(a), Rate.ZERO)).hasMessageContaining("confidence");
        assertThatThrownBy(() -> new Grade("A", 1, 2)).hasMessageContaining("2 defaults among 1");
    }

    @Test
    void theFindingSaysHowManyDefaultsTheBoundsImply() {
        // With no default the bound is 1 - 0.1^(1/n): 100 × 0.574% + 300 × 0.765% = 2.87.
        assertThat(LowDefaultPds.from(List.of(new Grade("A", 100, 0), new Grade("B", 300, 0)), Rate.of(0.9))
                        .findings())
                .singleElement()
                .satisfies(finding ->
                        assertThat(finding.message()).endsWith("imply 2.9 defaults, against 0 among 400 obligors"));
    }

    @Test
    void gradesThatAllDefaultedAreCertainAndInOrder() {
        LowDefaultPds estimate = LowDefaultPds.from(List.of(new Grade("A", 2, 2), new Grade("B", 3, 3)), Rate.of(0.9));

        assertThat(estimate.pds().values()).containsExactly(Rate.ONE, Rate.ONE);
        assertThat(estimate.findings()).extracting(Finding::code).containsExactly("pd-is-upper-bound");
    }

    @Test
    void aPdOutOfOrderSaysWhatItIsBelow() {
        List<Finding> findings = LowDefaultPds.from(
                        List.of(new Grade("A", 100, 9), new Grade("B", 900, 0)), Rate.of(0.5))
                .findings();

        assertThat(findings.get(0).message()).containsPattern("its own default rate of 9(\\.0+)?%");
        assertThat(findings.get(1).message()).contains("the better grade's");
    }
}
