package io.ecl.core.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ecl.core.InvalidInputException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProblemsTest {

    private final Problems problems = new Problems();

    @Test
    void collectsEachProblemOnceInOrder() {
        problems.attempt(() -> {
            throw new InvalidInputException(List.of("b", "a"));
        });
        problems.add("b");
        assertThatThrownBy(problems::throwIfAny).hasMessage("b\na");
    }

    @Test
    void stopsAtTheHundredth() {
        IntStream.range(1, 100).forEach(i -> problems.add("row " + i));
        assertThatThrownBy(() -> problems.add("row 100")).hasMessageContainingAll("row 100", "stopped after 100");
    }
}
