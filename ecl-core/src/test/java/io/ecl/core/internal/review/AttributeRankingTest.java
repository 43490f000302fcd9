package io.ecl.core.internal.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Exposure;
import io.ecl.core.SegmentationRule;
import io.ecl.core.segment.DefaultOutcome;
import io.ecl.core.segment.SegmentationReview;
import java.math.BigDecimal;
import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Made-up customers, who each owe 100 for one year and default on all or nothing. */
class AttributeRankingTest {
    private record Debtor(String id, Map<String, String> attributes) implements Exposure {}

    private final List<DefaultOutcome<Debtor>> history = new ArrayList<>();

    private void add(String segment, String trade, int customers, int defaults) {
        for (int i = 0; i < customers; i++) {
            String id = segment + trade + i;
            Debtor debtor =
                    new Debtor(id, Map.of("group", segment, "trade", trade, "Balance", i < defaults ? "high" : "low"));
            history.add(new DefaultOutcome<>(
                    debtor, id, Year.of(2025), BigDecimal.valueOf(100), BigDecimal.valueOf(i < defaults ? 100 : 0)));
        }
    }

    private SegmentationReview.Candidate trade() {
        List<SegmentationReview.Candidate> candidates = SegmentationReview.of(
                        SegmentationRule.<Exposure>byAttributes("group"), history)
                .candidates();
        assertThat(candidates)
                .extracting(SegmentationReview.Candidate::attribute)
                .containsExactly("trade");
        return candidates.get(0);
    }

    private static double information(int customers, int defaults) {
        double goods = (customers - defaults) / 700.0;
        double bads = defaults / 100.0;
        return (goods - bads) * Math.log(goods / bads);
    }

    @Test
    void anAttributeIsTestedWithinTheSegments() {
        add("a", "retail", 100, 30);
        add("a", "farms", 300, 30);
        add("b", "retail", 200, 24);
        add("b", "farms", 200, 16);
        SegmentationReview.Candidate trade = trade();

        assertThat(trade.riskiest()).isEqualTo("retail");
        // Mantel and Haenszel's test, uncorrected: 19 defaults too many, with a hypergeometric variance of 18.609.
        assertThat(trade.pValue()).isCloseTo(1.0605e-5, within(2e-7));
        // By chance, each further cell adds 1 / ((n - 1) p (1 - p)).
        assertThat(trade.addedValue())
                .isCloseTo(
                        information(100, 30)
                                + information(300, 30)
                                + information(200, 24)
                                + information(200, 16)
                                - information(400, 60)
                                - information(400, 40)
                                - 2 / (799 * 0.125 * 0.875),
                        within(1e-12));
    }

    @Test
    void fiveExpectedDefaultsAreEnoughToTest() {
        add("a", "retail", 100, 12);
        add("a", "farms", 300, 8);

        // erfc(z / √2), with z = (12 - 5) / √(100 × 300 × 20 × 380 / (400² × 399)).
        assertThat(trade().pValue()).isCloseTo(2.1218e-4, within(2e-7));
    }

    @Test
    void fewerAreNot() {
        add("a", "retail", 99, 12);
        add("a", "farms", 301, 8);

        assertThat(trade().pValue()).isEqualTo(1);
    }
}
