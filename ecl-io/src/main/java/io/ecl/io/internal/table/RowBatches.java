package io.ecl.io.internal.table;

import io.ecl.core.InvalidInputException;
import io.ecl.core.internal.Problems;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** As {@link Table#forEach}, for a reader that can work on batches of rows apart, and then take each row in its turn. */
public final class RowBatches {
    // Rows that wait are copied by each collection, and end as garbage among the old objects.
    private static final int SIZE = 1024;
    private static final int AHEAD = 4;

    /** Starts a batch, on the calling thread. */
    public interface Reader {
        /**
         * The work, which may run on a worker. What that returns is given each row's position, on the calling thread, and
         * throws the row's problems.
         *
         * @param before how many rows that fit the header came before these
         */
        Supplier<IntConsumer> start(List<Row> rows, int before);
    }

    private record Started(List<Row> rows, CompletableFuture<IntConsumer> work) {}

    private final Table table;
    private final DataRows pass;
    private final Problems problems = new Problems();
    private final Deque<Started> running = new ArrayDeque<>();
    private int fitting;

    private RowBatches(Table table, DataRows pass) {
        this.table = table;
        this.pass = pass;
    }

    public static void read(Table table, Executor executor, Reader reader) {
        try (DataRows pass = table.pass(table.source.rejected() != null)) {
            new RowBatches(table, pass).read(executor, reader);
        }
    }

    private void read(Executor executor, Reader reader) {
        try {
            while (pass.hasNext()) {
                int before = fitting;
                List<Row> rows = next();
                // Until the table is settled, one row can change how the next is read.
                boolean shared = before > 0 && table.isSettled();
                running.add(new Started(
                        rows,
                        CompletableFuture.supplyAsync(reader.start(rows, before), shared ? executor : Runnable::run)));
                // Not as soon as one is done, or what is noted first would depend on the threads.
                while (running.size() > (shared ? AHEAD : 0)) {
                    take(running.removeFirst());
                }
            }
            while (!running.isEmpty()) {
                take(running.removeFirst());
            }
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            running.forEach(batch -> batch.work().cancel(false));
        }
        problems.attempt(pass::finish);
        problems.throwIfAny();
    }

    private List<Row> next() {
        List<Row> rows = new ArrayList<>(SIZE);
        while (rows.size() < SIZE && pass.hasNext()) {
            Row row = pass.next();
            rows.add(row);
            fitting += row.fits() ? 1 : 0;
        }
        return rows;
    }

    private void take(Started batch) {
        IntConsumer taker = batch.work().join();
        for (int at = 0; at < batch.rows().size(); at++) {
            try {
                taker.accept(at);
            } catch (InvalidInputException e) {
                table.refuse(pass, batch.rows().get(at), e, problems);
            }
        }
    }
}
