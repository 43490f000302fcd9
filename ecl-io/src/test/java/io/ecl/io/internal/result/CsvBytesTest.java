package io.ecl.io.internal.result;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CsvBytesTest {
    private static final List<String> PIECES =
            List.of("a", "L0", " ", ",", "\"", "\n", "\r", "#", "'", "\t", "\0", ";", "é", "貸", "😀", "\ud83d");

    @Property(seed = "4", tries = 300)
    void writesWhatTheLibrariesWrite(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        CsvBytes own = new CsvBytes(random.nextInt(8));
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        ByteArrayOutputStream expected = new ByteArrayOutputStream();
        try (CsvWriter library = CsvWriter.builder().build(expected)) {
            for (int row = 0; row < 20; row++) {
                List<String> cells = new ArrayList<>();
                for (int cell = 0; cell < 6; cell++) {
                    cells.add(addCell(own, random));
                }
                own.endRow();
                library.writeRecord(cells);
                if (random.nextInt(5) == 0) {
                    own.drainTo(written);
                }
            }
        }
        own.drainTo(written);
        assertThat(written.toByteArray()).isEqualTo(expected.toByteArray());
    }

    private static String addCell(CsvBytes own, Random random) {
        switch (random.nextInt(5)) {
            case 0 -> {
                own.skip(1);
                return "";
            }
            case 1 -> {
                long units = random.nextInt(20) == 0 ? Long.MIN_VALUE : random.nextLong() >> random.nextInt(64);
                int places = random.nextInt(random.nextBoolean() ? 9 : 19);
                own.decimal(units, places);
                return BigDecimal.valueOf(units, places).toPlainString();
            }
            case 2 -> {
                BigInteger digits = random.nextBoolean()
                        ? new BigInteger(random.nextInt(80), random)
                        : BigInteger.TEN.pow(random.nextInt(21)).subtract(BigInteger.valueOf(random.nextInt(2)));
                BigDecimal number =
                        new BigDecimal(random.nextBoolean() ? digits : digits.negate(), random.nextInt(24) - 2);
                own.decimal(number);
                return number.toPlainString();
            }
            default -> {
                StringBuilder text = new StringBuilder();
                random.ints(random.nextInt(4), 0, PIECES.size()).forEach(i -> text.append(PIECES.get(i)));
                own.text(text.toString());
                return text.toString();
            }
        }
    }
}
