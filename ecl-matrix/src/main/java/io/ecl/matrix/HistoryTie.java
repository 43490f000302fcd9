package io.ecl.matrix;

import io.ecl.core.Finding;
import io.ecl.core.Measurement;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks that a history's snapshot at the reporting date agrees with the balances that its rates are applied to. */
final class HistoryTie {
    private HistoryTie() {}

    static void check(Receivables book, List<SegmentRates> segments, Measurement measurement) {
        // Segments that share a history are compared with it together.
        Map<AgeingHistory, List<BigDecimal>> covered = new LinkedHashMap<>();
        for (SegmentRates rates : segments) {
            FlowWorkings flows = rates.estimated().flows();
            AgeingHistory history = flows == null ? null : flows.history();
            if (history != null) {
                covered.merge(history, rates.balances(), Amounts::plus);
            }
        }
        covered.forEach((history, balances) -> {
            AgeingHistory.Snapshot last =
                    history.snapshots().get(history.snapshots().size() - 1);
            List<String> differences = differences(history.buckets(), balances, last.balances());
            if (last.month().equals(YearMonth.from(measurement.valuation().date()))
                    && !differences.isEmpty()
                    && !isWholeBook(book, history.buckets(), last)) {
                measurement.raise(Finding.of(
                        "balances-differ-from-history",
                        history.name(),
                        "at " + last.date() + ", " + String.join("; ", differences)));
            }
        });
    }

    /** A history may also be of the whole ledger, with its credits and individually assessed accounts. */
    private static boolean isWholeBook(Receivables book, Buckets buckets, AgeingHistory.Snapshot snapshot) {
        return Stream.<Function<Account, List<BigDecimal>>>of(Account::balances, Account::exposure)
                .flatMap(amounts -> book.accounts().stream().map(amounts).reduce(Amounts::plus).stream())
                .anyMatch(totals -> differences(buckets, book.buckets().regroup(totals, buckets), snapshot.balances())
                        .isEmpty());
    }

    private static List<String> differences(Buckets buckets, List<BigDecimal> balances, List<BigDecimal> history) {
        return IntStream.range(0, buckets.size())
                .filter(k -> balances.get(k).compareTo(history.get(k)) != 0)
                .mapToObj(
                        k -> "'" + buckets.label(k) + "' is " + balances.get(k).toPlainString()
                                + " in the balances and " + history.get(k).toPlainString() + " in the history")
                .toList();
    }
}
