package io.ecl.io.internal.table.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DayMemoTest {
    private static Cells row(String cell) {
        RowBuilder row = new RowBuilder();
        row.keep(cell);
        row.keep("2026-12-31");
        return row.build(1);
    }

    @Property(seed = "3", tries = 30)
    void givesACellItsOwnDayOrNone(@ForAll long seed) {
        Random random = new Random(seed);
        DayMemo memo = new DayMemo();
        Map<String, Integer> learnt = new HashMap<>();
        // Few characters, so that cells differ in one place or in length; some lie just outside what a key holds.
        String characters = random.nextBoolean() ? "01-" : "09/,<=+é";
        for (int n = 0; n < 3000; n++) {
            StringBuilder cell = new StringBuilder();
            random.ints(random.nextInt(13), 0, characters.length()).forEach(at -> cell.append(characters.charAt(at)));
            Cells row = row(cell.toString());
            assertThat(memo.day(row, 0)).isIn(DayMemo.UNKNOWN, learnt.get(cell.toString()));
            memo.put(
                    row,
                    0,
                    LocalDate.ofEpochDay(learnt.computeIfAbsent(cell.toString(), text -> random.nextInt() >> 7)));
        }
    }

    @Test
    void knowsTheDaysOfFiveYears() {
        DayMemo memo = new DayMemo();
        List<LocalDate> days =
                LocalDate.of(1968, 1, 1).datesUntil(LocalDate.of(1973, 1, 1)).toList();
        days.forEach(day -> memo.put(row(day.toString()), 0, day));
        assertThat(days.stream()
                        .filter(day -> memo.day(row(day.toString()), 0) == day.toEpochDay())
                        .count())
                .isGreaterThan(days.size() * 99L / 100);
    }

    @Test
    void noCellIsTakenForOneThatDiffersInOnePlace() {
        String characters = "-./0123456789:;";
        for (String cell : List.of("2026-12-31", "31.12.2026", "1/2/2026", "12/1/2026", "46387", "2026-12-31;")) {
            DayMemo memo = new DayMemo();
            memo.put(row(cell), 0, LocalDate.ofEpochDay(20_818));

            assertThat(memo.day(row(cell), 0)).isEqualTo(20_818);
            assertThat(memo.date(row(cell), 0)).isEqualTo(LocalDate.ofEpochDay(20_818));
            for (int at = 0; at < cell.length(); at++) {
                for (char other :
                        characters.replace(cell.substring(at, at + 1), "").toCharArray()) {
                    String near = cell.substring(0, at) + other + cell.substring(at + 1);
                    assertThat(memo.day(row(near), 0)).as(near).isEqualTo(DayMemo.UNKNOWN);
                }
            }
        }
    }

    @Test
    void keepsADayAtTheEdgeOfItsBits() {
        for (int day : new int[] {(1 << 23) - 1, 1 << 23, -(1 << 23), -(1 << 23) - 1}) {
            DayMemo memo = new DayMemo();
            memo.put(row("1"), 0, LocalDate.ofEpochDay(day));

            assertThat(memo.day(row("1"), 0)).isEqualTo(day);
        }
    }
}
