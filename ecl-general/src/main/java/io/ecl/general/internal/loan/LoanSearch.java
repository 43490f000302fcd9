package io.ecl.general.internal.loan;

import io.ecl.core.InvalidInputException;
import io.ecl.core.internal.LineColumns;
import io.ecl.general.internal.book.Batches;
import io.ecl.general.internal.book.LoanBatch;
import io.ecl.general.internal.book.LoanSource;
import io.ecl.general.internal.staging.Stager;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a book again as far as one loan, and checks that its batch still gives the lines that were booked. */
final class LoanSearch implements LoanSource.Pass {
    private final LoanSource.Pass pass;
    private final String id;
    private List<LoanBatch.Row> rows = List.of();
    private int batches;
    private boolean found;

    LoanSearch(LoanSource.Pass pass, String id) {
        this.pass = pass;
        this.id = id;
    }

    /** One number for a batch, by which a book of any size can be checked without keeping its lines. */
    static long fingerprint(LineColumns lines) {
        long hash = 0;
        for (int at = 0; at < lines.size(); at++) {
            hash = fingerprint(hash, lines, at);
        }
        return hash;
    }

    private static long fingerprint(long before, LineColumns lines, int at) {
        long hash = mix(before, lines.id(at).hashCode());
        hash = mix(hash, lines.segment(at).name().hashCode());
        hash = mix(hash, Objects.requireNonNull(lines.stage(at)).number());
        hash = mix(hash, Double.hashCode(lines.gross(at)));
        hash = mix(hash, Double.hashCode(lines.ecl(at)));
        return mix(hash, Double.hashCode(lines.eclLifetime(at)));
    }

    private static long mix(long hash, int next) {
        return (hash + next) * 0x9E3779B97F4A7C15L;
    }

    /** Whether the loan was found, or else the book still has so many. */
    boolean read(Batches.BadRows badRows, long count) {
        long read = Batches.run(this, Runnable::run, () -> {}, badRows, batch -> {
            rows = new ArrayList<>();
            batches++;
            return new Batches.Work(
                    row -> {
                        rows.add(row);
                        found |= row.id().equals(id);
                    },
                    () -> () -> {});
        });
        return found || read == count;
    }

    Optional<LoanMeasurer.Staged> stage(
            LoanMeasurer measurer, Map<String, Stager.Source> borrowers, List<Long> booked) {
        if (!found) {
            return Optional.empty();
        }
        LineColumns lines = measurer.newLines(rows.size());
        LoanMeasurer.Staged wanted = null;
        for (LoanBatch.Row row : rows) {
            try {
                LoanMeasurer.Staged staged = measurer.stage(row, borrowers);
                measurer.book(staged, false).addTo(lines);
                wanted = row.id().equals(id) ? staged : wanted;
            } catch (InvalidInputException ignored) {
                // A loan that is refused now was rejected before, or else the fingerprint differs.
            }
        }
        if (batches > booked.size() || booked.get(batches - 1) != fingerprint(lines)) {
            throw new InvalidInputException(
                    "'" + id
                            + "' cannot be explained: the book or a model no longer gives the lines that were booked; calculate again");
        }
        return Optional.ofNullable(wanted);
    }

    @Override
    public @Nullable Supplier<LoanBatch> next() {
        try {
            return found ? null : pass.next();
        } catch (InvalidInputException e) {
            throw e;
        } catch (RuntimeException e) {
            InvalidInputException problem = new InvalidInputException("'" + id
                    + "' cannot be explained: the book could not be read again (" + e
                    + "); keep it open until the last explanation, and pass an Iterable that starts over each time");
            problem.initCause(e);
            throw problem;
        }
    }

    @Override
    public void end() {
        if (!found) {
            pass.end();
        }
    }

    @Override
    public void close() {
        pass.close();
    }
}
