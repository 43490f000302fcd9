package io.ecl.io.internal.table.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadAheadTest {
    private static final List<Executor> EXECUTORS =
            List.of(Runnable::run, task -> new Thread(task).start(), neverRun -> {}, refused -> {
                throw new RejectedExecutionException();
            });

    private static Grid grid(String text) throws IOException {
        Spool bytes = Spool.of(out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        return Grid.of(new Origin(Path.of("t.csv"), null, null, note -> {}, bytes));
    }

    private static void take(Grid.Cursor cursor, int rows) {
        for (int line = 1; line <= rows; line++) {
            assertThat(cursor.next().line()).isEqualTo(line);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 8191, 8192, 8193, 20_000})
    void everyRowComesInOrderAndThenTheEndOrTheFailure(int rows) throws IOException {
        Grid whole = grid("a,1\n".repeat(rows));
        // The row before a broken one is lost with it, as a pass reads one ahead.
        Grid broken = grid("a,1\n".repeat(rows + 1) + "\"b,2\n");
        for (Executor executor : EXECUTORS) {
            try (Grid.Cursor good = new ReadAhead(whole.open(), executor);
                    Grid.Cursor bad = new ReadAhead(broken.open(), executor)) {
                take(good, rows);
                assertThat(good.next()).isNull();
                take(bad, rows);
                assertThatThrownBy(bad::next).hasMessageContaining("line " + (rows + 2));
            }
        }
    }
}
