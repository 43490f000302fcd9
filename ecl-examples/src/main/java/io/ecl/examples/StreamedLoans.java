package io.ecl.examples;

import static io.ecl.core.Rate.percent;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.LineSink;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Loan;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;

/** Streams made-up loans from an iterator to a sink, so that neither loans nor lines are held. */
public final class StreamedLoans {
    private static final Currency EUR = Currency.getInstance("EUR");

    private StreamedLoans() {}

    /** Prints each loan's ECL, then the explanation of one. */
    public static void main(String[] args) {
        Allowance allowance = allowance((portfolio, line) -> System.out.println(line.id() + " " + line.ecl()));
        allowance.explain("L-7").terms().forEach(System.out::println);
    }

    static Allowance allowance(LineSink sink) {
        Iterable<Loan> loans = () ->
                IntStream.rangeClosed(1, 100).mapToObj(StreamedLoans::loan).iterator();
        ExecutorService workers = Executors.newFixedThreadPool(2);
        try {
            return Ecl.at(LocalDate.of(2026, 12, 31), EUR)
                    .measure("loans", loans, GeneralApproach.builder().build())
                    .executor(workers)
                    .sink(sink)
                    .calculate();
        } finally {
            workers.shutdown();
        }
    }

    private static Loan loan(int number) {
        return Loan.builder()
                .id("L-" + number)
                .balance(Money.of(BigDecimal.valueOf(1000L * number), EUR))
                .eir(Rate.ZERO)
                .remainingMonths(36)
                .pd12m(percent("2"))
                .pd12mOrigination(percent("2"))
                .lgd(percent("45"))
                .daysPastDue(0)
                .build();
    }
}
