package io.ecl.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ByteScanTest {
    private final Path file;

    ByteScanTest(@TempDir Path folder) {
        file = folder.resolve("t.csv");
    }

    private ByteScan scan(String text) throws IOException {
        return ByteScan.of(Files.writeString(file, text, StandardCharsets.ISO_8859_1));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 7, 65_533, 65_534, 65_535, 65_536, 65_537, 131_071, 131_072})
    void seesEveryByteAroundAChunksBorder(int offset) throws IOException {
        String before = "x".repeat(offset);
        for (String after : new String[] {"", "x".repeat(70_000)}) {
            for (String padded : new String[] {" \"", "\" ", "\t\"", "\"\t"}) {
                assertThat(scan(before + padded + after)).isEqualTo(new ByteScan(true, true));
            }
            assertThat(scan(before + "\"x " + after)).isEqualTo(new ByteScan(true, false));
            assertThat(scan(before + "\u00e9" + after)).isEqualTo(new ByteScan(false, false));
        }
    }
}
