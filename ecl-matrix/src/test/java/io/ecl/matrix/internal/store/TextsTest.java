package io.ecl.matrix.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class TextsTest {
    @Property(seed = "1", tries = 500)
    void keepsAndOrdersTextsAsStringsDo(
            @ForAll @StringLength(max = 3) String shared,
            @ForAll @StringLength(max = 2) @CharRange(from = 0, to = 0xFFFF) String one,
            @ForAll @StringLength(max = 2) @CharRange(from = 0, to = 0xFFFF) String other) {
        Texts texts = Texts.of(shared + one);
        texts.add(Texts.of(shared + other), 0);
        assertThat(List.of(texts.get(0), texts.get(1))).containsExactly(shared + one, shared + other);
        assertThat(Integer.signum(texts.compare(0, texts, 1))).isEqualTo(Integer.signum(one.compareTo(other)));
        assertThat(texts.hash(1)).isEqualTo(Texts.of(shared + other).hash(0));
    }

    @Test
    void fillsPagesWithTextsOfAnyLength() {
        List<String> many = IntStream.range(0, 40_000)
                .mapToObj(n -> n < 9000 ? "" : n + "é".repeat(n / 20_000 * (n % 7)))
                .toList();
        Texts texts = new Texts();
        many.forEach(texts::add);
        assertThat(IntStream.range(0, texts.size()).mapToObj(texts::get).toList())
                .isEqualTo(many);
    }
}
