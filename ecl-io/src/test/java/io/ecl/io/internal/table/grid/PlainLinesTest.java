package io.ecl.io.internal.table.grid;

import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.InvalidInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Holds the splitting of plain lines to the CSV library, which defines it. All data are made up. */
class PlainLinesTest {
    private static final List<String> CELLS = List.of(
            "",
            "",
            "7",
            "-12.50",
            "L000000042",
            "Alder & Sons Ltd!",
            " padded  ",
            "\ttab",
            " ",
            "Müller",
            "é",
            "\u00A0x\u00A0",
            "\"\"",
            "\"quoted\"",
            "\"a,b;c\"",
            "\"5\"\" disc\"",
            "\"\"\"\"",
            "\" in \"",
            "\"é\"",
            "x".repeat(70));
    private static final List<String> ODD =
            List.of("\"two\nlines\"", "5\" disc", "\"open", "\"a\"b", " \"padded\" ", "\"a\r\nb\"", "\1");

    @Property(tries = 1500, seed = "18")
    void rowsAndErrorsAreTheLibrarys(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String separator = pick(random, List.of(",", ";", "\t"));
        String encoding = pick(random, List.of("UTF-8", "UTF-8", "windows-1252"));
        StringBuilder text = new StringBuilder(encoding.equals("UTF-8") && random.nextInt(4) == 0 ? "\uFEFF" : "");
        text.append("sep=").append(separator).append('\n');
        int kinds = random.nextBoolean() ? 6 : CELLS.size();
        for (int row = random.nextInt(30); row > 0; row--) {
            for (int column = random.nextInt(6); column > 0; column--) {
                text.append(pick(random, random.nextInt(90) == 0 ? ODD : CELLS.subList(0, kinds)));
                text.append(column > 1 ? separator : "");
            }
            text.append(row == 1 && random.nextBoolean() ? "" : pick(random, List.of("\n", "\n", "\r\n", "\r")));
        }
        CsvGrid grid = grid(text.toString(), encoding);
        assertThat(rows(grid, 8 + random.nextInt(500))).as("%s", text).isEqualTo(rows(grid, 0));
    }

    @Test
    void theLimitsHoldOnPlainLinesToo() throws IOException {
        for (String row : List.of("1,".repeat(Grid.MAX_COLUMNS), "1,".repeat(9000), "x".repeat(Grid.MAX_CELL + 1))) {
            assertThat(rows(grid("a,b\n1,2\n" + row + "\n", "UTF-8"), PlainLines.CHUNK))
                    .last()
                    .asString()
                    .contains("line 3", "keep to 2000 columns");
        }
    }

    @Test
    void rowsStayAsTheyWereWhileLaterOnesAreRead() throws IOException {
        StringBuilder text = new StringBuilder();
        IntStream.range(0, 30_000)
                .forEach(i -> text.append(i).append(",,x").append(i).append("\r\n"));
        assertThat(grid(text.toString(), "UTF-8").rows().toList())
                .hasSize(30_000)
                .allMatch(row ->
                        row.get(0).equals("" + (row.line() - 1)) && row.get(2).equals("x" + (row.line() - 1)));
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static CsvGrid grid(String text, String encoding) throws IOException {
        Spool bytes = Spool.of(out -> out.write(text.getBytes(Charset.forName(encoding))));
        return (CsvGrid) Grid.of(new Origin(Path.of("t.csv"), null, encoding, note -> {}, bytes));
    }

    private static List<String> rows(CsvGrid grid, int chunk) {
        List<String> rows = new ArrayList<>();
        try (Grid.Cursor cursor = grid.open(chunk)) {
            for (Cells row = cursor.next(); row != null; row = cursor.next()) {
                rows.add(row.line() + " " + row.indent() + " " + row.isUnfinished() + " " + row.fingerprint() + " "
                        + IntStream.range(0, row.size()).mapToObj(row::get).toList());
            }
        } catch (InvalidInputException e) {
            rows.add(e.getMessage());
        }
        return rows;
    }
}
