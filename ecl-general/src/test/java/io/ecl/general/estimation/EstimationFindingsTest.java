package io.ecl.general.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Finding;
import io.ecl.core.InvalidInputException;
import java.util.List;
import org.junit.jupiter.api.Test;

class EstimationFindingsTest {
    @Test
    void highVarianceInflation() {
        // y is x plus 1/4 of a variable at right angles to it, so R² is 16/17 and the factor is 17.
        LogisticFit fit = LogisticFit.of(Sample.of(true, true, true, true, false, false, false, false)
                .withNumeric("x", 4, 4, -4, -4, 4, 4, -4, -4)
                .withNumeric("y", 5, 3, -3, -5, 5, 3, -3, -5));
        assertThat(fit.findings()).extracting(Finding::code).containsExactly("high-vif", "high-vif");
        assertThat(fit.coefficients().get("y").varianceInflation()).isCloseTo(17, within(1e-9));
    }

    @Test
    void aBinWithNoBads() {
        Screening screening = Screening.of(
                Sample.of(false, false, false, true).withCategorical("region", List.of("N", "N", "S", "S")), "region");
        assertThat(screening.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.code()).isEqualTo("one-sided-bin");
            assertThat(finding.message()).startsWith("bin N has 2 goods and 0 bads");
        });
    }

    @Test
    void aFitThatDoesNotConvergeIsRefused() {
        // Scaled by the outlier, the other values differ by little more than rounding.
        Sample sample = Sample.of(false, true, true, true).withNumeric("income", 1, 0, 1e9, 4);
        assertThatThrownBy(() -> LogisticFit.of(sample))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("did not converge", "income");
    }
}
