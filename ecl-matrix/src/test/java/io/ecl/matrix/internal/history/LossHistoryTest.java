package io.ecl.matrix.internal.history;

import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.internal.RunNotes;
import io.ecl.matrix.internal.history.LossHistory.Part;
import io.ecl.matrix.internal.history.LossHistory.Point;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LossHistoryTest {
    private static final YearMonth MAY = YearMonth.of(2026, 5);

    private static Part part(String source, double weight, Map<YearMonth, Point> months) {
        return new Part(() -> new LossHistory(source, 1, months), weight);
    }

    @Test
    void aSharedHistoryCountsOnceAndOnlyCommonMonthsCount() {
        List<Part> parts = List.of(
                part("shared", 1.5, Map.of(MAY, new Point(100, 10), MAY.plusMonths(1), new Point(100, 90))),
                part("shared", 0.5, Map.of(MAY, new Point(100, 30))),
                part("own", 1, Map.of(MAY, new Point(300, 5))));
        assertThat(LossHistory.combine(parts))
                .contains(new RunNotes.Losses(1, Map.of(MAY, (0.75 * 10 + 0.25 * 30 + 5) / 400)));
    }
}
