package io.ecl.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ecl.io.internal.table.cell.Numbers;
import io.ecl.io.internal.table.grid.Spool;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Holds the reading of cells without objects to the JDK's own parsers. All data are made up. */
class PlainCellsTest {
    private static final List<String> NAMES = List.of("id", "amount", "eir", "due_date", "customer");

    private static TableSource source(String text) throws IOException {
        return TableSource.of(Path.of("t.csv"))
                .withSpool(Spool.of(out -> out.write(text.getBytes(StandardCharsets.UTF_8))));
    }

    private static Table column(String name, List<String> cells) throws IOException {
        return Table.open(lines(name, cells).withDecimalMark('.'), NAMES);
    }

    private static TableSource lines(String name, List<String> cells) throws IOException {
        return source(cells.stream()
                .map(cell -> "a;" + cell + "\n")
                .collect(Collectors.joining("", "id;" + name + "\n", "")));
    }

    @Property(tries = 20, seed = "18")
    void numbersAreBigDecimals(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> cells = Stream.generate(() -> BigDecimal.valueOf(
                                random.nextLong() >> random.nextInt(64), random.nextBoolean() ? 2 : random.nextInt(19))
                        .toPlainString())
                .limit(400)
                .toList();
        boolean other = random.nextBoolean();
        Set<String> listed = other ? Set.of("amount") : Set.of();
        char mark = random.nextBoolean() ? '.' : ',';
        List<String> written =
                cells.stream().map(cell -> cell.replace('.', mark)).toList();
        Table table = Table.open(
                lines("amount", written)
                        .withDecimalMark(mark)
                        .withNegated(listed)
                        .withPercent(listed),
                NAMES);
        Column column = table.column("amount");
        for (int i = 0; i < cells.size(); i++) {
            Row row = table.sample().get(i);
            BigDecimal number = new BigDecimal(cells.get(i));
            BigDecimal amount = other ? number.negate() : number;
            assertThat(column.amount(row)).isEqualTo(amount);
            assertThat(column.number(row)).isEqualTo(Double.parseDouble(cells.get(i) + (other ? "e-2" : "")));
            if (cells.get(i).length() <= 16 || column.packed(row) != Column.NOT_PLAIN) {
                assertThat(Numbers.decimal(column.packed(row))).isEqualTo(amount);
            }
            if ((cells.get(i).length() <= 16 && number.scale() <= 2)
                    || Numbers.units(column.packed(row), 2) != Column.NOT_PLAIN) {
                assertThat(BigDecimal.valueOf(Numbers.units(column.packed(row), 2), 2))
                        .isEqualByComparingTo(amount);
            }
        }
    }

    @Test
    void whatNeedsTheGeneralRulesIsNotPlain() throws IOException {
        List<Table> tables = List.of(
                column("amount", List.of("", "-", "1,250.50", "(5)", "5.", ".5", "1.2.3", "1e3", "--1", "5 USD")),
                Table.open(lines("amount", List.of("1.250")).withDecimalMark(','), NAMES),
                Table.open(lines("amount", List.of("9")).withValues(Map.of("amount", Map.of("9", "0"))), NAMES),
                Table.open(
                                source("id,amount,currency\na,5,USD\n")
                                        .withExchange(new Exchange(Currency.getInstance("EUR"), Map.of())),
                                NAMES)
                        .adding("amount"));
        for (Table table : tables) {
            Column column = table.column("amount");
            assertThat(table.sample()).isNotEmpty().allMatch(row -> column.packed(row) == Column.NOT_PLAIN);
        }
    }

    @Test
    void aColumnOfNothingButTheWantedCurrencyLeavesAmountsPlain() throws IOException {
        Exchange exchange = new Exchange(
                Currency.getInstance("EUR"),
                Map.of(Currency.getInstance("EUR"), BigDecimal.ONE, Currency.getInstance("USD"), BigDecimal.TEN));
        String rows = "id,amount,currency\na1,5.25,EUR\na2,7.10,\n";
        Table own = Table.open(source(rows).withExchange(exchange), NAMES).adding("amount");
        assertThat(own.isSettled()).isTrue();
        assertThat(own.sample())
                .extracting(row -> Numbers.units(own.column("amount").packed(row), 2))
                .containsExactly(525L, 710L);
        for (TableSource other : List.of(
                source(rows).withDefaults(Map.of("currency", "USD")),
                source(rows).withValues(Map.of("currency", Map.of("", "USD"))),
                source(rows.replace("7.10,", "7.10,USD")),
                source(rows.replace("a2,", "Currency: USD,,\na2,")))) {
            Table table = Table.open(other.withExchange(exchange), NAMES).adding("amount");
            List<String> amounts = new ArrayList<>();
            table.forEach(row -> amounts.add(row.amount("amount").toPlainString()));
            assertThat(amounts).containsExactly("5.25", "71.00");
            assertThat(table.isSettled()).isFalse();
        }
    }

    @Test
    void rememberedDatesAreTheCellsOwn() throws IOException {
        List<LocalDate> days = new Random(18)
                .ints(60_000, 1, 45_000)
                .mapToObj(LocalDate::ofEpochDay)
                .toList();
        DateTimeFormatter format = DateTimeFormatter.ofPattern("dd.MM.uuuu' 00:00:00'");
        Table table = column("due_date", days.stream().map(format::format).toList());
        Column column = table.column("due_date");
        try (Stream<Row> rows = table.body()) {
            assertThat(rows.map(row -> LocalDate.ofEpochDay(column.epochDay(row, -1)))
                            .toList())
                    .isEqualTo(days);
        }
    }

    @Test
    void aPlaceholderIsNoDateHoweverOftenItComes() throws IOException {
        Table table = column("due_date", List.of("9999-12-31", "1970-01-02", "", "NULL", "9999-12-31", "1970-01-02"));
        Column column = table.column("due_date");
        assertThat(table.sample()).extracting(row -> column.epochDay(row, -7)).containsExactly(-7, 1, -7, -7, -7, 1);
    }

    @Test
    void onlyPlainAsciiIsAsWritten() throws IOException {
        Table table = column("customer", List.of("Alder & Co", "NULL", "", "Müller", "Err:502", "Alder & Co"));
        Column column = table.column("customer");
        List<Row> rows = table.sample();
        assertThat(rows).extracting(column::isAsWritten).containsExactly(true, false, false, false, false, true);
        assertThat(column.text(rows.get(0))).isEqualTo("Alder & Co").isSameAs(column.text(rows.get(5)));
        assertThatThrownBy(() -> column.text(rows.get(4))).hasMessageContaining("spreadsheet's error");
    }
}
