package io.ecl.io.internal.draft;

import io.ecl.core.InvalidInputException;
import io.ecl.io.internal.table.Row;
import io.ecl.io.internal.table.Table;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A table's first rows, so that drafting for a large book takes bounded time and memory. */
final class Sample {
    static final int MOST_ROWS = 100_000;

    /** Leaves {@link Table#forEach}, which closes the file where an abandoned iterator would not. */
    private static final class Full extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final List<Row> rows = new ArrayList<>();
    private boolean partial;

    Sample(Table table) {
        try {
            table.forEach(row -> {
                if (rows.size() == MOST_ROWS) {
                    throw new Full();
                }
                rows.add(row);
            });
        } catch (Full e) {
            partial = true;
        }
    }

    /** Whether the table has more rows. */
    boolean isPartial() {
        return partial;
    }

    Stream<Row> rows() {
        return rows.stream();
    }

    /** What the reader makes of the rows that fill that column. */
    <T> Stream<T> values(String header, Function<Row, T> reader) {
        return rows().filter(row -> !row.isEmpty(header)).flatMap(row -> readable(() -> reader.apply(row)).stream());
    }

    /** A column's distinct texts in the file's order; none if there are more than {@code most}. */
    List<String> words(String header, int most) {
        Set<String> words = new LinkedHashSet<>();
        for (Row row : rows) {
            if (!row.isEmpty(header) && words.add(row.text(header)) && words.size() > most) {
                return List.of();
            }
        }
        return List.copyOf(words);
    }

    /** A bad cell is left for the run to report: its cure may be a key of the job, which needs the draft first. */
    static <T> Optional<T> readable(Supplier<T> cell) {
        try {
            return Optional.of(cell.get());
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }
}
