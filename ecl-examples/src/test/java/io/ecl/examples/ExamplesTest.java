package io.ecl.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.Line;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExamplesTest {
    @Test
    void ownSegmentation() {
        // 1.1 x (1,800 + 2,000), 1.1 x (400 + 500 + 2,000) and 1.1 x (200 + 400)
        assertThat(OwnSegmentation.allowance().portfolio("trade").bySegment().entrySet())
                .extracting(e -> e.getKey() + " " + e.getValue().ecl())
                .containsExactly("key accounts EUR 4180.00", "north EUR 3190.00", "other EUR 660.00");
    }

    @Test
    void streamedLoans() {
        List<Line> lines = new ArrayList<>();
        // 5,050,000 x 2% x 45%
        assertThat(StreamedLoans.allowance((portfolio, line) -> lines.add(line)).total())
                .hasToString("EUR 45450.00");
        assertThat(lines).hasSize(100);
    }
}
