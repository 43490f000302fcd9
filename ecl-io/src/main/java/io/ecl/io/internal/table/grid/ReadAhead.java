package io.ecl.io.internal.table.grid;

import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** A cursor whose next rows are read on the executor while the caller works on the last. A failure keeps its place. */
public final class ReadAhead implements Grid.Cursor {
    private static final int ROWS = 8192;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Batch(Cells[] rows, int size, @Nullable RuntimeException failure) {}

    private final Grid.Cursor cursor;
    private final Executor executor;
    private @Nullable Errand<Batch> coming;
    private Batch batch;
    private int taken;

    public ReadAhead(Grid.Cursor cursor, Executor executor) {
        this.cursor = cursor;
        this.executor = executor;
        batch = read(cursor);
        coming = further(batch, cursor, executor);
    }

    @Override
    public @Nullable Cells next() {
        if (taken == batch.size && coming != null) {
            batch = coming.result();
            coming = further(batch, cursor, executor);
            taken = 0;
        }
        if (taken < batch.size) {
            return batch.rows[taken++];
        } else if (batch.failure != null) {
            throw batch.failure;
        }
        return null;
    }

    @Override
    public void close() {
        try (cursor) {
            if (coming != null) {
                coming.result();
            }
        }
    }

    private static @Nullable Errand<Batch> further(Batch last, Grid.Cursor cursor, Executor executor) {
        return last.size < ROWS ? null : Errand.offer(() -> read(cursor), executor);
    }

    private static Batch read(Grid.Cursor cursor) {
        Cells[] rows = new Cells[ROWS];
        int size = 0;
        try {
            for (Cells row; size < ROWS && (row = cursor.next()) != null; size++) {
                rows[size] = row;
            }
        } catch (RuntimeException e) {
            return new Batch(rows, size, e);
        }
        return new Batch(rows, size, null);
    }
}
