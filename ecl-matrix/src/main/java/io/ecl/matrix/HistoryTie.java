package io.ecl.matrix;

import io.ecl.core.Finding;
import io.ecl.core.Measurement;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks that a history's snapshot at the reporting date agrees with the balances that its rates are applied to. */
final class HistoryTie {
    /** A history as given, since its window may end before the reporting date, and the buckets it is read in. */
    private record Source(AgeingHistory history, Buckets buckets) {}

    private HistoryTie() {}

    static void check(Receivables book, List<SegmentRates> segments, Measurement measurement) {
        // Segments that share a history are compared with it together.
        Map<Source, List<BigDecimal>> covered = new LinkedHashMap<>();
        for (SegmentRates rates : segments) {
            FlowWorkings flows = rates.estimated().flows();
            if (flows != null) {
                flows.settings()
                        .history()
                        .ifPresent(history ->
                                covered.merge(new Source(history, rates.buckets()), rates.balances(), Amounts::plus));
            }
        }
        LocalDate date = measurement.valuation().date();
        covered.forEach((source, balances) -> source.history().snapshots().stream()
                .filter(snapshot -> snapshot.month().equals(YearMonth.from(date))
                        && !snapshot.date().isAfter(date))
                .forEach(snapshot -> {
                    List<BigDecimal> aged = source.history().buckets().regroup(snapshot.balances(), source.buckets());
                    List<String> differences = differences(source.buckets(), balances, aged);
                    if (!differences.isEmpty() && !isWholeBook(book, source.buckets(), aged)) {
                        measurement.raise(Finding.of(
                                "balances-differ-from-history",
                                source.history().name(),
                                "at " + snapshot.date() + ", " + String.join("; ", differences)));
                    }
                }));
    }

    /** A history may also be of the whole ledger, with its credits and individually assessed accounts. */
    private static boolean isWholeBook(Receivables book, Buckets buckets, List<BigDecimal> history) {
        return Stream.<Function<Account, List<BigDecimal>>>of(Account::balances, Account::exposure)
                .flatMap(amounts -> book.accounts().stream().map(amounts).reduce(Amounts::plus).stream())
                .anyMatch(totals -> differences(buckets, book.buckets().regroup(totals, buckets), history)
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
