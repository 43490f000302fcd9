package io.ecl.core.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IdSetTest {

    private static List<String> repeated(Stream<String> ids) {
        IdSet set = new IdSet();
        ids.forEach(set::add);
        List<String> repeated = new ArrayList<>();
        set.forEachRepeated(repeated::add);
        return repeated;
    }

    @Test
    void findsARepeatWhateverTheOrder() {
        assertThat(repeated(Stream.of())).isEmpty();
        assertThat(repeated(Stream.of("8", "9", "10"))).isEmpty();
        assertThat(repeated(Stream.of("10", "9", "8"))).isEmpty();
        assertThat(repeated(Stream.of("8", "9", "9", "10"))).containsExactly("9");
        assertThat(repeated(Stream.of("9", "10", "9"))).containsExactly("9");
        assertThat(repeated(Stream.of("b", "a", "b", "c"))).containsExactly("b");
    }

    @Test
    void keepsEmptyAndNonAsciiIdsApart() {
        assertThat(repeated(Stream.of("", "é", "e\u0301", "è", "貸", "😀", "😁", "\0", "\0\0", "貸", "", "😀")))
                .containsExactlyInAnyOrder("", "貸", "😀");
    }

    @Test
    void findsAnIdThatRepeatsManyPagesLater() {
        assertThat(repeated(IntStream.concat(IntStream.range(0, 40_000), IntStream.of(0, 20_000, 39_999))
                        .mapToObj(i -> "L" + i)))
                .containsExactlyInAnyOrder("L0", "L20000", "L39999");
    }

    // 65 ids of 1,000 bytes, each with two for its length, leave 406 bytes of the first page of 65,536.
    @ParameterizedTest
    @ValueSource(ints = {400, 401, 402, 403, 404, 405, 406})
    void losesNothingAtTheEndOfAPage(int length) {
        List<String> ids = Stream.concat(
                        IntStream.range(10, 75).mapToObj(i -> i + "x".repeat(998)),
                        Stream.of("y".repeat(length), "", "z"))
                .toList();
        assertThat(repeated(Stream.concat(ids.stream(), ids.stream()))).containsExactlyInAnyOrderElementsOf(ids);
    }

    @Test
    void takesAThousandCharactersAndNoMore() {
        String longest = "貸".repeat(1000);
        assertThat(repeated(Stream.of(longest, longest))).containsExactly(longest);
        assertThatThrownBy(() -> new IdSet().add("x".repeat(1001))).hasMessageContaining("too long");
    }

    @Property(seed = "2", tries = 20)
    void findsTheSameInBatchesAndInSeveralReadings(@ForAll long seed) {
        Random random = new Random(seed);
        IdSet set = new IdSet();
        Set<String> seen = new HashSet<>();
        List<String> expected = new ArrayList<>();
        for (int batches = 0; batches < 12; batches++) {
            IdSet batch = new IdSet();
            random.ints(random.nextInt(900), 0, 20_000)
                    .mapToObj(i -> "x".repeat(i % 50) + i)
                    .forEach(id -> {
                        batch.add(id);
                        if (!seen.add(id)) {
                            expected.add(id);
                        }
                    });
            set.addAll(batch);
        }
        List<String> repeated = new ArrayList<>();
        set.forEachRepeated(100 + random.nextInt(3000), repeated::add);
        assertThat(repeated.stream().sorted().toList())
                .isEqualTo(expected.stream().sorted().toList());
    }

    @Property(seed = "1", tries = 20)
    void agreesWithAHashSet(@ForAll long seed) {
        List<String> ids = new Random(seed)
                .ints(3000, 0, 20_000)
                .mapToObj(i -> "é".repeat(i % 90) + i)
                .toList();
        Set<String> seen = new HashSet<>();
        assertThat(repeated(ids.stream()).stream().sorted().toList())
                .isEqualTo(ids.stream().filter(id -> !seen.add(id)).sorted().toList());
    }
}
