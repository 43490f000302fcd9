package io.ecl.matrix.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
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

    @Property(seed = "2", tries = 40)
    void addsWholeListsAcrossPagesAndKnowsWhetherTheyRise(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> expected = new ArrayList<>();
        Texts all = new Texts();
        Ints numbers = new Ints(1, random.nextInt(10_000));
        for (int part = 0; part < 4; part++) {
            Texts some = new Texts(random.nextInt(100));
            int count = new int[] {0, 1, 1024, 8191, 9000}[random.nextInt(5)];
            int back = random.nextInt(6) == 0 ? 1 + random.nextInt(2) : 0;
            int first = expected.size();
            for (int n = 0; n < count; n++) {
                expected.add((100_000 + first + n - back) + "é".repeat(n % 3));
                some.add(expected.get(first + n));
            }
            all.addAll(some);
            numbers.addAll(IntStream.range(first, first + count).toArray(), count);
        }
        assertThat(IntStream.range(0, all.size()).mapToObj(all::get).toList()).isEqualTo(expected);
        assertThat(all.isRising()).isEqualTo(expected.equals(List.copyOf(new TreeSet<>(expected))));
        assertThat(IntStream.range(0, numbers.size())
                        .map(row -> numbers.get(row, 0))
                        .toArray())
                .isEqualTo(IntStream.range(0, expected.size()).toArray());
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

    @Test
    void ordersLongTextsWhateverLiesBesideThem() {
        List<String> all = List.of(
                "z",
                "INV-2026-0001",
                "y",
                "INV-2026-0001",
                "x",
                "INV-2026-00010",
                "INV-2026-0002",
                "INV-2026",
                "\u0080");
        Texts source = new Texts();
        all.forEach(source::add);
        Texts texts = new Texts();
        IntStream.range(0, all.size()).forEach(at -> texts.add(source, at));

        for (int one = 0; one < all.size(); one++) {
            assertThat(texts.get(one)).isEqualTo(all.get(one));
            for (int other = 0; other < all.size(); other++) {
                assertThat(Integer.signum(texts.compare(one, source, other)))
                        .isEqualTo(Integer.signum(all.get(one).compareTo(all.get(other))));
            }
        }
    }

    @Test
    void aRepeatedTextDoesNotRise() {
        Texts texts = Texts.of("a");
        texts.add("b");
        assertThat(texts.risesInto(Texts.of("c"))).isTrue();
        assertThat(texts.risesInto(Texts.of("b"))).isFalse();

        texts.add("b");
        assertThat(texts.isRising()).isFalse();
    }
}
