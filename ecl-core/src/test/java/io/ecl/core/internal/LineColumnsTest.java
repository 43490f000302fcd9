package io.ecl.core.internal;

import static io.ecl.core.GivenLosses.EUR;
import static io.ecl.core.GivenLosses.eur;
import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.Line;
import io.ecl.core.Rate;
import io.ecl.core.Segment;
import io.ecl.core.Stage;
import io.ecl.core.Totals;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Made-up lines, packed and as objects. */
class LineColumnsTest {
    private static final Segment CARS = Segment.of("cars");
    private static final Detail<String> RATED = new Detail<>(Line.RATING, "BB", null);
    private static final Line LINE = Line.of("A", CARS, eur("1000.50"), Stage.ONE, eur("12.25"), eur("40.75"))
            .withReasons(List.of("override"))
            .withDetail(Line.RATING, "BB")
            .withDetail(Line.PD_12M, Rate.of(0.0125));

    private final LineColumns lines = new LineColumns(EUR, 2);

    private void pack(long gross, long firstYear, long life) {
        lines.add(
                "A", CARS, Stage.ONE, List.of("override"), gross, firstYear, life, LineColumns.pdUnits(0.0125), RATED);
    }

    @Test
    void aPackedLineAnswersAsItsObjectDoes() {
        pack(100_050, 1225, 4075);
        lines.add(LINE);

        assertThat(lines).containsExactly(LINE, LINE);
        for (int at = 0; at < 2; at++) {
            assertThat(List.of(lines.gross(at), lines.ecl(at), lines.eclLifetime(at)))
                    .containsExactly(1000.5, 12.25, 40.75);
            assertThat(lines.detail(at, Line.RATING)).isEqualTo("BB");
            assertThat(lines.detail(at, Line.EXPOSURE)).isNull();
        }
        assertThat(lines.map(EUR, line -> line.withEcl(eur("1"))))
                .extracting(Line::ecl)
                .containsExactly(eur("1"), eur("1"));
    }

    @Test
    void aWriterGetsAPackedLinesUnits() {
        pack(100_050, 1225, 4075);

        assertThat(lines.places()).isEqualTo(2);
        assertThat(List.of(lines.grossUnits(0), lines.ecl12mUnits(0), lines.eclLifetimeUnits(0), lines.eclUnits(0)))
                .containsExactly(100_050L, 1225L, 4075L, 1225L);
        assertThat(lines.pdUnits(0)).isEqualTo(1_250_000);
        assertThat(lines.reasons(0)).containsExactly("override");
        assertThat(lines.details(0)).isEqualTo(RATED);
    }

    @Test
    void aSumPassesWhatALongHoldsByLineOrByBatch() {
        pack(LineColumns.MOST_UNITS - 1, LineColumns.MOST_UNITS - 2, 0);
        LineSum byLine = new LineSum(EUR);
        LineSum byBatch = new LineSum(EUR);
        for (int batch = 0; batch < 1000; batch++) {
            LineSum part = new LineSum(EUR);
            for (int line = 0; line < 1000; line++) {
                byLine.add(lines, 0);
                part.add(lines, 0);
            }
            byBatch.add(part);
        }

        // A million times 99,999,999,999.99, and times a cent less.
        assertThat(List.of(byLine.totals(), byBatch.totals()))
                .containsOnly(new Totals(1_000_000, eur("99999999999990000"), eur("99999999999980000")));
    }

    @Test
    void aLineThatIsNoExposureStillAddsItsAmounts() {
        LineSum sum = new LineSum(EUR);
        sum.add(Line.of("A", CARS, eur("0"), eur("5")), 0);
        sum.add(Line.of("B", CARS, eur("7"), eur("0")), 0);

        assertThat(sum.totals()).isEqualTo(new Totals(0, eur("7"), eur("5")));
    }
}
