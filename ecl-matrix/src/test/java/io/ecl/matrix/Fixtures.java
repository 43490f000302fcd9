package io.ecl.matrix;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.Finding;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.matrix.AgeingHistory.Snapshot;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.stream.IntStream;

/** Shorthand for the tests. */
final class Fixtures {
    static final Currency EUR = Currency.getInstance("EUR");
    static final LocalDate DATE = LocalDate.of(2019, 12, 31);
    static final Buckets THREE = Buckets.of(0, 30);
    static final Buckets FIVE = Buckets.of(0, 30, 60, 90);

    private Fixtures() {}

    static Rate[] percents(double... percents) {
        return Arrays.stream(percents)
                .mapToObj(p -> Rate.percent(Double.toString(p)))
                .toArray(Rate[]::new);
    }

    static Money eur(String amount) {
        return Money.of(amount, EUR);
    }

    static ProvisionMatrix.Builder fixed(double... percents) {
        return matrix(LossRates.fixed(percents(percents)));
    }

    static ProvisionMatrix.Builder matrix(LossRateModel model) {
        return ProvisionMatrix.builder().lossRates(model);
    }

    static Receivables book(Buckets buckets, Account... accounts) {
        return Receivables.of(EUR, buckets, List.of(accounts));
    }

    /** Monthly rows, the last of them at {@link #DATE}. */
    static AgeingHistory history(Buckets buckets, double[]... rows) {
        return AgeingHistory.of(
                buckets,
                IntStream.range(0, rows.length)
                        .mapToObj(m -> Snapshot.of(YearMonth.from(DATE).minusMonths(rows.length - 1L - m), rows[m]))
                        .toList());
    }

    static Allowance measure(Receivables book, ProvisionMatrix.Builder matrix) {
        return Ecl.at(DATE, EUR).measure("trade", book, matrix.build()).calculate();
    }

    static MatrixResult result(Allowance allowance) {
        return (MatrixResult) allowance.portfolio("trade").measured();
    }

    static double[] rates(Allowance allowance) {
        return result(allowance).lines().stream()
                .mapToDouble(line -> line.lossRate().fraction())
                .toArray();
    }

    static List<String> codes(Allowance allowance) {
        return allowance.findings().stream().map(Finding::code).toList();
    }
}
