package io.ecl.core.internal.close;

import static io.ecl.core.GivenLines.book;
import static io.ecl.core.GivenLines.line;
import static io.ecl.core.GivenLosses.DATE;
import static io.ecl.core.GivenLosses.EUR;
import static io.ecl.core.GivenLosses.eur;
import static io.ecl.core.Stage.ONE;
import static io.ecl.core.Stage.TWO;
import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.Line;
import io.ecl.core.PostModelAdjustment;
import io.ecl.core.Totals;
import io.ecl.core.movement.Cause;
import io.ecl.core.movement.Column;
import io.ecl.core.movement.JournalAccount;
import io.ecl.core.movement.Position;
import io.ecl.core.movement.Reconciliation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a close of made-up lines keeps for the next. */
class PackedMemoryTest {
    private static final LocalDate BEFORE = DATE.minusYears(1);

    private final Allowance opening =
            Ecl.at(BEFORE, EUR).measure(book(line("a", ONE, 1000, 10))).calculate();

    private static Map.Entry<Period.Cell, BigDecimal> cell(String row, Column column, long amount) {
        return Map.entry(
                new Period.Cell(Period.Table.ALLOWANCE, row, column),
                BigDecimal.valueOf(amount).stripTrailingZeros());
    }

    @Test
    void theMovementAndTheAccountsSurviveStorage() throws IOException {
        Allowance closing = Ecl.at(DATE, EUR)
                .after(opening)
                .measure(book(line("a", TWO, 1000, 45)).withAccount(JournalAccount.ALLOWANCE, "1290"))
                .calculate();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PackedMemory.of(closing.memory())
                .after(Period.of(BEFORE, closing.movement().orElseThrow()))
                .writeTo(out);
        PackedMemory read = PackedMemory.read(new ByteArrayInputStream(out.toByteArray()));

        assertThat(read.kept().get("p").booking().accounts()).isEqualTo(Map.of(JournalAccount.ALLOWANCE, "1290"));
        assertThat(read.period().opening()).isEqualTo(BEFORE);
        assertThat(read.period().portfolios().get("p").entrySet())
                .filteredOn(cell -> cell.getKey().table() == Period.Table.ALLOWANCE)
                .containsExactlyInAnyOrder(
                        cell("opening", Column.STAGE_1, 10),
                        cell("TRANSFERS", Column.STAGE_1, -10),
                        cell("TRANSFERS", Column.STAGE_2, 10),
                        cell("TO_STAGE_2", Column.STAGE_1, -10),
                        cell("TO_STAGE_2", Column.STAGE_2, 10),
                        cell("REMEASUREMENT", Column.STAGE_2, 35),
                        cell("closing", Column.STAGE_2, 45));
    }

    @Test
    void linesAreSummedByRatingAndAnAdjustmentIsNoExposure() {
        Allowance allowance = Ecl.at(DATE, EUR)
                .measure(book(line("a", ONE, 1000, 10).withDetail(Line.RATING, "BB"), line("b", ONE, 500, 30))
                        .withAdjustment(PostModelAdjustment.ofFactor(1.5, "made up")))
                .calculate();
        PackedMemory memory = PackedMemory.of(allowance.memory());
        assertThat(memory.sums("p")).isSameAs(memory.sums("p"));
        assertThat(memory.sums("p").byGrade().get(Column.STAGE_1))
                .isEqualTo(Map.of(
                        "BB",
                        new Totals(1, eur("1000"), eur("10")),
                        "",
                        new Totals(1, eur("500"), eur("30")),
                        Addition.ADJUSTMENT,
                        new Totals(0, eur("0"), eur("20"))));
    }

    @Test
    void positionsJoinAMemoryInEitherOrderAndLeaveItAsItWas() {
        Position more = Position.of("p", "b", Column.STAGE_1, eur("500"), eur("7"));
        for (Reconciliation.Builder both : List.of(
                Reconciliation.builder(EUR).opening(opening).opening(more),
                Reconciliation.builder(EUR).opening(more).opening(opening))) {
            assertThat(both.build().allowance().movement(Cause.DERECOGNISED)).isEqualTo(eur("-17"));
        }
        assertThat(PackedMemory.of(opening.memory()).sums("p").totals())
                .isEqualTo(new Totals(1, eur("1000"), eur("10")));
    }
}
