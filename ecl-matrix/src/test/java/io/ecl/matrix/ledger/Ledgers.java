package io.ecl.matrix.ledger;

import io.ecl.core.Finding;
import io.ecl.core.Rate;
import io.ecl.core.Rounding;
import io.ecl.core.Scenarios;
import io.ecl.core.Segment;
import io.ecl.core.Valuation;
import io.ecl.matrix.Account;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.Lgd;
import io.ecl.matrix.SegmentContext;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Shorthand for made-up ledgers. */
final class Ledgers {
    static final Currency EUR = Currency.getInstance("EUR");
    static final Buckets BUCKETS = Buckets.of(0, 30, 60, 90);

    private Ledgers() {}

    static LocalDate on(String date) {
        return LocalDate.parse(date);
    }

    static BigDecimal eur(long amount) {
        return BigDecimal.valueOf(amount);
    }

    static Invoice.Builder invoice(String id, String customer, String issued, String due, long amount) {
        return Invoice.builder()
                .id(id)
                .customer(customer)
                .invoiceDate(on(issued))
                .due(on(due), eur(amount));
    }

    static List<Integer> whole(List<BigDecimal> amounts) {
        return amounts.stream().map(BigDecimal::intValueExact).toList();
    }

    static List<Integer> exposure(InvoiceLedger ledger, LocalDate date, Buckets buckets) {
        List<Account> accounts = ledger.ageAt(date, buckets, EUR).accounts();
        return IntStream.range(0, buckets.size())
                .mapToObj(k -> accounts.stream()
                        .mapToInt(a -> a.exposure().get(k).intValueExact())
                        .sum())
                .toList();
    }

    /** A segment of a book split by the attribute {@code region}, with 1 in each bucket, which keeps what it is told. */
    record Context(LocalDate date, Buckets buckets, Segment segment, Map<String, Object> told)
            implements SegmentContext {
        static Context at(String date, Buckets buckets) {
            return new Context(on(date), buckets, Segment.ALL, new HashMap<>());
        }

        Context in(String region) {
            return new Context(date, buckets, Segment.of(region), told);
        }

        @Override
        public Valuation valuation() {
            return new Valuation(date, EUR, Scenarios.single(), Rounding.standard());
        }

        @Override
        public List<BigDecimal> balances() {
            return Collections.nCopies(buckets.size(), BigDecimal.ONE);
        }

        @Override
        public Segment segmentOf(Account account) {
            return segment.equals(Segment.ALL) ? segment : Segment.of(account.attribute("region"));
        }

        @Override
        public Lgd lgd() {
            return Lgd.of(Rate.percent("50"));
        }

        @Override
        public void raise(Finding finding) {
            told.put(finding.code(), finding.message());
        }

        @Override
        public void assume(String name, Object value) {
            told.put(name, value);
        }

        @Override
        public void show(String name, Object value) {
            told.put(name, value);
        }
    }
}
