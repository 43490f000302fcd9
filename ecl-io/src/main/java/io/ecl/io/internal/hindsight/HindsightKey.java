package io.ecl.io.internal.hindsight;

import io.ecl.core.DetailedFinding;
import io.ecl.core.Portfolio;
import io.ecl.io.HindsightReport;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Node;
import io.ecl.matrix.ProvisionMatrix;
import io.ecl.matrix.Receivables;
import io.ecl.matrix.ledger.Hindsight;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A portfolio's {@code hindsight}: the earlier dates whose backtest its report shows. */
public final class HindsightKey {
    private final Node node;
    private final List<LocalDate> dates;
    private final Hindsight hindsight;
    private final List<DetailedFinding> limits;
    private @Nullable List<Hindsight.AtDate> results;

    private HindsightKey(Node node, LedgerSubject subject, JobContext context) {
        this.node = node;
        dates = node.list().stream()
                .map(day -> date(day, context.valuation().date()))
                .toList();
        if (dates.isEmpty()) {
            throw node.problem("there is no date; give one or more before "
                    + context.valuation().date());
        }
        limits = new ArrayList<>();
        hindsight = subject.read(
                        context,
                        reason -> {
                            throw node.problem("it cannot be backtested, as " + reason);
                        },
                        limits::add)
                .orElseThrow();
        // The allowance raises these itself.
        limits.removeAll(context.findings());
    }

    /** The provision matrix that was just read, showing its backtest too. Empty if it has no such key. */
    @SuppressWarnings("serial") // a job's model is never serialized
    public static Optional<Portfolio> read(String name, Node portfolio, JobContext context) {
        return context.ledgerSubject()
                .flatMap(subject -> portfolio.find("hindsight").map(node -> {
                    HindsightKey key = new HindsightKey(node, subject, context);
                    ProvisionMatrix matrix = subject.matrix();
                    return context.<Receivables>portfolio(name, subject.ledger().balances(), (book, measurement) -> {
                        measurement.show(HindsightReport.BY_DATE, key.results());
                        return matrix.measure(book, measurement);
                    });
                }));
    }

    private static LocalDate date(Node day, LocalDate reporting) {
        if (!day.date().isBefore(reporting)) {
            throw day.problem(day.date() + " has no outcome yet; give a date before " + reporting);
        }
        return day.date();
    }

    // Once, though each sensitivity measures the portfolio again.
    private synchronized List<Hindsight.AtDate> results() {
        if (results == null) {
            results = node.at(() -> hindsight.at(dates)).stream()
                    .map(at -> new Hindsight.AtDate(
                            at.date(),
                            at.outcome(),
                            at.estimates(),
                            at.unavailable(),
                            at.segments(),
                            at.lines(),
                            Stream.concat(limits.stream(), at.findings().stream())
                                    .toList()))
                    .toList();
        }
        return results;
    }
}
