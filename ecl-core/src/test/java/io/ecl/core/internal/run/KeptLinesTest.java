package io.ecl.core.internal.run;

import static io.ecl.core.GivenLosses.eur;
import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.Line;
import io.ecl.core.Segment;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeptLinesTest {
    private static Line line(String id) {
        return Line.of(id, Segment.ALL, eur("1"), eur("0"));
    }

    @Test
    void keepsTheOrderOfSingleLinesAndBatchesThoughSomeAreEmpty() {
        KeptLines kept = new KeptLines();
        kept.addAll(List.of());
        kept.add(line("a"));
        kept.add(line("b"));
        kept.addAll(List.of());
        kept.addAll(List.of(line("c"), line("d")));
        kept.add(line("e"));
        kept.addAll(List.of());

        assertThat(kept.list()).extracting(Line::id).containsExactly("a", "b", "c", "d", "e");
    }
}
