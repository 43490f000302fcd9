package io.ecl.io.internal.table.grid;

import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.io.internal.table.cell.Numbers;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class OctetsTest {
    @Property(seed = "8", tries = 20)
    void readsAShortNumberAsTheLoopOverItsCharactersDoes(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] characters = "000123456789999...,,/:e ".getBytes(StandardCharsets.US_ASCII);
        for (int n = 0; n < 20_000; n++) {
            byte[] text = new byte[20];
            for (int at = 0; at < text.length; at++) {
                text[at] = random.nextInt(100) == 0
                        ? (byte) (random.nextInt() | 0x80)
                        : characters[random.nextInt(characters.length)];
            }
            int to = 4 + random.nextInt(8);
            char mark = random.nextBoolean() ? '.' : ',';
            assertThat(Octets.number(text, 3, to, mark)).isEqualTo(Numbers.packed(text, 3, to, mark));
        }
    }
}
